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
/// Exports spans and metrics over OTLP, to the endpoints that OpenTelemetry's standard variables give. On request it
/// also prints spans to the console.
/// </summary>
internal sealed class Telemetry : IDisposable
{
    /// <summary>A collector that is down must not delay the end of a command for long.</summary>
    private const int FlushMilliseconds = 3000;

    /// <summary>The same for this process's spans, metrics and logs.</summary>
    private static readonly string InstanceId = Guid.NewGuid().ToString();

    private readonly TracerProvider? _traces;
    private readonly MeterProvider? _metrics;

    private Telemetry(string service, bool console, OtlpSettings traces, OtlpSettings metrics)
    {
        _traces = StartTraces(service, console, traces);
        _metrics = StartMetrics(service, metrics);
    }

    /// <summary>Starts the export. Null, with no exporter loaded, where none is asked for.</summary>
    public static Telemetry? Start(string service, bool console) =>
        Start(service, console, EnvironmentVariables.OfProcess(), warning =>
            Console.Error.WriteLine($"warning: {warning}")
        );

    /// <param name="warn">Called once for each variable that prevents an export, including that of logs.</param>
    public static Telemetry? Start(string service, bool console, EnvironmentVariables variables, Action<string> warn)
    {
        var traces = new OtlpSettings(OtlpSettings.Traces, variables);
        var metrics = new OtlpSettings(OtlpSettings.Metrics, variables);
        var logs = new OtlpSettings(OtlpSettings.Logs, variables);
        WarnOfErrors([traces, metrics, logs], warn);
        if (OtlpSettings.IsSdkDisabled(variables))
        {
            if (console)
                warn("OTEL_SDK_DISABLED is true, so no spans are printed.");
            return null;
        }
        if (!console && traces.Endpoint is null && metrics.Endpoint is null)
            return null;
        return new Telemetry(service, console, traces, metrics);
    }

    /// <summary>Sends logs over OTLP too, each with the trace that it was written in.</summary>
    public static void ExportLogs(IHostApplicationBuilder host, string service, EnvironmentVariables variables)
    {
        var settings = new OtlpSettings(OtlpSettings.Logs, variables);
        if (settings.Endpoint is not { } endpoint)
            return;
        // Within a host the exporter reads the host's settings, not the environment.
        host.Configuration.AddInMemoryCollection(settings.ToConfiguration());
        host.Logging.AddOpenTelemetry(logs =>
        {
            logs.IncludeFormattedMessage = true;
            logs.SetResourceBuilder(DescribeResource(service))
                .AddOtlpExporter(exporter => exporter.Endpoint = endpoint);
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

    private static void WarnOfErrors(OtlpSettings[] signals, Action<string> warn)
    {
        var signalsByError = signals
            .Where(settings => settings.Error is not null)
            .GroupBy(settings => settings.Error, settings => settings.Signal.ToLowerInvariant());
        foreach (var stopped in signalsByError)
            warn($"{stopped.Key}, so no {string.Join(" or ", stopped)} are exported.");
    }

    private static TracerProvider? StartTraces(string service, bool console, OtlpSettings settings)
    {
        if (!console && settings.Endpoint is null)
            return null;
        var traces = Sdk.CreateTracerProviderBuilder()
            .ConfigureServices(services => Configure(services, settings))
            .SetResourceBuilder(DescribeResource(service))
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
            .SetResourceBuilder(DescribeResource(service))
            .AddMeter(Tracing.Name, "System.Runtime")
            .AddOtlpExporter(exporter => exporter.Endpoint = endpoint)
            .Build();
    }

    /// <summary>Makes a provider read one signal's settings in place of the environment.</summary>
    private static void Configure(IServiceCollection services, OtlpSettings settings)
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(settings.ToConfiguration()).Build();
        services.AddSingleton<IConfiguration>(configuration);
    }

    /// <summary>OTEL_SERVICE_NAME and OTEL_RESOURCE_ATTRIBUTES override these values.</summary>
    private static ResourceBuilder DescribeResource(string service) =>
        ResourceBuilder
            .CreateEmpty()
            .AddService(service, serviceVersion: SiloDirectory.Release, serviceInstanceId: InstanceId)
            .AddTelemetrySdk()
            .AddEnvironmentVariableDetector();
}
