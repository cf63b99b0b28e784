using System.Diagnostics.Metrics;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Grains;

/// <summary>StopeGrid's own metrics.</summary>
internal static class Meters
{
    private static readonly Meter Meter = Tracing.Meter;

    public static readonly UpDownCounter<long> QueuedJobs = Meter.CreateUpDownCounter<long>(
        "stopegrid.jobs.queued",
        "{job}",
        "Jobs that wait for their turn on this silo."
    );

    public static readonly UpDownCounter<long> QueuedPieces = Meter.CreateUpDownCounter<long>(
        "stopegrid.pieces.queued",
        "{piece}",
        "Pieces that wait here for a free worker."
    );

    public static readonly UpDownCounter<long> BusyWorkers = Meter.CreateUpDownCounter<long>(
        "stopegrid.workers.busy",
        "{worker}",
        "Workers that are solving a piece."
    );

    public static readonly Counter<long> Retries = Meter.CreateCounter<long>(
        "stopegrid.pieces.retries",
        "{piece}",
        "Pieces sent again after a failure or a lost silo."
    );

    public static readonly Histogram<double> SolveTime = Meter.CreateHistogram<double>(
        "stopegrid.piece.duration",
        "s",
        "A worker's time on one piece.",
        tags: null,
        new InstrumentAdvice<double>
        {
            HistogramBucketBoundaries = [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3, 10, 30, 100, 300],
        }
    );
}
