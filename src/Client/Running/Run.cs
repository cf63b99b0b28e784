using System.Diagnostics;
using StopeGrid.Jobs;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Client.Running;

/// <summary>
/// One command's use of a silo or a cluster. All its jobs are in one trace, under the command's own span.
/// </summary>
internal sealed class Run(string command, IDisposable? telemetry, IJobRunner jobs) : IAsyncDisposable
{
    private readonly Activity? _span = Tracing.Source.StartActivity(command);

    public IJobRunner Jobs => jobs;

    public async ValueTask DisposeAsync()
    {
        await jobs.DisposeAsync();
        _span?.Dispose();
        telemetry?.Dispose();
    }
}
