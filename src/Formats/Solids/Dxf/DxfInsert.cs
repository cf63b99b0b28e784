using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Solids.Dxf;

/// <summary>An INSERT entity, which places one copy of a block, or a rectangular array of copies.</summary>
internal sealed class DxfInsert
{
    /// <summary>
    /// DXF's arbitrary axis algorithm treats a unit extrusion direction as vertical if its X and Y are below this.
    /// </summary>
    private const double VerticalThreshold = 1.0 / 64;

    private readonly DxfEntity _entity;
    private readonly Point3 _basePoint;
    private readonly Point3 _scale;
    private readonly Point2 _spacing;
    private readonly int _columns;
    private readonly int _rows;

    /// <summary>
    /// The rotated axes at the insertion point. Copies are spaced along them, and the scale does not affect the
    /// spacing.
    /// </summary>
    private readonly Frame _frame;

    /// <param name="basePoint">The point of the block that is placed at the insertion point.</param>
    public DxfInsert(DxfEntity entity, Point3 basePoint)
    {
        _entity = entity;
        _basePoint = basePoint;
        _scale = new Point3(
            entity.GetNumber(DxfCode.Insert.ScaleX, defaultValue: 1),
            entity.GetNumber(DxfCode.Insert.ScaleY, defaultValue: 1),
            entity.GetNumber(DxfCode.Insert.ScaleZ, defaultValue: 1)
        );
        _spacing = new Point2(
            entity.GetNumber(DxfCode.Insert.ColumnSpacing),
            entity.GetNumber(DxfCode.Insert.RowSpacing)
        );
        _columns = _spacing.X == 0 ? 1 : Math.Max(1, entity.GetInteger(DxfCode.Insert.ColumnCount));
        _rows = _spacing.Y == 0 ? 1 : Math.Max(1, entity.GetInteger(DxfCode.Insert.RowCount));

        var objectFrame = ReadObjectFrame(entity);
        var (sine, cosine) = double.SinCosPi(entity.GetNumber(DxfCode.Insert.RotationDegrees) / 180);
        _frame = new Frame(
            objectFrame.ToWorld(entity.GetPoint(DxfCode.Point)),
            objectFrame.U * cosine + objectFrame.V * sine,
            objectFrame.V * cosine - objectFrame.U * sine,
            objectFrame.W
        );
    }

    public string Layer => _entity.Layer;

    public long CopyCount => (long)_columns * _rows;

    /// <summary>True if the copies are mirror images, which reverses the winding of their faces.</summary>
    public bool IsMirrored => _scale.X * _scale.Y * _scale.Z < 0;

    /// <summary>For each copy, the transform from the block's coordinates to those that the INSERT is in.</summary>
    public IEnumerable<Func<Point3, Point3>> GetTransforms()
    {
        for (var row = 0; row < _rows; row++)
        {
            for (var column = 0; column < _columns; column++)
            {
                var offset = new Point3(column * _spacing.X, row * _spacing.Y, 0);
                yield return point => Transform(point, offset);
            }
        }
    }

    /// <summary>Derives the object coordinate system from the extrusion direction.</summary>
    private static Frame ReadObjectFrame(DxfEntity entity)
    {
        var extrusion = new Point3(
            entity.GetNumber(DxfCode.Insert.ExtrusionX),
            entity.GetNumber(DxfCode.Insert.ExtrusionY),
            entity.GetNumber(DxfCode.Insert.ExtrusionZ, defaultValue: 1)
        );
        if (extrusion.Length == 0)
            throw entity.Error("has an extrusion direction of no length. Export the file again.");

        var zAxis = Normalise(extrusion);
        var isVertical = Math.Abs(zAxis.X) < VerticalThreshold && Math.Abs(zAxis.Y) < VerticalThreshold;
        var worldAxis = isVertical ? Frame.World.V : Frame.World.W;
        var xAxis = Normalise(worldAxis.Cross(zAxis));
        return new Frame(default, xAxis, zAxis.Cross(xAxis), zAxis);
    }

    private static Point3 Normalise(Point3 direction) => direction * (1 / direction.Length);

    /// <param name="copyOffset">The position of the copy within the array.</param>
    private Point3 Transform(Point3 point, Point3 copyOffset)
    {
        var local = point - _basePoint;
        var scaled = new Point3(local.X * _scale.X, local.Y * _scale.Y, local.Z * _scale.Z);
        var placed = _frame.ToWorld(copyOffset + scaled);
        if (placed.Length < InputFile.MaxCoordinate)
            return placed;
        throw _entity.Error("puts its block beyond any coordinate. Check its scale.");
    }
}
