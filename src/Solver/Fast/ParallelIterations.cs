namespace StopeGrid.Solver.Fast;

/// <summary>
/// Runs iterations of two phases on one or more threads. All threads finish a phase before any starts the next.
/// </summary>
internal static class ParallelIterations
{
    private const int Phases = 2;

    /// <summary>Does one thread's part of phase 0 or 1 of an iteration.</summary>
    public delegate void PhaseAction(int iteration, int phase, Partition partition);

    /// <summary>Returns the number of iterations completed, which is fewer than asked only at the deadline.</summary>
    public static int Run(int threads, int iterations, Deadline deadline, PhaseAction runPhase) =>
        threads > 1
            ? RunOnSeveralThreads(threads, iterations, deadline, runPhase)
            : RunOnThisThread(iterations, deadline, runPhase);

    private static int RunOnThisThread(int iterations, Deadline deadline, PhaseAction runPhase)
    {
        var whole = new Partition(Index: 0, Count: 1);
        var iteration = 0;
        while (iteration < iterations && !deadline.HasPassed)
        {
            for (var phase = 0; phase < Phases; phase++)
                runPhase(iteration, phase, whole);
            iteration++;
        }

        return iteration;
    }

    // The threads are dedicated, because one from the pool could wait at the barrier for another that is still queued.
    private static int RunOnSeveralThreads(int threads, int iterations, Deadline deadline, PhaseAction runPhase)
    {
        // The deadline is read only at the barrier, so that all threads stop after the same iteration.
        var mustStop = false;
        using var barrier = new Barrier(threads, _ => mustStop = deadline.HasPassed);
        var workers = Enumerable
            .Range(1, threads - 1)
            .Select(index => new Thread(() => RunPartition(index)) { IsBackground = true })
            .ToList();
        workers.ForEach(worker => worker.Start());
        var completed = RunPartition(0);
        workers.ForEach(worker => worker.Join());
        return completed;

        int RunPartition(int index)
        {
            var iteration = 0;
            while (iteration < iterations && !mustStop)
            {
                for (var phase = 0; phase < Phases; phase++)
                {
                    runPhase(iteration, phase, new Partition(index, threads));
                    barrier.SignalAndWait();
                }

                iteration++;
            }

            return iteration;
        }
    }
}
