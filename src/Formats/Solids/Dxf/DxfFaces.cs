using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>Reads the polygons of each kind of DXF entity that has faces.</summary>
internal static class DxfFaces
{
    // The flags of a POLYLINE. M and N are DXF's names for the row and column directions of a polygon mesh.
    private const int ClosedInMFlag = 1;
    private const int PolygonMeshFlag = 16;
    private const int ClosedInNFlag = 32;
    private const int PolyfaceMeshFlag = 64;

    // The flags of a VERTEX. In a polyface mesh, a VERTEX that is not a point is a face.
    private const int FittedVertexFlag = 8;
    private const int PointVertexFlag = 64;

    /// <summary>True if a POLYLINE is a polygon mesh or a polyface mesh, rather than a line.</summary>
    public static bool IsMesh(DxfEntity polyline) => polyline.HasFlag(PolygonMeshFlag | PolyfaceMeshFlag);

    /// <summary>Reads the three or four corners of a 3DFACE.</summary>
    public static Point3[] Read3DFace(DxfEntity face)
    {
        var corners = new Point3[face.HasGroup(DxfCode.Point + 3) ? 4 : 3];
        for (var n = 0; n < corners.Length; n++)
            corners[n] = face.GetRequiredPoint(DxfCode.Point + n);
        return corners;
    }

    /// <summary>Reads a POLYLINE for which <see cref="IsMesh"/> is true.</summary>
    /// <param name="vertices">The VERTEX entities that follow it.</param>
    public static IEnumerable<Point3[]> ReadPolyline(DxfEntity polyline, List<DxfEntity> vertices) =>
        polyline.HasFlag(PolyfaceMeshFlag) ? ReadPolyfaceMesh(vertices) : ReadPolygonMesh(polyline, vertices);

    /// <summary>Reads a MESH, which has a list of vertices and then a list of faces.</summary>
    public static IEnumerable<Point3[]> ReadMesh(DxfEntity mesh, ReadWarnings warnings)
    {
        // The same codes mean other things before the subclass marker, and after the lists.
        var marker = mesh.Groups.FindIndex(group => group is { Code: DxfCode.Subclass, Value: "AcDbSubDMesh" });
        var groups = mesh.Groups[(marker + 1)..];
        var vertexListStart = groups.FindIndex(group => group.Code == DxfCode.Mesh.VertexCount);
        var faceListStart = groups.FindIndex(group => group.Code == DxfCode.Mesh.FaceListSize);
        if (vertexListStart < 0 || faceListStart < vertexListStart)
            throw mesh.Error("lacks its list of vertices or of faces. Export the file again.");

        var isSmoothed = groups[..vertexListStart]
            .Exists(group => group.Code == DxfCode.Mesh.SubdivisionLevel && mesh.ParseInteger(group) > 0);
        if (isSmoothed)
        {
            warnings.AddOnce(
                "has a smoothed MESH, which is read as its unsmoothed faces. Refine it to keep its shape."
            );
        }

        var vertices = ReadMeshVertices(mesh, groups[vertexListStart..faceListStart]);
        return ReadMeshFaces(mesh, groups[faceListStart..], vertices);
    }

    /// <param name="groups">The number of vertices, and then their coordinates.</param>
    private static Point3[] ReadMeshVertices(DxfEntity mesh, List<DxfGroup> groups)
    {
        double[] ReadCoordinates(int code)
        {
            double[] coordinates = [.. groups.Where(group => group.Code == code).Select(mesh.ParseNumber)];
            if (coordinates.Length != mesh.ParseInteger(groups[0]))
                throw mesh.Error("does not have as many vertices as it says. Export the file again.");
            return coordinates;
        }

        var xs = ReadCoordinates(DxfCode.Point);
        var ys = ReadCoordinates(DxfCode.Point + DxfCode.YOffset);
        var zs = ReadCoordinates(DxfCode.Point + DxfCode.ZOffset);
        return [.. xs.Select((x, n) => new Point3(x, ys[n], zs[n]))];
    }

