using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Data;

/// <summary>One line of the record of a run.</summary>
internal sealed record Fact(string Name, string Text);

/// <summary>What a page says of the run that made it.</summary>
/// <param name="Project">The project file, or else the settings that were solved.</param>
internal sealed record RunData(string Title, string Version, Fact[] Facts, string Project, string[] Warnings)
{
    public static RunData Of(Provenance provenance, BlockModel model, Design design, IEnumerable<string> warnings) =>
        new(
            provenance.Title,
            LayoutJson.ProgramVersion,
            [
                new Fact("Program", $"StopeGrid {LayoutJson.ProgramVersion}"),
                .. provenance.Facts,
                new Fact("Block model", Describe(model)),
                new Fact("Search", $"effort {Wording.Figure(design.Search.Effort)}, seed {design.Search.Seed}"),
            ],
            provenance.ProjectText ?? JsonSerializer.Serialize(design, Settings.Options),
            [.. warnings.Distinct()]
        );

    private static string Describe(BlockModel model)
    {
        static string Size(Point3 size) =>
            $"{Wording.Figure(size.X)} × {Wording.Figure(size.Y)} × {Wording.Figure(size.Z)} m";
        var sizes = model.Sizes is [var only]
            ? Size(only)
            : $"up to {Size(model.Sizes.Aggregate(default(Point3), Point3.Max))}";
        return $"{Wording.Count(model.Count, "block")} of {sizes}{(model.Frame.IsRotated ? ", rotated" : "")}";
    }

    /// <summary>Writes a design, with each of its solids as a count.</summary>
    private static class Settings
    {
        public static readonly JsonSerializerOptions Options = new(ResultJson.Options)
        {
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            Converters =
            {
                new WriteOnly<StopeRules>(
                    (json, rules) => JsonSerializer.Serialize(json, rules, rules.GetType(), Options)
                ),
                new WriteOnly<Mesh>(
                    (json, mesh) => json.WriteStringValue(Wording.Count(mesh.TriangleCount, "triangle"))
                ),
            },
        };
    }
}
