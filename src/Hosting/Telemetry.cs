using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Hosting;

/// <summary>
/// Exports spans and metrics: spans to the console on request, and both over OTLP where the standard variables say
/// where.
/// </summary>
internal sealed class Telemetry : IDisposable
{
    /// <summary>A collector that is down must not hold up the end of a command for long.</summary>
    private const int FlushMilliseconds = 3000;

    /// <summary>The same for this process's spans, metrics and logs.</summary>
    private static readonly string Instance = Guid.NewGuid().ToString();

    private readonly TracerProvider? _traces;
    private readonly MeterProvider? _metrics;

    private Telemetry(string service, bool console, OtlpSettings traces, OtlpSettings metrics)
    {
        _traces = StartTraces(service, console, traces);
        _metrics = StartMetrics(service, metrics);
    }

    /// <summary>Null, with nothing loaded, where no export is asked for.</summary>
    public static Telemetry? Start(string service, bool console) =>
        Start(service, console, Variables.OfProcess(), warning => Console.Error.WriteLine($"warning: {warning}"));

    /// <param name="warn">Is told once of each variable that stops an export, of logs too.</param>
    public static Telemetry? Start(string service, bool console, Variables variables, Action<string> warn)
    {
        var traces = new OtlpSettings(OtlpSettings.Traces, variables);
        var metrics = new OtlpSettings(OtlpSettings.Metrics, variables);
        var logs = new OtlpSettings(OtlpSettings.Logs, variables);
        (string Signal, string? Fault)[] signals =
        [
            ("traces", traces.Fault),
            ("metrics", metrics.Fault),
            ("logs", logs.Fault),
        ];
        foreach (var stopped in signals.GroupBy(each => each.Fault, each => each.Signal))
        {
            if (stopped.Key is { } fault)
                warn($"{fault}, so no {string.Join(" or ", stopped)} are exported.");
        }
        if (OtlpSettings.IsSdkDisabled(variables))
        {
            if (console)
                warn("OTEL_SDK_DISABLED is true, so no spans are printed.");
            return null;
        }
        return console || traces.Endpoint is not null || metrics.Endpoint is not null
            ? new Telemetry(service, console, traces, metrics)
            : null;
    }

    /// <summary>Sends logs over OTLP too, each with the trace that it was written in.</summary>
    /// <param name="variables">By default, the process's.</param>
    public static void ExportLogs(IHostApplicationBuilder host, string service, Variables? variables = null)
    {
        var settings = new OtlpSettings(OtlpSettings.Logs, variables ?? Variables.OfProcess());
        if (settings.Endpoint is not { } endpoint)
            return;
        // Within a host the exporter reads the host's settings, not the environment.
        host.Configuration.AddInMemoryCollection(settings.Configuration());
        host.Logging.AddOpenTelemetry(logs =>
        {
            logs.IncludeFormattedMessage = true;
            logs.SetResourceBuilder(Resource(service)).AddOtlpExporter(exporter => exporter.Endpoint = endpoint);
        });
    }

    /// <summary>Sends the spans and metrics that are left, and ends the export.</summary>
    public void Shutdown(int milliseconds) =>
        Parallel.Invoke(() => _traces?.Shutdown(milliseconds), () => _metrics?.Shutdown(milliseconds));

    public void Dispose()
    {
        Shutdown(FlushMilliseconds);
        _traces?.Dispose();
        _metrics?.Dispose();
    }

    private static TracerProvider? StartTraces(string service, bool console, OtlpSettings settings)
    {
        if (!console && settings.Endpoint is null)
            return null;
        var traces = Sdk.CreateTracerProviderBuilder()
            .ConfigureServices(services => Configure(services, settings))
            .SetResourceBuilder(Resource(service))
            .AddSource(Tracing.Name);
        if (console)
            traces.AddConsoleExporter();
        if (settings.Endpoint is { } endpoint)
            traces.AddOtlpExporter(exporter => exporter.Endpoint = endpoint);
        return traces.Build();
    }

    private static MeterProvider? StartMetrics(string service, OtlpSettings settings)
    {
        if (settings.Endpoint is not { } endpoint)
            return null;
        return Sdk.CreateMeterProviderBuilder()
            .ConfigureServices(services => Configure(services, settings))
            .SetResourceBuilder(Resource(service))
            .AddMeter(Tracing.Name, "System.Runtime")
            .AddOtlpExporter(exporter => exporter.Endpoint = endpoint)
            .Build();
    }

    /// <summary>Makes a provider read one signal's settings in place of the environment.</summary>
    private static void Configure(IServiceCollection services, OtlpSettings settings) =>
        services.AddSingleton<IConfiguration>(
            new ConfigurationBuilder().AddInMemoryCollection(settings.Configuration()).Build()
        );

    /// <summary>OTEL_SERVICE_NAME and OTEL_RESOURCE_ATTRIBUTES have the last word.</summary>
    private static ResourceBuilder Resource(string service) =>
        ResourceBuilder
            .CreateEmpty()
            .AddService(service, serviceVersion: Roster.Release, serviceInstanceId: Instance)
            .AddTelemetrySdk()
            .AddEnvironmentVariableDetector();
}
