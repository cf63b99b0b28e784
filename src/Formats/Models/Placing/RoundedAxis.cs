using StopeGrid.Formats.Models.Tables;
using static StopeGrid.Formats.Text.Wording;
using static StopeGrid.Mining.Geometry.Lengths;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Recovers the coordinates along one axis of an unrotated lattice where rounding has moved them too far for
/// <see cref="Lattice"/> to fit, as single precision does to northings. A lattice is accepted only where rounding it
/// gives the file's values, so a mistyped centre is not taken for one.
/// </summary>
internal sealed class RoundedAxis
{
    /// <summary>Errors that span less than this share of a step are left to <see cref="Lattice"/>.</summary>
    private const double MinSpread = 0.03;

    /// <summary>Multiples of this are so usual as block sizes that they need no other evidence.</summary>
    private const double UsualSize = 2.5;

    /// <summary>Steps are tried in whole units, then in halves, and so on.</summary>
    private static readonly int[] Fractions = [1, 2, 4, 3, 8, 10, 100];

    private readonly RawBlocks _blocks;
    private readonly int _axis;

    /// <summary>
    /// The distinct positions in ascending order, each with its size, which is NaN where it is not known.
    /// </summary>
    private readonly (double At, double Size)[] _planes;

    /// <summary>The step of the lattice, once the axis has been restored.</summary>
    private double? _step;

    private RoundedAxis(RawBlocks blocks, int axis)
    {
        _blocks = blocks;
        _axis = axis;
        _planes = [.. blocks.Sample.Select(Plane).Distinct().Order()];
    }

    /// <summary>
    /// The blocks, with any axis that rounding explains put back on its lattice, and a warning for it.
    /// </summary>
    public static RawBlocks Restore(BlockTable table, RawBlocks blocks)
    {
        RoundedAxis[] axes = [new RoundedAxis(blocks, 0), new RoundedAxis(blocks, 1), new RoundedAxis(blocks, 2)];
        RawColumn[] position = [.. blocks.Position];
        foreach (var axis in axes)
        {
            double[] otherSteps =
            [
                .. axes.Where(other => other != axis).Select(other => other._step ?? other.EvenStep()),
            ];
            position[axis._axis] = axis.Restored(table, otherSteps) ?? position[axis._axis];
        }
        return position.SequenceEqual(blocks.Position) ? blocks : blocks.MovedTo(position);
    }

    private static bool AreEqual(double a, double b) => Math.Abs(a - b) < Noise;

    private (double At, double Size) Plane(int row) => (_blocks.Position[_axis][row], _blocks.SizeOf(row).Along(_axis));

    /// <summary>How far a position lies past the point of its block that is on the lattice.</summary>
    private double AnchorOffset(double size) => double.IsNaN(size) ? 0 : size * _blocks.Share;

    private double[] Gaps() => [.. _planes.Zip(_planes.Skip(1), (low, high) => high.At - low.At)];

    /// <summary>The size where it is given, or the least gap where all gaps are multiples of it; else NaN.</summary>
    private double EvenStep()
    {
        if (_blocks.IsSized(_axis))
            return _planes.Min(plane => plane.Size);
        var gaps = Gaps();
        var least = gaps.DefaultIfEmpty(double.NaN).Min();
        return Array.TrueForAll(gaps, gap => IsMultiple(gap, least)) ? least : double.NaN;
    }

    private RawColumn? Restored(BlockTable table, double[] otherSteps)
    {
        var column = _blocks.Position[_axis];
        foreach (var rounding in LostPrecision.Candidates(column, Array.ConvertAll(_planes, plane => plane.At)))
        {
            foreach (var step in Steps(rounding, otherSteps))
            {
                if (Fit(rounding, step) is not { } lattice)
                    continue;
                _step = step;
                table.Warn(
                    $"{Quote(column.Name)} has lost precision: rounding to {rounding.Name} has put blocks up to "
                        + $"{Figure(rounding.Spacing / 2)} off the lattice (every {Figure(Math.Round(step, 4))}). "
                        + "They are moved back onto it. Export the model with more digits to end this warning."
                );
                return RawColumn.Of(column.Name, _blocks.Count, row => Moved(row, lattice, rounding));
            }
        }
        return null;
    }

    /// <summary>A block that is farther off than rounding can explain stays where it is, to be reported.</summary>
    private double Moved(int row, Lattice lattice, LostPrecision rounding)
    {
        var (at, size) = Plane(row);
        var place = lattice.Nearest(rounding.Unprinted(at) - AnchorOffset(size)) + AnchorOffset(size);
        return Math.Abs(place - at) <= rounding.Spacing / 2 + LostPrecision.Printing ? place : at;
    }

