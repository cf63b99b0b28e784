using OpenTelemetry;
using OpenTelemetry.Logs;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Planning.Work;

namespace StopeGrid.Silo.Hosting;

/// <summary>
/// Exports spans and metrics: spans to the console on request, and both over OTLP where the standard variables say where.
/// </summary>
internal sealed class Telemetry : IDisposable
{
    /// <summary>A collector that is down must not hold up the end of a command for long.</summary>
    private const int FlushMilliseconds = 3000;

    /// <summary>The same for this process's spans, metrics and logs.</summary>
    private static readonly string Instance = Guid.NewGuid().ToString();

    private readonly TracerProvider? _traces;
    private readonly MeterProvider? _metrics;

    private Telemetry(string service, bool console, Variables variables)
    {
        _traces = StartTraces(service, console, new(OtlpSettings.Traces, variables));
        _metrics = StartMetrics(service, new(OtlpSettings.Metrics, variables));
    }

    /// <summary>Null, with nothing loaded, where no export is asked for.</summary>
    public static Telemetry? Start(string service, bool console) =>
        Start(service, console, Variables.OfProcess(), warning => Console.Error.WriteLine($"warning: {warning}"));

    /// <param name="warn">Is told once of each variable that stops an export, of logs too.</param>
    public static Telemetry? Start(string service, bool console, Variables variables, Action<string> warn)
    {
        string[] signals = [OtlpSettings.Traces, OtlpSettings.Metrics, OtlpSettings.Logs];
        foreach (var stopped in signals.GroupBy(signal => new OtlpSettings(signal, variables).Fault))
        {
            if (stopped.Key is { } fault)
                warn($"{fault}, so no {string.Join(" or ", stopped).ToLowerInvariant()} are exported.");
        }
        if (OtlpSettings.IsSdkDisabled(variables))
        {
            if (console)
                warn("OTEL_SDK_DISABLED is true, so no spans are printed.");
            return null;
        }
        return console || IsWanted(OtlpSettings.Traces, variables) || IsWanted(OtlpSettings.Metrics, variables)
            ? new(service, console, variables)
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

    internal static bool IsWanted(string signal, Variables variables) =>
        new OtlpSettings(signal, variables).Endpoint is not null;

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
    private static void Configure(IServiceCollection services, OtlpSettings settings) => services
        .AddSingleton<IConfiguration>(
            new ConfigurationBuilder().AddInMemoryCollection(settings.Configuration()).Build());

    /// <summary>OTEL_SERVICE_NAME and OTEL_RESOURCE_ATTRIBUTES have the last word.</summary>
    private static ResourceBuilder Resource(string service) => ResourceBuilder.CreateEmpty()
        .AddService(service, serviceVersion: Roster.Release, serviceInstanceId: Instance).AddTelemetrySdk()
        .AddEnvironmentVariableDetector();
}
