using System.Diagnostics;
using Microsoft.AspNetCore.Connections;
using Orleans.Configuration;
using Orleans.Connections.Security;
using Orleans.Messaging;
using StackExchange.Redis;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary><c>--cluster</c>: an Orleans client, which finds the silos in Redis and dials them directly.</summary>
internal sealed class GatewayTransport : ITransport
{
    /// <summary>
    /// Orleans keeps each grain to one gateway. This many keys reach several, and leave few idle desks on the silos.
    /// </summary>
    private const int Keys = 64;

    /// <summary>
    /// A silo that is dying hangs up once. One that does so in this many rounds rejects this client's TLS.
    /// </summary>
    private const int MaxHangUps = 3;

    /// <summary>
    /// Less than any time-out, which is what ends a connection to a silo that has stalled or is joining.
    /// </summary>
    private static readonly TimeSpan LongestHangUp = TimeSpan.FromSeconds(4);

    private static readonly TimeSpan RetryPeriod = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Killed silos stay listed until another starts. After this long, nothing is about to start one.
    /// </summary>
    private static readonly TimeSpan LongestSilence = TimeSpan.FromMinutes(5);

    private readonly CancellationTokenSource _closing = new();
    private readonly Task<(IHost Host, IConnectionMultiplexer Redis)> _connected;

    /// <summary>Why the last try to connect failed.</summary>
    private volatile NotConnectedException? _obstacle;
    private volatile bool _refused;
    private int _hangUps;
    private int _key = Random.Shared.Next(Keys);

    /// <summary>Returns at once, and connects in the background.</summary>
    public GatewayTransport(string connection, Variables variables)
    {
        var redis = RedisLink.Parse(connection, "--cluster", variables.Text(RedisLink.PasswordVariable));
        var token = new Token(variables.Text(Token.Variable));
        var tls = Certificates.ReadMutual(variables);
        Name = RedisLink.Name(redis);
        ConnectPatience = Patience.ForSilence(variables);
        var closing = _closing.Token;
        _connected = Task.Run(() => ConnectAsync(redis, token, tls, closing));
    }

    public string Name { get; }

    public TimeSpan ConnectPatience { get; }

    public bool HasFoundSilo => _connected.IsCompletedSuccessfully;

    private string NoSilo =>
        $"Redis answers at {Name}, but no silo of its cluster does. "
        + "Check that one is running, that its gateway port can be reached from here, "
        + "and that the STOPEGRID_TLS_ variables are set if the silos have them. "
        + "From outside their network, use --server.";

    public async Task<IJobService> DeskAsync(bool afresh, CancellationToken cancellation)
    {
        while (!_connected.IsCompleted)
        {
            await ((Task)_connected.WaitAsync(RetryPeriod, cancellation)).ConfigureAwait(
                ConfigureAwaitOptions.SuppressThrowing
            );
            cancellation.ThrowIfCancellationRequested();
            if (!_connected.IsCompleted && _obstacle is { } obstacle)
                throw obstacle;
        }
        return (await _connected)
            .Host.Services.GetRequiredService<IGrainFactory>()
            .GetGrain<IJobServiceGrain>((afresh ? Interlocked.Increment(ref _key) : _key) % Keys);
    }

    public async ValueTask DisposeAsync()
    {
        await _closing.CancelAsync();
        // A gateway that has stalled, or was never reached, must not hold up the end of a command.
        await CloseAsync()
            .WaitAsync(TimeSpan.FromMilliseconds(_connected.IsCompletedSuccessfully ? 300 : 0))
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task CloseAsync()
    {
        var (host, redis) = await _connected;
        await host.StopAsync();
        host.Dispose();
        await redis.DisposeAsync();
    }

    /// <summary>
    /// Tries until it connects, is refused, or is closed. The caller decides how long that is worth waiting for.
    /// </summary>
    private async Task<(IHost, IConnectionMultiplexer)> ConnectAsync(
        ConfigurationOptions options,
        Token token,
        Action<TlsOptions>? tls,
        CancellationToken closing
    )
    {
        var redis = await ConnectToRedisAsync(options, closing);
        var host = Build(redis.GetDatabase(), token, tls);
        try
        {
            await host.StartAsync(closing);
            return (host, redis);
        }
        catch (Exception exception)
        {
            var refusal = RedisRefusal.Of(exception, redis);
            host.Dispose();
            await redis.DisposeAsync();
            throw _refused
                ? new InputException(Token.RefusalMessage)
                : new RunException(refusal?.Message ?? NoSilo, exception);
        }
    }

    private async Task<IConnectionMultiplexer> ConnectToRedisAsync(
        ConfigurationOptions options,
        CancellationToken closing
    )
    {
        while (true)
        {
            try
            {
                var redis = await RedisLink.ConnectAsync(options);
                _obstacle = null;
                return redis;
            }
            catch (RunException exception)
            {
                _obstacle = new NotConnectedException(exception.Message, clusterIsThere: false);
                await Task.Delay(RetryPeriod, closing);
            }
        }
    }

    private IHost Build(IDatabase redis, Token token, Action<TlsOptions>? tls)
    {
        var builder = Host.CreateEmptyApplicationBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton<IHostLifetime, QuietLifetime>();
        builder.Services.AddSingleton<IGatewayListProvider>(new ListedGateways(redis));
        builder.UseOrleansClient(client =>
        {
            client
                .Configure<ClusterOptions>(Rendezvous.Name)
                .UseConnectionRetryFilter((_, stop) => MayRetryAsync(redis, stop))
                .Configure<GatewayOptions>(gateways => gateways.GatewayListRefreshPeriod = ListedGateways.RefreshPeriod)
                .Configure<ClientMessagingOptions>(messaging => messaging.ResponseTimeout = Caller.LongestCall)
                .Configure<ClientConnectionOptions>(connections => connections.ConfigureConnection(CountHangUps));
            if (tls is not null)
                client.UseTls(tls);
            client.Configure<ClientConnectionOptions>(connections =>
                connections.ConfigureConnection(outbound => outbound.OfferToken(token, _ => _refused = true))
            );
        });
        return builder.Build();
    }

    /// <summary>Asked by Orleans each time that it has failed to reach any gateway.</summary>
    private async Task<bool> MayRetryAsync(IDatabase redis, CancellationToken closing)
    {
        if (_refused)
            return false;
        try
        {
            var members = await MemberList.ReadAsync(redis);
            if (Volatile.Read(ref _hangUps) >= MaxHangUps * Math.Max(1, members.Active.Count()))
                return false;
            var isAlive = members.Silos.Any(silo =>
                silo.Status != SiloStatus.Dead && DateTimeOffset.UtcNow - silo.LastSeen < LongestSilence
            );
            _obstacle = new NotConnectedException(NoSilo, isAlive);
        }
        catch (Exception exception)
            when (RedisLink.IsFault(exception) && RedisRefusal.Of(exception, redis.Multiplexer) is null)
        {
            _obstacle = new NotConnectedException($"Redis at {Name} has stopped answering.", clusterIsThere: false);
        }
        await Task.Delay(RetryPeriod, closing);
        return true;
    }

    /// <summary>Orleans reports a failed TLS handshake only as a closed connection.</summary>
    private void CountHangUps(IConnectionBuilder connections) =>
        connections.Use(next =>
            async connection =>
            {
                var clock = Stopwatch.StartNew();
                try
                {
                    await next(connection);
                }
                finally
                {
                    if (clock.Elapsed < LongestHangUp)
                        Interlocked.Increment(ref _hangUps);
                }
            }
        );
}
