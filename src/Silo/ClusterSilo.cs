using System.Net;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Orleans.Configuration;
using Orleans.Runtime.GrainDirectory;
using StackExchange.Redis;
using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting;
using StopeGrid.Jobs;
using StopeGrid.Silo.Api;
using StopeGrid.Silo.Store;
using StopeGrid.Silo.Supervision;

namespace StopeGrid.Silo;

/// <summary>Builds the host of one silo of a cluster: Orleans on Redis, the workers, and the HTTP API.</summary>
internal static partial class ClusterSilo
{
    public const string ServiceName = "stopegrid-silo";

    /// <summary>
    /// In effect no limit. A piece may run for as long as the operator allows, and wait for a worker longer still.
    /// </summary>
    private static readonly TimeSpan MaxRequestProcessingTime = TimeSpan.FromDays(20);

    /// <param name="redis">Stays the caller's to dispose of, after the host.</param>
    /// <param name="redisWarnings">Warnings about Redis's settings, for the log.</param>
    /// <param name="replaceServices">Lets a test that hosts the silo replace the log and the process's exit.</param>
    public static WebApplication Build(
        SiloSettings settings,
        IConnectionMultiplexer redis,
        IEnumerable<string> redisWarnings,
        Action<IServiceCollection>? replaceServices = null
    )
    {
        // An empty builder reads no settings file, and no variable that could open another port.
        var options = new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.Logging.AddSiloLog();
        Telemetry.ExportLogs(builder, ServiceName, settings.Variables);
        builder.WebHost.UseKestrelCore().UseKestrelHttpsConfiguration();
        builder.WebHost.ConfigureKestrel(kestrel => ConfigureKestrel(kestrel, settings));
        builder.Services.Configure<HostOptions>(ConfigureHost);
        builder.Services.AddSingleton(TimeProvider.System).AddSingleton<IProcessExit, ProcessExit>();
        AddStore(builder.Services, redis, settings.Limits);
        builder.Services.AddJobApi();
        builder.UseOrleans(silo => ConfigureOrleans(silo, settings, redis));
        builder.Services.AddSingleton<IFatalErrorHandler, FatalErrorHandler>();
        builder.Services.AddHostedService<JobSupervisorStarter>().AddHostedService<MembershipRepair>();
        replaceServices?.Invoke(builder.Services);

        var app = builder.Build();
        app.MapJobApi(settings.Token);
        LogStartAndStop(app, settings, redisWarnings);
        return app;
    }

    private static void ConfigureKestrel(KestrelServerOptions kestrel, SiloSettings settings)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxRequestBodySize = BlobManifest.MaxCompressedBytes;
        kestrel.Listen(settings.Http, listener =>
        {
            if (settings.HttpCertificate is not { } certificate)
                return;
            listener.UseHttps(https =>
            {
                https.ServerCertificate = certificate.Certificate;
                https.ServerCertificateChain = certificate.Chain;
            });
        });
    }

    private static void ConfigureHost(HostOptions host)
    {
        host.ShutdownTimeout = SiloSettings.ShutdownTimeout;
        // The HTTP port must open while the silo is still joining.
        host.ServicesStartConcurrently = true;
    }

    private static void AddStore(IServiceCollection services, IConnectionMultiplexer redis, ClusterLimits limits) =>
        services
            .AddSingleton(redis)
            .AddSingleton(redis.GetDatabase())
            .AddSingleton(limits)
            .AddSingleton<JobTable>()
            .AddSingleton<ChunkTable>()
            .AddSingleton<RedisRetry>()
            .AddSingleton<IJobStore, RedisJobStore>()
            .AddSingleton<RedisHealth>()
            .AddHostedService(provider => provider.GetRequiredService<RedisHealth>());

    private static void ConfigureOrleans(ISiloBuilder silo, SiloSettings settings, IConnectionMultiplexer redis)
    {
        silo.Configure<ClusterOptions>(ClusterIdentity.Configure);
        silo.ConfigureEndpoints(settings.Silo.Address, settings.Silo.Port, settings.Gateway.Port);
        UseRedis(silo, redis);
        silo.Configure<ReminderOptions>(options => options.MinimumReminderPeriod = JobSupervisorGrain.Period);
        silo.Configure<ClusterMembershipOptions>(options => ConfigureProbes(options, settings.ProbePeriod));
        silo.Configure<SiloMessagingOptions>(options => options.MaxRequestProcessingTime = MaxRequestProcessingTime);

        // TLS is added first, so that the token's handshake runs inside it.
        if (settings.MutualTls is { } tls)
            silo.UseTls(tls.Configure);
        silo.Services.AddSingleton(settings.Token).ConfigureOptions<SiloAuthentication>();

        silo.AddMineWork(settings.Work);
    }

    /// <summary>Keeps the list of members, the coordinators' addresses and the reminders in Redis.</summary>
    private static void UseRedis(ISiloBuilder silo, IConnectionMultiplexer redis)
    {
        // Orleans does not dispose of a shared connection. It requires connection options, but does not use them.
        var sharedConnection = Task.FromResult((Multiplexer: redis, IsShared: true));
        silo.UseRedisClustering(options =>
        {
            options.ConfigurationOptions = new ConfigurationOptions();
            options.CreateMultiplexer = _ => sharedConnection;
        });
        silo.AddRedisGrainDirectory(CoordinatorDirectory.Name, options =>
        {
            options.ConfigurationOptions = new ConfigurationOptions();
            options.CreateMultiplexer = _ => sharedConnection;
        });
        silo.Services.AddSingleton<IGrainDirectoryResolver, CoordinatorDirectory>();
        silo.UseRedisReminderService(options =>
        {
            options.ConfigurationOptions = new ConfigurationOptions();
            options.CreateMultiplexer = _ => sharedConnection;
        });
    }

    private static void ConfigureProbes(ClusterMembershipOptions options, TimeSpan probePeriod)
    {
        options.ProbeTimeout = probePeriod;
        // After every silo has died, none can join until the old ones have missed three of these writes.
        options.IAmAliveTablePublishTimeout = probePeriod;
        // Orleans lengthens the probes' time-out on a busy silo, by default up to four times. Solving keeps a silo
        // busy.
        options.MaxProbeTimeout = 2 * probePeriod;
        options.TableRefreshTimeout = 2 * probePeriod;
    }

    private static void LogStartAndStop(WebApplication app, SiloSettings settings, IEnumerable<string> redisWarnings)
    {
        var log = app.Logger;
        foreach (var name in settings.UnknownVariables)
            LogUnknownVariable(log, name);
        foreach (var warning in redisWarnings)
            LogRedisWarning(log, warning);
        var scheme = settings.HttpCertificate is null ? "http" : "https";
        var url = $"{scheme}://{settings.Http}";
        app.Lifetime.ApplicationStarted.Register(() => LogJoined(log, settings.Silo, settings.Work.Workers, url));
        app.Lifetime.ApplicationStopping.Register(() => LogLeaving(log));
    }

    [LoggerMessage(LogLevel.Information, "Silo {Silo} has joined, with {Workers} workers. Its API is at {Url}")]
    private static partial void LogJoined(ILogger logger, IPEndPoint silo, int workers, string url);

    [LoggerMessage(LogLevel.Information, "The silo hands its work over, and stops.")]
    private static partial void LogLeaving(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "{Name} is set, and means nothing to a silo. See docs/cluster.md for the names.")]
    private static partial void LogUnknownVariable(ILogger logger, string name);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogRedisWarning(ILogger logger, string warning);
}
