using System.CommandLine;
using StopeGrid.Client.Shell;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Jobs;

namespace StopeGrid.Client.Running;

/// <summary>The options that say where a command's jobs run, and whether they are traced.</summary>
internal sealed class RunOptions
{
    private readonly Option<int?> _threads = Numbers.Between(
        "--threads",
        "N",
        1,
        1024,
        "How many cores to use here. All, by default."
    );
    private readonly Option<string> _trace = new Option<string>("--trace")
    {
        Description = "Print OpenTelemetry spans.",
    }.AcceptOnlyFromAmong("console");
    private readonly ClusterOptions _cluster;

    public RunOptions(Command command)
    {
        command.Add(_threads);
        command.Add(_trace);
        _cluster = new ClusterOptions(command);
    }

    public int Threads(ParseResult parsed) => parsed.GetValue(_threads) ?? Environment.ProcessorCount;

    public bool IsClustered(ParseResult parsed) => _cluster.IsGiven(parsed);

    public bool PrintsSpans(ParseResult parsed) => parsed.GetValue(_trace) is not null;

    /// <summary>
    /// Returns at once, while the silo starts or the cluster is reached in the background: read the model meanwhile.
    /// </summary>
    /// <param name="progress">Where news of a cluster's connection is shown.</param>
    public Run Open(ParseResult parsed, ProgressDisplay? progress = null)
    {
        IJobRunner? cluster = _cluster.Open(parsed, progress);
        if (cluster is not null && parsed.GetValue(_threads) is not null)
            Terminal.Warn("--threads does not limit a cluster: each silo uses its STOPEGRID_WORKERS.");
        return new Run(
            parsed.CommandResult.Command.Name,
            Telemetry.Start("stopegrid", PrintsSpans(parsed)),
            cluster ?? new EmbeddedSilo(Threads(parsed))
        );
    }
}
