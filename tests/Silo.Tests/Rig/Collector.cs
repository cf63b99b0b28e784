using System.Collections.Concurrent;
using System.Net;
using Google.Protobuf;
using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Rig;

/// <param name="Process">The service's name and instance.</param>
/// <param name="Tags">The attributes. Those that are not text are empty.</param>
internal sealed record ReceivedSpan(string Trace, string Id, string Parent, string Name, string Process, Dictionary<string, string> Tags);

/// <summary>An OTLP listener on loopback, over HTTP. The field numbers are those of opentelemetry-proto, version 1.</summary>
internal sealed class Collector : IDisposable
{
    private readonly HttpListener _listener = new();
    private readonly string _url = $"http://127.0.0.1:{Ports.Take()}/";

    public Collector()
    {
        _listener.Prefixes.Add(_url);
        _listener.Start();
        _ = Task.Run(ListenAsync);
    }

    public ConcurrentQueue<ReceivedSpan> Spans { get; } = [];

    public ConcurrentDictionary<string, bool> Metrics { get; } = [];

    public ConcurrentQueue<(string Trace, string Text)> Logs { get; } = [];

    /// <summary>Sets the standard variables, so that a process exports here, and often.</summary>
    public void Direct(Dictionary<string, string> environment)
    {
        environment["OTEL_EXPORTER_OTLP_ENDPOINT"] = _url;
        environment["OTEL_EXPORTER_OTLP_PROTOCOL"] = "http/protobuf";
        environment["OTEL_BSP_SCHEDULE_DELAY"] = environment["OTEL_BLRP_SCHEDULE_DELAY"] =
            environment["OTEL_METRIC_EXPORT_INTERVAL"] = "500";
    }

    public void Dispose() => _listener.Close();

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

    private static string Hex(IEnumerable<ByteString> field) => Convert.ToHexStringLower(field.FirstOrDefault()?.ToByteArray() ?? []);

    private static Dictionary<string, string> Tags(IEnumerable<ByteString> pairs) =>
        pairs.Select(Fields).ToDictionary(pair => Text(pair[1]), pair => Text(Fields(pair[2].Single())[1]));

    private async Task ListenAsync()
    {
        while (_listener.IsListening)
        {
            var context = await _listener.GetContextAsync();
            try
            {
                Receive(context.Request.Url!.AbsolutePath, await ByteString.FromStreamAsync(context.Request.InputStream));
                context.Response.Close();
            }
            catch (Exception fault) when (fault is IOException or HttpListenerException)
            {
                // The sender was killed.
            }
        }
    }

    private void Receive(string path, ByteString request)
    {
        foreach (var source in Fields(request)[1].Select(Fields))
        {
            var resource = Tags(Fields(source[1].Single())[1]);
            foreach (var item in source[2].SelectMany(scope => Fields(scope)[2]).Select(Fields))
            {
                if (path == "/v1/traces")
                    Spans.Enqueue(
                        new(Hex(item[1]), Hex(item[2]), Hex(item[4]), Text(item[5]),
                            $"{resource["service.name"]} {resource["service.instance.id"]}", Tags(item[9])));
                else if (path == "/v1/metrics")
                    Metrics[Text(item[1])] = true;
                else
                    Logs.Enqueue((Hex(item[9]), Text(item[5].SelectMany(body => Fields(body)[1]))));
            }
        }
    }
}
