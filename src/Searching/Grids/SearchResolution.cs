using StopeGrid.Layouts;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// The sizes of a search's cells, in metres. They are fractions of the largest stope, so the work for one stope does
/// not depend on its size.
/// </summary>
internal static class SearchResolution
{
    private const int CellsInReach = 24;
    private const int LayersInHeight = 10;

    /// <summary>The side of a cell in plan.</summary>
    public static double Pitch(StopeRules rules) => rules.MaxReach / CellsInReach;

    /// <summary>The height of a cell, and the step in which floors and roofs are tried.</summary>
    public static double LayerHeight(StopeRules rules) => rules.MaxHeight / LayersInHeight;
}
