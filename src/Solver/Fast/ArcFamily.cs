using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The arcs of a <see cref="ColumnGraph"/> that come from one rule, numbered from <c>FirstArc</c> up to <c>EndArc</c>.
/// Each leads from every level z of its source column to level z + <c>LevelOffset</c> of its target column.
/// </summary>
/// <param name="Link">Null for the arcs to the next ring inward, and for step and turn arcs.</param>
/// <param name="FirstArcOfSector">
/// The first arc that leaves each sector, followed by <c>EndArc</c>. Empty for turn arcs, which are grouped by ring.
/// </param>
internal sealed record ArcFamily(
    FlowKind Kind,
    int LevelOffset,
    int FirstArc,
    int EndArc,
    ReachLink? Link,
    int[] FirstArcOfSector
)
{
    public int ArcCount => EndArc - FirstArc;
}
