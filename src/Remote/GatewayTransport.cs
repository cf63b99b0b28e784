using Microsoft.AspNetCore.Connections;
using Orleans.Configuration;
using Orleans.Messaging;
using StackExchange.Redis;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Redis;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Mining;

namespace StopeGrid.Remote;

/// <summary>
/// The transport for <c>--cluster</c>: an Orleans client, which finds the silos in Redis and connects to them directly.
/// </summary>
internal sealed class GatewayTransport : ITransport
{
    /// <summary>
    /// Orleans sends all calls to one grain through one gateway. This many grain keys reach several gateways, and leave
    /// few idle activations on the silos.
    /// </summary>
    private const int GrainKeyCount = 64;

    /// <summary>
    /// A silo that is dying closes a new connection once. One that does so this often rejects the client's TLS.
    /// </summary>
    private const int MaxEarlyClosesPerSilo = 3;

    /// <summary>
    /// A connection that ends sooner than this was closed by the silo. A silo that has stalled or is joining causes a
    /// time-out instead, and every time-out is longer.
    /// </summary>
    private static readonly TimeSpan EarlyCloseLimit = TimeSpan.FromSeconds(4);

    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(500);

    /// <summary>
    /// Killed silos stay listed until another starts. Once they have been silent for this long, none is expected.
    /// </summary>
    private static readonly TimeSpan MaxSiloSilence = TimeSpan.FromMinutes(5);

    /// <summary>A gateway that has stalled must not delay the end of a command by more than this.</summary>
    private static readonly TimeSpan CloseTimeout = TimeSpan.FromMilliseconds(300);

    private readonly TimeProvider _time;
    private readonly ClusterToken _token;
    private readonly MutualTls? _tls;
    private readonly CancellationTokenSource _closing = new();
    private readonly Task<Connection> _connection;

    /// <summary>Why the last attempt to connect failed.</summary>
    private volatile NotConnectedException? _lastError;
    private volatile bool _tokenWasRefused;
    private int _earlyCloses;
    private int _grainKey = Random.Shared.Next(GrainKeyCount);

    /// <summary>Returns at once, and connects in the background.</summary>
    /// <param name="connectionString">The address and options of the cluster's Redis.</param>
    public GatewayTransport(string connectionString, EnvironmentVariables variables, TimeProvider? time = null)
    {
        var password = variables.ReadText(RedisConnection.PasswordVariable);
        var redisOptions = RedisConnection.Parse(connectionString, "--cluster", password);
        _time = time ?? TimeProvider.System;
        _token = new ClusterToken(variables.ReadText(ClusterToken.Variable));
        _tls = MutualTls.Read(variables, _time);
        Address = RedisConnection.AddressOf(redisOptions);
        ConnectTimeout = RetryLimits.ReadConnectTimeout(variables);
        var closing = _closing.Token;
        _connection = Task.Run(() => ConnectAsync(redisOptions, closing));
    }

    public string Address { get; }

    public TimeSpan ConnectTimeout { get; }

    public bool HasFoundSilo => _connection.IsCompletedSuccessfully;

    private string NoSiloMessage =>
        $"Redis answers at {Address}, but no silo of its cluster does. "
        + "Check that one is running, that its gateway port can be reached from here, "
        + "and that the STOPEGRID_TLS_ variables are set if the silos have them. "
        + "From outside their network, use --server.";

    public async Task<IJobService> GetServiceAsync(bool isRetry, CancellationToken cancellation)
    {
        while (!_connection.IsCompleted)
        {
            Task briefWait = _connection.WaitAsync(RetryDelay, _time, cancellation);
            await briefWait.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            if (!_connection.IsCompleted && _lastError is { } error)
                throw error;
        }
        var connection = await _connection;
        var key = isRetry ? Interlocked.Increment(ref _grainKey) : _grainKey;
        var grains = connection.Host.Services.GetRequiredService<IGrainFactory>();
        return grains.GetGrain<IJobServiceGrain>(key % GrainKeyCount);
    }

