namespace StopeGrid.Application.Solving;

/// <summary>The two ways to reach a cluster.</summary>
internal enum ClusterRoute
{
    /// <summary>From inside its network, through the Orleans gateways that its Redis lists.</summary>
    Gateway,

    /// <summary>Through the HTTP API of a silo, or of a load balancer.</summary>
    Http,
}

/// <summary>Where a cluster is.</summary>
/// <param name="Text">Redis's <c>HOST:PORT</c> for the gateway route, or the API's URL for the HTTP route.</param>
internal sealed record ClusterAddress(ClusterRoute Route, string Text);
