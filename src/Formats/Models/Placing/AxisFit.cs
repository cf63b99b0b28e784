namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// One axis of a <see cref="GridFit"/>: its lattice, and how well the blocks added so far lie on it. A coordinate here
/// is that of a block's <see cref="AlignedBlock.Reference"/> point, and a size is NaN where it is not known.
/// </summary>
/// <param name="resolution">The spacing to which the coordinates were rounded; 0 if none is known.</param>
/// <param name="coarse">See <see cref="InferredLattice.Coarse"/>.</param>
internal sealed class AxisFit(Lattice lattice, double resolution, Lattice? coarse = null)
{
    /// <summary>
    /// How far a coordinate may be from the only plane of a flat axis. It is a length, since there is no step, and it
    /// covers rounding to one decimal.
    /// </summary>
    private const double FlatTolerance = 0.15;

    private readonly double _tolerance = Lattice.ToleranceFor(lattice.Step, resolution);
    private double _minIndex = double.MaxValue;
    private double _maxIndex = double.MinValue;

    public Lattice Lattice => lattice;

    public Lattice? Coarse => coarse;

    public double Step => lattice.Step;

    /// <summary>True if the model is one block thick and no size is given. The step is then NaN.</summary>
    public bool IsFlat => double.IsNaN(lattice.Step);

    public int OffLatticeCount { get; private set; }

    /// <summary>The greatest distance from its plane, in steps, of any block that counts as on the lattice.</summary>
    public double MaxResidual { get; private set; }

    public int MaxResidualRow { get; private set; }

    /// <summary>The number of planes from the lowest block to the highest.</summary>
    public double PlaneCount => IsFlat ? 1 : _maxIndex - _minIndex + 1;

    /// <summary>The index of the nearest plane, counted from that of the lowest block.</summary>
    public long CellIndexOf(double coordinate) => IsFlat ? 0 : (long)(lattice.IndexOf(coordinate) - _minIndex);

    /// <summary>True if a block lies on a plane and is a whole number of steps long, to within rounding.</summary>
    public bool IsOnLattice(double coordinate, double size)
    {
        if (IsFlat)
            return Math.Abs(coordinate - lattice.Origin) <= FlatTolerance;

        // The second test is negated so that an unknown size passes.
        return lattice.DistanceTo(coordinate) <= _tolerance * lattice.Step
            && !(Math.Abs(size - RoundToSteps(size)) > Lattice.SizeTolerance * size);
    }

    /// <summary>The nearest size that is a whole number of steps.</summary>
    public double RoundToSteps(double size) => Math.Round(size / lattice.Step) * lattice.Step;

    /// <summary>Adds a block to the statistics.</summary>
    /// <returns>True if the block is on the lattice.</returns>
    public bool Add(int row, double coordinate, double size)
    {
        var index = lattice.IndexOf(coordinate);
        _minIndex = Math.Min(_minIndex, index);
        _maxIndex = Math.Max(_maxIndex, index);
        if (!IsOnLattice(coordinate, size))
        {
            OffLatticeCount++;
            return false;
        }
        var residual = Math.Abs((coordinate - lattice.Origin) / lattice.Step - index);
        if (residual > MaxResidual)
        {
            MaxResidual = residual;
            MaxResidualRow = row;
        }
        return true;
    }
}
