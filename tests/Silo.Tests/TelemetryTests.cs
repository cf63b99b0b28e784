using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using OpenTelemetry.Logs;
using StopeGrid.Fixtures;
using StopeGrid.Grains;
using StopeGrid.Hosting;
using StopeGrid.Layouts.Work;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// Real exporters against a listener. The general endpoint is always set, so that even a bug sends nothing to a
/// default port.
/// </summary>
public sealed class TelemetryTests : IDisposable
{
    private const string Otlp = "OTEL_EXPORTER_OTLP_";
    private const string Grpc = "grpc";
    private const string Http = "http/protobuf";
    private const string Probe = "probe";

    private static readonly string[] Signals = [OtlpSettings.Traces, OtlpSettings.Metrics, OtlpSettings.Logs];

    private readonly OtlpCollector _general = new();
    private readonly Dictionary<string, string> _variables = [];
    private readonly List<string> _warnings = [];

    public TelemetryTests()
    {
        _variables[Otlp + "ENDPOINT"] = _general.HttpUrl;
        _variables[Otlp + "PROTOCOL"] = Http;
    }

    public static MatrixTheoryData<string, string> SignalsAndProtocols => new(Signals, [Grpc, Http]);

    public static TheoryData<string> EachSignal => [.. Signals];

    public void Dispose() => _general.Dispose();

    [Theory]
    [InlineData(Grpc)]
    [InlineData(Http)]
    [InlineData("")]
    public void The_general_variables_send_every_signal_and_gRPC_is_the_default(string protocol)
    {
        _variables[Otlp + "ENDPOINT"] = protocol == Http ? _general.HttpUrl : _general.GrpcUrl;
        _variables[Otlp + "PROTOCOL"] = protocol;
        _variables[Otlp + "HEADERS"] = "key=a%20secret";

        EmitEverySignal();

        Assert.Equal(Signals, SignalsAt(_general));
        Assert.All(_general.Requests, request => Assert.Equal("a secret", request.Headers["key"]));
        Assert.Empty(_warnings);
    }

    [Theory]
    [MemberData(nameof(SignalsAndProtocols))]
    public void The_variables_of_one_signal_win_for_that_signal_alone(string signal, string protocol)
    {
        using var tls = new Scratch();
        TestAuthority.Write(tls);
        using var own = new OtlpCollector(tls.Folder);
        _variables[Otlp + "ENDPOINT"] = protocol == Grpc ? _general.HttpUrl : _general.GrpcUrl;
        _variables[Otlp + "PROTOCOL"] = protocol == Grpc ? Http : Grpc;
        _variables[Otlp + "HEADERS"] = "key=general";
        _variables[$"{Otlp}{signal}_ENDPOINT"] =
            protocol == Grpc ? own.GrpcUrl : $"{own.HttpUrl}/v1/{signal.ToLowerInvariant()}";
        _variables[$"{Otlp}{signal}_PROTOCOL"] = protocol;
        _variables[$"{Otlp}{signal}_HEADERS"] = "key=own";
        _variables[$"{Otlp}{signal}_COMPRESSION"] = "gzip";
        _variables[$"{Otlp}{signal}_CERTIFICATE"] = tls.PathOf("ca.crt");

        EmitEverySignal();

        Assert.Equal([signal], SignalsAt(own));
        Assert.Equal(Signals.Except([signal]), SignalsAt(_general));
        Assert.All(own.Requests, request => Assert.Equal("own", request.Headers["key"]));
        Assert.All(own.Requests, request => Assert.Contains("gzip", request.Headers.Values));
        Assert.All(_general.Requests, request => Assert.Equal("general", request.Headers["key"]));
    }

    [Fact]
    public void Over_HTTP_a_signals_own_path_is_used_as_given_and_the_general_one_is_a_base()
    {
        _variables[Otlp + "ENDPOINT"] = $"{_general.HttpUrl}/base/";
        _variables[Otlp + "TRACES_ENDPOINT"] = $"{_general.HttpUrl}/spans";

        EmitEverySignal();

        Assert.Equal(
            ["/base/v1/logs", "/base/v1/metrics", "/spans"],
            _general.Requests.Select(request => request.Path).Distinct().Order()
        );
    }

