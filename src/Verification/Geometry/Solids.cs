using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>Operations on whole meshes.</summary>
internal static class Solids
{
    /// <summary>The same triangles, with one vertex for each place and none unused.</summary>
    public static Mesh Welded(Mesh mesh)
    {
        var numbers = new Dictionary<Point3, int>();
        var vertices = new List<Point3>();
        var corners = Array.ConvertAll(mesh.Corners, corner =>
        {
            if (numbers.TryAdd(mesh.Vertices[corner], vertices.Count))
                vertices.Add(mesh.Vertices[corner]);
            return numbers[mesh.Vertices[corner]];
        });
        return new Mesh([.. vertices], corners);
    }

    /// <summary>
    /// A welded solid with its faces drawn in by about <paramref name="depth"/>, so that solids which only touched no
    /// longer meet. No vertex moves more than four times that.
    /// </summary>
    public static Mesh Shrunk(Mesh solid, double depth)
    {
        const int Sweeps = 8;
        const double Furthest = 4;
        Point3[] normals =
        [
            .. Face.All(solid).Select(face => face.Normal).Select(n => n.Length > 0 ? n * (1 / n.Length) : n),
        ];
        var outward = new Point3[solid.Vertices.Length];
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            for (var c = 0; c < solid.Corners.Length; c++)
            {
                ref var move = ref outward[solid.Corners[c]];
                move += normals[c / 3] * Math.Max(0, 1 - move.Dot(normals[c / 3]));
            }
        }
        return solid with
        {
            Vertices =
            [
                .. solid.Vertices.Zip(outward, (vertex, move) =>
                    vertex - move * (depth * Math.Min(1, Furthest / move.Length))
                ),
            ],
        };
    }

    /// <summary>
    /// The solid sheared and moved so that its raise is the z axis. Elevations, level sections and volume keep their
    /// size.
    /// </summary>
    public static Mesh Upright(Mesh solid, Raise raise) =>
        solid with
        {
            Vertices = Array.ConvertAll(solid.Vertices, vertex => (vertex.Plan - raise.At(vertex.Z)).At(vertex.Z)),
        };

    /// <summary>
    /// The outlines of a closed, welded solid at one elevation: anticlockwise round rock inside it, clockwise round
    /// holes.
    /// </summary>
    public static List<Point2[]> Section(Mesh solid, double z)
    {
        // Each cut triangle leads from the edge that falls through the plane to the edge that rises. An edge is (upper,
        // lower) vertex.
        var next = new Dictionary<(int, int), (int, int)>();
        for (var c = 0; c < solid.Corners.Length; c += 3)
        {
            (int, int)? falling = null;
            (int, int)? rising = null;
            for (var e = 0; e < 3; e++)
            {
                var from = solid.Corners[c + e];
                var to = solid.Corners[c + (e + 1) % 3];
                if (solid.Vertices[from].Z > z && solid.Vertices[to].Z <= z)
                    falling = (from, to);
                else if (solid.Vertices[from].Z <= z && solid.Vertices[to].Z > z)
                    rising = (to, from);
            }
            if (falling is { } start && rising is { } end)
                next[start] = end;
        }
        var outlines = new List<Point2[]>();
        foreach (var first in next.Keys.ToList())
        {
            var outline = new List<Point2>();
            for (var edge = first; next.Remove(edge, out var following); edge = following)
            {
                var upper = solid.Vertices[edge.Item1];
                var lower = solid.Vertices[edge.Item2];
                outline.Add(lower.Plan + (upper - lower).Plan * ((z - lower.Z) / (upper.Z - lower.Z)));
            }
            if (outline.Count > 2)
                outlines.Add([.. outline]);
        }
        return outlines;
    }
}
