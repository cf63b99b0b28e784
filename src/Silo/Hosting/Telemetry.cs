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

    private Telemetry(string service, bool console, bool sendsTraces, bool sendsMetrics)
    {
        var traces = Sdk.CreateTracerProviderBuilder().SetResourceBuilder(Resource(service)).AddSource(Tracing.Name);
        if (console)
            traces.AddConsoleExporter();
        if (sendsTraces)
            traces.AddOtlpExporter();
        _traces = traces.Build();
        if (sendsMetrics)
            _metrics = Sdk.CreateMeterProviderBuilder().SetResourceBuilder(Resource(service)).AddMeter(Tracing.Name, "System.Runtime")
                .AddOtlpExporter().Build();
    }

    /// <summary>Null, with nothing loaded, where no export is asked for.</summary>
    public static Telemetry? Start(string service, bool console)
    {
        var variables = Variables.OfProcess();
        foreach (var name in Unusable(variables))
            Console.Error.WriteLine($"warning: {name} is not an http or https URL, so nothing is exported to it.");
        var (traces, metrics) = (IsWanted("TRACES", variables), IsWanted("METRICS", variables));
        return console || traces || metrics ? new(service, console, traces, metrics) : null;
    }

    /// <summary>Sends logs over OTLP too, each with the trace that it was written in.</summary>
    public static void ExportLogs(IHostApplicationBuilder host, string service)
    {
        var variables = Variables.OfProcess();
        if (!IsWanted("LOGS", variables))
            return;
        // Within a host the exporter reads the host's settings, not the environment, and without them would use its default address.
        host.Configuration.AddInMemoryCollection(variables.Starting("OTEL_")!);
        host.Logging.AddOpenTelemetry(logs =>
        {
            logs.IncludeFormattedMessage = true;
            logs.SetResourceBuilder(Resource(service)).AddOtlpExporter();
        });
    }

    public void Dispose()
    {
        Parallel.Invoke(() => _traces?.Shutdown(FlushMilliseconds), () => _metrics?.Shutdown(FlushMilliseconds));
        _traces?.Dispose();
        _metrics?.Dispose();
    }

    /// <summary>True only where a sound address is given: for any other, the exporter would fall back on its default.</summary>
    internal static bool IsWanted(string signal, Variables variables) =>
        IsUrl(variables.Text($"OTEL_EXPORTER_OTLP_{signal}_ENDPOINT") ?? variables.Text("OTEL_EXPORTER_OTLP_ENDPOINT")) &&
        variables.Text($"OTEL_{signal}_EXPORTER") != "none";

    private static IEnumerable<string> Unusable(Variables variables) =>
        from variable in variables.Starting("OTEL_EXPORTER_OTLP_")
        where variable.Key.EndsWith("_ENDPOINT", StringComparison.Ordinal) && !IsUrl(variable.Value)
        select variable.Key;

    private static bool IsUrl(string? text) => Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https";

    /// <summary>OTEL_SERVICE_NAME and OTEL_RESOURCE_ATTRIBUTES have the last word.</summary>
    private static ResourceBuilder Resource(string service) => ResourceBuilder.CreateEmpty()
        .AddService(service, serviceVersion: Roster.Release, serviceInstanceId: Instance).AddTelemetrySdk()
        .AddEnvironmentVariableDetector();
}
