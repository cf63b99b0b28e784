using System.Diagnostics;
using StopeGrid.Application.Solving;
using StopeGrid.Client.Shell;
using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;
using StopeGrid.Remote;

namespace StopeGrid.Client.Running;

/// <summary>
/// What a command that lays out mines holds while it runs: its progress display, the silo or cluster for its jobs, and
/// the span that puts all those jobs in one trace.
/// </summary>
internal sealed class CommandRun : IAsyncDisposable
{
    private readonly Telemetry? _telemetry;
    private readonly Activity? _span;

    /// <summary>Returns at once, while the silo starts or the cluster is reached in the background.</summary>
    /// <param name="commandName">The name of the span.</param>
    public CommandRun(string commandName, RunSettings settings, Terminal terminal)
    {
        Threads = settings.Threads ?? Environment.ProcessorCount;
        Progress = new ProgressDisplay(terminal, plainLines: settings.PrintsSpans);
        try
        {
            var cluster = ConnectToCluster(settings, Progress);

            // The exporters start before the silo, so that they miss nothing. The span starts after it, so that the
            // silo's background work does not become part of the command's trace.
            _telemetry = Telemetry.Start(
                "stopegrid",
                settings.PrintsSpans,
                EnvironmentVariables.OfProcess(),
                Progress.Warn
            );
            Runner = cluster ?? JobRunners.StartEmbedded(Threads);
            _span = Tracing.Source.StartActivity(commandName);
        }
        catch
        {
            Progress.Dispose();
            throw;
        }
    }

    public ProgressDisplay Progress { get; }

    public IJobRunner Runner { get; }

    /// <summary>How many cores to use for the work that is done in this process.</summary>
    public int Threads { get; }

    public async ValueTask DisposeAsync()
    {
        Progress.Dispose();
        await Runner.DisposeAsync();
        _span?.Dispose();
        _telemetry?.Dispose();
    }

    /// <summary>Returns null where no cluster is named.</summary>
    private static RemoteJobs? ConnectToCluster(RunSettings settings, ProgressDisplay progress)
    {
        if (settings.Cluster is null)
            return null;
        var cluster = JobRunners.Connect(settings.Cluster, progress);
        if (settings.Threads is not null)
            progress.Warn("--threads does not limit a cluster: each silo uses its STOPEGRID_WORKERS.");
        return cluster;
    }
}
