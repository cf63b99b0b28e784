using System.Globalization;
using System.Text.Json;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The figures that a page should show, as text.</summary>
internal static class Expected
{
    /// <summary>Reads the layout.json that was written beside a report.</summary>
    public static JsonElement ReadLayoutJson(string reportPath)
    {
        var path = Path.Combine(Path.GetDirectoryName(reportPath)!, "layout.json");
        return JsonElement.Parse(File.ReadAllText(path));
    }

    /// <summary>Rounds a number, and separates its thousands.</summary>
    public static string Whole(double number) => number.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>Formats a number that is a property of a JSON object.</summary>
    public static string Figure(JsonElement json, string property, string format = "N0") =>
        json.GetProperty(property).GetDouble().ToString(format, CultureInfo.InvariantCulture);
}
