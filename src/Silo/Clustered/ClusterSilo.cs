using System.Net;
using Microsoft.AspNetCore.Connections;
using Microsoft.Extensions.Logging.Console;
using Orleans.Configuration;
using Orleans.Runtime.GrainDirectory;
using StackExchange.Redis;
using StopeGrid.Grains;
using StopeGrid.Grains.Jobs;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Silo.Store;

namespace StopeGrid.Silo.Clustered;

/// <summary>Puts together one silo of a cluster: Orleans on Redis, the workers, and the HTTP API.</summary>
internal static partial class ClusterSilo
{
    public const string Service = "stopegrid-silo";

    /// <param name="warnings">Of Redis's settings, for the log.</param>
    public static WebApplication Build(
        SiloSettings settings,
        IConnectionMultiplexer redis,
        IEnumerable<string> warnings
    )
    {
        // An empty builder reads no settings file, and no variable that could open another port.
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        AddLogs(builder.Logging);
        Telemetry.ExportLogs(builder, Service);
        builder
            .WebHost.UseKestrelCore()
            .UseKestrelHttpsConfiguration()
            .ConfigureKestrel(kestrel =>
            {
                kestrel.AddServerHeader = false;
                kestrel.Limits.MaxRequestBodySize = BlobManifest.MaxCompressedBytes;
                kestrel.Listen(settings.Http, listener =>
                {
                    if (settings.HttpIdentity is var (certificate, chain))
                    {
                        listener.UseHttps(https =>
                            (https.ServerCertificate, https.ServerCertificateChain) = (certificate, chain)
                        );
                    }
                });
            });
        builder
            .Services.AddSingleton(redis.GetDatabase())
            .AddSingleton(settings.Limits)
            .AddSingleton<JobTable>()
            .AddSingleton<ChunkTable>()
            .AddSingleton<IJobStore, RedisJobStore>()
            .Configure<HostOptions>(host => host.ShutdownTimeout = SiloSettings.ShutdownTimeout)
            .AddJobApi();
        builder.Services.AddSingleton(redis).AddSingleton<RedisHealth>();
        builder.Services.AddHostedService(services => services.GetRequiredService<RedisHealth>());
        // So that the HTTP port opens while the silo is still joining.
        builder.Services.Configure<HostOptions>(host => host.ServicesStartConcurrently = true);
        builder.UseOrleans(silo => Secure(Join(silo, settings, redis), settings).AddMineWork(settings.Work));
        builder.Services.AddHostedService<JobSupervisorStarter>().AddSingleton<IFatalErrorHandler, Expulsion>();
        builder.Services.AddHostedService<MembershipRepair>();

        var app = builder.Build();
        app.MapJobApi(settings.Token);
        foreach (var name in settings.Unknown)
            LogUnknown(app.Logger, name);
        foreach (var warning in warnings)
            LogRedisWarning(app.Logger, warning);
        var url = $"{(settings.HttpIdentity is null ? "http" : "https")}://{settings.Http}";
        app.Lifetime.ApplicationStarted.Register(() =>
            LogJoined(app.Logger, settings.Silo, settings.Work.Workers, url)
        );
        app.Lifetime.ApplicationStopping.Register(() => LogLeaving(app.Logger));
        return app;
    }

    private static ISiloBuilder Join(ISiloBuilder silo, SiloSettings settings, IConnectionMultiplexer redis) =>
        silo.Configure<ClusterOptions>(Rendezvous.Name)
            .ConfigureEndpoints(settings.Silo.Address, settings.Silo.Port, settings.Gateway.Port)
            .UseRedisClustering(Rendezvous.In(redis))
            .AddRedisGrainDirectory(CoordinatorDirectory.Name, directory =>
            {
                directory.ConfigurationOptions = new ConfigurationOptions();
                directory.CreateMultiplexer = _ => Task.FromResult((redis, true));
            })
            .ConfigureServices(services => services.AddSingleton<IGrainDirectoryResolver, CoordinatorDirectory>())
            .UseRedisReminderService(reminders =>
            {
                reminders.ConfigurationOptions = new ConfigurationOptions();
                reminders.CreateMultiplexer = _ => Task.FromResult((redis, true));
            })
            .Configure<ReminderOptions>(reminders => reminders.MinimumReminderPeriod = JobSupervisorGrain.Period)
            .Configure<ClusterMembershipOptions>(members =>
            {
                // After every silo has died, none can join until the old ones have missed three of these signs of life.
                members.ProbeTimeout = members.IAmAliveTablePublishTimeout = settings.ProbePeriod;
                // A busy silo waits longer for its probes, and solving keeps a silo busy. Left alone, that reaches four
                // times as long.
                members.MaxProbeTimeout = members.TableRefreshTimeout = 2 * settings.ProbePeriod;
            })
            // A piece may run for as long as the operator allows, and wait for a worker longer still.
            .Configure<SiloMessagingOptions>(messaging => messaging.MaxRequestProcessingTime = TimeSpan.FromDays(20));

