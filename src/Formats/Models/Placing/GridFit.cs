using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A block measured along the axes of a <see cref="GridFit"/>.</summary>
/// <param name="Reference">
/// The point that should lie on the lattice. On each axis it is the lower face if the size is known, since that is what
/// parents and sub-blocks have in common, and otherwise the position that the file gives.
/// </param>
/// <param name="Size">NaN on an axis where it is not known.</param>
internal readonly record struct AlignedBlock(Point3 Reference, Point3 Size);

/// <summary>The indices of a cell of the lattice.</summary>
internal readonly record struct CellIndex(long I, long J, long K);

/// <summary>The lattice that best fits the blocks along one set of axes, and how well they lie on it.</summary>
internal sealed class GridFit
{
    private readonly RawBlocks _blocks;
    private readonly bool _isRotated;
    private LineGaps? _lineGaps;

    public GridFit(RawBlocks blocks, Frame axes)
    {
        _blocks = blocks;
        _isRotated = axes.IsRotated;
        Axes = axes;

        // Under a rotation, the rounding of all three coordinates affects each axis.
        Resolution = _isRotated ? new Point3(1, 1, 1) * blocks.Resolution.Length : blocks.Resolution;
        Along = [FitAxis(Axis.X), FitAxis(Axis.Y), FitAxis(Axis.Z)];
        for (var row = 0; row < blocks.Count; row++)
        {
            blocks.Cancellation.ThrowIfCancellationRequested();
            var (reference, size) = Align(row);
            var isOnX = Along[Axis.X].Add(row, reference.X, size.X);
            var isOnY = Along[Axis.Y].Add(row, reference.Y, size.Y);
            var isOnZ = Along[Axis.Z].Add(row, reference.Z, size.Z);
            if (!(isOnX && isOnY && isOnZ))
                OffLatticeCount++;
        }
    }

    public Frame Axes { get; }

    /// <summary><see cref="RawBlocks.Resolution"/>, along these axes.</summary>
    public Point3 Resolution { get; }

    /// <summary>The fit along each axis.</summary>
    public AxisFit[] Along { get; }

    /// <summary>The number of blocks that are off the lattice along any axis.</summary>
    public int OffLatticeCount { get; }

    /// <summary>The greatest <see cref="AxisFit.MaxResidual"/>, in steps.</summary>
    public double MaxResidual => Along.Max(axis => axis.MaxResidual);

    public AlignedBlock Align(int row)
    {
        var position = _isRotated ? Axes.ToLocalDirection(_blocks.PositionOf(row)) : _blocks.PositionOf(row);
        var size = _blocks.SizeOf(row);
        var reference = new Point3(
            ReferenceOf(position.X, size.X),
            ReferenceOf(position.Y, size.Y),
            ReferenceOf(position.Z, size.Z)
        );
        return new AlignedBlock(reference, size);
    }

    /// <summary>A block's cell, counted along each axis from the lowest block.</summary>
    public CellIndex CellOf(int row)
    {
        var reference = Align(row).Reference;
        return new CellIndex(
            Along[Axis.X].CellIndexOf(reference.X),
            Along[Axis.Y].CellIndexOf(reference.Y),
            Along[Axis.Z].CellIndexOf(reference.Z)
        );
    }

    public bool IsOnLattice(int row, int axis)
    {
        var (reference, size) = Align(row);
        return Along[axis].IsOnLattice(reference.Coordinate(axis), size.Coordinate(axis));
    }

    /// <summary>See <see cref="LineGaps.Along"/>. The first call makes a pass over all the blocks.</summary>
    public int[][] GapsAlong(int axis)
    {
        _lineGaps ??= new LineGaps(_blocks, CellOf);
        return _lineGaps.Along(axis);
    }

    /// <summary>True if some two blocks are found in adjacent cells along an axis.</summary>
    public bool HasNeighboursAlong(int axis) => GapsAlong(axis).Any(line => line.Contains(1));

    private double ReferenceOf(double position, double size) =>
        double.IsNaN(size) ? position : position - size * _blocks.AnchorFraction;

    private AxisFit FitAxis(int axis)
    {
        var coordinates = Array.ConvertAll(_blocks.SampleRows, row => Align(row).Reference.Coordinate(axis));
        var resolution = Resolution.Coordinate(axis);
        if (_blocks.HasSize(axis))
            return new AxisFit(LatticeFitter.FitKnownSize(coordinates, _blocks.MinSize(axis), resolution), resolution);
        var inferred = LatticeFitter.FitUnknownSize(coordinates);
        return new AxisFit(inferred.Lattice, resolution, inferred.Coarse);
    }
}
