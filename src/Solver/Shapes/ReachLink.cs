namespace StopeGrid.Solver.Shapes;

/// <summary>
/// A <see cref="Link"/> restated as a rule between the reaches of two rays. The source ray holds the cells that need
/// others, and the target ray holds the cells that they need. Both tables are indexed by
/// <c>s * (rings + 1) + reach</c>, where s is the source's sector.
/// </summary>
/// <param name="LinkIndex">The link's position in <see cref="RaiseProblem.Links"/>.</param>
/// <param name="SectorOffset">From the source to the target, in the range 0 to sectors − 1.</param>
/// <param name="LevelOffset">From the source to the target.</param>
/// <param name="MinTargetReach">The minimum reach of the target, for each reach of the source.</param>
/// <param name="MaxSourceReach">The maximum reach of the source, for each reach of the target.</param>
internal sealed record ReachLink(
    int LinkIndex,
    int SectorOffset,
    int LevelOffset,
    int[] MinTargetReach,
    int[] MaxSourceReach
)
{
    /// <summary>Whether the source and the target are neighbouring levels of one sector.</summary>
    public bool JoinsAdjacentLevels => SectorOffset == 0 && Math.Abs(LevelOffset) == 1;

    public static ReachLink Create(RaiseProblem problem, int linkIndex)
    {
        var rings = problem.Rings;
        var sectors = problem.Sectors;
        var link = problem.Links[linkIndex];

        // An array is quicker to index than the interface.
        var drops = link.Drops as int[] ?? [.. link.Drops];
        var minTargetReach = new int[sectors * (rings + 1)];
        var maxSourceReach = new int[minTargetReach.Length];
        for (var s = 0; s < sectors; s++)
        {
            var row = s * (rings + 1);
            for (var r = 0; r < rings; r++)
            {
                var drop = drops[drops.Length == 1 ? 0 : r * sectors + s];
                minTargetReach[row + r + 1] = Math.Max(minTargetReach[row + r], r + 1 - drop);
            }

            var sourceReach = 0;
            for (var targetReach = 0; targetReach <= rings; targetReach++)
            {
                while (sourceReach < rings && minTargetReach[row + sourceReach + 1] <= targetReach)
                    sourceReach++;
                maxSourceReach[row + targetReach] = sourceReach;
            }
        }

        var sectorOffset = (link.Sectors % sectors + sectors) % sectors;
        return new ReachLink(linkIndex, sectorOffset, link.Levels, minTargetReach, maxSourceReach);
    }
}
