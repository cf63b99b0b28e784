using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Finds blocks that share volume. Like a k-d tree, it splits the blocks at one face after another until each group is
/// small enough to test pair by pair.
/// </summary>
/// <param name="sizes">One for each block, or one for all.</param>
/// <param name="margin">How far each face is moved inward along each axis, so that rounding makes no overlap.</param>
internal sealed class OverlapFinder(Point3[] centres, Point3[] sizes, Point3 margin, CancellationToken cancellation)
{
    /// <summary>A group this small is tested pair by pair, which costs less than choosing a split.</summary>
    private const int MaxLeafSize = 12;

    /// <summary>A split is chosen from this many blocks of a group, so that the choice takes constant time.</summary>
    private const int SplitSampleSize = 12;

    /// <summary>The search stops at about this many pairs, since the error message lists only a few.</summary>
    private const int MaxPairs = 100;

    private readonly SortedSet<(int First, int Second)> _pairs = [];

    /// <summary>The overlapping pairs in ascending order: all of them, or about <see cref="MaxPairs"/>.</summary>
    public IReadOnlyCollection<(int First, int Second)> Find()
    {
        Search(Enumerable.Range(0, centres.Length).ToArray());
        return _pairs;
    }

    private void Search(Span<int> blocks)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_pairs.Count >= MaxPairs)
            return;
        if (blocks.Length <= MaxLeafSize || !TrySearchBothSides(blocks))
            TestAllPairs(blocks);
    }

    /// <summary>
    /// Splits a group and searches each side. Blocks that the plane cuts belong to both. Returns false, having searched
    /// nothing, unless both sides are smaller than the group.
    /// </summary>
    private bool TrySearchBothSides(Span<int> blocks)
    {
        if (ChooseSplit(blocks) is not { } split)
            return false;
        var lowerCount = MoveLowerToFront(blocks, split, includeCut: true);
        if (lowerCount == blocks.Length)
            return false;
        var lowerSide = blocks[..lowerCount];
        var whollyBelowCount = MoveLowerToFront(lowerSide, split, includeCut: false);
        if (whollyBelowCount == 0)
            return false;

        Search(lowerSide);

        // That search reordered the lower side, so the cut blocks must be put next to the upper ones again.
        MoveLowerToFront(lowerSide, split, includeCut: false);
        Search(blocks[whollyBelowCount..]);
        return true;
    }

    private void TestAllPairs(Span<int> blocks)
    {
        for (var n = 1; n < blocks.Length && _pairs.Count < MaxPairs; n++)
        {
            cancellation.ThrowIfCancellationRequested();
            var block = blocks[n];
            foreach (var other in blocks[..n])
            {
                if (Overlap(block, other, Axis.X) && Overlap(block, other, Axis.Y) && Overlap(block, other, Axis.Z))
                    _pairs.Add((Math.Min(block, other), Math.Max(block, other)));
            }
        }
    }

    private bool Overlap(int block, int other, int axis)
    {
        var first = IntervalOf(block, axis);
        var second = IntervalOf(other, axis);
        return first.Min < second.Max && second.Min < first.Max;
    }

    /// <summary>
    /// A block's extent along an axis, less the margin. A thin block keeps at least half of its size.
    /// </summary>
    private Interval IntervalOf(int block, int axis)
    {
        var centre = centres[block].Coordinate(axis);
        var size = sizes[sizes.Length == 1 ? 0 : block].Coordinate(axis);
        var half = size / 2 - Math.Min(size / 4, margin.Coordinate(axis));
        return new Interval(centre - half, centre + half);
    }

    /// <summary>
    /// The upper face, among a sample of the blocks, that leaves the fewest pairs of the sample to test; null if no
    /// face has a sampled block wholly above it.
    /// </summary>
    private Split? ChooseSplit(Span<int> blocks)
    {
        Span<Interval> sample = stackalloc Interval[SplitSampleSize];
        Split? best = null;
        var minCost = int.MaxValue;
        for (var axis = 0; axis < 3; axis++)
        {
            for (var n = 0; n < SplitSampleSize; n++)
            {
                var evenlySpaced = (int)((2L * n + 1) * blocks.Length / (2 * SplitSampleSize));
                sample[n] = IntervalOf(blocks[evenlySpaced], axis);
            }
            foreach (var (_, face) in sample)
            {
                var below = 0;
                var above = 0;
                foreach (var (min, max) in sample)
                {
                    below += min < face ? 1 : 0;
                    above += max > face ? 1 : 0;
                }
                var cost = below * below + above * above;
                if (below < SplitSampleSize && cost < minCost)
                {
                    best = new Split(axis, face);
                    minCost = cost;
                }
            }
        }
        return best;
    }

    /// <summary>Moves the blocks that lie below a plane to the front, and returns their number.</summary>
    /// <param name="includeCut">True to move the blocks that the plane cuts too.</param>
    private int MoveLowerToFront(Span<int> blocks, Split split, bool includeCut)
    {
        var count = 0;
        for (var n = 0; n < blocks.Length; n++)
        {
            var (min, max) = IntervalOf(blocks[n], split.Axis);
            if (includeCut ? min < split.Coordinate : max <= split.Coordinate)
            {
                (blocks[n], blocks[count]) = (blocks[count], blocks[n]);
                count++;
            }
        }
        return count;
    }

    private readonly record struct Interval(double Min, double Max);

    /// <summary>A plane at right angles to an axis.</summary>
    private readonly record struct Split(int Axis, double Coordinate);
}
