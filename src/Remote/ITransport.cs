using StopeGrid.Jobs;

namespace StopeGrid.Remote;

/// <summary>A way to a cluster's desk: the Orleans gateway, or HTTP.</summary>
internal interface ITransport : IAsyncDisposable
{
    /// <summary>The address, with no secret in it.</summary>
    string Name { get; }

    /// <summary>How long to try while the address shows no sign of a cluster.</summary>
    TimeSpan ConnectPatience { get; }

    /// <summary>True once a silo has accepted this client's connection, even if no call has been answered.</summary>
    bool HasFoundSilo => false;

    /// <summary>Asked before every call.</summary>
    /// <param name="afresh">True after a call has failed, so that another silo should be tried.</param>
    /// <exception cref="NotConnectedException">Ask again.</exception>
    Task<IJobService> DeskAsync(bool afresh, CancellationToken cancellation);
}
