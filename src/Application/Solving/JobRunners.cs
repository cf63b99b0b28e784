using StopeGrid.Hosting;
using StopeGrid.Hosting.Embedded;
using StopeGrid.Jobs;
using StopeGrid.Remote;

namespace StopeGrid.Application.Solving;

/// <summary>
/// Makes the places where jobs run. Each method returns at once, while the silo starts or the cluster is reached in the
/// background, so call it before reading the model. The caller disposes the runner.
/// </summary>
internal static class JobRunners
{
    /// <summary>Starts a silo inside this process. It opens no port.</summary>
    public static IJobRunner StartEmbedded(int threads) => new EmbeddedSilo(threads);

    /// <summary>Connects to a cluster. Its token and certificates are named by environment variables.</summary>
    /// <param name="messages">Receives news of the connection for as long as it lasts.</param>
    public static RemoteJobs Connect(ClusterAddress address, IMessageSink messages)
    {
        ITransport transport =
            address.Route == ClusterRoute.Gateway
                ? CreateGatewayTransport(address.Text)
                : CreateHttpTransport(address.Text, messages);
        return new RemoteJobs(transport, messages.Note);
    }

    private static GatewayTransport CreateGatewayTransport(string redis) =>
        new(redis, EnvironmentVariables.OfProcess());

    private static HttpTransport CreateHttpTransport(string url, IMessageSink messages)
    {
        var transport = new HttpTransport(url, EnvironmentVariables.OfProcess());
        if (transport.IsUnencrypted)
            messages.Warn($"{url} is not https, so the token and the block model cross the network unencrypted.");
        return transport;
    }
}
