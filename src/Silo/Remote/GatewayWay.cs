using Orleans.Configuration;
using Orleans.Connections.Security;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Mining;
using StopeGrid.Silo.Hosting;
using StopeGrid.Silo.Jobs;
using StopeGrid.Silo.Security;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Remote;

/// <summary><c>--cluster</c>: an Orleans client, which finds the silos in Redis and dials them directly.</summary>
internal sealed class GatewayWay : IWayIn
{
    /// <summary>Orleans keeps each grain to one gateway. This many keys reach several, and leave few idle desks on the silos.</summary>
    private const int Keys = 64;

    private readonly Task<(IHost Host, IConnectionMultiplexer Redis)> _connected;
    private volatile bool _refused;
    private int _key = Random.Shared.Next(Keys);

    /// <summary>Returns at once, and connects in the background.</summary>
    public GatewayWay(string connection, Variables variables)
    {
        var redis = RedisLink.Parse(connection, "--cluster", variables.Text(RedisLink.PasswordVariable));
        var (token, tls) = (new Token(variables.Text(Token.Variable)), Certificates.ReadMutual(variables));
        Name = RedisLink.Name(redis);
        _connected = Task.Run(() => ConnectAsync(redis, token, tls));
    }

    public string Name { get; }

    public async Task<IJobDesk> DeskAsync(bool afresh, CancellationToken cancellation) =>
        (await _connected.WaitAsync(cancellation)).Host.Services.GetRequiredService<IGrainFactory>()
            .GetGrain<IDeskGrain>((afresh ? Interlocked.Increment(ref _key) : _key) % Keys);

    public async ValueTask DisposeAsync()
    {
        // A gateway that has stalled, or was never reached, must not hold up the end of a command.
        await CloseAsync().WaitAsync(TimeSpan.FromMilliseconds(_connected.IsCompleted ? 300 : 0))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task CloseAsync()
    {
        var (host, redis) = await _connected;
        await host.StopAsync();
        host.Dispose();
        await redis.DisposeAsync();
    }

    private async Task<(IHost, IConnectionMultiplexer)> ConnectAsync(ConfigurationOptions options, Token token, Action<TlsOptions>? tls)
    {
        var redis = await RedisLink.ConnectAsync(options);
        var host = Build(redis, token, tls);
        try
        {
            await host.StartAsync();
            return (host, redis);
        }
        catch (Exception fault)
        {
            host.Dispose();
            await redis.DisposeAsync();
            throw _refused ? new InputException(Token.RefusalMessage) : new RunException(
                $"Redis answers at {Name}, but no silo of its cluster does. " +
                "Check that one is running, that its gateway port can be reached " +
                "from here, and that the STOPEGRID_TLS_ variables are set if the silos have them. From outside their network, use --server.", fault);
        }
    }

    private IHost Build(IConnectionMultiplexer redis, Token token, Action<TlsOptions>? tls)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        builder.UseOrleansClient(client =>
        {
            var retries = 0;
            client.Configure<ClusterOptions>(Rendezvous.Name).UseRedisClustering(Rendezvous.In(redis))
                .UseConnectionRetryFilter(async (_, stop) =>
                {
                    if (_refused || ++retries > 2)
                        return false;
                    await Task.Delay(TimeSpan.FromSeconds(1), stop);
                    return true;
                })
                .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = TimeSpan.FromSeconds(2))
                .Configure<ClientMessagingOptions>(messaging => messaging.ResponseTimeout = Caller.LongestCall);
            if (tls is not null)
                client.UseTls(tls);
            client.Configure<ClientConnectionOptions>(connections =>
                connections.ConfigureConnection(outbound => outbound.OfferToken(token, _ => _refused = true)));
        });
        return builder.Build();
    }
}
