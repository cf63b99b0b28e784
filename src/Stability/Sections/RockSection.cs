using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>The overstressed rock round an opening. Areas are m² of section.</summary>
/// <param name="TensionArea">Where the rock fails in tension.</param>
/// <param name="FailedArea">Where the strength factor is under 1, tension included.</param>
/// <param name="FailedDepth">The greatest distance in metres from failed rock to the nearest wall.</param>
/// <param name="Unbounded">
/// True where the failed rock goes on beyond the search, so that the figures are too low.
/// </param>
internal sealed record FailedZone(double TensionArea, double FailedArea, double FailedDepth, bool Unbounded);

/// <summary>An opening and the strength of the rock round it.</summary>
/// <param name="criteria">One for each element. A point has the strength of its nearest element.</param>
internal sealed class RockSection(Opening opening, Criterion[] criteria)
{
    /// <summary>
    /// The search goes on through rock with a factor under this, to reach failed rock that does not touch the wall.
    /// </summary>
    private const double NearFailure = 1.25;

    public RockSection(Opening opening, Criterion criterion)
        : this(opening, [.. opening.Elements.Select(_ => criterion)]) { }

    public Opening Opening => opening;

    /// <summary>How far from the wall failed rock is looked for: the opening's diagonal.</summary>
    public double SearchDepth { get; } = Outline.Extent(opening.Shape).Size.Length;

    public Criterion RockAt(Probe probe) => criteria[probe.Element];

    /// <summary>
    /// Measures the failed rock on a grid, spreading out from the wall. Its depth is found to a sixteenth of a cell.
    /// </summary>
    /// <param name="cellsRoundWall">The perimeter over the size of a cell.</param>
    public FailedZone Measure(int cellsRoundWall)
    {
        var cell = Outline.Perimeter(opening.Shape) / cellsRoundWall;
        var origin = Outline.Extent(opening.Shape).Centre.Plan;
        var seen = new HashSet<(int, int)>();
        var waiting = new Stack<(int I, int J)>();
        void Visit(int i, int j)
        {
            if (seen.Add((i, j)))
                waiting.Push((i, j));
        }

        // Each row and column is slid a little, so that a straight wall does not meet all its cells at one depth.
        Point2 Sample(int i, int j) => origin + new Point2(i + Golden(j), j + Golden(i + 1000)) * cell;
        List<(Point2 At, Point2 Away, double Depth)> failed = [];
        foreach (var (n, element) in opening.Elements.Index())
        {
            if (criteria[n].Factor(opening.OnWall(n)) < 1)
                failed.Add((element.Middle, element.Normal, 0));
            var steps = (int)Math.Ceiling(element.Length / cell);
            for (var step = 0; step < 3 * steps; step++)
            {
                var seed =
                    (element.Middle + element.Tangent * (((step / 3 + 0.5) / steps - 0.5) * element.Length) - origin)
                        * (1 / cell)
                    + element.Normal * (step % 3);
                Visit((int)Math.Floor(seed.X), (int)Math.Floor(seed.Y));
            }
        }

        var inTension = 0;
        var overstressed = 0;
        var unbounded = false;
        while (waiting.TryPop(out var at))
        {
            var probe = opening.At(Sample(at.I, at.J));
            var factor = RockAt(probe).Factor(probe.Stress);
            var depth = probe.Offset.Length;
            unbounded |= probe.InRock && factor < 1 && depth > SearchDepth;
            if (!probe.InRock || factor >= NearFailure || depth > SearchDepth)
                continue;
            if (factor < 1)
            {
                overstressed++;
                inTension += RockAt(probe).FailsInTension(probe.Stress) ? 1 : 0;
                failed.Add((Sample(at.I, at.J), depth > 0 ? probe.Offset * (1 / depth) : default, depth));
            }
            for (var around = 0; around < 9; around++)
                Visit(at.I + around % 3 - 1, at.J + around / 3 - 1);
        }
        return new FailedZone(
            inTension * cell * cell,
            overstressed * cell * cell,
            unbounded ? SearchDepth : Deepest(failed, cell),
            unbounded
        );
    }

    private static double Golden(int n) => n * 0.6180339887498949 - Math.Floor(n * 0.6180339887498949);

    /// <summary>Bisects outward from each failed point that could lead to the deepest.</summary>
    private double Deepest(List<(Point2 At, Point2 Away, double Depth)> failed, double cell)
    {
        var deepest = 0.0;
        foreach (var (start, away, depth) in failed.OrderByDescending(point => point.Depth))
        {
            if (depth + cell < deepest)
                break;
            deepest = Math.Max(deepest, depth);
            for (var (at, step) = (start, cell); step >= cell / 16; step /= 2)
            {
                if (opening.At(at + away * step) is { InRock: true } probe && RockAt(probe).Factor(probe.Stress) < 1)
                {
                    at = at + away * step;
                    deepest = Math.Max(deepest, probe.Offset.Length);
                }
            }
        }
        return deepest;
    }
}
