using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks that a welded mesh bounds one solid.</summary>
internal static class SurfaceCheck
{
    /// <summary>Why the mesh has no inside to measure; null where it has one.</summary>
    public static Violation? Closure(Mesh mesh)
    {
        if (mesh.TriangleCount == 0 || mesh.Vertices.Any(vertex => !double.IsFinite(vertex.Length)))
            return new Violation(Rule.Closure, "has no faces, or a vertex that is not a number");
        var edges = new HashSet<(int, int)>(mesh.Corners.Length);
        for (var c = 0; c < mesh.Corners.Length; c++)
        {
            var (from, to) = Edge(mesh, c);
            if (from == to)
            {
                return new Violation(
                    Rule.DegenerateFace,
                    $"has a face with two corners at {Place(mesh.Vertices[from])}"
                );
            }
            if (!edges.Add((from, to)))
            {
                return new Violation(
                    Rule.Closure,
                    $"has a face that is doubled or wound the wrong way at {Place(mesh.Vertices[from])}"
                );
            }
        }
        foreach (var (from, to) in edges)
        {
            if (!edges.Contains((to, from)))
            {
                return new Violation(
                    Rule.Closure,
                    $"is not closed: it has an open edge at {Place(mesh.Vertices[from])}"
                );
            }
        }
        return mesh.Volume() > 0 ? null : new Violation(Rule.Closure, "faces inward, or holds no volume");
    }

    /// <summary>The faults of a mesh that is closed.</summary>
    public static IEnumerable<Violation> Faults(Mesh mesh)
    {
        var owners = Enumerable.Range(0, mesh.Corners.Length).ToDictionary(c => Edge(mesh, c), c => c / 3);
        int[] across =
        [
            .. Enumerable
                .Range(0, mesh.Corners.Length)
                .Select(c => Edge(mesh, c))
                .Select(edge => owners[(edge.To, edge.From)]),
        ];
        if (!IsOnePiece(across))
            yield return new Violation(Rule.OneShell, "is in several pieces");
        foreach (var face in Face.All(mesh).Where(IsDegenerate).Take(1))
            yield return new Violation(Rule.DegenerateFace, $"has a face with no area at {Place(face.A)}");
        if ((Fold(mesh, across) ?? Crossing(mesh)) is { } place)
            yield return new Violation(Rule.SelfCrossing, $"passes through itself near {Place(place)}");
    }

    public static string Place(Point3 point) =>
        FormattableString.Invariant($"({point.X:0.00}, {point.Y:0.00}, {point.Z:0.00})");

    private static (int From, int To) Edge(Mesh mesh, int corner) =>
        (mesh.Corners[corner], mesh.Corners[corner - corner % 3 + (corner + 1) % 3]);

    private static bool IsDegenerate(Face face) => face.Normal.Length < Tolerances.Hair * face.Extent.Size.Length;

    private static bool IsOnePiece(int[] across)
    {
        var reached = new HashSet<int> { 0 };
        var waiting = new Stack<int>([0]);
        while (waiting.TryPop(out var triangle))
        {
            foreach (var neighbour in across.AsSpan(3 * triangle, 3))
            {
                if (reached.Add(neighbour))
                    waiting.Push(neighbour);
            }
        }
        return reached.Count == across.Length / 3;
    }

    /// <summary>
    /// Where a face lies back on its neighbour: a crossing within one plane, in which no edge pierces anything.
    /// </summary>
    private static Point3? Fold(Mesh mesh, int[] across)
    {
        const double Opposed = -1 + 1e-10;
        Point3[] normals =
        [
            .. Face.All(mesh).Select(face => IsDegenerate(face) ? default : face.Normal * (1 / face.Normal.Length)),
        ];
        for (var c = 0; c < across.Length; c++)
        {
            if (normals[c / 3].Dot(normals[across[c]]) < Opposed)
                return mesh.Vertices[mesh.Corners[c]];
        }
        return null;
    }

    private static Point3? Crossing(Mesh mesh)
    {
        var shell = new Shell(mesh);
        for (var c = 0; c < mesh.Corners.Length; c++)
        {
            var (from, to) = Edge(mesh, c);
            if (from > to)
                continue;
            var a = mesh.Vertices[from];
            var b = mesh.Vertices[to];
            foreach (var triangle in shell.Find(new Bounds(Point3.Min(a, b), Point3.Max(a, b)).Overlaps))
            {
                if (
                    !mesh.Corners.AsSpan(3 * triangle, 3).ContainsAny(from, to)
                    && shell[triangle].IsPiercedBy(a, b, Tolerances.Hair)
                )
                {
                    return a;
                }
            }
        }
        return null;
    }
}
