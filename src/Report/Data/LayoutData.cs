using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Results;

namespace StopeGrid.Report.Data;

/// <summary>All that a layout's page is given; web/src/data/types.ts describes the same. Positions are from <see cref="Origin"/>.</summary>
internal sealed record LayoutData(
    RunData Run, Point3 Origin, MetalData[] Metals, PackedBlocks Blocks, Figures Mine, LevelData[] Levels, StopeData[] Stopes,
    Packed[] Vertices, Packed Corners, Packed Samples, DriftData[] Drifts, double Cutoff, ValueFlow Flow, GradeTonnage[] Curves,
    CategoryData[] Categories, string? WhyEmpty, bool CutShort, double? StabilityCost)
{
    public string Kind { get; } = "layout";
}

/// <param name="Level">An index into the levels.</param>
/// <param name="Vertices">How many of the layout's vertices are this stope's.</param>
internal sealed record StopeData(
    string Id, int Level, Point3[] Raise, Figures Figures, int Vertices, int Triangles, StabilityData? Stability);

internal sealed record LevelData(string Name, Figures Figures);

/// <param name="Level">An index into the levels.</param>
internal sealed record DriftData(int Level, Point3[] Ends);

internal sealed record CategoryData(string Column, string Label, double Tonnes, double[] Grades)
{
    public static CategoryData[] Of(MineResult result) =>
    [
        .. result.Layout.Total().Categories.Select(share => new CategoryData(
            share.Column, share.Label, share.Tonnes, Figures.GradesOf(share.AsContents(), result.Design.Economics.Metals))),
    ];
}

/// <summary>The value of all the model's ore, and the five losses that leave the layout's value.</summary>
internal sealed record ValueFlow(double Ore, double Pillars, double Elsewhere, double Dilution, double Raises, double Drifts)
{
    public static ValueFlow Of(MineLayout layout) => new(
        layout.OreValue,
        layout.PillarOreValue,
        layout.MissedOreValue - layout.PillarOreValue,
        layout.Stopes.Sum(stope => stope.Contents.OreValue - stope.Contents.Value),
        layout.RaiseCost,
        layout.DriftCost);
}
