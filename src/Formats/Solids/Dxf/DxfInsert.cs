using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>Where an INSERT puts the copies of its block.</summary>
internal sealed class DxfInsert
{
    /// <summary>DXF's arbitrary axis algorithm takes an extrusion direction this near to Z as upright.</summary>
    private const double NearlyUpright = 1.0 / 64;

    private readonly Point3 _basePoint;
    private readonly Point3 _scale;
    private readonly Point2 _spacing;
    private readonly int _columns;
    private readonly int _rows;

    /// <summary>At the insertion point, turned by the rotation. Copies are spaced along its axes, unscaled.</summary>
    private readonly Frame _frame;

    /// <param name="basePoint">The point of the block that lands on the insertion point.</param>
    public DxfInsert(DxfEntity insert, Point3 basePoint)
    {
        Entity = insert;
        _basePoint = basePoint;
        _scale = new Point3(insert.Number(41, absent: 1), insert.Number(42, absent: 1), insert.Number(43, absent: 1));
        _spacing = new Point2(insert.Number(44), insert.Number(45));
        _columns = _spacing.X == 0 ? 1 : Math.Max(1, insert.Integer(70));
        _rows = _spacing.Y == 0 ? 1 : Math.Max(1, insert.Integer(71));

        var plane = PlaneOf(insert);
        var (sine, cosine) = double.SinCosPi(insert.Number(50) / 180);
        _frame = new Frame(
            plane.ToWorld(insert.Point(10)),
            plane.U * cosine + plane.V * sine,
            plane.V * cosine - plane.U * sine,
            plane.W
        );
    }

    public DxfEntity Entity { get; }

    public long Copies => (long)_columns * _rows;

    /// <summary>True where the copies are mirror images, so that their faces are wound the other way.</summary>
    public bool Mirrors => _scale.X * _scale.Y * _scale.Z < 0;

    /// <summary>For each copy, the map from the block's coordinates to those that the INSERT is in.</summary>
    public IEnumerable<Func<Point3, Point3>> Maps() =>
        from row in Enumerable.Range(0, _rows)
        from column in Enumerable.Range(0, _columns)
        select MapTo(new Point3(column * _spacing.X, row * _spacing.Y, 0));

    /// <summary>The object coordinate system that the extrusion direction defines.</summary>
    private static Frame PlaneOf(DxfEntity insert)
    {
        static Point3 Unit(Point3 direction) => direction * (1 / direction.Length);

        var direction = new Point3(insert.Number(210), insert.Number(220), insert.Number(230, absent: 1));
        if (direction.Length == 0)
            throw insert.Error("has an extrusion direction of no length. Export the file again.");
        var normal = Unit(direction);
        var isUpright = Math.Abs(normal.X) < NearlyUpright && Math.Abs(normal.Y) < NearlyUpright;
        var across = Unit((isUpright ? Frame.World.V : Frame.World.W).Cross(normal));
        return new Frame(default, across, normal.Cross(across), normal);
    }

    private Func<Point3, Point3> MapTo(Point3 offset) =>
        point =>
        {
            var local = point - _basePoint;
            return _frame.ToWorld(offset + new Point3(local.X * _scale.X, local.Y * _scale.Y, local.Z * _scale.Z));
        };
}
