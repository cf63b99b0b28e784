using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The parts of a stope that are narrower than the minimum width: those outside its <see cref="MorphologicalOpening"/>.
/// Every corner is such a part. A <em>protrusion</em> is a thin part that extends further than a corner does, such as a
/// narrow vein followed out from the core.
/// </summary>
internal sealed class ThinParts
{
    /// <summary>Rays within this cosine of a direction, about 32°, count as one protrusion. A heuristic.</summary>
    private const double MinProtrusionCosine = 0.85;

    /// <summary>A protrusion holds more than this share of all the thin parts. A heuristic.</summary>
    private const double MinProtrusionShare = 0.15;

    private readonly Wall _wall;
    private readonly Wall _opening;

    public ThinParts(Wall wall)
    {
        _wall = wall;
        _opening = MorphologicalOpening.Of(wall);
        var area = MeanPlanAreas(wall).Sum();
        var width = wall.Grid.Rules.MinWidth;
        Share = 1 - MeanPlanAreas(_opening).Sum() / area;
        SquareCornersShare = (1 - Math.PI / 4) * width * width / area;
    }

    /// <summary>The share of the stope's volume that is thin.</summary>
    public double Share { get; }

    /// <summary>The share that would be thin if the stope had four square corners and no other thin part.</summary>
    public double SquareCornersShare { get; }

    /// <summary>The wall with its thin parts cut back in proportion, until they are at most this share of it.</summary>
    /// <remarks>Use it only on a prism. On another wall it can break the wall angles or the convexity.</remarks>
    public Wall TrimTo(double maxShare)
    {
        // As shares of the present volume, the opening is 1 - Share, and this much may be thin beside it.
        var allowedThin = maxShare / (1 - maxShare) * (1 - Share);
        var kept = Math.Min(1, allowedThin / Math.Max(maxShare, Share));
        var reaches = _opening.Reaches.Zip(_wall.Reaches, (opened, whole) => double.Lerp(opened, whole, kept));
        return new Wall(_wall.Grid, [.. reaches]);
    }

    /// <summary>The directions from the raise of the largest protrusions, as unit vectors.</summary>
    public List<Point2> FindProtrusions()
    {
        var grid = _wall.Grid;
        double[] thinAreas = [.. MeanPlanAreas(_wall).Zip(MeanPlanAreas(_opening), (whole, opened) => whole - opened)];
        double ThinAreaOf(int[] sectors) => sectors.Sum(sector => thinAreas[sector]);

        var minArea = MinProtrusionShare * thinAreas.Sum();
        var groups = Array.ConvertAll(grid.Rays, SectorsNear);
        var protrusions = new List<Point2>();
        while (true)
        {
            var group = groups.MaxBy(ThinAreaOf)!;
            if (ThinAreaOf(group) <= minArea)
                return protrusions;

            // A corner of 60° or more extends past the disc by no more than the disc's radius.
            var isProtrusion = group.Max(MaxExtentPastOpening) > grid.Rules.MinWidth / 2;
            var weightedSum = default(Point2);
            foreach (var sector in group)
            {
                weightedSum += grid.Rays[sector] * thinAreas[sector];
                thinAreas[sector] = 0;
            }
            if (isProtrusion)
                protrusions.Add(weightedSum * (1 / weightedSum.Length));
        }
    }

    /// <summary>For each sector, the plan area nearer to its ray than to any other, averaged over the rows.</summary>
    private static IEnumerable<double> MeanPlanAreas(Wall wall)
    {
        var grid = wall.Grid;
        foreach (var (sector, reaches) in wall.ReachesBySector().Index())
        {
            // A circular sector's area is half its radius squared, times its angle: here half of each of two wedges.
            var meanSquare = reaches.Average(reach => reach * reach);
            yield return meanSquare / 4 * (grid.WedgeAngles[sector] + grid.WedgeAngles[grid.Previous(sector)]);
        }
    }

    private int[] SectorsNear(Point2 direction)
    {
        var rays = _wall.Grid.Rays;
        return [.. Enumerable.Range(0, rays.Length).Where(sector => rays[sector].Dot(direction) > MinProtrusionCosine)];
    }

    private double MaxExtentPastOpening(int sector) =>
        Enumerable.Range(0, _wall.Grid.Rows).Max(row => _wall.ReachAt(sector, row) - _opening.ReachAt(sector, row));
}
