using System.Net;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report;

/// <summary>
/// Puts the bundled script, its styles and its data into one HTML file, which a browser lets fetch nothing.
/// </summary>
internal static class Page
{
    /// <summary>The default encoder escapes every &lt;, so no text in the data can end its script element.</summary>
    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        Converters = { new WriteOnly<Point3>(WritePoint) },
    };

    public static void Write<T>(Stream to, string title, T data)
    {
        Write(
            to,
            $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src '{Text(
                "report.js.hash"
            )}'; style-src 'unsafe-inline'; img-src data:; base-uri 'none'">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{WebUtility.HtmlEncode(title)} · StopeGrid</title>
            <style>{Text("report.css")}</style>
            </head>
            <body>
            <div id="page"><p class="waiting">This report draws itself with JavaScript. If nothing appears, save it and open it in a current browser.</p></div>
            <template id="licences">{WebUtility.HtmlEncode(Text("THIRD-PARTY.txt"))}</template>
            <script id="data" type="application/json">
            """
        );
        JsonSerializer.Serialize(to, data, Options);
        Write(to, "</script>\n<script>");
        using (var script = Open("report.js"))
            script.CopyTo(to);
        Write(to, "</script>\n</body>\n</html>\n");
    }

    private static void Write(Stream to, string html) => to.Write(Encoding.UTF8.GetBytes(html));

    private static Stream Open(string name) => typeof(Page).Assembly.GetManifestResourceStream(name)!;

    private static string Text(string name)
    {
        using var reader = new StreamReader(Open(name));
        return reader.ReadToEnd().Trim();
    }

    private static void WritePoint(Utf8JsonWriter json, Point3 point)
    {
        json.WriteStartArray();
        for (var axis = 0; axis < 3; axis++)
            json.WriteNumberValue(Math.Round(point.Along(axis), 9));
        json.WriteEndArray();
    }
}
