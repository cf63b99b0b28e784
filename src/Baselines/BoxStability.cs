using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;

namespace StopeGrid.Baselines;

/// <summary>Applies the stability limits to the boxes of one lattice. It is not thread-safe.</summary>
internal sealed class BoxStability(GroundModel ground, BoxLattice lattice)
{
    /// <summary>The rock is treated as uniform over square tiles with this many cells on a side. A heuristic.</summary>
    private const int TileSize = 4;

    /// <summary>The number of directions in which the estimate measures the outline of a box. A heuristic.</summary>
    private const int RayCount = 48;

    /// <summary>
    /// A trim is treated as losing at least this much money, so that its score is finite and positive.
    /// </summary>
    private const double MinValueLost = 1;

    private static readonly Point2[] Rays =
    [
        .. Enumerable.Range(0, RayCount).Select(ray => Point2.FromAngle(Math.Tau * ray / RayCount)),
    ];

    /// <summary>The estimates so far. The key is the box, moved to the corner of its tile.</summary>
    private readonly Dictionary<Box, bool> _estimates = [];

    /// <summary>A quick estimate, which is made once for each size of box in each tile.</summary>
    public bool IsEstimatedStable(in Box box)
    {
        var offsetI = box.I0 % TileSize;
        var offsetJ = box.J0 % TileSize;
        var key = new Box(box.I0 - offsetI, box.I1 - offsetI, box.J0 - offsetJ, box.J1 - offsetJ, box.K0, box.K1);
        if (!_estimates.TryGetValue(key, out var isStable))
        {
            isStable = Estimate(box);
            _estimates[key] = isStable;
        }
        return isStable;
    }

    /// <summary>
    /// Moves one wall or the roof inward a cell at a time, until the box passes the full analysis. Each step takes the
    /// face that lowers the utilisation most for the value lost.
    /// </summary>
    /// <returns>Null where no further step leaves a box that pays.</returns>
    public Box? TrimUntilStable(Box box, Func<Box, double> valueOf)
    {
        var current = Analyse(box);
        while (current.Utilisation > 1)
        {
            var trials = TrimByOneCell(current.Box).Where(trimmed => valueOf(trimmed) > 0).Select(Analyse).ToList();
            if (trials.Count == 0)
                return null;
            var utilisation = current.Utilisation;
            var value = valueOf(current.Box);
            current = trials.MaxBy(trial =>
            {
                var reduction = utilisation - Math.Max(1, trial.Utilisation);
                var valueLost = Math.Max(MinValueLost, value - valueOf(trial.Box));
                return reduction / valueLost;
            });
        }
        return current.Box;
    }

    private static Box[] TrimByOneCell(Box box)
    {
        var (i0, i1, j0, j1, floor, roof) = box;
        return
        [
            new Box(i0 + 1, i1, j0, j1, floor, roof),
            new Box(i0, i1 - 1, j0, j1, floor, roof),
            new Box(i0, i1, j0 + 1, j1, floor, roof),
            new Box(i0, i1, j0, j1 - 1, floor, roof),
            new Box(i0, i1, j0, j1, floor, roof - 1),
        ];
    }

    private bool Estimate(Box box)
    {
        var strike = lattice.Frame.Strike;
        var halfLength = lattice.Length(box) / 2;
        var halfWidth = lattice.Width(box) / 2;
        var reaches = Array.ConvertAll(Rays, ray =>
            Math.Min(halfLength / Math.Abs(ray.Dot(strike)), halfWidth / Math.Abs(ray.Cross(strike)))
        );
        var maxReach = reaches.Max();
        return ground.Estimate(lattice.RaiseOf(box), Rays, reaches).FindStableRadius(maxReach, maxReach) > 0;
    }

    private AnalysedBox Analyse(Box box)
    {
        var utilisations = ground.MeasureLimits(lattice.SolidOf(box)).Select(use => use.Utilisation);
        return new AnalysedBox(box, utilisations.DefaultIfEmpty().Max());
    }

    /// <param name="Utilisation">
    /// The highest ratio of a measured figure to its limit. The box passes at 1 or less.
    /// </param>
    private readonly record struct AnalysedBox(Box Box, double Utilisation);
}