    [Theory]
    [MemberData(nameof(EachSignal))]
    public void An_exporter_of_none_stops_that_signal_alone(string signal)
    {
        _variables[$"OTEL_{signal}_EXPORTER"] = "None";

        EmitEverySignal();

        Assert.Equal(Signals.Except([signal]), SignalsAt(_general));
        Assert.Empty(_warnings);
    }

    [Fact]
    public void A_disabled_SDK_sends_nothing()
    {
        _variables["OTEL_SDK_DISABLED"] = "TRUE";

        EmitEverySignal();

        Assert.Empty(_general.Requests);
    }

    [Fact]
    public void A_signals_own_time_out_wins_and_zero_is_no_limit()
    {
        _variables[Otlp + "TIMEOUT"] = "0";
        _variables[Otlp + "LOGS_TIMEOUT"] = "54321";

        EmitEverySignal();

        Assert.Equal(Signals, SignalsAt(_general));
        Assert.Equal(
            "54321",
            new OtlpSettings(OtlpSettings.Logs, new EnvironmentVariables(_variables)).ToConfiguration()[
                Otlp + "TIMEOUT"
            ]
        );
    }

    [Theory]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_ENDPOINT", "secret")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_PROTOCOL", "http/json")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_HEADERS", "secret")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_HEADERS", "key=secret,key=secret")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_TIMEOUT", "5s")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_COMPRESSION", "zstd")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_CERTIFICATE", "missing.crt")]
    [InlineData("OTEL_EXPORTER_OTLP_TRACES_CLIENT_CERTIFICATE", "missing.crt")]
    [InlineData("OTEL_TRACES_EXPORTER", "zipkin")]
    public void A_bad_value_stops_its_signal_with_a_warning_that_names_the_variable_and_not_the_value(
        string name,
        string value
    )
    {
        _variables[name] = value;

        EmitEverySignal();

        Assert.Equal([OtlpSettings.Metrics, OtlpSettings.Logs], SignalsAt(_general));
        var warning = Assert.Single(_warnings);
        Assert.StartsWith(name, warning);
        Assert.EndsWith("so no traces are exported.", warning);
        Assert.DoesNotContain(value, warning);
    }

    /// <summary>Only the settings are read here. An exporter is added only for an endpoint.</summary>
    [Theory]
    [MemberData(nameof(EachSignal))]
    public void One_signals_endpoint_gives_the_others_none(string signal)
    {
        _variables.Remove(Otlp + "ENDPOINT");
        _variables[$"{Otlp}{signal}_ENDPOINT"] = _general.HttpUrl;
        foreach (var each in Signals)
            _variables[$"OTEL_{each}_EXPORTER"] = "otlp";

        var exported = Signals.Where(each =>
            new OtlpSettings(each, new EnvironmentVariables(_variables)).Endpoint is not null
        );

        Assert.Equal([signal], exported);
    }

    private static IEnumerable<string> SignalsAt(OtlpCollector collector)
    {
        if (collector.Spans.Any(span => span.Name == Probe))
            yield return OtlpSettings.Traces;
        if (collector.Metrics.ContainsKey(Meters.Retries.Name))
            yield return OtlpSettings.Metrics;
        if (collector.Logs.Any(log => log.Text == Probe))
            yield return OtlpSettings.Logs;
    }

    /// <summary>Returns once the collectors have answered all that was sent.</summary>
    private void EmitEverySignal()
    {
        using var telemetry = Telemetry.Start(
            "test",
            console: false,
            new EnvironmentVariables(_variables),
            _warnings.Add
        );
        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings());
        Telemetry.ExportLogs(builder, "test", new EnvironmentVariables(_variables));
        using var host = builder.Build();

        Tracing.Source.StartActivity(Probe)?.Dispose();
        Meters.Retries.Add(0);
        var logger = host.Services.GetRequiredService<ILoggerFactory>().CreateLogger("test");
        logger.Log(LogLevel.Warning, default, Probe, null, (text, _) => text);

        // Disposal waits only a few seconds, which a loaded machine can exceed.
        telemetry?.Shutdown(Timeout.Infinite);
        host.Services.GetService<LoggerProvider>()?.ForceFlush();
    }
}
