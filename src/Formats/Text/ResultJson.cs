using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Unicode;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Text;

/// <summary>The style of the JSON that StopeGrid writes for users' scripts.</summary>
internal static class ResultJson
{
    /// <summary>Snake-case names, points as [x, y, z], and null for a number that is not finite.</summary>
    public static readonly JsonSerializerOptions Options = new()
    {
        WriteIndented = true,
        NewLine = "\n",
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
        Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
        Converters =
        {
            new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            new WriteOnlyConverter<double>(WriteNumber),
            new WriteOnlyConverter<Point3>(WritePoint),
        },
    };

    private static void WriteNumber(Utf8JsonWriter writer, double number) =>
        writer.WriteRawValue(double.IsFinite(number) ? JsonSerializer.Serialize(number) : "null");

    /// <summary>A raw value is not indented, so the point stays on one line.</summary>
    private static void WritePoint(Utf8JsonWriter writer, Point3 point) =>
        writer.WriteRawValue(JsonSerializer.Serialize<double[]>([point.X, point.Y, point.Z]));
}