    /// <param name="groups">
    /// The size of the list, and then for each face its number of corners and their vertex indices, from 0.
    /// </param>
    private static IEnumerable<Point3[]> ReadMeshFaces(DxfEntity mesh, List<DxfGroup> groups, Point3[] vertices)
    {
        Point3 ResolveVertex(int index)
        {
            if (index < 0 || index >= vertices.Length)
                throw mesh.Error($"names vertex {index} of {vertices.Length}. Export the file again.");
            return vertices[index];
        }

        var itemGroups = groups.Skip(1).TakeWhile(group => group.Code == DxfCode.Mesh.FaceListItem);
        int[] items = [.. itemGroups.Select(mesh.ParseInteger)];
        if (items.Length < mesh.ParseInteger(groups[0]))
            throw mesh.Error("has fewer faces than it says. Export the file again.");

        var position = 0;
        while (position < items.Length)
        {
            var cornerCount = items[position];
            var firstCorner = position + 1;
            if (cornerCount < 0 || cornerCount > items.Length - firstCorner)
                throw mesh.Error("has a face that runs past the end of its list. Export the file again.");
            position = firstCorner + cornerCount;
            yield return Array.ConvertAll(items[firstCorner..position], ResolveVertex);
        }
    }

    private static IEnumerable<Point3[]> ReadPolyfaceMesh(List<DxfEntity> vertices)
    {
        var points = vertices.Where(vertex => vertex.HasFlag(PointVertexFlag)).Select(ReadPosition).ToList();
        var faces = vertices.Where(vertex => !vertex.HasFlag(PointVertexFlag));
        return faces.Select(face => ReadPolyfaceFace(face, points));
    }

    /// <summary>
    /// A face has up to four point numbers, from 1. A minus sign only hides an edge, and 0 means no corner.
    /// </summary>
    private static Point3[] ReadPolyfaceFace(DxfEntity face, List<Point3> points)
    {
        List<Point3> corners = [];
        for (var n = 0; n < 4; n++)
        {
            var number = face.GetInteger(DxfCode.PolyfaceFace.FirstCorner + n);
            if (Math.Abs((long)number) > points.Count)
                throw face.Error($"is a face that names vertex {number} of {points.Count}. Export the file again.");
            if (number != 0)
                corners.Add(points[Math.Abs(number) - 1]);
        }
        return [.. corners];
    }

    /// <summary>
    /// A polygon mesh is a grid of vertices, listed row by row. A smoothed one also has a finer grid of fitted
    /// vertices, which is read instead.
    /// </summary>
    private static IEnumerable<Point3[]> ReadPolygonMesh(DxfEntity polyline, List<DxfEntity> vertices)
    {
        var fitted = vertices.FindAll(vertex => vertex.HasFlag(FittedVertexFlag));
        var isSmoothed = fitted.Count > 0;
        var points = (isSmoothed ? fitted : vertices).ConvertAll(ReadPosition);
        var rowCode = isSmoothed ? DxfCode.PolygonMesh.SmoothedRowCount : DxfCode.PolygonMesh.RowCount;
        var columnCode = isSmoothed ? DxfCode.PolygonMesh.SmoothedColumnCount : DxfCode.PolygonMesh.ColumnCount;
        var rows = polyline.GetInteger(rowCode);
        var columns = polyline.GetInteger(columnCode);
        if (rows < 1 || columns < 1 || (long)rows * columns != points.Count)
            throw polyline.Error($"is a mesh of {rows} by {columns} with {points.Count} vertices. Export it again.");

        // In a closed mesh, the last faces wrap round to the first row or column.
        Point3 At(int row, int column) => points[row % rows * columns + column % columns];
        var faceRows = polyline.HasFlag(ClosedInMFlag) ? rows : rows - 1;
        var faceColumns = polyline.HasFlag(ClosedInNFlag) ? columns : columns - 1;
        for (var row = 0; row < faceRows; row++)
        {
            for (var column = 0; column < faceColumns; column++)
                yield return [At(row, column), At(row, column + 1), At(row + 1, column + 1), At(row + 1, column)];
        }
    }

    private static Point3 ReadPosition(DxfEntity vertex) => vertex.GetRequiredPoint(DxfCode.Point);
}
