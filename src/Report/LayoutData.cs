using StopeGrid.Mining.Geometry;
using StopeGrid.Report.Data;
using StopeGrid.Report.Site;

namespace StopeGrid.Report;

/// <summary>
/// All the data of a layout's page. web/src/data/types.ts declares the same names. Positions are measured from
/// <see cref="Origin"/>.
/// </summary>
/// <param name="Vertices">Those of every stope's solid in turn, with one array for each axis.</param>
/// <param name="Corners">Those of every stope's triangles in turn, as indices into that stope's own vertices.</param>
/// <param name="Samples">Those of every stability section's picture in turn.</param>
/// <param name="Cutoff">The revenue per tonne below which rock is waste.</param>
/// <param name="Curves">One for each metal.</param>
internal sealed record LayoutData(
    RunData Run,
    Point3 Origin,
    MetalData[] Metals,
    PackedBlocks Blocks,
    FiguresData Mine,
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
    /// <summary>Tells the script which page to draw.</summary>
    public string Kind { get; } = "layout";
}

/// <summary>One stope, as a page receives it.</summary>
/// <param name="Level">An index into the levels.</param>
/// <param name="Raise">Its bottom and its top.</param>
/// <param name="Vertices">How many of the layout's vertices are this stope's.</param>
internal sealed record StopeData(
    string Id,
    int Level,
    Point3[] Raise,
    FiguresData Figures,
    int Vertices,
    int Triangles,
    StabilityData? Stability
);

/// <summary>One of the <see cref="LevelBands"/>, as a page receives it.</summary>
/// <param name="Figures">Its values are net of the cost of its drifts, so the levels add up to the mine.</param>
/// <param name="DriftLength">Metres.</param>
internal sealed record LevelData(string Name, FiguresData Figures, double DriftLength, double DriftCost);

/// <summary>One straight length of drift, as a page receives it.</summary>
/// <param name="Level">An index into the levels.</param>
internal sealed record DriftData(int Level, Point3[] Ends);
