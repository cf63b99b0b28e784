using StopeGrid.Fixtures;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

/// <summary>Writes wireframes in a scratch folder, and reads them as a zone or a ground surface.</summary>
public abstract class WireframeTestBase : FileTestBase
{
    /// <summary>The corners of the six sides of a box, anticlockwise from outside, as Bounds numbers them.</summary>
    protected static readonly int[][] Sides =
    [
        [0, 2, 3, 1],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 6, 7, 3],
        [0, 4, 6, 2],
        [1, 3, 7, 5],
    ];

    /// <summary>The warnings of every read so far.</summary>
    protected List<string> Notes { get; } = [];

    protected static List<Point3[]> Box(Point3 min, Point3 max) =>
        [.. Sides.Select(side => Array.ConvertAll(side, new Bounds(min, max).Corner))];

    /// <summary>Each face with vertices of its own.</summary>
    protected static string Obj(IEnumerable<Point3[]> faces) =>
        string.Concat(
            faces.Select(face =>
                string.Concat(face.Select(at => Text($"v {at.X} {at.Y} {at.Z}\n")))
                + $"f {string.Join(' ', Enumerable.Range(-face.Length, face.Length))}\n"
            )
        );

    protected static double Area(Mesh mesh) => Face.All(mesh).Sum(face => face.Normal.Length / 2);

    /// <summary>Reads a solid, and requires each of its edges to be run as often one way as the other.</summary>
    protected Mesh Solid(string name, string text)
    {
        var solid = MeshFile.ReadSolid(Scratch.Write(name, text), warnings: Notes);
        var sides = Face.All(solid)
            .SelectMany(face => Enumerable.Range(0, 3).Select(n => (face[n], face[n + 1])))
            .CountBy(side => side)
            .ToDictionary();
        Assert.All(sides, side => Assert.Equal(side.Value, sides.GetValueOrDefault((side.Key.Item2, side.Key.Item1))));
        return solid;
    }

    protected Mesh Surface(string name, string text) =>
        MeshFile.ReadSurface(Scratch.Write(name, text), warnings: Notes);

    protected void Noted(params string[] phrases)
    {
        var note = Assert.Single(Notes);
        Assert.All(phrases, phrase => Assert.Contains(phrase, note));
    }
}
