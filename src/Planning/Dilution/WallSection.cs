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
    public const double MaxWidthOverThickness = 2;

    /// <summary>
    /// The sine of 5°. Within that angle of vertical, the thickness passes evenly from the footwall's to the
    /// hangingwall's.
    /// </summary>
    private const double NearlyVertical = 0.087;

    /// <summary>A corner is concave where the sine of its turn is below minus this. Less is a rounding error.</summary>
    private const double MinTurn = 1e-6;

    private readonly List<List<Side>> _loops = Sides(solid, z);

    public Paths64 Outline() => [.. _loops.Select(loop => window.Path(loop.Select(wall => wall.From)))];

    /// <summary>
    /// Each wall moved out by its skin. Convex corners are bevelled, and the loops left at concave ones are filled.
    /// </summary>
    public Paths64 Grown(Overbreak overbreak)
    {
        Paths64 grown = [];
        foreach (var loop in _loops)
        {
            List<Point2> corners = [];
            foreach (var (index, wall) in loop.Index())
            {
                var next = loop[(index + 1) % loop.Count];
                var offset = OffsetOf(wall, overbreak);
                corners.Add(wall.From + offset);
                corners.Add(next.From + offset);
                var isConcave = wall.Normal.Plan.Cross(next.Normal.Plan) < -MinTurn;
                if (isConcave)
                    corners.Add(next.From);
            }
            grown.Add(window.Path(corners));
        }
        return Clipper.Union(grown, FillRule.Positive);
    }

    /// <summary>How far a wall moves in plan, where its skin is measured square to it.</summary>
    private static Point2 OffsetOf(Side wall, Overbreak overbreak)
    {
        var hangingwallShare = Math.Clamp(wall.Normal.Z / NearlyVertical, -1, 1) / 2 + 0.5;
        var thickness = double.Lerp(overbreak.Footwall, overbreak.Hangingwall, hangingwallShare);
        var sineOfDip = wall.Normal.Plan.Length;
        if (sineOfDip == 0)
            return default;
        var width = thickness * Math.Min(MaxWidthOverThickness, 1 / sineOfDip);
        return wall.Normal.Plan * (width / sineOfDip);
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
            var isAllAbove = a.Z > z && b.Z > z && c.Z > z;
            var isAllBelow = a.Z <= z && b.Z <= z && c.Z <= z;
            if (isAllAbove || isAllBelow)
                continue;
            // Rotate the corners until the first edge is the one that falls.
            while (!(a.Z > z && b.Z <= z))
                (a, b, c) = (b, c, a);
            var normal = (b - a).Cross(c - a);
            var unitNormal = normal.Length > 0 ? normal * (1 / normal.Length) : normal;
            var risingEdge = c.Z > z ? (c, b) : (a, c);
            cuts[(a, b)] = (risingEdge, unitNormal);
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
