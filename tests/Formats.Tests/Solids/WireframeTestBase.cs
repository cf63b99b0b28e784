using StopeGrid.Fixtures;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

/// <summary>Writes wireframes in a scratch folder, and reads them as a zone or a ground surface.</summary>
public abstract class WireframeTestBase : FileTestBase
{
    /// <summary>
    /// The corners of the six sides of a box, anticlockwise from outside, numbered as by Bounds.Corner.
    /// </summary>
    protected static readonly int[][] BoxSides =
    [
        [0, 2, 3, 1],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 6, 7, 3],
        [0, 4, 6, 2],
        [1, 3, 7, 5],
    ];

    /// <summary>The warnings of every read so far.</summary>
    protected List<string> MeshWarnings { get; } = [];

    /// <summary>The faces of a box: floor, roof, south, north, west and east.</summary>
    protected static List<Point3[]> Box(Point3 min, Point3 max) =>
        [.. BoxSides.Select(side => Array.ConvertAll(side, new Bounds(min, max).Corner))];

    /// <summary>The text of an OBJ file in which each face has vertices of its own.</summary>
    protected static string Obj(IEnumerable<Point3[]> faces) => string.Concat(faces.Select(ObjFace));

    protected static double Area(Mesh mesh) => mesh.Triangles().Sum(Mesh.AreaOf);

    /// <summary>Reads a solid, and asserts that it is closed and consistently wound.</summary>
    protected Mesh ReadSolid(string name, string text)
    {
        var solid = MeshFile.ReadSolid(Scratch.Write(name, text), warnings: MeshWarnings);
        var halfEdgeCounts = solid
            .Triangles()
            .SelectMany(face => ((Point3 From, Point3 To)[])[(face.A, face.B), (face.B, face.C), (face.C, face.A)])
            .CountBy(halfEdge => halfEdge)
            .ToDictionary();
        foreach (var ((from, to), count) in halfEdgeCounts)
            Assert.Equal(count, halfEdgeCounts.GetValueOrDefault((to, from)));
        return solid;
    }

    protected Mesh ReadSurface(string name, string text) =>
        MeshFile.ReadSurface(Scratch.Write(name, text), warnings: MeshWarnings);

    /// <summary>Asserts that there is exactly one warning, and that it contains every phrase.</summary>
    protected void AssertWarning(params string[] phrases)
    {
        var warning = Assert.Single(MeshWarnings);
        Assert.All(phrases, phrase => Assert.Contains(phrase, warning));
    }

    private static string ObjFace(Point3[] face)
    {
        var vertices = string.Concat(face.Select(corner => Text($"v {corner.X} {corner.Y} {corner.Z}\n")));
        return $"{vertices}f {string.Join(' ', Enumerable.Range(-face.Length, face.Length))}\n";
    }
}
