using StopeGrid.Jobs;

namespace StopeGrid.Remote;

/// <summary>A client's connection to a cluster's job service: through an Orleans gateway, or over HTTP.</summary>
internal interface ITransport : IAsyncDisposable
{
    /// <summary>The cluster's address, for messages. It holds no secret.</summary>
    string Address { get; }

    /// <summary>How long to retry while the address shows no sign of a cluster.</summary>
    TimeSpan ConnectTimeout { get; }

    /// <summary>True once a silo has accepted this client's connection, even if no call has been answered.</summary>
    bool HasFoundSilo => false;

    /// <summary>Returns the service to use for one call.</summary>
    /// <param name="isRetry">True after the call has failed, so that another silo should be tried.</param>
    /// <exception cref="NotConnectedException">No silo has been reached yet. A later call may succeed.</exception>
    Task<IJobService> GetServiceAsync(bool isRetry, CancellationToken cancellation);
}
