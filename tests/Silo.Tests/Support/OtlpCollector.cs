using System.Collections.Concurrent;
using System.IO.Compression;
using Google.Protobuf;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using StopeGrid.Hosting;

namespace StopeGrid.Silo.Tests.Support;

/// <param name="Process">The service's name and instance.</param>
/// <param name="Tags">The attributes. Those that are not text are empty.</param>
internal sealed record ReceivedSpan(
    string Trace,
    string Id,
    string Parent,
    string Name,
    string Process,
    Dictionary<string, string> Tags
);

internal sealed record ReceivedLog(string Trace, string Text);

/// <param name="Headers">By name, in lower case.</param>
internal sealed record ReceivedRequest(string Path, Dictionary<string, string> Headers);

/// <summary>
/// An OTLP listener on loopback, for gRPC and HTTP. It records every request, and decodes those to the standard paths.
/// The field numbers are those of opentelemetry-proto, version 1.
/// </summary>
internal sealed class OtlpCollector : IDisposable
{
    /// <summary>
    /// A gRPC message follows one byte that says whether it is compressed, and four that give its length.
    /// </summary>
    private const int GrpcPrefixBytes = 5;

    /// <summary>The defaults, of up to a minute, would keep a test waiting.</summary>
    private const string ExportMilliseconds = "500";

    private readonly WebServer _http;
    private readonly WebServer _grpc;

    /// <param name="certificate">A folder with tls.crt and tls.key, for TLS.</param>
    public OtlpCollector(string? certificate = null)
    {
        _http = new WebServer(HttpProtocols.Http1, AnswerAsync, certificate);
        _grpc = new WebServer(HttpProtocols.Http2, AnswerAsync, certificate);
    }

    public string HttpUrl => _http.Url;

    public string GrpcUrl => _grpc.Url;

    public ConcurrentQueue<ReceivedRequest> Requests { get; } = [];

    public ConcurrentQueue<ReceivedSpan> Spans { get; } = [];

    public ConcurrentDictionary<string, bool> Metrics { get; } = [];

    public ConcurrentQueue<ReceivedLog> Logs { get; } = [];

    /// <summary>
    /// Sets the standard variables, so that a process exports here, and often. Only what goes to a signal's own
    /// endpoint is decoded: traces over gRPC, as in the Compose file, and the rest over HTTP.
    /// </summary>
    public void SetExportVariables(Dictionary<string, string> environment)
    {
        environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = $"{HttpUrl}/general";
        environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        environment["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"] = GrpcUrl;
        environment["OTEL_EXPORTER_OTLP_TRACES_PROTOCOL"] = "grpc";
        environment["OTEL_EXPORTER_OTLP_METRICS_ENDPOINT"] = $"{HttpUrl}/v1/metrics";
        environment["OTEL_EXPORTER_OTLP_LOGS_ENDPOINT"] = $"{HttpUrl}/v1/logs";
        environment["OTEL_BSP_SCHEDULE_DELAY"] = ExportMilliseconds;
        environment["OTEL_BLRP_SCHEDULE_DELAY"] = ExportMilliseconds;
        environment["OTEL_METRIC_EXPORT_INTERVAL"] = ExportMilliseconds;
    }

    public void Dispose()
    {
        _http.Dispose();
        _grpc.Dispose();
    }

    /// <summary>The fields of a message that hold bytes, text or another message, by number.</summary>
    private static ILookup<int, ByteString> Fields(ByteString message)
    {
        List<(int Number, ByteString Value)> fields = [];
        using var input = message.CreateCodedInput();
        for (var tag = input.ReadTag(); tag != 0; tag = input.ReadTag())
        {
            if (WireFormat.GetTagWireType(tag) == WireFormat.WireType.LengthDelimited)
                fields.Add((WireFormat.GetTagFieldNumber(tag), input.ReadBytes()));
            else
                input.SkipLastField();
        }
        return fields.ToLookup(field => field.Number, field => field.Value);
    }

    private static string Text(IEnumerable<ByteString> field) => field.FirstOrDefault()?.ToStringUtf8() ?? "";

    private static string Hex(IEnumerable<ByteString> field) =>
        Convert.ToHexStringLower(field.FirstOrDefault()?.ToByteArray() ?? []);

    private static Dictionary<string, string> Tags(IEnumerable<ByteString> pairs) =>
        pairs.Select(Fields).ToDictionary(pair => Text(pair[1]), pair => Text(Fields(pair[2].Single())[1]));

    /// <summary>Null for a path that is not one of the standard's.</summary>
    private static string? SignalAt(string path) =>
        path switch
        {
            "/v1/traces" or "/opentelemetry.proto.collector.trace.v1.TraceService/Export" => OtlpSettings.Traces,
            "/v1/metrics" or "/opentelemetry.proto.collector.metrics.v1.MetricsService/Export" => OtlpSettings.Metrics,
            "/v1/logs" or "/opentelemetry.proto.collector.logs.v1.LogsService/Export" => OtlpSettings.Logs,
            _ => null,
        };

    private async Task AnswerAsync(HttpContext context)
    {
        var request = context.Request;
        var headers = request.Headers.ToDictionary(
            header => header.Key.ToLowerInvariant(),
            header => $"{header.Value}"
        );
        var isGrpc = request.ContentType == "application/grpc";
        if (isGrpc)
            await request.Body.ReadExactlyAsync(new byte[GrpcPrefixBytes]);
        var isCompressed = headers.GetValueOrDefault(isGrpc ? "grpc-encoding" : "content-encoding") == "gzip";
        await using var body = isCompressed ? new GZipStream(request.Body, CompressionMode.Decompress) : request.Body;
        var message = await ByteString.FromStreamAsync(body);
        if (SignalAt(request.Path) is { } signal)
            Receive(signal, message);
        Requests.Enqueue(new ReceivedRequest(request.Path, headers));
        if (isGrpc)
        {
            context.Response.ContentType = request.ContentType;
            await context.Response.Body.WriteAsync(new byte[GrpcPrefixBytes]);
            context.Response.AppendTrailer("grpc-status", "0");
        }
    }

    /// <summary>A request holds resources. Each holds scopes, and each scope holds spans, metrics or logs.</summary>
    private void Receive(string signal, ByteString request)
    {
        foreach (var source in Fields(request)[1].Select(Fields))
        {
            var resource = Tags(Fields(source[1].Single())[1]);
            foreach (var item in source[2].SelectMany(scope => Fields(scope)[2]).Select(Fields))
            {
                if (signal == OtlpSettings.Traces)
                    Spans.Enqueue(ToSpan(item, resource));
                else if (signal == OtlpSettings.Metrics)
                    Metrics[Text(item[1])] = true;
                else
                    Logs.Enqueue(ToLog(item));
            }
        }
    }

    private static ReceivedSpan ToSpan(ILookup<int, ByteString> span, Dictionary<string, string> resource) =>
        new(
            Trace: Hex(span[1]),
            Id: Hex(span[2]),
            Parent: Hex(span[4]),
            Name: Text(span[5]),
            Process: $"{resource["service.name"]} {resource["service.instance.id"]}",
            Tags: Tags(span[9])
        );

    private static ReceivedLog ToLog(ILookup<int, ByteString> log) =>
        new(Trace: Hex(log[9]), Text: Text(log[5].SelectMany(body => Fields(body)[1])));
}
