using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks the depth of rock vertically above every point of a solid. The ground surface is the topography, or the top
/// of the block model where the design has none.
/// </summary>
internal sealed class CoverCheck(BlockModel model, Cover cover)
{
    /// <summary>Square metres of a solid, in plan, that may lie beyond the edge of the ground surface.</summary>
    private const double MaxUncoveredArea = 0.01;

    private readonly Shell? _topography = cover.Surface is { } surface ? new Shell(surface) : null;
    private readonly ModelTop _modelTop = new(model);

    /// <param name="stope">Shrunk by <see cref="Tolerances.Contact"/>.</param>
    public Violation? Check(Shell stope)
    {
        var ground = _topography ?? _modelTop.BuildSurfaceOver(stope.Extent);
        var minDepth = double.PositiveInfinity;
        var uncoveredArea = 0.0;
        foreach (var face in Face.All(stope.Mesh).Where(face => face.Normal.Z > 0))
        {
            var coveredArea = 0.0;
            foreach (var groundFace in ground.FindFaces(ExtendVertically(face.Extent).Overlaps))
            {
                // Both faces are planar, so the depth is smallest at a vertex of their overlap in plan.
                var overlap = ClipInPlan(face, groundFace);
                for (var n = 0; n < overlap.Count; n++)
                {
                    var vertex = overlap[n];
                    var next = overlap[(n + 1) % overlap.Count];
                    minDepth = Math.Min(minDepth, groundFace.ElevationAt(vertex.Plan) - vertex.Z);
                    coveredArea += (vertex - overlap[0]).Plan.Cross((next - overlap[0]).Plan) / 2;
                }
            }
            var planArea = face.Normal.Z / 2;
            uncoveredArea += Math.Max(0, planArea - coveredArea);
        }

        if (minDepth < -Tolerances.Length)
            return Violation.Of(Rule.Cover, $"stands {-minDepth:0.00} m above the ground");
        if (minDepth < cover.Depth - Tolerances.Length)
            return Violation.Of(Rule.Cover, $"has {minDepth:0.00} m of cover; it needs {cover.Depth} m");
        if (uncoveredArea > MaxUncoveredArea)
            return new Violation(Rule.Cover, "lies beyond the edge of the ground surface");
        return null;
    }

    private static Bounds ExtendVertically(Bounds box) =>
        new(box.Min with { Z = double.MinValue }, box.Max with { Z = double.MaxValue });

    /// <summary>
    /// The part of a face that is vertically below or above a ground triangle, by Sutherland–Hodgman clipping.
    /// </summary>
    private static List<Point3> ClipInPlan(Face face, Face groundFace)
    {
        var isVertical = Math.Abs(groundFace.Normal.Z) < Tolerances.Epsilon;
        if (isVertical)
            return [];

        // A ground triangle may be wound either way.
        var winding = Math.Sign(groundFace.Normal.Z);
        List<Point3> polygon = [face.A, face.B, face.C];
        for (var edge = 0; edge < 3; edge++)
        {
            var start = groundFace[edge];
            var direction = (groundFace[edge + 1] - start) * winding;
            polygon = KeepLeftOfLine(polygon, start, direction.Plan);
        }
        return polygon;
    }

    private static List<Point3> KeepLeftOfLine(List<Point3> polygon, Point3 start, Point2 direction)
    {
        var kept = new List<Point3>();
        for (var n = 0; n < polygon.Count; n++)
        {
            var from = polygon[n];
            var to = polygon[(n + 1) % polygon.Count];
            var fromSide = direction.Cross((from - start).Plan);
            var toSide = direction.Cross((to - start).Plan);
            if (fromSide >= 0)
                kept.Add(from);
            if (fromSide * toSide < 0)
                kept.Add(from + (to - from) * (fromSide / (fromSide - toSide)));
        }
        return kept;
    }
}
