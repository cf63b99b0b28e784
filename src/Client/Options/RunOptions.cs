using System.CommandLine;
using StopeGrid.Client.Running;

namespace StopeGrid.Client.Options;

/// <summary>The options that say where a command's jobs run, and whether they are traced.</summary>
internal sealed class RunOptions
{
    private readonly Option<int?> _threads = NumberOption.CreateThreads("How many cores to use here. All, by default.");
    private readonly Option<string> _trace = new("--trace") { Description = "Print OpenTelemetry spans." };
    private readonly ClusterOptions _cluster;

    /// <summary>Adds the options to a command.</summary>
    public RunOptions(Command command)
    {
        _trace.AcceptOnlyFromAmong("console");
        command.Add(_threads);
        command.Add(_trace);
        _cluster = new ClusterOptions(command);
    }

    public bool NamesCluster(ParseResult parsed) => _cluster.AreGiven(parsed);

    public RunSettings Read(ParseResult parsed) =>
        new()
        {
            Cluster = _cluster.Read(parsed),
            Threads = parsed.GetValue(_threads),
            PrintsSpans = parsed.GetValue(_trace) is not null,
        };
}
