using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Validation;
using StopeGrid.Report.Data;

namespace StopeGrid.Report;

/// <summary>What a page says of the run that made it.</summary>
/// <param name="Project">The text of the project file, or else the design as JSON.</param>
internal sealed record RunData(string Title, string Version, Fact[] Facts, string Project, string[] Warnings)
{
    /// <summary>Writes a design with the rules of its shape family, and with each mesh as a count.</summary>
    private static readonly JsonSerializerOptions DesignOptions = new(ResultJson.Options)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new WriteOnlyConverter<StopeRules>(WriteRules), new WriteOnlyConverter<Mesh>(WriteMesh) },
    };

    public static RunData Of(Provenance provenance, BlockModel model, Design design, IEnumerable<string> warnings)
    {
        var version = LayoutJson.ProgramVersion;
        Fact[] facts =
        [
            new Fact("Program", $"StopeGrid {version}"),
            .. provenance.Facts,
            new Fact("Block model", DescribeModel(model)),
            new Fact("Search", $"effort {Wording.Figure(design.Search.Effort)}, seed {design.Search.Seed}"),
        ];
        var project = provenance.ProjectText ?? JsonSerializer.Serialize(design, DesignOptions);
        return new RunData(provenance.Title, version, facts, project, [.. warnings.Distinct()]);
    }

    private static string DescribeModel(BlockModel model)
    {
        var sizes = model.Sizes is [var onlySize]
            ? DescribeSize(onlySize)
            : $"up to {DescribeSize(model.Sizes.Aggregate(default(Point3), Point3.Max))}";
        var rotated = model.Frame.IsRotated ? ", rotated" : "";
        return $"{Wording.Count(model.Count, "block")} of {sizes}{rotated}";
    }

    private static string DescribeSize(Point3 size) =>
        $"{Wording.Figure(size.X)} × {Wording.Figure(size.Y)} × {Wording.Figure(size.Z)} m";

    private static void WriteRules(Utf8JsonWriter json, StopeRules rules) =>
        JsonSerializer.Serialize(json, rules, rules.GetType(), DesignOptions);

    private static void WriteMesh(Utf8JsonWriter json, Mesh mesh) =>
        json.WriteStringValue(Wording.Count(mesh.TriangleCount, "triangle"));
}
