// Cluster tests mostly wait for probes and time-outs, so more of them run at once than a small machine has cores.
[assembly: Xunit.v3.Parallelization(MaxThreads = 5)]
