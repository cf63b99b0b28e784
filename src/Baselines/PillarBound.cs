using StopeGrid.Mining.Geometry;

namespace StopeGrid.Baselines;

/// <summary>
/// The part of <see cref="UpperBound"/> that accounts for pillars. Planes through all the block faces cut the ore into
/// lines parallel to one axis. Each line is mined on its own, in runs of limited length with gaps between them.
/// </summary>
internal sealed class PillarBound
{
    /// <summary>The fewest samples in a run of the maximum length. More give a tighter bound. A heuristic.</summary>
    private const int MinSamplesPerRun = 72;

    /// <summary>
    /// Samples get closer to match very small blocks, but by no more than this factor, to limit time.
    /// </summary>
    private const int MaxRefinement = 8;

    /// <summary>
    /// Sub-blocks whose faces do not line up cut their neighbours into very many parts. Beyond this number, pillars are
    /// ignored, which gives a weaker but valid bound.
    /// </summary>
    private const long MaxBlockParts = 20_000_000;

    /// <summary>Coordinates are rounded to this many decimals, so that adjacent blocks share a plane.</summary>
    private const int PlaneDecimals = 5;

    /// <summary>The rounding error allowed in the position of a block face, as a fraction of the spacing.</summary>
    private const double FaceTolerance = 1e-4;

    private readonly ValuedBlock[] _ore;
    private readonly CancellationToken _cancellation;

    /// <summary>
    /// For each axis, the coordinates of the block faces in ascending order. Slices lie between them.
    /// </summary>
    private readonly double[][] _planes;

    /// <param name="ore">At least one block, each with a positive value.</param>
    public PillarBound(ValuedBlock[] ore, CancellationToken cancellation)
    {
        _ore = ore;
        _cancellation = cancellation;
        _planes = [ListPlanes(ore, axis: 0), ListPlanes(ore, axis: 1), ListPlanes(ore, axis: 2)];
    }

    /// <summary>The boundaries of the horizontal slices, in the model's coordinates.</summary>
    public IReadOnlyList<double> HorizontalPlanes => _planes[2];

    /// <summary>
    /// The maximum sum of runs of consecutive values, where each run has at most <paramref name="maxLength"/> values
    /// and at least <paramref name="minGap"/> values are skipped between runs. It takes linear time.
    /// </summary>
    /// <param name="values">None is negative.</param>
    public static double MaxSumOfRuns(double[] values, int maxLength, int minGap)
    {
        // best[n] is the answer for the first n values. A run that ends at n gives the prefix sum there plus the score
        // of its start. A monotonic queue holds the starts that are near enough, with the highest score at its head.
        var best = new double[values.Length + 1];
        var starts = new (int Index, double Score)[values.Length];
        var head = 0;
        var tail = 0;
        var prefixSum = 0.0;
        for (var n = 0; n < values.Length; n++)
        {
            var score = best[Math.Max(0, n - minGap)] - prefixSum;
            while (tail > head && starts[tail - 1].Score <= score)
                tail--;
            starts[tail++] = (n, score);
            if (starts[head].Index <= n - maxLength)
                head++;
            prefixSum += values[n];
            best[n + 1] = Math.Max(best[n], starts[head].Score + prefixSum);
        }
        return best[^1];
    }

    /// <summary>For each slice, a bound on the value that can be mined from its lines.</summary>
    public double[] BoundSlices(LineAxes axes, RunLimits limits)
    {
        if (limits.MinGap == 0 || CountBlockParts(axes) > MaxBlockParts)
            return SumSlices(axes);

        var spacing = ChooseSampleSpacing(axes.Line, limits);
        var lines =
            from block in _ore.OrderBy(block => block.Bounds.Min.Coordinate(axes.Line))
            from row in SlicesThrough(block, axes.Row)
            from slice in SlicesThrough(block, axes.Slice)
            group block by (Row: row, Slice: slice);
        var bounds = new double[SliceCount(axes.Slice)];
        foreach (var line in lines)
        {
            _cancellation.ThrowIfCancellationRequested();
            var (row, slice) = line.Key;
            var valuePerSquareMetre = BoundLine(line, axes.Line, spacing, limits);
            bounds[slice] += valuePerSquareMetre * Thickness(axes.Row, row) * Thickness(axes.Slice, slice);
        }
        return bounds;
    }

    private static double Snap(double coordinate) => Math.Round(coordinate, PlaneDecimals);

    private static double[] ListPlanes(ValuedBlock[] ore, int axis)
    {
        var faces = ore.SelectMany(block =>
            new[] { block.Bounds.Min.Coordinate(axis), block.Bounds.Max.Coordinate(axis) }
        );
        return [.. faces.Select(Snap).Distinct().Order()];
    }