    /// <summary>The steps that there is evidence for, the likeliest first.</summary>
    private IEnumerable<double> Steps(LostPrecision rounding, double[] otherSteps)
    {
        var even = EvenStep();
        if (_blocks.IsSized(_axis))
            return even > rounding.Spacing && _planes.All(plane => IsMultiple(plane.Size, even)) ? [even] : [];
        var gaps = Gaps();

        // Ties that go to the even neighbour put every plane on a lattice of two spacings, so that proves nothing.
        if (gaps.Length < 2 || even > 2 * rounding.Spacing + Noise)
            return [];

        // The positions may be exact, on a sparse lattice like another axis's.
        if (otherSteps.Any(other => gaps.All(gap => IsMultiple(gap, other))))
            return [];
        var least = gaps.Min();
        var alike = otherSteps.Where(other => other > rounding.Spacing && Math.Abs(other - least) <= rounding.Spacing);

        // Under two spacings, some step fits almost any gaps, so only quarters of a spacing are tried there.
        var round = Fractions
            .SelectMany(parts => Multiples(1.0 / parts, least - rounding.Spacing, least + rounding.Spacing))
            .Where(step =>
                step >= 2 * rounding.Spacing || (step > rounding.Spacing && IsMultiple(step, rounding.Spacing / 4))
            )
            .Where(step => IsMultiple(step, UsualSize) || UnevenGaps(gaps, step, rounding) >= 2);
        return alike.Concat(round).Where(step => 2 * gaps.Count(gap => IsOneStep(gap, step, rounding)) > gaps.Length);
    }

    private static IEnumerable<double> Multiples(double unit, double least, double most)
    {
        for (var count = Math.Ceiling(least / unit); count * unit <= most; count++)
            yield return count * unit;
    }

    /// <summary>True for a gap that rounding can have made of one step.</summary>
    private static bool IsOneStep(double gap, double step, LostPrecision rounding) =>
        Math.Abs(gap - step) <= rounding.Spacing + 2 * LostPrecision.Printing;

    /// <summary>Among gaps of one step, how many differ from the commonest. A single one could be a slip.</summary>
    private static int UnevenGaps(double[] gaps, double step, LostPrecision rounding)
    {
        var single = gaps.Where(gap => IsOneStep(gap, step, rounding)).Select(gap => Math.Round(gap, 3)).ToList();
        return single.Count - single.CountBy(gap => gap).Select(same => same.Value).DefaultIfEmpty().Max();
    }

    /// <summary>
    /// The lattice with this step that rounds to the planes; null where there is none, or no need of one.
    /// </summary>
    private Lattice? Fit(LostPrecision rounding, double step)
    {
        // Each plane's distance past a multiple of the step. These lie on a circle, which is cut at its widest gap.
        double Phase((double At, double Size) plane) =>
            Math.IEEERemainder(rounding.Unprinted(plane.At) - AnchorOffset(plane.Size), step);
        double[] phases = [.. _planes.Select(Phase).Order()];
        double GapBefore(int n) => n == 0 ? phases[0] + step - phases[^1] : phases[n] - phases[n - 1];
        var first = Enumerable.Range(0, phases.Length).MaxBy(GapBefore);
        var spread = step - GapBefore(first);
        var isOnlyCut = Enumerable.Range(0, phases.Length).Count(n => AreEqual(GapBefore(n), GapBefore(first))) == 1;
        if (!isOnlyCut || spread < MinSpread * step || spread > rounding.Spacing + Noise)
            return null;

        var middle = new Lattice(phases[first] + spread / 2, step);
        if (AreEqual(spread, rounding.Spacing))
            return _planes.All(plane => IsRoundedToEven(plane, middle, rounding)) ? middle : null;

        // Any start within the leeway gives the same file. Models usually have a face or a centre on a whole step.
        var leeway = (rounding.Spacing - spread) / 2;
        var usual = new Lattice(0, step / 2).Nearest(middle.First);
        return Math.Abs(usual - middle.First) <= leeway + Noise ? middle with { First = usual } : middle;
    }

    /// <summary>Half a spacing is lost both upward and downward only where ties go to the even neighbour.</summary>
    private bool IsRoundedToEven((double At, double Size) plane, Lattice lattice, LostPrecision rounding)
    {
        var at = rounding.Unprinted(plane.At);
        var mark = at - AnchorOffset(plane.Size);
        var isTie = AreEqual(Math.Abs(mark - lattice.Nearest(mark)), rounding.Spacing / 2);
        return !isTie || IsMultiple(at, 2 * rounding.Spacing);
    }
}
