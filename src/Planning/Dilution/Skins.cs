using Clipper2Lib;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;

namespace StopeGrid.Planning.Dilution;

/// <summary>
/// Unplanned dilution: the skin of rock that a stope's walls shed, at the grades of the blocks that it lies in. The skin is built in
/// level slices between floor and roof, and its thickness is measured square to the wall.
/// </summary>
internal static class Skins
{
    private const double SliceHeight = 1.25;
    private const double PerMetre = 1e4;

    /// <summary>A skin is at most this many times as wide in plan as it is thick, which is so on a wall that dips 30°.</summary>
    private const double Widest = 2;

    /// <summary>Within about 5° of vertical, the thickness passes evenly from the footwall's to the hangingwall's.</summary>
    private const double NearlyVertical = 0.087;

    /// <summary>How far beyond a solid, in plan, blocks are read. Nothing above its roof or below its floor is.</summary>
    public static double Reach(Overbreak overbreak) => Widest * Math.Max(overbreak.Hangingwall, overbreak.Footwall);

    /// <summary>
    /// The stopes with <see cref="Stope.Diluted"/> filled in. No rock counts twice: a skin leaves out what is inside another stope,
    /// and where two skins meet, the earlier stope has the rock.
    /// </summary>
    public static Stope[] Dilute(IReadOnlyList<Stope> stopes, Overbreak overbreak, Evaluator evaluator, CancellationToken cancellation)
    {
        Bounds[] reaches = [.. stopes.Select(stope => stope.Solid.Extent().Grown(Reach(overbreak), 0))];
        return
        [
            .. ParallelEnumerable.Range(0, stopes.Count).AsOrdered().WithCancellation(cancellation).Select(n =>
            {
                (Mesh, bool)[] neighbours =
                [
                    .. Enumerable.Range(0, stopes.Count).Where(other => other != n && reaches[other].Overlaps(reaches[n]))
                        .Select(other => (stopes[other].Solid, other < n)),
                ];
                var skin = Skin(stopes[n].Solid, neighbours, overbreak);
                var broken = skin.TriangleCount > 0 ? Contents.Sum([stopes[n].Contents, evaluator.Evaluate(skin)]) : stopes[n].Contents;
                return stopes[n] with { Diluted = broken.Scaled(overbreak.Recovery) };
            }),
        ];
    }

    /// <summary>
    /// A stack of prisms. Their caps are fans whose triangles may overlap with opposite signs, which the evaluator sums rightly.
    /// </summary>
    private static Mesh Skin(Mesh solid, (Mesh Solid, bool IsEarlier)[] neighbours, Overbreak overbreak)
    {
        var extent = solid.Extent();
        var slices = (int)Math.Ceiling(extent.Size.Z / SliceHeight - 1e-6);
        var (vertices, corners) = (new List<Point3>(), new List<int>());
        for (var slice = 0; slice < slices; slice++)
        {
            double low = extent.Min.Z + extent.Size.Z * slice / slices, high = extent.Min.Z + extent.Size.Z * (slice + 1) / slices;
            var origin = extent.Min with { Z = (low + high) / 2 };
            var own = Sides(solid, origin);
            var taken = Outline(own);
            foreach (var (other, isEarlier) in neighbours)
                taken.AddRange(isEarlier ? Grown(Sides(other, origin), overbreak) : Outline(Sides(other, origin)));
            foreach (var path in Clipper.Difference(Grown(own, overbreak), taken, FillRule.Positive))
                AddPrism(
                    path.ConvertAll(point => origin.Plan + new Point2(point.X, point.Y) * (1 / PerMetre)), low, high, vertices, corners);
        }
        return new([.. vertices], [.. corners]);
    }

    private static void AddPrism(List<Point2> outline, double low, double high, List<Point3> vertices, List<int> corners)
    {
        var first = vertices.Count;
        vertices.AddRange(outline.SelectMany(point => (Point3[])[point.At(low), point.At(high)]));
        for (var n = 0; n < outline.Count; n++)
        {
            int here = first + 2 * n, next = first + 2 * ((n + 1) % outline.Count);
            corners.AddRange([here, next, next + 1, here, next + 1, here + 1]);
            if (here != first && next != first)
                corners.AddRange([first, next, here, first + 1, here + 1, next + 1]);
        }
    }

    private static Paths64 Outline(List<List<Side>> loops) => [.. loops.Select(loop => Path(loop.Select(wall => wall.From)))];

    /// <summary>Each wall moved out by its skin. Convex corners are bevelled, and the loops left at concave ones are filled.</summary>
    private static Paths64 Grown(List<List<Side>> loops, Overbreak overbreak)
    {
        IEnumerable<Point2> Moved(Side wall, Side next)
        {
            var thickness = double.Lerp(
                overbreak.Footwall, overbreak.Hangingwall, Math.Clamp(wall.Normal.Z / NearlyVertical, -1, 1) / 2 + 0.5);
            var sine = wall.Normal.Plan.Length;
            var move = sine > 0 ? wall.Normal.Plan * (thickness * Math.Min(Widest, 1 / sine) / sine) : default;
            return wall.Normal.Plan.Cross(next.Normal.Plan) < -1e-6
                ? [wall.From + move, next.From + move, next.From]
                : [wall.From + move, next.From + move];
        }
        return Clipper.Union(
            [.. loops.Select(loop => Path(loop.SelectMany((wall, n) => Moved(wall, loop[(n + 1) % loop.Count]))))], FillRule.Positive);
    }

    private static Path64 Path(IEnumerable<Point2> points) =>
        [.. points.Select(point => new Point64(point.X * PerMetre, point.Y * PerMetre))];

    /// <summary>The faces that the level plane through an origin cuts, in loops that run anticlockwise round the solid.</summary>
    private static List<List<Side>> Sides(Mesh solid, Point3 origin)
    {
        // An edge is named by its upper and lower ends. A face leads from the edge that falls through the plane to the one that rises.
        var cuts = new Dictionary<(Point3 Upper, Point3 Lower), ((Point3, Point3) Next, Point3 Normal)>();
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            var (a, b, c) = solid.Triangle(triangle);
            if (a.Z > origin.Z == b.Z > origin.Z && b.Z > origin.Z == c.Z > origin.Z)
                continue;
            while (!(a.Z > origin.Z && b.Z <= origin.Z))
                (a, b, c) = (b, c, a);
            var normal = (b - a).Cross(c - a);
            cuts[(a, b)] = (c.Z > origin.Z ? (c, b) : (a, c), normal.Length > 0 ? normal * (1 / normal.Length) : normal);
        }
        List<List<Side>> loops = [];
        foreach (var first in cuts.Keys.ToList())
        {
            List<Side> loop = [];
            for (var edge = first; cuts.Remove(edge, out var cut); edge = cut.Next)
            {
                var (lower, rise) = (edge.Lower - origin, edge.Upper - edge.Lower);
                loop.Add(new(lower.Plan - rise.Plan * (lower.Z / rise.Z), cut.Normal));
            }
            if (loop.Count > 2)
                loops.Add(loop);
        }
        return loops;
    }

    /// <summary>Where a face begins in a slice, and its outward unit normal.</summary>
    private readonly record struct Side(Point2 From, Point3 Normal);
}
