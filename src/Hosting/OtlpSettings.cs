using System.Globalization;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace StopeGrid.Hosting;

/// <summary>
/// Where and how one signal is exported, from OpenTelemetry's standard variables. An exporter that is added for one
/// signal reads only the general variables, and falls back on localhost, so a signal's own variables are resolved here.
/// </summary>
internal sealed class OtlpSettings
{
    public const string Traces = "TRACES";
    public const string Metrics = "METRICS";
    public const string Logs = "LOGS";

    private const string Prefix = "OTEL_EXPORTER_OTLP_";
    private const string Grpc = "grpc";
    private const string Http = "http/protobuf";

    /// <summary>Each of these follows the prefix, and has a twin for each signal, which takes precedence.</summary>
    private static readonly string[] Options =
    [
        "ENDPOINT",
        "PROTOCOL",
        "HEADERS",
        "TIMEOUT",
        "COMPRESSION",
        "CERTIFICATE",
        "CLIENT_CERTIFICATE",
        "CLIENT_KEY",
    ];

    private readonly string _signal;
    private readonly Variables _variables;

    /// <param name="signal"><see cref="Traces"/>, <see cref="Metrics"/> or <see cref="Logs"/>.</param>
    public OtlpSettings(string signal, Variables variables)
    {
        _signal = signal;
        _variables = variables;
        if (IsSdkDisabled(variables) || Exporters is ["none"])
            return;
        if (Exporters.Length == 0 && Value("ENDPOINT") is null)
            return;
        Fault = FindFault();
        if (Fault is null)
            Endpoint = FindEndpoint();
    }

    /// <summary>The address to send to. Where it is null, the signal must get no exporter.</summary>
    public Uri? Endpoint { get; }

    /// <summary>
    /// Why an export that was asked for is not made. It quotes no value, since one may hold a secret.
    /// </summary>
    public string? Fault { get; }

    private string ExporterVariable => $"OTEL_{_signal}_EXPORTER";

    private string[] Exporters =>
        (_variables.Text(ExporterVariable) ?? "")
            .ToLowerInvariant()
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Protocol => Value("PROTOCOL")?.ToLowerInvariant() ?? Grpc;

    public static bool IsSdkDisabled(Variables variables) =>
        string.Equals(variables.Text("OTEL_SDK_DISABLED")?.Trim(), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Every OTEL_ variable, with this signal's own in place of the general ones.</summary>
    public Dictionary<string, string?> Configuration()
    {
        var configuration = _variables.Starting("OTEL_").ToDictionary(pair => pair.Key, string? (pair) => pair.Value);
        foreach (var option in Options)
            configuration[Prefix + option] = Value(option);
        configuration[Prefix + "PROTOCOL"] = Protocol;
        // By the specification 0 means no limit, but the exporter would throw.
        if (WholeNumber(Value("TIMEOUT")) == 0)
            configuration[Prefix + "TIMEOUT"] = int.MaxValue.ToString(CultureInfo.InvariantCulture);
        return configuration;
    }

    /// <summary>The variable that decides an option: the signal's own if it is set, or else the general one.</summary>
    private string Name(string option)
    {
        var own = $"{Prefix}{_signal}_{option}";
        return _variables.Text(own) is null ? Prefix + option : own;
    }

    private string? Value(string option) => _variables.Text(Name(option))?.Trim();

    private string? FindFault()
    {
        if (Exporters.Length > 0 && !Exporters.Contains("otlp"))
            return $"{ExporterVariable} can only be otlp or none";
        if (Value("ENDPOINT") is not { } endpoint)
            return $"{ExporterVariable} is set without {Prefix}ENDPOINT or {Prefix}{_signal}_ENDPOINT";
        if (!Uri.TryCreate(endpoint, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
            return $"{Name("ENDPOINT")} is not an http or https URL";
        if (Protocol is not (Grpc or Http))
            return $"{Name("PROTOCOL")} can only be {Grpc} or {Http}";
        if (Value("HEADERS") is { } headers && !AreHeaders(headers))
            return $"{Name("HEADERS")} is not a list such as name=value,other=value";
        if (Value("TIMEOUT") is { } timeout && WholeNumber(timeout) is null)
            return $"{Name("TIMEOUT")} is not a whole number of milliseconds";
        if (Value("COMPRESSION")?.ToLowerInvariant() is not (null or "gzip" or "none"))
            return $"{Name("COMPRESSION")} can only be gzip or none";
        return FindCertificateFault();
    }

    private string? FindCertificateFault()
    {
        if (
            Value("CERTIFICATE") is { } authority
            && !Loads(() => X509Certificate2.CreateFromPem(File.ReadAllText(authority)))
        )
        {
            return $"{Name("CERTIFICATE")} does not name a PEM certificate";
        }
        if (
            Value("CLIENT_CERTIFICATE") is { } own
            && !Loads(() => X509Certificate2.CreateFromPemFile(own, Value("CLIENT_KEY")))
        )
        {
            return $"{Name("CLIENT_CERTIFICATE")} and {Name("CLIENT_KEY")} do not name a PEM certificate and its key";
        }
        return null;
    }

    /// <summary>
    /// Over HTTP, the general endpoint is the base of each signal's path, and a signal's own is used as given.
    /// </summary>
    private Uri FindEndpoint()
    {
        var url = new UriBuilder(Value("ENDPOINT")!);
        var isGeneral = Name("ENDPOINT") == Prefix + "ENDPOINT";
        var signalPath = $"/v1/{_signal.ToLowerInvariant()}";
        var basePath = url.Path.TrimEnd('/');
        if (Protocol == Http && isGeneral && !basePath.EndsWith(signalPath, StringComparison.Ordinal))
            url.Path = basePath + signalPath;
        return url.Uri;
    }

    private static int? WholeNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>
    /// Splits the list as the exporter does, which throws on a pair with no name or with a repeated one.
    /// </summary>
    private static bool AreHeaders(string list)
    {
        using var request = new HttpRequestMessage();
        HashSet<string> names = [];
        var text = Uri.UnescapeDataString(list);
        var pairs = (text.EndsWith(',') ? text[..^1] : text).Split(',');
        return pairs.All(pair =>
            pair.Split('=', 2, StringSplitOptions.TrimEntries) is [var name, var value]
            && request.Headers.TryAddWithoutValidation(name, value)
            && names.Add(name)
        );
    }

    private static bool Loads(Func<X509Certificate2> load)
    {
        try
        {
            load().Dispose();
            return true;
        }
        catch (Exception exception)
            when (exception is IOException or UnauthorizedAccessException or CryptographicException or ArgumentException
            )
        {
            return false;
        }
    }
}
