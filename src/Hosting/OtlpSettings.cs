using System.Globalization;
using System.Security.Cryptography.X509Certificates;

namespace StopeGrid.Hosting;

/// <summary>
/// Where and how one signal (traces, metrics or logs) is exported, from OpenTelemetry's standard variables. An exporter
/// that is added for one signal reads only the general variables, and falls back on localhost, so a signal's own
/// variables are resolved here.
/// </summary>
internal sealed class OtlpSettings
{
    public const string Traces = "TRACES";
    public const string Metrics = "METRICS";
    public const string Logs = "LOGS";

    private const string Prefix = "OTEL_EXPORTER_OTLP_";
    private const string Grpc = "grpc";
    private const string Http = "http/protobuf";

    /// <summary>
    /// Each follows the prefix in a general variable. A signal's own variable for it takes precedence.
    /// </summary>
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

    private readonly EnvironmentVariables _variables;

    /// <param name="signal"><see cref="Traces"/>, <see cref="Metrics"/> or <see cref="Logs"/>.</param>
    public OtlpSettings(string signal, EnvironmentVariables variables)
    {
        Signal = signal;
        _variables = variables;
        if (IsSdkDisabled(variables) || Exporters is ["none"])
            return;
        if (Exporters.Length == 0 && ValueOf("ENDPOINT") is null)
            return;
        Error = FindError();
        if (Error is null)
            Endpoint = FindEndpoint();
    }

    public string Signal { get; }

    /// <summary>The address to send to. Where it is null, the signal must get no exporter.</summary>
    public Uri? Endpoint { get; }

    /// <summary>
    /// Why an export that was asked for cannot be made. It quotes no value, since one may hold a secret.
    /// </summary>
    public string? Error { get; }

    private string ExporterVariable => $"OTEL_{Signal}_EXPORTER";

    private string[] Exporters =>
        (_variables.ReadText(ExporterVariable) ?? "")
            .ToLowerInvariant()
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private string Protocol => ValueOf("PROTOCOL")?.ToLowerInvariant() ?? Grpc;

    public static bool IsSdkDisabled(EnvironmentVariables variables) =>
        string.Equals(variables.ReadText("OTEL_SDK_DISABLED")?.Trim(), "true", StringComparison.OrdinalIgnoreCase);

    /// <summary>Returns every OTEL_ variable, with this signal's own in place of the general ones.</summary>
    public Dictionary<string, string?> ToConfiguration()
    {
        var configuration = _variables.WithPrefix("OTEL_").ToDictionary(pair => pair.Key, string? (pair) => pair.Value);
        foreach (var option in Options)
            configuration[Prefix + option] = ValueOf(option);
        configuration[Prefix + "PROTOCOL"] = Protocol;
        // By the specification 0 means no limit, but the exporter would throw.
        if (ParseWholeNumber(ValueOf("TIMEOUT")) == 0)
            configuration[Prefix + "TIMEOUT"] = int.MaxValue.ToString(CultureInfo.InvariantCulture);
        return configuration;
    }

    /// <summary>The variable that decides an option: the signal's own if it is set, or else the general one.</summary>
    private string VariableFor(string option)
    {
        var own = $"{Prefix}{Signal}_{option}";
        return _variables.ReadText(own) is null ? Prefix + option : own;
    }

    private string? ValueOf(string option) => _variables.ReadText(VariableFor(option))?.Trim();

    private string? FindError()
    {
        if (Exporters.Length > 0 && !Exporters.Contains("otlp"))
            return $"{ExporterVariable} can only be otlp or none";
        if (ValueOf("ENDPOINT") is not { } endpoint)
            return $"{ExporterVariable} is set without {Prefix}ENDPOINT or {Prefix}{Signal}_ENDPOINT";
        if (!Uri.TryCreate(endpoint, UriKind.Absolute, out var url) || url.Scheme is not ("http" or "https"))
            return $"{VariableFor("ENDPOINT")} is not an http or https URL";
        if (Protocol is not (Grpc or Http))
            return $"{VariableFor("PROTOCOL")} can only be {Grpc} or {Http}";
        if (ValueOf("HEADERS") is { } headers && !AreValidHeaders(headers))
            return $"{VariableFor("HEADERS")} is not a list such as name=value,other=value";
        if (ValueOf("TIMEOUT") is { } timeout && ParseWholeNumber(timeout) is null)
            return $"{VariableFor("TIMEOUT")} is not a whole number of milliseconds";
        if (ValueOf("COMPRESSION")?.ToLowerInvariant() is not (null or "gzip" or "none"))
            return $"{VariableFor("COMPRESSION")} can only be gzip or none";
        return FindCertificateError();
    }

    private string? FindCertificateError()
    {
        var authorityPath = ValueOf("CERTIFICATE");
        if (
            authorityPath is not null
            && !CanLoad(() => X509Certificate2.CreateFromPem(File.ReadAllText(authorityPath)))
        )
        {
            return $"{VariableFor("CERTIFICATE")} does not name a PEM certificate";
        }
        var certificatePath = ValueOf("CLIENT_CERTIFICATE");
        var keyPath = ValueOf("CLIENT_KEY");
        if (certificatePath is not null && !CanLoad(() => X509Certificate2.CreateFromPemFile(certificatePath, keyPath)))
        {
            return $"{VariableFor("CLIENT_CERTIFICATE")} and {VariableFor("CLIENT_KEY")} "
                + "do not name a PEM certificate and its key";
        }
        return null;
    }

    /// <summary>
    /// Over HTTP, the general endpoint is the base of each signal's path, and a signal's own is used as given.
    /// </summary>
    private Uri FindEndpoint()
    {
        var url = new UriBuilder(ValueOf("ENDPOINT")!);
        var isGeneral = VariableFor("ENDPOINT") == Prefix + "ENDPOINT";
        var signalPath = $"/v1/{Signal.ToLowerInvariant()}";
        var basePath = url.Path.TrimEnd('/');
        if (Protocol == Http && isGeneral && !basePath.EndsWith(signalPath, StringComparison.Ordinal))
            url.Path = basePath + signalPath;
        return url.Uri;
    }

    private static int? ParseWholeNumber(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>
    /// Splits the list as the exporter does, which throws on a pair with no name or with a repeated one.
    /// </summary>
    private static bool AreValidHeaders(string list)
    {
        using var request = new HttpRequestMessage();
        HashSet<string> names = [];
        var text = Uri.UnescapeDataString(list);
        var pairs = (text.EndsWith(',') ? text[..^1] : text).Split(',');
        foreach (var pair in pairs)
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
                return false;
            if (!request.Headers.TryAddWithoutValidation(name, value) || !names.Add(name))
                return false;
        }
        return true;
    }

    private static bool CanLoad(Func<X509Certificate2> load)
    {
        try
        {
            load().Dispose();
            return true;
        }
        catch (Exception exception) when (PemFiles.IsReadError(exception))
        {
            return false;
        }
    }
}
