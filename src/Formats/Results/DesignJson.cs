using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Results;

/// <summary>
/// A design's settings as the workbook and the report show them. Users' spreadsheets look a setting up by its path, so
/// a path never changes. Unused settings are left out, and a mesh is given by its size.
/// </summary>
internal static class DesignJson
{
    private static readonly JsonSerializerOptions Options = new(ResultJson.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters =
        {
            new WriteOnlyConverter<Mesh>(WriteMesh),
            new WriteOnlyConverter<NumberOrColumn>(WriteNumberOrColumn),
        },
    };

    public static JsonElement Of(Design design)
    {
        var settings = ToObject(design);

        // As a member of the design, the rules are serialised without those of their shape family.
        var stope = ToObject(design.Stope);
        settings["stope"] = stope;
        if (stope.Remove("solver", out var solver))
            settings["solver"] = solver;

        // Each stope cost is one number, under its key.
        var economics = settings["economics"]!.AsObject();
        var position = economics.IndexOf("stope_costs");
        economics.RemoveAt(position);
        foreach (var (index, cost) in design.Economics.StopeCosts.Index())
            economics.Insert(position + index, cost.Name, cost.Rate);
        return JsonSerializer.SerializeToElement(settings, Options);
    }

    private static JsonObject ToObject(object value) =>
        JsonSerializer.SerializeToNode(value, value.GetType(), Options)!.AsObject();

    private static void WriteMesh(Utf8JsonWriter json, Mesh mesh) =>
        json.WriteStringValue(Wording.Count(mesh.TriangleCount, "triangle"));

    private static void WriteNumberOrColumn(Utf8JsonWriter json, NumberOrColumn setting)
    {
        if (setting.Column is { } column)
            json.WriteStringValue(column);
        else
            JsonSerializer.Serialize(json, setting.Number, Options);
    }
}
