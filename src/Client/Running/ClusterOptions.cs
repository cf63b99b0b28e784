using System.CommandLine;
using StopeGrid.Client.Shell;
using StopeGrid.Hosting;
using StopeGrid.Mining;
using StopeGrid.Remote;

namespace StopeGrid.Client.Running;

/// <summary>
/// The two options that name a cluster. Secrets come from the environment, where other users cannot see them.
/// </summary>
internal sealed class ClusterOptions
{
    private readonly Option<string> _cluster = new("--cluster")
    {
        Description =
            "Use the cluster whose Redis is here, from inside its network. The token is read from STOPEGRID_TOKEN.",
        HelpName = "REDIS_HOST:PORT",
        Recursive = true,
    };

    private readonly Option<string> _server = new("--server")
    {
        Description = "Use the cluster whose HTTP API is here. The token is read from STOPEGRID_TOKEN.",
        HelpName = "URL",
        Recursive = true,
    };

    public ClusterOptions(Command command)
    {
        command.Add(_cluster);
        command.Add(_server);
    }

    public bool IsGiven(ParseResult parsed) => (parsed.GetValue(_cluster) ?? parsed.GetValue(_server)) is not null;

    /// <summary>Null where no cluster is named.</summary>
    public RemoteJobs? Open(ParseResult parsed, ProgressDisplay? progress) =>
        IsGiven(parsed)
            ? new RemoteJobs(
                WayIn(parsed.GetValue(_cluster), parsed.GetValue(_server)),
                progress is null ? Terminal.Note : progress.Note
            )
            : null;

    private static ITransport WayIn(string? redis, string? url)
    {
        if (redis is not null)
        {
            return url is null
                ? new GatewayTransport(redis, Variables.OfProcess())
                : throw new InputException("Give --cluster or --server, not both.");
        }
        var way = new HttpTransport(url!, Variables.OfProcess());
        if (way.IsExposed)
            Terminal.Warn($"{url} is not https, so the token and the block model cross the network unencrypted.");
        return way;
    }
}
