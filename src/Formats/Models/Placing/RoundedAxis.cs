using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Mining.Geometry.Lengths;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Restores the coordinates along one axis of an unrotated lattice where rounding has moved them too far for
/// <see cref="LatticeFitter"/>, as single precision does to northings. A lattice is accepted only if rounding it gives
/// the file's values, so a mistyped centre is not taken for rounding.
/// </summary>
internal sealed class RoundedAxis
{
    /// <summary>Errors that span less than this fraction of a step are left to <see cref="LatticeFitter"/>.</summary>
    private const double MinErrorRange = 0.03;

    /// <summary>Multiples of this are so common as block sizes that they need no other evidence.</summary>
    private const double CommonSizeUnit = 2.5;

    /// <summary>Any other step needs this many uneven gaps as evidence, since one could be a typing error.</summary>
    private const int MinUnevenGaps = 2;

    /// <summary>Steps are tried in whole units, then in halves, and so on.</summary>
    private static readonly int[] StepDenominators = [1, 2, 4, 3, 8, 10, 100];

    private readonly RawBlocks _blocks;
    private readonly int _axis;

    /// <summary>The distinct positions and sizes of the sampled blocks, in ascending order.</summary>
    private readonly Plane[] _planes;

    /// <summary>The step of the lattice, once the axis has been restored.</summary>
    private double? _restoredStep;

    private RoundedAxis(RawBlocks blocks, int axis)
    {
        _blocks = blocks;
        _axis = axis;
        _planes = [.. blocks.SampleRows.Select(PlaneOf).Distinct().OrderBy(plane => (plane.Position, plane.Size))];
    }

    /// <summary>Puts each axis that rounding explains back on its lattice, with a warning.</summary>
    public static RawBlocks RestoreAll(BlockTable table, RawBlocks blocks)
    {
        RoundedAxis[] axes = [.. Axis.All.Select(axis => new RoundedAxis(blocks, axis))];
        RawColumn[] positions = [.. blocks.PositionColumns];
        foreach (var axis in Axis.All)
        {
            var others = axes.Where(other => other._axis != axis);
            double[] otherSteps = [.. others.Select(other => other._restoredStep ?? other.ExactStep())];
            if (axes[axis].Restore(table, otherSteps) is { } restored)
                positions[axis] = restored;
        }
        return positions.SequenceEqual(blocks.PositionColumns) ? blocks : blocks.WithRestoredPositions(positions);
    }

    private static bool AreEqual(double a, double b) => Math.Abs(a - b) < Noise;

    private Plane PlaneOf(int row) => new(_blocks.PositionColumns[_axis][row], _blocks.SizeOf(row).Coordinate(_axis));

    /// <summary>How far a position lies past its block's <see cref="AlignedBlock.Reference"/> point.</summary>
    private double AnchorOffset(Plane plane) => double.IsNaN(plane.Size) ? 0 : plane.Size * _blocks.AnchorFraction;

    /// <summary>The coordinate of the block's reference point, without the error of printing.</summary>
    private double ReferenceOf(Plane plane, LostPrecision rounding) =>
        rounding.BeforePrinting(plane.Position) - AnchorOffset(plane);

    private double[] Gaps() => [.. _planes.Zip(_planes.Skip(1), (low, high) => high.Position - low.Position)];

    /// <summary>
    /// The step if nothing was rounded: the smallest size if sizes are given, or else the smallest gap if all gaps are
    /// multiples of it. Otherwise NaN.
    /// </summary>
    private double ExactStep()
    {
        if (_blocks.HasSize(_axis))
            return _planes.Min(plane => plane.Size);
        var gaps = Gaps();
        var minGap = gaps.DefaultIfEmpty(double.NaN).Min();
        return Array.TrueForAll(gaps, gap => IsMultiple(gap, minGap)) ? minGap : double.NaN;
    }

    /// <summary>The restored column; null if no rounding of a lattice explains the positions.</summary>
    /// <param name="otherSteps">The steps along the other two axes; NaN where one is not known.</param>
    private RawColumn? Restore(BlockTable table, double[] otherSteps)
    {
        var column = _blocks.PositionColumns[_axis];
        var positions = Array.ConvertAll(_planes, plane => plane.Position);
        foreach (var rounding in LostPrecision.FindCandidates(column, positions))
        {
            foreach (var step in CandidateSteps(rounding, otherSteps))
            {
                if (Fit(rounding, step) is not { } lattice)
                    continue;
                _restoredStep = step;
                table.Warn(
                    $"{Quote(column.Name)} has lost precision: rounding to {rounding.Name} has put blocks up to "
                        + $"{Figure(rounding.Resolution / 2)} off the lattice (every {Figure(Math.Round(step, 4))}). "
                        + "They are moved back onto it. Export the model with more digits to end this warning."
                );
                return RawColumn.Of(column.Name, _blocks.Count, row => RestorePosition(row, lattice, rounding));
            }
        }
        return null;
    }

    /// <summary>
    /// A block's position on the lattice. One that is farther off than rounding can explain stays where it is, so that
    /// it is reported later.
    /// </summary>
    private double RestorePosition(int row, Lattice lattice, LostPrecision rounding)
    {
        var plane = PlaneOf(row);
        var restored = lattice.Nearest(ReferenceOf(plane, rounding)) + AnchorOffset(plane);
        var maxError = rounding.Resolution / 2 + LostPrecision.PrintingError;
        return Math.Abs(restored - plane.Position) <= maxError ? restored : plane.Position;
    }

