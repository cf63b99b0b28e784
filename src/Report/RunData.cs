using System.Text.Json;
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
        var project = provenance.ProjectText ?? JsonSerializer.Serialize(DesignJson.Of(design), ResultJson.Options);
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
}
