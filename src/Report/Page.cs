using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report;

/// <summary>
/// Writes one HTML file that holds the bundled script, its styles and its data. The file's content security policy
/// forbids the browser to fetch anything.
/// </summary>
internal static class Page
{
    /// <summary>Drops the rounding error left by subtracting the origin, and keeps a rotated model's axes.</summary>
    private const int PointDecimals = 9;

    private const string NoScriptNotice =
        "This report draws itself with JavaScript. If nothing appears, save it and open it in a current browser.";

    /// <summary>The default encoder escapes every &lt;, so no text in the data can end its script element.</summary>
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new WriteOnlyConverter<Point3>(WritePoint) },
    };

    public static void Write<T>(Stream stream, string title, T data)
    {
        WriteHtml(stream, BuildOpening(title));
        JsonSerializer.Serialize(stream, data, Options);
        WriteHtml(stream, "</script>\n<script>");
        using (var script = OpenResource("report.js"))
            script.CopyTo(stream);
        WriteHtml(stream, "</script>\n</body>\n</html>\n");
    }

    /// <summary>The HTML that comes before the data.</summary>
    private static string BuildOpening(string title)
    {
        var scriptHash = ReadResource("report.js.hash");
        var policy =
            $"default-src 'none'; script-src '{scriptHash}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'";
        return $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{WebUtility.HtmlEncode(title)} · StopeGrid</title>
            <style>{ReadResource("report.css")}</style>
            </head>
            <body>
            <div id="page"><p class="waiting">{NoScriptNotice}</p></div>
            <template id="licences">{WebUtility.HtmlEncode(ReadResource("THIRD-PARTY.txt"))}</template>
            <script id="data" type="application/json">
            """;
    }

    private static void WriteHtml(Stream stream, string html) => stream.Write(Encoding.UTF8.GetBytes(html));

    /// <summary>Opens a file of web/dist, which is embedded in this assembly.</summary>
    private static Stream OpenResource(string name) => typeof(Page).Assembly.GetManifestResourceStream(name)!;

    private static string ReadResource(string name)
    {
        using var reader = new StreamReader(OpenResource(name));
        return reader.ReadToEnd().Trim();
    }

    private static void WritePoint(Utf8JsonWriter json, Point3 point)
    {
        json.WriteStartArray();
        for (var axis = 0; axis < 3; axis++)
            json.WriteNumberValue(Math.Round(point.Coordinate(axis), PointDecimals));
        json.WriteEndArray();
    }
}
