using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>Operations on whole meshes.</summary>
internal static class Solids
{
    /// <summary>
    /// The passes over all corners that find the direction in which to move each vertex. A heuristic.
    /// </summary>
    private const int ShrinkPasses = 8;

    /// <summary>
    /// No vertex moves by more than this multiple of the depth. At a sharp edge the exact move would be very long.
    /// </summary>
    private const double MaxShrinkFactor = 4;

    /// <summary>The same triangles, with vertices at equal positions merged and unused vertices removed.</summary>
    public static Mesh Weld(Mesh mesh)
    {
        var indexByPosition = new Dictionary<Point3, int>();
        var vertices = new List<Point3>();
        var corners = new int[mesh.Corners.Length];
        for (var corner = 0; corner < corners.Length; corner++)
        {
            var position = mesh.Vertices[mesh.Corners[corner]];
            if (indexByPosition.TryAdd(position, vertices.Count))
                vertices.Add(position);
            corners[corner] = indexByPosition[position];
        }
        return new Mesh([.. vertices], corners);
    }

    /// <summary>
    /// A welded solid with its faces moved inward by about <paramref name="depth"/> metres, so that solids which only
    /// touched no longer meet.
    /// </summary>
    public static Mesh Shrink(Mesh solid, double depth)
    {
        // Each vertex needs an offset whose component along the normal of every adjoining face is at least 1. Each pass
        // adds whatever is still lacking along each normal in turn.
        Point3[] normals = [.. Face.All(solid).Select(face => face.UnitNormal)];
        var offsets = new Point3[solid.Vertices.Length];
        for (var pass = 0; pass < ShrinkPasses; pass++)
        {
            for (var corner = 0; corner < solid.Corners.Length; corner++)
            {
                var normal = normals[corner / 3];
                ref var offset = ref offsets[solid.Corners[corner]];
                offset += normal * Math.Max(0, 1 - offset.Dot(normal));
            }
        }

        Point3 MoveInward(Point3 vertex, Point3 offset) =>
            vertex - offset * (depth * Math.Min(1, MaxShrinkFactor / offset.Length));
        return solid with { Vertices = [.. solid.Vertices.Zip(offsets, MoveInward)] };
    }

    /// <summary>
    /// The solid, sheared and translated so that its raise is the Z axis. Elevations, the shapes of horizontal sections
    /// and the volume are unchanged.
    /// </summary>
    public static Mesh ShearUpright(Mesh solid, Raise raise)
    {
        var vertices = Array.ConvertAll(solid.Vertices, vertex =>
            (vertex.Plan - raise.PlanPositionAt(vertex.Z)).AtElevation(vertex.Z)
        );
        return solid with { Vertices = vertices };
    }

    /// <summary>The faces of a solid that are part of neither its floor nor its roof.</summary>
    public static IEnumerable<Face> Walls(Mesh solid)
    {
        var extent = solid.Extent();
        var aboveFloor = extent.Min.Z + Tolerances.Length;
        var belowRoof = extent.Max.Z - Tolerances.Length;
        return Face.All(solid).Where(face => face.Extent.Max.Z >= aboveFloor && face.Extent.Min.Z <= belowRoof);
    }

    /// <summary>
    /// The outlines of a closed, welded solid at one elevation. Outer boundaries run anticlockwise, and holes
    /// clockwise.
    /// </summary>
    public static List<Point2[]> Section(Mesh solid, double z)
    {
        var nextEdges = LinkCutEdges(solid, z);
        var outlines = new List<Point2[]>();
        foreach (var firstEdge in nextEdges.Keys.ToList())
        {
            var outline = new List<Point2>();
            var edge = firstEdge;
            while (nextEdges.Remove(edge, out var nextEdge))
            {
                var upper = solid.Vertices[edge.From];
                var lower = solid.Vertices[edge.To];
                outline.Add(lower.Plan + (upper - lower).Plan * ((z - lower.Z) / (upper.Z - lower.Z)));
                edge = nextEdge;
            }
            if (outline.Count > 2)
                outlines.Add([.. outline]);
        }
        return outlines;
    }

    /// <summary>
    /// Maps each edge that a horizontal plane cuts to the next such edge along the outline. Edges are directed
    /// downward, so that both triangles at an edge give the same key.
    /// </summary>
    private static Dictionary<Edge, Edge> LinkCutEdges(Mesh solid, double z)
    {
        var nextEdges = new Dictionary<Edge, Edge>();
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            // The outline enters a triangle at its descending edge, and leaves at its ascending edge.
            Edge? descending = null;
            Edge? ascending = null;
            for (var corner = 3 * triangle; corner < 3 * triangle + 3; corner++)
            {
                var edge = Edge.Leaving(solid, corner);
                var fromZ = solid.Vertices[edge.From].Z;
                var toZ = solid.Vertices[edge.To].Z;
                if (fromZ > z && toZ <= z)
                    descending = edge;
                else if (fromZ <= z && toZ > z)
                    ascending = edge;
            }
            if (descending is { } entry && ascending is { } exit)
                nextEdges[entry] = exit.Reversed;
        }
        return nextEdges;
    }
}
