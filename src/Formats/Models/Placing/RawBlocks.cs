using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>The positions and sizes of the blocks, in the file's coordinates and unit.</summary>
internal sealed class RawBlocks
{
    /// <summary>
    /// Lattices and rotations are estimated from at most this many rows, to bound the time. Every row is then checked.
    /// </summary>
    private const int MaxSampleSize = 30_000;

    private readonly RawColumn[] _positions;
    private readonly RawColumn[] _sizes;

    /// <param name="sizes">Null for an axis along which the size is not known.</param>
    public RawBlocks(
        RawColumn[] positions,
        RawColumn?[] sizes,
        int count,
        Anchor anchor,
        CancellationToken cancellation
    )
    {
        _positions = positions;
        _sizes = Array.ConvertAll(sizes, column => column ?? RawColumn.Constant("", double.NaN));
        Count = count;
        Cancellation = cancellation;
        AnchorFraction = anchor switch
        {
            Anchor.MinCorner => 0,
            Anchor.MaxCorner => 1,
            _ => 0.5,
        };
        SampleRows = DrawSample(count);
        Resolution = new Point3(DeclaredResolution(Axis.X), DeclaredResolution(Axis.Y), DeclaredResolution(Axis.Z));
    }

    private RawBlocks(RawBlocks source, RawColumn[] positions, Point3 resolution)
    {
        _positions = positions;
        _sizes = source._sizes;
        Count = source.Count;
        Cancellation = source.Cancellation;
        AnchorFraction = source.AnchorFraction;
        SampleRows = source.SampleRows;
        Resolution = resolution;
    }

    public int Count { get; }

    public IReadOnlyList<RawColumn> PositionColumns => _positions;

    public CancellationToken Cancellation { get; }

    /// <summary>How far into its block a position lies: 0 at the minimum corner, and 1 at the maximum corner.</summary>
    public double AnchorFraction { get; }

    /// <summary>True if the positions are the centres of the blocks, and not corners.</summary>
    public bool AreCentres => AnchorFraction == 0.5;

    /// <summary>Rows drawn at random, the same on every run; all the rows of a small model.</summary>
    public int[] SampleRows { get; }

    /// <summary>
    /// The spacing to which each coordinate is taken to have been rounded, as by single precision; otherwise 0.
    /// </summary>
    public Point3 Resolution { get; }

    /// <summary>True if all the blocks have one size, whether or not it is known.</summary>
    public bool IsUniform => _sizes.All(column => column.IsConstant);

    /// <summary>The same blocks, with some position columns replaced by ones that are free of rounding.</summary>
    public RawBlocks WithRestoredPositions(RawColumn[] positions)
    {
        double Remaining(int axis) => positions[axis] == _positions[axis] ? Resolution.Coordinate(axis) : 0;
        return new RawBlocks(this, positions, new Point3(Remaining(Axis.X), Remaining(Axis.Y), Remaining(Axis.Z)));
    }

    public RawBlocks WithResolution(Point3 resolution) => new(this, _positions, resolution);

    public Point3 PositionOf(int row) => new(_positions[Axis.X][row], _positions[Axis.Y][row], _positions[Axis.Z][row]);

    /// <summary>A block's size, which is NaN along an axis where it is not known.</summary>
    public Point3 SizeOf(int row) => new(_sizes[Axis.X][row], _sizes[Axis.Y][row], _sizes[Axis.Z][row]);

    public bool HasSize(int axis) => !double.IsNaN(_sizes[axis][0]);

    public double MinSize(int axis) => _sizes[axis].IsConstant ? _sizes[axis][0] : _sizes[axis].Numbers().Min();

    private static int[] DrawSample(int count)
    {
        if (count <= MaxSampleSize)
            return [.. Enumerable.Range(0, count)];
        var random = new Random(1);
        return [.. Enumerable.Range(0, MaxSampleSize).Select(_ => random.Next(count)).Distinct()];
    }

    /// <summary>The resolution of a coordinate that the file stores in single precision; 0 for any other.</summary>
    private double DeclaredResolution(int axis)
    {
        var column = _positions[axis];
        if (column.Precision != Precision.Single)
            return 0;
        return LostPrecision.SingleResolutionAt(SampleRows.Max(row => Math.Abs(column[row])));
    }
}