    /// <summary>The steps for which there is evidence, the likeliest first.</summary>
    private IEnumerable<double> CandidateSteps(LostPrecision rounding, double[] otherSteps)
    {
        var resolution = rounding.Resolution;
        var exactStep = ExactStep();
        if (_blocks.HasSize(_axis))
        {
            var dividesEverySize = _planes.All(plane => IsMultiple(plane.Size, exactStep));
            return exactStep > resolution && dividesEverySize ? [exactStep] : [];
        }

        // Evenly spaced positions are taken as exact, but only if the step is over twice the resolution. Rounding ties
        // to even can itself put every plane on a lattice of twice the resolution.
        var gaps = Gaps();
        if (gaps.Length < 2 || exactStep > 2 * resolution + Noise)
            return [];

        // The positions may also be exact on a sparse lattice that has the step of another axis.
        if (otherSteps.Any(other => gaps.All(gap => IsMultiple(gap, other))))
            return [];

        var minGap = gaps.Min();
        var sharedSteps = otherSteps.Where(other => other > resolution && Math.Abs(other - minGap) <= resolution);
        var roundSteps = StepDenominators
            .SelectMany(denominator => MultiplesBetween(1.0 / denominator, minGap - resolution, minGap + resolution))
            .Where(step => IsDistinguishable(step, resolution))
            .Where(step => IsMultiple(step, CommonSizeUnit) || CountUnevenGaps(gaps, step, rounding) >= MinUnevenGaps);
        bool ExplainsMostGaps(double step) => 2 * gaps.Count(gap => IsOneStep(gap, step, rounding)) > gaps.Length;
        return sharedSteps.Concat(roundSteps).Where(ExplainsMostGaps);
    }

    private static IEnumerable<double> MultiplesBetween(double unit, double min, double max)
    {
        for (var count = Math.Ceiling(min / unit); count * unit <= max; count++)
            yield return count * unit;
    }

    /// <summary>
    /// False for a step that is too fine to be told from others. Below twice the resolution, some step fits almost any
    /// gaps, so only multiples of a quarter of the resolution are tried there.
    /// </summary>
    private static bool IsDistinguishable(double step, double resolution) =>
        step >= 2 * resolution || (step > resolution && IsMultiple(step, resolution / 4));

    /// <summary>True if rounding both of its ends could have turned one step into this gap.</summary>
    private static bool IsOneStep(double gap, double step, LostPrecision rounding) =>
        Math.Abs(gap - step) <= rounding.Resolution + 2 * LostPrecision.PrintingError;

    /// <summary>Among the gaps of one step, the number that differ from the commonest width.</summary>
    private static int CountUnevenGaps(double[] gaps, double step, LostPrecision rounding)
    {
        var widths = gaps.Where(gap => IsOneStep(gap, step, rounding)).Select(gap => Math.Round(gap, 3)).ToList();
        var commonestCount = widths
            .CountBy(width => width)
            .Select(widthCount => widthCount.Value)
            .DefaultIfEmpty()
            .Max();
        return widths.Count - commonestCount;
    }

    /// <summary>
    /// The lattice with this step that rounds to the planes; null if there is none, or if the errors are too small to
    /// need restoring.
    /// </summary>
    private Lattice? Fit(LostPrecision rounding, double step)
    {
        if (FindPhaseRange(rounding, step) is not { } phases)
            return null;
        if (phases.Width < MinErrorRange * step || phases.Width > rounding.Resolution + Noise)
            return null;

        var centred = new Lattice(phases.Start + phases.Width / 2, step);
        if (AreEqual(phases.Width, rounding.Resolution))
        {
            // Half the resolution is lost both upward and downward only if ties are rounded to even.
            return _planes.Any(plane => IsTieRoundedToOdd(plane, centred, rounding)) ? null : centred;
        }

        // Any origin within the leeway rounds to the same file. Models usually have a face or a centre on a multiple of
        // the step, so such an origin is preferred.
        var leeway = (rounding.Resolution - phases.Width) / 2;
        var roundOrigin = new Lattice(0, step / 2).Nearest(centred.Origin);
        return Math.Abs(roundOrigin - centred.Origin) <= leeway + Noise ? new Lattice(roundOrigin, step) : centred;
    }

    /// <summary>
    /// The narrowest range that holds the phase of every plane; null if two ranges are equally narrow. A plane's phase
    /// is its distance past a multiple of the step. Phases wrap round, so the range begins after the widest gap between
    /// them.
    /// </summary>
    private PhaseRange? FindPhaseRange(LostPrecision rounding, double step)
    {
        double[] phases = [.. _planes.Select(plane => Math.IEEERemainder(ReferenceOf(plane, rounding), step)).Order()];
        double GapBefore(int n) => n == 0 ? phases[0] + step - phases[^1] : phases[n] - phases[n - 1];
        var indices = Enumerable.Range(0, phases.Length);
        var first = indices.MaxBy(GapBefore);
        var widestGap = GapBefore(first);
        var isUnique = indices.Count(n => AreEqual(GapBefore(n), widestGap)) == 1;
        return isUnique ? new PhaseRange(phases[first], step - widestGap) : null;
    }

    /// <summary>
    /// True if a plane of the lattice lies midway between two multiples of the resolution, and the file has the odd
    /// one.
    /// </summary>
    private bool IsTieRoundedToOdd(Plane plane, Lattice lattice, LostPrecision rounding)
    {
        var isTie = AreEqual(lattice.DistanceTo(ReferenceOf(plane, rounding)), rounding.Resolution / 2);
        return isTie && !IsMultiple(rounding.BeforePrinting(plane.Position), 2 * rounding.Resolution);
    }

    /// <summary>A position along the axis, and the size of the blocks there, which is NaN if it is not known.</summary>
    private readonly record struct Plane(double Position, double Size);

    private readonly record struct PhaseRange(double Start, double Width);
}
