namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Measures the hollows of a wall: the volume that would have to be added to make the stope convex, as a share of its
/// own. The vertices obey the convexity, but twisted facets between them can still leave hollows. Hollows within ρ
/// metres of the raise do not count.
/// </summary>
internal static class WallHollows
{
    /// <summary>Each wedge is sampled on this many profiles from the floor to the roof.</summary>
    private const int ProfilesPerWedge = 4;

    /// <summary>The hollows that break convexity along the raise.</summary>
    public static double ShareAlongRaise(Wall wall, double rho)
    {
        var grid = wall.Grid;
        var hollows = 0.0;
        var volume = 0.0;
        var usesRisingDiagonal = new bool[grid.Layers];

        // A profile holds squared reaches, which are proportional to volumes. Its even points are on the rows, and its
        // odd points on the diagonals between them.
        var profile = new double[grid.Rows + grid.Layers];
        for (var sector = 0; sector < grid.Sectors; sector++)
        {
            var wedgeAngle = grid.WedgeAngles[sector];
            var next = grid.Next(sector);
            for (var layer = 0; layer < grid.Layers; layer++)
                usesRisingDiagonal[layer] = wall.UsesRisingDiagonal(sector, layer);

            for (var sample = 0; sample < ProfilesPerWedge; sample++)
            {
                var weights = grid.ChordWeights(sector, (sample + 0.5) / ProfilesPerWedge);
                for (var point = 0; point < profile.Length; point++)
                {
                    var lowerRow = point / 2;
                    var upperRow = (point + 1) / 2;
                    var startsLow = lowerRow == upperRow || usesRisingDiagonal[lowerRow];
                    var startReach = wall.ReachAt(sector, startsLow ? lowerRow : upperRow);
                    var endReach = wall.ReachAt(next, startsLow ? upperRow : lowerRow);
                    var reach = 1 / (weights.Start / startReach + weights.End / endReach);
                    volume += wedgeAngle * reach * reach;
                    profile[point] = Math.Max(reach * reach, rho * rho);
                }
                hollows += wedgeAngle * UnimodalDeficit(profile);
            }
        }
        return hollows / volume;
    }

    /// <summary>
    /// The hollows that break convexity round the rings, halfway up each layer. The rays must be even.
    /// </summary>
    public static double ShareRoundRings(Wall wall, double rho)
    {
        var hollows = 0.0;
        var volume = 0.0;
        for (var layer = 0; layer < wall.Grid.Layers; layer++)
        {
            double[] outline = [.. wall.ReachesBySector().Select(reaches => (reaches[layer] + reaches[layer + 1]) / 2)];
            volume += outline.Sum(reach => reach * reach);

            // Read from its shortest ray, a convex outline rises and then falls.
            var shortest = Array.IndexOf(outline, outline.Min());
            double[] fromShortest = [.. outline[shortest..], .. outline[..shortest]];
            hollows += UnimodalDeficit(Array.ConvertAll(fromShortest, reach => Math.Pow(Math.Max(reach, rho), 2)));
        }
        return hollows / volume;
    }

    /// <summary>The least total that must be added to some positive numbers for them to rise and then fall.</summary>
    private static double UnimodalDeficit(double[] profile)
    {
        var deficit = 0.0;
        var maxOnLeft = 0.0;
        var maxOnRight = 0.0;
        var left = 0;
        var right = profile.Length - 1;
        while (left < right)
        {
            maxOnLeft = Math.Max(maxOnLeft, profile[left]);
            maxOnRight = Math.Max(maxOnRight, profile[right]);
            if (maxOnLeft <= maxOnRight)
            {
                deficit += maxOnLeft - profile[left];
                left++;
            }
            else
            {
                deficit += maxOnRight - profile[right];
                right--;
            }
        }
        return deficit;
    }
}
