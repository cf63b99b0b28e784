using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Meshes;

/// <summary>
/// Splits a polygon into triangles by ear clipping, as seen along its mean normal. Every corner is used and every side
/// is kept, so a closed mesh stays closed.
/// </summary>
internal sealed class Polygon
{
    /// <summary>Ear clipping takes time as the square of the corners: about a second for this many.</summary>
    public const int MaxCorners = 10_000;

    /// <summary>Metres. A corner this near a line is on it. Coordinates in the millions round by about 1e-9.</summary>
    private const double OnLine = 1e-7;

    private readonly Point2[] _corners;
    private readonly int[] _next;
    private readonly int[] _previous;

    private Polygon(Point2[] corners)
    {
        _corners = corners;
        _next = [.. Enumerable.Range(1, corners.Length - 1), 0];
        _previous = [corners.Length - 1, .. Enumerable.Range(0, corners.Length - 1)];
    }

    /// <summary>Three indices into <paramref name="corners"/> for each triangle, wound as the polygon is.</summary>
    /// <param name="isExact">
    /// False where the polygon crosses itself, or is concave with more than <see cref="MaxCorners"/> corners. Some
    /// triangles then overlap.
    /// </param>
    public static List<int> Triangulate(IReadOnlyList<Point3> corners, out bool isExact)
    {
        var polygon = new Polygon(Flatten(corners));
        List<int> triangles = [];
        var start = 0;
        if (corners.Count <= MaxCorners && !polygon.Fan(0).All(triangle => polygon.Side(triangle) > 0))
            start = polygon.ClipEars(triangles);
        isExact = true;
        foreach (var triangle in polygon.Fan(start))
        {
            isExact &= polygon.Side(triangle) >= 0;
            triangles.AddRange(triangle.A, triangle.B, triangle.C);
        }
        return triangles;
    }

    /// <summary>The corners in the polygon's own plane, running anticlockwise.</summary>
    private static Point2[] Flatten(IReadOnlyList<Point3> corners)
    {
        Point3[] offsets = [.. corners.Select(corner => corner - corners[0])];
        Point3[] parts = [.. offsets.Zip(offsets.Skip(1), (one, next) => one.Cross(next))];
        var normal = parts.Aggregate((sum, part) => sum + part);

        // The two halves of a polygon that crosses itself may cancel.
        if (normal.Length < OnLine)
            normal = parts.MaxBy(part => part.Length);
        if (normal.Length == 0)
            return new Point2[corners.Count];
        var across = offsets.Select(normal.Cross).MaxBy(direction => direction.Length);
        var up = normal.Cross(across);
        return Array.ConvertAll(offsets, offset => new Point2(
            offset.Dot(across) / across.Length,
            offset.Dot(up) / up.Length
        ));
    }

    /// <summary>The triangles that join one corner to each side of what remains of the polygon.</summary>
    private IEnumerable<(int A, int B, int C)> Fan(int start)
    {
        for (var corner = _next[start]; _next[corner] != start; corner = _next[corner])
            yield return (start, corner, _next[corner]);
    }

    /// <summary>Cuts off ears until one triangle remains or no corner is an ear. Returns a remaining corner.</summary>
    private int ClipEars(List<int> triangles)
    {
        bool[] isEar = [.. Enumerable.Range(0, _corners.Length).Select(IsEar)];
        var corner = 0;
        var remaining = _corners.Length;
        var passed = 0;
        while (remaining > 3 && passed < 2 * remaining)
        {
            // Clipping an ear can free a distant corner, so each is tested afresh before giving up.
            if (passed < remaining ? !isEar[corner] : !IsEar(corner))
            {
                passed++;
                corner = _next[corner];
                continue;
            }
            var before = _previous[corner];
            var after = _next[corner];
            triangles.AddRange(before, corner, after);
            _next[before] = after;
            _previous[after] = before;
            isEar[before] = IsEar(before);
            isEar[after] = IsEar(after);
            remaining--;
            passed = 0;
            corner = _next[after];
        }
        return corner;
    }

    private bool IsEar(int corner)
    {
        var before = _previous[corner];
        var after = _next[corner];
        if (Side((before, corner, after)) <= 0)
            return false;
        for (var other = _next[after]; other != before; other = _next[other])
        {
            // A polygon with a hole visits both ends of the cut to that hole twice.
            var place = _corners[other];
            if (place == _corners[before] || place == _corners[corner] || place == _corners[after])
                continue;
            if (
                Side((after, before, other)) >= 0
                && Side((before, corner, other)) >= 0
                && Side((corner, after, other)) >= 0
            )
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>1 where C is left of the line from A to B, -1 where it is right of it, and 0 where on it.</summary>
    private int Side((int A, int B, int C) triangle)
    {
        var line = _corners[triangle.B] - _corners[triangle.A];
        var turn = line.Cross(_corners[triangle.C] - _corners[triangle.A]);
        return turn * turn <= OnLine * OnLine * line.Dot(line) ? 0 : Math.Sign(turn);
    }
}
