using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>The positions and sizes of the blocks, in the file's coordinates and unit.</summary>
internal sealed class RawBlocks
{
    private const int SampleSize = 30_000;

    private readonly RawColumn[] _position;
    private readonly RawColumn[] _size;

    /// <param name="size">Null for an axis along which the size is not known.</param>
    public RawBlocks(RawColumn[] position, RawColumn?[] size, int count, Anchor anchor, CancellationToken cancellation)
    {
        _position = position;
        Count = count;
        Share = (int)anchor / 2.0;
        Cancellation = cancellation;
        _size = Array.ConvertAll(size, column => column ?? RawColumn.Constant("", double.NaN));
        var random = new Random(1);
        Sample =
            count <= SampleSize
                ? [.. Enumerable.Range(0, count)]
                : [.. Enumerable.Range(0, SampleSize).Select(_ => random.Next(count)).Distinct()];
        var blur = Array.ConvertAll(position, column =>
            column.Precision == Precision.Single && Sample.Max(row => (float)Math.Abs(column[row])) is var far
                ? MathF.BitIncrement(far) - far
                : 0.0
        );
        Blur = new Point3(blur[0], blur[1], blur[2]);
    }

    private RawBlocks(RawBlocks other, RawColumn[] position, Point3 blur)
    {
        _position = position;
        _size = other._size;
        Count = other.Count;
        Share = other.Share;
        Cancellation = other.Cancellation;
        Sample = other.Sample;
        Blur = blur;
    }

    public int Count { get; }

    public IReadOnlyList<RawColumn> Position => _position;

    public CancellationToken Cancellation { get; }

    /// <summary>How far into its block a position lies: 0 at the least corner, 1 at the greatest.</summary>
    public double Share { get; }

    /// <summary>Rows drawn at random, the same on every run; all of them in a small model.</summary>
    public int[] Sample { get; }

    /// <summary>The step to which these coordinates are known to be rounded, as by single precision; else 0.</summary>
    public Point3 Blur { get; }

    public bool IsUniform => _size.All(column => column.IsConstant);

    /// <summary>The same blocks with some coordinates replaced by ones that are free of rounding.</summary>
    public RawBlocks MovedTo(RawColumn[] position)
    {
        double Kept(int axis) => position[axis] == _position[axis] ? Blur.Along(axis) : 0;
        return new RawBlocks(this, position, new Point3(Kept(0), Kept(1), Kept(2)));
    }

    public RawBlocks WithBlur(Point3 blur) => new(this, _position, blur);

    public Point3 At(int row) => new(_position[0][row], _position[1][row], _position[2][row]);

    /// <summary>NaN where it is not known.</summary>
    public Point3 SizeOf(int row) => new(_size[0][row], _size[1][row], _size[2][row]);

    public bool IsSized(int axis) => !double.IsNaN(_size[axis][0]);

    public double Smallest(int axis) => _size[axis].IsConstant ? _size[axis][0] : _size[axis].Numbers().Min();
}
