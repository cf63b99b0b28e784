using Clipper2Lib;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Exclusions;

namespace StopeGrid.Planning.Dilution;

/// <summary>A stope's walls at one elevation: their outline, with and without overbreak.</summary>
internal sealed class WallSection(Mesh solid, PlanWindow window, double z)
{
    /// <summary>
    /// A skin is at most this many times as wide in plan as it is thick, which is so on a wall that dips 30°.
    /// </summary>
    public const double Widest = 2;

    /// <summary>
    /// Within about 5° of vertical, the thickness passes evenly from the footwall's to the hangingwall's.
    /// </summary>
    private const double NearlyVertical = 0.087;

    private readonly List<List<Side>> _loops = Sides(solid, z);

    public Paths64 Outline() => [.. _loops.Select(loop => window.Path(loop.Select(wall => wall.From)))];

    /// <summary>
    /// Each wall moved out by its skin. Convex corners are bevelled, and the loops left at concave ones are filled.
    /// </summary>
    public Paths64 Grown(Overbreak overbreak)
    {
        IEnumerable<Point2> Moved(Side wall, Side next)
        {
            var thickness = double.Lerp(
                overbreak.Footwall,
                overbreak.Hangingwall,
                Math.Clamp(wall.Normal.Z / NearlyVertical, -1, 1) / 2 + 0.5
            );
            var sine = wall.Normal.Plan.Length;
            var move = sine > 0 ? wall.Normal.Plan * (thickness * Math.Min(Widest, 1 / sine) / sine) : default;
            return wall.Normal.Plan.Cross(next.Normal.Plan) < -1e-6
                ? [wall.From + move, next.From + move, next.From]
                : [wall.From + move, next.From + move];
        }
        return Clipper.Union(
            [
                .. _loops.Select(loop =>
                    window.Path(loop.SelectMany((wall, n) => Moved(wall, loop[(n + 1) % loop.Count])))
                ),
            ],
            FillRule.Positive
        );
    }

    /// <summary>The faces that a level plane cuts, in loops that run anticlockwise round the solid.</summary>
    private static List<List<Side>> Sides(Mesh solid, double z)
    {
        // An edge is named by its upper and lower ends. A face leads from the edge that falls through the plane to the
        // one that rises.
        var cuts = new Dictionary<(Point3 Upper, Point3 Lower), ((Point3, Point3) Next, Point3 Normal)>();
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            var (a, b, c) = solid.Triangle(triangle);
            if (a.Z > z == b.Z > z && b.Z > z == c.Z > z)
                continue;
            while (!(a.Z > z && b.Z <= z))
                (a, b, c) = (b, c, a);
            var normal = (b - a).Cross(c - a);
            cuts[(a, b)] = (c.Z > z ? (c, b) : (a, c), normal.Length > 0 ? normal * (1 / normal.Length) : normal);
        }
        List<List<Side>> loops = [];
        foreach (var first in cuts.Keys.ToList())
        {
            List<Side> loop = [];
            for (var edge = first; cuts.Remove(edge, out var cut); edge = cut.Next)
            {
                var rise = edge.Upper - edge.Lower;
                loop.Add(new Side(edge.Lower.Plan + rise.Plan * ((z - edge.Lower.Z) / rise.Z), cut.Normal));
            }
            if (loop.Count > 2)
                loops.Add(loop);
        }
        return loops;
    }

    /// <summary>Where a face begins in the section, and its outward unit normal.</summary>
    private readonly record struct Side(Point2 From, Point3 Normal);
}
