using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>The polygons of each kind of DXF entity that has them.</summary>
internal static class DxfFaces
{
    /// <summary>Flags of a POLYLINE.</summary>
    private const int ClosedInM = 1;
    private const int PolygonMesh = 16;
    private const int ClosedInN = 32;
    private const int Polyface = 64;

    /// <summary>Flags of a VERTEX. In a polyface mesh, one that is not a point is a face.</summary>
    private const int FittedVertex = 8;
    private const int PointVertex = 64;

    public static bool IsMesh(DxfEntity polyline) => (polyline.Flags & (PolygonMesh | Polyface)) != 0;

    public static Point3[] OfFace(DxfEntity face) =>
        [face.Corner(10), face.Corner(11), face.Corner(12), face.Corner(face.Has(13) ? 13 : 12)];

    public static IEnumerable<Point3[]> OfPolyline(DxfEntity polyline, List<DxfEntity> vertices) =>
        (polyline.Flags & Polyface) != 0 ? OfPolyface(vertices) : OfGrid(polyline, vertices);

    /// <summary>A MESH lists its vertices after code 92, and after code 93 each face's size and vertices.</summary>
    public static IEnumerable<Point3[]> OfMesh(DxfEntity mesh, ReadingNotes notes)
    {
        // The same codes mean other things before the subclass marker, and after the lists.
        var groups = mesh.Groups[(mesh.Groups.FindIndex(group => group is { Code: 100, Value: "AcDbSubDMesh" }) + 1)..];
        var vertexList = groups.FindIndex(group => group.Code == 92);
        var faceList = groups.FindIndex(group => group.Code == 93);
        if (vertexList < 0 || faceList < vertexList)
            throw mesh.Error("lacks its list of vertices or of faces. Export the file again.");
        if (groups[..vertexList].Exists(group => group.Code == 91 && mesh.Integer(group) > 0))
            notes.Remark("has a smoothed MESH, which is read as its unsmoothed faces. Refine it to keep its shape.");

        var vertices = MeshVertices(mesh, groups[vertexList..faceList]);
        int[] items = [.. groups.Skip(faceList + 1).TakeWhile(group => group.Code == 90).Select(mesh.Integer)];
        if (items.Length < mesh.Integer(groups[faceList]))
            throw mesh.Error("has fewer faces than it says. Export the file again.");
        for (var at = 0; at < items.Length; at += items[at] + 1)
        {
            if (items[at] < 0 || items[at] >= items.Length - at)
                throw mesh.Error("has a face that runs past the end of its list. Export the file again.");
            yield return Array.ConvertAll(items[(at + 1)..(at + 1 + items[at])], index =>
                index >= 0 && index < vertices.Length
                    ? vertices[index]
                    : throw mesh.Error($"names vertex {index} of {vertices.Length}. Export the file again.")
            );
        }
    }

    /// <param name="groups">The count, and then the coordinates.</param>
    private static Point3[] MeshVertices(DxfEntity mesh, List<DxfGroup> groups)
    {
        double[] Coordinates(int code)
        {
            double[] numbers = [.. groups.Where(group => group.Code == code).Select(mesh.Number)];
            return numbers.Length == mesh.Integer(groups[0])
                ? numbers
                : throw mesh.Error("does not have as many vertices as it says. Export the file again.");
        }
        var points = Coordinates(10).Zip(Coordinates(20), Coordinates(30));
        return [.. points.Select(point => new Point3(point.First, point.Second, point.Third))];
    }

    /// <summary>A face has up to four indices from 1. A negative one only hides an edge, and 0 is no corner.</summary>
    private static IEnumerable<Point3[]> OfPolyface(List<DxfEntity> vertices)
    {
        Point3[] points = [.. vertices.Where(vertex => (vertex.Flags & PointVertex) != 0).Select(v => v.Corner(10))];
        foreach (var face in vertices.Where(vertex => (vertex.Flags & PointVertex) == 0))
        {
            Point3 Corner(int index) =>
                Math.Abs((long)index) <= points.Length
                    ? points[Math.Abs(index) - 1]
                    : throw face.Error(
                        $"is a face that names vertex {index} of {points.Length}. Export the file again."
                    );
            yield return [.. Enumerable.Range(71, 4).Select(face.Integer).Where(index => index != 0).Select(Corner)];
        }
    }

    /// <summary>A polygon mesh is M rows of N vertices. A smoothed one adds a finer grid, which is read.</summary>
    private static IEnumerable<Point3[]> OfGrid(DxfEntity polyline, List<DxfEntity> vertices)
    {
        var fitted = vertices.FindAll(vertex => (vertex.Flags & FittedVertex) != 0);
        var isSmoothed = fitted.Count > 0;
        var points = (isSmoothed ? fitted : vertices).ConvertAll(vertex => vertex.Corner(10));
        var rows = polyline.Integer(isSmoothed ? 73 : 71);
        var columns = polyline.Integer(isSmoothed ? 74 : 72);
        if (rows < 1 || columns < 1 || (long)rows * columns != points.Count)
            throw polyline.Error($"is a mesh of {rows} by {columns} with {points.Count} vertices. Export it again.");

        Point3 At(int row, int column) => points[row % rows * columns + column % columns];
        var strips = (polyline.Flags & ClosedInM) != 0 ? rows : rows - 1;
        var cells = (polyline.Flags & ClosedInN) != 0 ? columns : columns - 1;
        for (var row = 0; row < strips; row++)
        {
            for (var column = 0; column < cells; column++)
                yield return [At(row, column), At(row, column + 1), At(row + 1, column + 1), At(row + 1, column)];
        }
    }
}
