namespace StopeGrid.Solver.Shapes;

/// <summary>
/// A <see cref="Link"/> restated between reaches. Both tables are at <c>s * (rings + 1) + reach</c>, s being the
/// needing sector.
/// </summary>
/// <param name="Sectors">The offset, from 0 to sectors − 1.</param>
/// <param name="Least">The least reach at the needed place, for each reach at the needing place.</param>
/// <param name="Most">The greatest reach at the needing place, for each reach at the needed place.</param>
internal sealed record Need(int Sectors, int Levels, int[] Least, int[] Most)
{
    /// <summary>The link's position in <see cref="RaiseProblem.Links"/>.</summary>
    public int Link { get; init; }

    /// <summary>Whether it joins neighbouring levels of one sector.</summary>
    public bool IsAdjacentLevel => Sectors == 0 && Math.Abs(Levels) == 1;

    public static Need Of(RaiseProblem problem, int index)
    {
        var rings = problem.Rings;
        var sectors = problem.Sectors;
        var link = problem.Links[index];
        var drops = link.Drops as int[] ?? [.. link.Drops];
        var least = new int[sectors * (rings + 1)];
        var most = new int[least.Length];
        for (var s = 0; s < sectors; s++)
        {
            var row = s * (rings + 1);
            for (var r = 0; r < rings; r++)
                least[row + r + 1] = Math.Max(least[row + r], r + 1 - drops[drops.Length == 1 ? 0 : r * sectors + s]);
            for (int given = 0, reach = 0; given <= rings; given++)
            {
                while (reach < rings && least[row + reach + 1] <= given)
                    reach++;
                most[row + given] = reach;
            }
        }

        return new Need((link.Sectors % sectors + sectors) % sectors, link.Levels, least, most) { Link = index };
    }
}
