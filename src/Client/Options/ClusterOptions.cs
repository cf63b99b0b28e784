using System.CommandLine;
using StopeGrid.Application.Solving;
using StopeGrid.Mining;

namespace StopeGrid.Client.Options;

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

    /// <summary>Adds the options to a command and its subcommands.</summary>
    public ClusterOptions(Command command)
    {
        command.Add(_cluster);
        command.Add(_server);
    }

    public bool AreGiven(ParseResult parsed) => (parsed.GetValue(_cluster) ?? parsed.GetValue(_server)) is not null;

    /// <summary>Returns null where no cluster is named.</summary>
    public ClusterAddress? Read(ParseResult parsed)
    {
        var redis = parsed.GetValue(_cluster);
        var url = parsed.GetValue(_server);
        if (redis is not null && url is not null)
            throw new InputException("Give --cluster or --server, not both.");
        if (redis is not null)
            return new ClusterAddress(ClusterRoute.Gateway, redis);
        return url is null ? null : new ClusterAddress(ClusterRoute.Http, url);
    }
}
