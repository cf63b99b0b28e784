using Microsoft.Extensions.Logging.Console;

namespace StopeGrid.Silo;

/// <summary>A silo's log: one line for each event, on standard error, with the event's trace id.</summary>
internal static class SiloLogging
{
    /// <summary>.NET's standard Logging__ variables override these.</summary>
    private static readonly Dictionary<string, string?> DefaultLevels = new()
    {
        ["LogLevel:Default"] = "Warning",
        ["LogLevel:StopeGrid"] = "Information",
        ["LogLevel:stopegrid-silo"] = "Information",
        // Orleans retries some calls with Polly, and itself logs those that still fail.
        ["LogLevel:Polly"] = "None",
        // This logs every error reply on the shared connection, several a second. RedisHealth logs each cause once.
        ["LogLevel:Orleans.GrainDirectory.Redis"] = "None",
        // These warn at every start: of the garbage collector, of a check not yet made, and of a frequent reminder.
        ["LogLevel:Orleans.Runtime.Silo"] = "Error",
        ["LogLevel:Orleans.Runtime.Watchdog"] = "Error",
        ["LogLevel:Orleans.Hosting.ReminderOptionsValidator"] = "Error",
    };

    public static void AddSiloLog(this ILoggingBuilder logging)
    {
        var levels = new ConfigurationBuilder()
            .AddInMemoryCollection(DefaultLevels)
            .AddEnvironmentVariables("Logging__")
            .Build();
        logging.AddConfiguration(levels);
        logging.Configure(options =>
            options.ActivityTrackingOptions = ActivityTrackingOptions.TraceId | ActivityTrackingOptions.SpanId
        );
        logging.AddSimpleConsole(options =>
        {
            options.SingleLine = true;
            options.IncludeScopes = true;
            options.UseUtcTimestamp = true;
            options.TimestampFormat = "yyyy-MM-ddTHH:mm:ss.fffZ ";
        });
        logging.Services.Configure<ConsoleLoggerOptions>(options =>
            options.LogToStandardErrorThreshold = LogLevel.Trace
        );
    }
}
