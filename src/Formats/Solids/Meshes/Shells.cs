using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Checks and orients the closed surfaces that other programs write, which often wind their triangles at random.
/// </summary>
internal static class Shells
{
    /// <summary>A point on an edge that an odd number of triangles share; null where the mesh is closed.</summary>
    public static Point3? FindOpenEdge(Mesh mesh) =>
        Edges(mesh).FirstOrDefault(sides => sides.Count() % 2 == 1) is { } open ? mesh.Vertices[open.Key.Low] : null;

    /// <summary>
    /// The same closed mesh, wound anticlockwise from outside. One that is already wound consistently keeps its
    /// hollows; in any other, each connected shell is taken as a solid.
    /// </summary>
    public static Mesh FacingOutward(Mesh mesh)
    {
        var edges = Edges(mesh);
        var turned = new bool?[mesh.TriangleCount];
        var shells = new List<List<int>>();
        for (var seed = 0; seed < turned.Length; seed++)
        {
            if (turned[seed] is null)
                shells.Add(Spread(mesh, edges, turned, seed));
        }
        if (edges.All(sides => sides.Sum(side => Rises(mesh, side) ? 1 : -1) == 0) && HollowsAreInside(mesh, shells))
            return mesh.Volume() < 0 ? Part(mesh, Enumerable.Range(0, turned.Length), _ => true) : mesh;
        var sheets = shells.Select(shell => Part(mesh, shell, triangle => turned[triangle] == true));
        return mesh with { Corners = [.. Sheets.FacingOutward([.. sheets]).SelectMany(sheet => sheet.Corners)] };
    }

    /// <summary>
    /// False where a shell faces against the rest yet is not within another's box: it is a solid turned inside out.
    /// </summary>
    private static bool HollowsAreInside(Mesh mesh, List<List<int>> shells)
    {
        var sign = Math.Sign(mesh.Volume());
        var boxes = shells
            .Select(shell => Part(mesh, shell, _ => false))
            .ToLookup(
                part => part.Volume() * sign > 0,
                part => Bounds.Of(part.Corners.Select(corner => part.Vertices[corner]))
            );
        return boxes[false].All(hollow => boxes[true].Any(solid => solid.With(hollow) == solid));
    }

    /// <summary>
    /// Winds every triangle that can be reached from a seed as the seed is wound. Large triangles lead, so that a twist
    /// among slivers turns no more than those slivers.
    /// </summary>
    private static List<int> Spread(Mesh mesh, ILookup<(int Low, int High), int> edges, bool?[] turned, int seed)
    {
        List<int> shell = [seed];
        turned[seed] = false;
        var waiting = new PriorityQueue<int, double>([(seed, 0)]);
        while (waiting.TryDequeue(out var next, out _))
        {
            foreach (var side in Enumerable.Range(3 * next, 3))
            {
                var sharing = edges[Edge(mesh, side)];
                if (sharing.Count() == 2 && sharing.Sum() - side is var other && turned[other / 3] is null)
                {
                    turned[other / 3] = turned[side / 3] ^ (Rises(mesh, side) == Rises(mesh, other));
                    shell.Add(other / 3);
                    waiting.Enqueue(other / 3, -Mesh.AreaOf(mesh.Triangle(other / 3)));
                }
            }
        }
        return shell;
    }

    private static Mesh Part(Mesh mesh, IEnumerable<int> triangles, Func<int, bool> turn) =>
        mesh with
        {
            Corners =
            [
                .. triangles.SelectMany(t =>
                    turn(t) ? mesh.Corners[(3 * t)..(3 * t + 3)].Reverse() : mesh.Corners[(3 * t)..(3 * t + 3)]
                ),
            ],
        };

    /// <summary>The sides on each edge. Side n runs from corner n to the next corner of its triangle.</summary>
    private static ILookup<(int Low, int High), int> Edges(Mesh mesh) =>
        Enumerable.Range(0, mesh.Corners.Length).ToLookup(side => Edge(mesh, side));

    private static (int Low, int High) Edge(Mesh mesh, int side) =>
        (Math.Min(mesh.Corners[side], End(mesh, side)), Math.Max(mesh.Corners[side], End(mesh, side)));

    private static bool Rises(Mesh mesh, int side) => mesh.Corners[side] < End(mesh, side);

    private static int End(Mesh mesh, int side) => mesh.Corners[side % 3 == 2 ? side - 2 : side + 1];
}
