using StopeGrid.Mining.Geometry;
using StopeGrid.Report.Site;

namespace StopeGrid.Report.Data;

/// <summary>
/// All that a layout's page is given; web/src/data/types.ts describes the same. Positions are from
/// <see cref="Origin"/>.
/// </summary>
internal sealed record LayoutData(
    RunData Run,
    Point3 Origin,
    MetalData[] Metals,
    PackedBlocks Blocks,
    Figures Mine,
    LevelData[] Levels,
    StopeData[] Stopes,
    Packed[] Vertices,
    Packed Corners,
    Packed Samples,
    DriftData[] Drifts,
    double Cutoff,
    ValueFlow Flow,
    GradeTonnage[] Curves,
    CategoryData[] Categories,
    string? WhyEmpty,
    bool CutShort,
    double? StabilityCost,
    SiteData Site
)
{
    public string Kind { get; } = "layout";
}

/// <param name="Level">An index into the levels.</param>
/// <param name="Vertices">How many of the layout's vertices are this stope's.</param>
internal sealed record StopeData(
    string Id,
    int Level,
    Point3[] Raise,
    Figures Figures,
    int Vertices,
    int Triangles,
    StabilityData? Stability
);

/// <param name="Figures">Its values are after the cost of its drifts, so the levels add up to the mine.</param>
/// <param name="DriftLength">Metres.</param>
internal sealed record LevelData(string Name, Figures Figures, double DriftLength, double DriftCost);

/// <param name="Level">An index into the levels.</param>
internal sealed record DriftData(int Level, Point3[] Ends);