    private static ISiloBuilder Secure(ISiloBuilder silo, SiloSettings settings)
    {
        if (settings.MutualTls is { } tls)
            silo.UseTls(tls);
        silo.Services.AddOptions<SiloConnectionOptions>()
            .Configure<ILoggerFactory, IHostApplicationLifetime>(
                (connections, logs, lifetime) =>
                {
                    void Refused(ConnectionContext peer)
                    {
                        // A newcomer with the wrong token must not stay to vote the others dead.
                        if (!lifetime.ApplicationStarted.IsCancellationRequested)
                        {
                            Quit(
                                2,
                                $"Silo {peer.RemoteEndPoint} refused this silo's token. Give every silo the same {Token.Variable}."
                            );
                        }
                        LogRefused(logs.CreateLogger(typeof(ClusterSilo)), peer.RemoteEndPoint);
                    }
                    connections.ConfigureGatewayInboundConnection(inbound => inbound.DemandToken(settings.Token));
                    connections.ConfigureSiloInboundConnection(inbound => inbound.DemandToken(settings.Token));
                    connections.ConfigureSiloOutboundConnection(outbound =>
                        outbound.OfferToken(settings.Token, Refused)
                    );
                }
            );
        return silo;
    }

    private static void Quit(int code, string message)
    {
        Console.Error.WriteLine($"error: {message}");
        Environment.Exit(code);
    }

    /// <summary>
    /// One line for each event, on standard error, with its trace. The usual Logging__ variables have the last word.
    /// </summary>
    private static void AddLogs(ILoggingBuilder logging)
    {
        var usual = new Dictionary<string, string?>
        {
            ["LogLevel:Default"] = "Warning",
            ["LogLevel:StopeGrid"] = "Information",
            ["LogLevel:stopegrid-silo"] = "Information",
            // Orleans logs for itself the calls that still fail after these retries.
            ["LogLevel:Polly"] = "None",
            // This logs every error reply on the shared connection, several a second. RedisHealth names each cause
            // once.
            ["LogLevel:Orleans.GrainDirectory.Redis"] = "None",
            // These warn at every start: of the garbage collector, of a first check not yet made, and of a frequent
            // reminder.
            ["LogLevel:Orleans.Runtime.Silo"] = "Error",
            ["LogLevel:Orleans.Runtime.Watchdog"] = "Error",
            ["LogLevel:Orleans.Hosting.ReminderOptionsValidator"] = "Error",
        };
        logging
            .AddConfiguration(
                new ConfigurationBuilder().AddInMemoryCollection(usual).AddEnvironmentVariables("Logging__").Build()
            )
            .Configure(factory =>
                factory.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId
            )
            .AddSimpleConsole(line =>
                (line.SingleLine, line.IncludeScopes, line.UseUtcTimestamp, line.TimestampFormat) = (
                    true,
                    true,
                    true,
                    "yyyy-MM-ddTHH:mm:ss.fffZ "
                )
            )
            .Services.Configure<ConsoleLoggerOptions>(console => console.LogToStandardErrorThreshold = LogLevel.Trace);
    }

    [LoggerMessage(LogLevel.Information, "Silo {Silo} has joined, with {Workers} workers. Its API is at {Url}")]
    private static partial void LogJoined(ILogger logger, IPEndPoint silo, int workers, string url);

    [LoggerMessage(LogLevel.Information, "The silo hands its work over, and stops.")]
    private static partial void LogLeaving(ILogger logger);

    [LoggerMessage(LogLevel.Warning, "{Name} is set, and means nothing to a silo. See docs/cluster.md for the names.")]
    private static partial void LogUnknown(ILogger logger, string name);

    [LoggerMessage(LogLevel.Warning, "{Warning}")]
    private static partial void LogRedisWarning(ILogger logger, string warning);

    [LoggerMessage(LogLevel.Error, "Silo {Silo} refused this silo's token. Give every silo the same STOPEGRID_TOKEN.")]
    private static partial void LogRefused(ILogger logger, EndPoint? silo);

    /// <summary>
    /// Ends a silo that the others have declared dead with a plain message, where Orleans would dump core.
    /// </summary>
    private sealed class Expulsion : IFatalErrorHandler
    {
        public bool IsUnexpected(Exception exception) => true;

        public void OnFatalException(object? sender = null, string? context = null, Exception? exception = null) =>
            Quit(
                1,
                $"This silo is out of the cluster, and others have its work. Start it again. ({context} {exception?.Message})"
            );
    }
}
