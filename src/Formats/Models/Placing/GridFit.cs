using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>How well the blocks sit on a lattice along one set of axes.</summary>
internal sealed class GridFit
{
    private const int BlocksInLines = 60_000;

    private readonly RawBlocks _blocks;
    private readonly bool _turned;
    private readonly int[][]?[] _lines = new int[][]?[3];

    public GridFit(RawBlocks blocks, Frame axes)
    {
        _blocks = blocks;
        Axes = axes;
        _turned = axes.IsRotated;
        Blur = _turned ? new Point3(1, 1, 1) * blocks.Blur.Length : blocks.Blur;
        Along = [Fit(0), Fit(1), Fit(2)];
        for (var row = 0; row < blocks.Count; row++)
        {
            blocks.Cancellation.ThrowIfCancellationRequested();
            var (mark, size) = Mark(row);
            if (
                !(
                    Along[0].Take(row, mark.X, size.X)
                    & Along[1].Take(row, mark.Y, size.Y)
                    & Along[2].Take(row, mark.Z, size.Z)
                )
            )
            {
                Off++;
            }
        }
    }

    public Frame Axes { get; }

    public Point3 Blur { get; }

    public AxisFit[] Along { get; }

    /// <summary>How many blocks miss the lattice.</summary>
    public int Off { get; }

    /// <summary>The most that a block on the lattice is away from it, in steps.</summary>
    public double Shift => Along.Max(axis => axis.Shift);

    /// <summary>
    /// A block along the axes: its least face where its size is known, and otherwise its position. Also its size.
    /// </summary>
    public (Point3 Mark, Point3 Size) Mark(int row)
    {
        var at = _turned ? Axes.Turn(_blocks.At(row)) : _blocks.At(row);
        var size = _blocks.SizeOf(row);
        double Face(double position, double length) =>
            double.IsNaN(length) ? position : position - length * _blocks.Share;
        return (new Point3(Face(at.X, size.X), Face(at.Y, size.Y), Face(at.Z, size.Z)), size);
    }

    /// <summary>A block's cell, counted from the lowest.</summary>
    public (long I, long J, long K) Cell(int row)
    {
        var mark = Mark(row).Mark;
        return (Along[0].Index(mark.X), Along[1].Index(mark.Y), Along[2].Index(mark.Z));
    }

    /// <summary>For a fair share of the lines of blocks along an axis, the steps from each block to the next.</summary>
    public int[][] Gaps(int axis)
    {
        if (_lines[axis] is { } known)
            return known;
        var every = (ulong)(_blocks.Count / BlocksInLines + 1);
        List<(long, long, long)>[] picked =
        [
            [],
            [],
            [],
        ];
        void Offer(int along, long a, long b, long index)
        {
            if (((ulong)(a * 1_000_003 + b) * 0x9E3779B97F4A7C15 >> 32) * every >> 32 == 0)
                picked[along].Add((a, b, index));
        }
        for (var row = 0; row < _blocks.Count; row++)
        {
            _blocks.Cancellation.ThrowIfCancellationRequested();
            var (i, j, k) = Cell(row);
            Offer(0, j, k, i);
            Offer(1, i, k, j);
            Offer(2, i, j, k);
        }
        foreach (var (along, cells) in picked.Index())
        {
            _lines[along] =
            [
                .. cells
                    .GroupBy(cell => (cell.Item1, cell.Item2), cell => cell.Item3)
                    .Select(line => line.Distinct().Order().ToArray())
                    .Where(line => line.Length > 1)
                    .Select(line => line.Zip(line.Skip(1), (a, b) => int.CreateSaturating(b - a)).ToArray()),
            ];
        }
        return _lines[axis]!;
    }

    /// <summary>True where two blocks are neighbours along an axis.</summary>
    public bool Touches(int axis) => Gaps(axis).Any(line => line.Contains(1));

    private AxisFit Fit(int axis)
    {
        var marks = Array.ConvertAll(_blocks.Sample, row => Mark(row).Mark.Along(axis));
        if (_blocks.IsSized(axis))
            return new AxisFit(Lattice.Of(marks, _blocks.Smallest(axis), Blur.Along(axis)), null, Blur.Along(axis));
        var (usual, finer) = Lattice.Guess(marks);
        return new AxisFit(finer ?? usual, finer is null ? null : usual, Blur.Along(axis));
    }
}

/// <summary>One axis of a <see cref="GridFit"/>.</summary>
/// <param name="coarse">The lattice that most gaps suggest, where only a finer one holds every block.</param>
internal sealed class AxisFit(Lattice lattice, Lattice? coarse, double blur)
{
    private const double OnePlane = 0.15;

    private readonly double _slack = Math.Clamp(blur / lattice.Step, Lattice.Rounding, 0.3);
    private double _low = double.MaxValue;
    private double _high = double.MinValue;

    /// <summary>Its step is NaN where the model is one block thick and no size is given.</summary>
    public Lattice Lattice => lattice;

    public Lattice? Coarse => coarse;

    public bool IsFlat => double.IsNaN(lattice.Step);

    public int Off { get; private set; }

    /// <summary>The most that a block on the lattice is away from it, in steps, and that block's row.</summary>
    public double Shift { get; private set; }

    public int ShiftedRow { get; private set; }

    /// <summary>The number of planes from the lowest block to the highest.</summary>
    public double Span => IsFlat ? 1 : _high - _low + 1;

    public long Index(double mark) => IsFlat ? 0 : (long)(lattice.IndexOf(mark) - _low);

    /// <param name="size">NaN where it is not known.</param>
    public bool Holds(double mark, double size) =>
        IsFlat
            ? Math.Abs(mark - lattice.First) <= OnePlane
            : Math.Abs(mark - lattice.Nearest(mark)) <= _slack * lattice.Step
                && !(Math.Abs(size - Whole(size)) > Lattice.SizeRounding * size);

    /// <summary>The nearest size that is a whole number of steps.</summary>
    public double Whole(double size) => Math.Round(size / lattice.Step) * lattice.Step;

    /// <summary>Counts a block in, and says whether it is on the lattice.</summary>
    public bool Take(int row, double mark, double size)
    {
        var index = lattice.IndexOf(mark);
        _low = Math.Min(_low, index);
        _high = Math.Max(_high, index);
        if (!Holds(mark, size))
        {
            Off++;
            return false;
        }
        if (Math.Abs((mark - lattice.First) / lattice.Step - index) is var shift && shift > Shift)
        {
            Shift = shift;
            ShiftedRow = row;
        }
        return true;
    }
}