    /// <summary>A bound on the value of one line, for each square metre of its cross-section.</summary>
    /// <remarks>
    /// The mined length of a line is the mean, over all shifts of a row of evenly spaced samples, of the number of
    /// samples mined times their spacing. At almost every shift, a run contains at most its length over the spacing
    /// rounded up, and a gap contains at least that ratio rounded down.
    /// </remarks>
    /// <param name="blocks">In ascending order along the line.</param>
    private static double BoundLine(IEnumerable<ValuedBlock> blocks, int axis, double spacing, RunLimits limits)
    {
        var maxRunSamples = Steps.ToCover(limits.MaxLength, spacing);
        var minGapSamples = Steps.Within(limits.MinGap, spacing);
        var lineStart = blocks.First().Bounds.Min.Coordinate(axis);
        var omitted = 0;
        List<double> samples = [];
        foreach (var (bounds, value) in blocks)
        {
            var first = (int)((bounds.Min.Coordinate(axis) - lineStart) / spacing + FaceTolerance);
            var end = (int)Math.Ceiling((bounds.Max.Coordinate(axis) - lineStart) / spacing - FaceTolerance);

            // A barren stretch that is longer than a gap is shortened to one, which does not change the result.
            var barrenSamples = first - omitted - samples.Count;
            omitted += Math.Max(0, barrenSamples - minGapSamples);
            while (samples.Count < end - omitted)
                samples.Add(0);
            for (var n = first - omitted; n < end - omitted; n++)
                samples[n] = Math.Max(samples[n], value);
        }
        return spacing * MaxSumOfRuns([.. samples], maxRunSamples, minGapSamples);
    }

    /// <summary>A spacing that divides the shortest block evenly, unless that block is very short.</summary>
    private double ChooseSampleSpacing(int axis, RunLimits limits)
    {
        var maxSpacing = limits.MaxLength / MinSamplesPerRun;
        var shortestBlock = _ore.Min(block => block.Bounds.Size.Coordinate(axis));
        var unit = Math.Max(shortestBlock, maxSpacing / MaxRefinement);
        return unit / Steps.ToCover(unit, maxSpacing);
    }

    /// <summary>For each slice, the value of all its ore.</summary>
    private double[] SumSlices(LineAxes axes)
    {
        var sums = new double[SliceCount(axes.Slice)];
        foreach (var block in _ore)
        {
            var size = block.Bounds.Size;
            var valuePerMetre = block.Value * size.Coordinate(axes.Line) * size.Coordinate(axes.Row);
            foreach (var slice in SlicesThrough(block, axes.Slice))
                sums[slice] += valuePerMetre * Thickness(axes.Slice, slice);
        }
        return sums;
    }

    private long CountBlockParts(LineAxes axes) =>
        _ore.Sum(block => (long)SlicesThrough(block, axes.Row).Count() * SlicesThrough(block, axes.Slice).Count());

    private IEnumerable<int> SlicesThrough(ValuedBlock block, int axis)
    {
        var first = Array.BinarySearch(_planes[axis], Snap(block.Bounds.Min.Coordinate(axis)));
        var end = Array.BinarySearch(_planes[axis], Snap(block.Bounds.Max.Coordinate(axis)));
        return Enumerable.Range(first, end - first);
    }

    private int SliceCount(int axis) => _planes[axis].Length - 1;

    private double Thickness(int axis, int slice) => _planes[axis][slice + 1] - _planes[axis][slice];
}

/// <summary>A block in the model's coordinates, with its value for each cubic metre.</summary>
internal readonly record struct ValuedBlock(Bounds Bounds, double Value);

/// <summary>The longest run of a line that one stope can take, and the shortest gap after it, in metres.</summary>
internal readonly record struct RunLimits(double MaxLength, double MinGap);

/// <summary>How the ore is cut into lines. The model's axes are numbered 0 to 2.</summary>
/// <param name="Line">The axis that the lines run along.</param>
/// <param name="Row">The axis along which the lines of one slice lie side by side.</param>
/// <param name="Slice">The axis along which the slices are stacked.</param>
internal readonly record struct LineAxes(int Line, int Row, int Slice)
{
    public static LineAxes AlongX => new(Line: 0, Row: 1, Slice: 2);

    public static LineAxes AlongY => new(Line: 1, Row: 0, Slice: 2);

    public static LineAxes AlongZ => new(Line: 2, Row: 0, Slice: 1);
}
