using System.Net;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Options;
using Orleans.Configuration;
using StopeGrid.Hosting.Security;

namespace StopeGrid.Silo;

/// <summary>Adds the token's handshake to a silo's connections with clients and with other silos.</summary>
internal sealed partial class SiloAuthentication(
    ClusterToken token,
    TimeProvider time,
    IHostApplicationLifetime lifetime,
    IProcessExit process,
    ILogger<SiloAuthentication> log
) : IConfigureOptions<SiloConnectionOptions>
{
    public void Configure(SiloConnectionOptions options)
    {
        options.ConfigureGatewayInboundConnection(inbound => inbound.RequireToken(token, time));
        options.ConfigureSiloInboundConnection(inbound => inbound.RequireToken(token, time));
        options.ConfigureSiloOutboundConnection(outbound => outbound.OfferToken(token, time, OnRefused));
    }

    private void OnRefused(ConnectionContext peer)
    {
        // A new silo with the wrong token must not stay, or it would vote the others dead.
        var hasJoined = lifetime.ApplicationStarted.IsCancellationRequested;
        if (!hasJoined)
        {
            process.Exit(
                SiloExitCode.BadSetting,
                $"Silo {peer.RemoteEndPoint} refused this silo's token. "
                    + $"Give every silo the same {ClusterToken.Variable}."
            );
        }
        LogRefused(peer.RemoteEndPoint);
    }

    [LoggerMessage(LogLevel.Error, "Silo {Silo} refused this silo's token. Give every silo the same STOPEGRID_TOKEN.")]
    private partial void LogRefused(EndPoint? silo);
}
