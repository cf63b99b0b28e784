using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>A stope's wall: a reach on every ray of a fan, joined by triangles.</summary>
internal sealed class Wall(CylindricalGrid fan, double[] reach)
{
    /// <summary>Two walls face each other where the cosine of the angle between them is at least this.</summary>
    private const double Facing = 0.8;

    private readonly double _footwall = fan.Rules.FootwallRun();
    private readonly double _hangingwall = fan.Rules.HangingwallRun();

    public CylindricalGrid Fan => fan;

    public double[] Reach => reach;

    public WallEdge Edge(int sector, int row) =>
        new(fan, sector, reach[sector * fan.Rows + row], reach[fan.Next(sector) * fan.Rows + row]);

    /// <summary>Its mean perimeter times its height, in m².</summary>
    public double Area() =>
        Enumerable.Range(0, reach.Length).Sum(n => Edge(n / fan.Rows, n % fan.Rows).Length)
        / fan.Rows
        * fan.Raise.Height;

    /// <summary>
    /// The distance from a vertex straight across to a wall that faces it, and how fast that grows with the vertex's
    /// reach. It is infinite where no wall faces it, and where the vertex's own wall passes too far from the raise to
    /// be part of a narrow limb.
    /// </summary>
    public (double Width, double Rate) WidthAt(int sector, int row)
    {
        Point2 At(int s) => fan.Rays[s] * reach[s * fan.Rows + row];
        var vertex = At(sector);
        var along = At(fan.Next(sector)) - At(fan.Previous(sector));
        Point2 from = default;
        along *= 1 / along.Length;
        for (var s = fan.Next(sector); s != sector && vertex.Cross(along) < fan.Rules.MinWidth; s = fan.Next(s))
        {
            var to = At(s) - vertex;
            if (from.Dot(along) > 0 && to.Dot(along) <= 0)
            {
                var crossing = from + (to - from) * (from.Dot(along) / (from - to).Dot(along));
                if ((from - to).Dot(along) > Facing * (from - to).Length && along.Cross(crossing) > 0)
                    return (crossing.Length, fan.Rays[sector].Cross(along));
                break;
            }
            from = to;
        }
        return (double.PositiveInfinity, 0);
    }

    /// <summary>
    /// A wall inside this one that is parallel to the raise, and so obeys the angles and every kind of convexity.
    /// </summary>
    public Wall Prism()
    {
        double[] least = [.. reach.Chunk(fan.Rows).Select(ray => ray.Min())];
        if (fan.Rules.Convexity == Convexity.Rings)
        {
            // From the longest ray to the shortest, either way round, the reach may only fall.
            var longest = Array.IndexOf(least, least.Max());
            var shortest = Array.IndexOf(least, least.Min());
            foreach (var step in (Func<int, int>[])[fan.Next, fan.Previous])
            {
                for (var s = longest; s != shortest; s = step(s))
                    least[step(s)] = Math.Min(least[step(s)], Math.Max(least[s], fan.Rules.Rho));
            }
        }
        return new Wall(fan, [.. least.SelectMany(along => Enumerable.Repeat(along, fan.Rows))]);
    }

    /// <summary>
    /// As <see cref="HollowShare"/>, for the hollows round the rings halfway between rows that are each convex.
    /// </summary>
    public double RingHollowShare(double rho)
    {
        double hollow = 0;
        double volume = 0;
        for (var row = 0; row < fan.Rows - 1; row++)
        {
            double[] round = [.. reach.Chunk(fan.Rows).Select(ray => (ray[row] + ray[row + 1]) / 2)];
            var shortest = Array.IndexOf(round, round.Min());
            volume += round.Sum(radius => radius * radius);
            hollow += Dips([
                .. round[shortest..].Concat(round[..shortest]).Select(radius => Math.Pow(Math.Max(radius, rho), 2)),
            ]);
        }
        return hollow / volume;
    }

    /// <summary>
    /// The volume of the hollows that twisted facets leave between rays that are each convex, as a share of the
    /// stope's. Those within <paramref name="rho"/> of the raise do not count.
    /// </summary>
    public double HollowShare(double rho)
    {
        const int Lines = 4;
        double hollow = 0;
        double volume = 0;
        var profile = new double[2 * fan.Rows - 1];
        for (var s = 0; s < fan.Sectors; s++)
        {
            var wedge = fan.Wedges[s];
            var first = s * fan.Rows;
            var second = fan.Next(s) * fan.Rows;
            bool[] climbs = [.. Enumerable.Range(0, fan.Rows - 1).Select(row => Climbs(s, row))];
            for (var line = 0.5; line < Lines; line++)
            {
                var a = Math.Sin(wedge * (1 - line / Lines)) / Math.Sin(wedge);
                var b = Math.Sin(wedge * line / Lines) / Math.Sin(wedge);
                for (var n = 0; n < profile.Length; n++)
                {
                    // Even entries are on the rows, and odd ones on the diagonals between.
                    var (one, other) = n % 2 == 0 || climbs[n / 2] ? (n / 2, (n + 1) / 2) : (n / 2 + 1, n / 2);
                    var radius = 1 / (a / reach[first + one] + b / reach[second + other]);
                    volume += wedge * radius * radius;
                    profile[n] = Math.Max(radius * radius, rho * rho);
                }
                hollow += wedge * Dips(profile);
            }
        }
        return hollow / volume;
    }

    /// <summary>The closed solid, in world coordinates, with its coplanar facets merged.</summary>
    public Mesh Solid()
    {
        var floor = reach.Length;
        var roof = floor + 1;
        Point3[] vertices =
        [
            .. reach.Select((along, n) => fan.Centre(n % fan.Rows) + (fan.Rays[n / fan.Rows] * along).At(0)),
            fan.Centre(0),
            fan.Centre(fan.Rows - 1),
        ];
        var corners = new List<int>(6 * reach.Length);
        for (var s = 0; s < fan.Sectors; s++)
        {
            var a = s * fan.Rows;
            var b = fan.Next(s) * fan.Rows;
            corners.AddRange(floor, b, a);
            for (var row = 0; row < fan.Rows - 1; row++, a++, b++)
                corners.AddRange(Climbs(s, row) ? [a, b, b + 1, a, b + 1, a + 1] : [a, b, a + 1, b, b + 1, a + 1]);
            corners.AddRange(roof, a, b);
        }
        var merged = FacetMerge.Merge(new Mesh(vertices, [.. corners]));
        return merged with
        {
            Vertices = Array.ConvertAll(merged.Vertices, vertex => GeometryPrecision.Round(vertex + fan.Raise.Bottom)),
        };
    }

    /// <summary>How much must be added to some positive numbers for them to rise and then fall.</summary>
    private static double Dips(double[] profile)
    {
        double sum = 0;
        double before = 0;
        double after = 0;
        for (int first = 0, last = profile.Length - 1; first < last; )
        {
            before = Math.Max(before, profile[first]);
            after = Math.Max(after, profile[last]);
            sum += before <= after ? before - profile[first++] : after - profile[last--];
        }
        return sum;
    }

    /// <summary>
    /// Picks the diagonal that keeps the wall angles, and where both do, the one that makes the bay bulge.
    /// </summary>
    private bool Climbs(int sector, int row)
    {
        var bay = new WallBay(Edge(sector, row), Edge(sector, row + 1), fan.Rise);
        var climbing = WallBay.Excess(bay.Climbing, _footwall, _hangingwall);
        var falling = WallBay.Excess(bay.Falling, _footwall, _hangingwall);
        return climbing != falling ? climbing < falling : bay.Climbing.Lower >= bay.Falling.Lower;
    }
}