    public async ValueTask DisposeAsync()
    {
        await _closing.CancelAsync();
        var timeout = HasFoundSilo ? CloseTimeout : TimeSpan.Zero;
        await CloseAsync().WaitAsync(timeout, _time).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    private async Task CloseAsync()
    {
        var (host, redis) = await _connection;
        await host.StopAsync();
        host.Dispose();
        await redis.DisposeAsync();
    }

    /// <summary>
    /// Retries until it connects, is refused, or is closed. <see cref="JobServiceClient"/> decides how long to wait.
    /// </summary>
    private async Task<Connection> ConnectAsync(ConfigurationOptions redisOptions, CancellationToken closing)
    {
        var retry = new RetryPolicy(RetryDelay, _time);
        var redis = await retry.RunAsync(() => RedisConnection.ConnectAsync(redisOptions), ShouldRetryRedis, closing);
        _lastError = null;
        var host = BuildHost(redis.GetDatabase());
        try
        {
            await host.StartAsync(closing);
            return new Connection(host, redis);
        }
        catch (Exception exception)
        {
            var refusal = RedisRefusal.FromException(exception, redis);
            host.Dispose();
            await redis.DisposeAsync();
            if (_tokenWasRefused)
                throw new InputException(ClusterToken.RefusalMessage);
            throw new RunException(refusal?.Message ?? NoSiloMessage, exception);
        }
    }

    private bool ShouldRetryRedis(Exception exception)
    {
        if (exception is not RunException)
            return false;
        _lastError = new NotConnectedException(exception.Message, clusterExists: false);
        return true;
    }

    private IHost BuildHost(IDatabase redis)
    {
        var settings = new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory };
        var builder = Host.CreateEmptyApplicationBuilder(settings);
        builder.Services.AddSingleton<IHostLifetime, PassiveHostLifetime>();
        builder.Services.AddSingleton<IGatewayListProvider>(new RedisGatewayListProvider(redis));
        builder.UseOrleansClient(client => ConfigureClient(client, redis));
        return builder.Build();
    }

    private void ConfigureClient(IClientBuilder client, IDatabase redis)
    {
        client.Configure<ClusterOptions>(ClusterIdentity.Configure);
        client.UseConnectionRetryFilter((_, closing) => ShouldRetryGatewaysAsync(redis, closing));
        client.Configure<GatewayOptions>(options =>
            options.GatewayListRefreshPeriod = RedisGatewayListProvider.RefreshPeriod
        );
        client.Configure<ClientMessagingOptions>(options =>
            options.ResponseTimeout = JobServiceClient.MaxAttemptTimeout
        );

        // A connection passes through these three in this order, so the token's handshake is inside TLS.
        client.Configure<ClientConnectionOptions>(options => options.ConfigureConnection(CountEarlyCloses));
        if (_tls is not null)
            client.UseTls(_tls.Configure);
        client.Configure<ClientConnectionOptions>(options => options.ConfigureConnection(OfferToken));
    }

    /// <summary>Called by Orleans each time that it has failed to reach any gateway.</summary>
    private async Task<bool> ShouldRetryGatewaysAsync(IDatabase redis, CancellationToken closing)
    {
        if (_tokenWasRefused)
            return false;
        try
        {
            var members = await MemberList.ReadAsync(redis);
            var maxEarlyCloses = MaxEarlyClosesPerSilo * Math.Max(1, members.Active.Count());
            if (Volatile.Read(ref _earlyCloses) >= maxEarlyCloses)
                return false;
            _lastError = new NotConnectedException(NoSiloMessage, clusterExists: members.Silos.Any(WasRecentlyAlive));
        }
        catch (Exception exception) when (IsOutage(exception, redis))
        {
            _lastError = new NotConnectedException($"Redis at {Address} has stopped answering.", clusterExists: false);
        }
        await Task.Delay(RetryDelay, _time, closing);
        return true;
    }

    private bool WasRecentlyAlive(ListedSilo silo) =>
        silo.Status != SiloStatus.Dead && _time.GetUtcNow() - silo.LastSeen < MaxSiloSilence;

    private static bool IsOutage(Exception exception, IDatabase redis) =>
        RedisConnection.IsRedisError(exception) && RedisRefusal.FromException(exception, redis.Multiplexer) is null;

    private void OfferToken(IConnectionBuilder connections) =>
        connections.OfferToken(_token, _time, onRefused: _ => _tokenWasRefused = true);

    /// <summary>Orleans reports a failed TLS handshake only as a closed connection, so those are counted.</summary>
    private void CountEarlyCloses(IConnectionBuilder connections) =>
        connections.Use(next =>
            async connection =>
            {
                var openedAt = _time.GetTimestamp();
                try
                {
                    await next(connection);
                }
                finally
                {
                    if (_time.GetElapsedTime(openedAt) < EarlyCloseLimit)
                        Interlocked.Increment(ref _earlyCloses);
                }
            }
        );

    /// <summary>A started Orleans client, and the connection to Redis that it uses.</summary>
    private sealed record Connection(IHost Host, IConnectionMultiplexer Redis);
}
