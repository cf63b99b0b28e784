using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>Finds blocks that share volume, by halving space at their faces until few are left together.</summary>
/// <param name="sizes">One for each block, or one for all.</param>
/// <param name="margin">How deep into a block another may reach through rounding, along each axis.</param>
internal sealed class Overlaps(Point3[] centres, Point3[] sizes, Point3 margin, CancellationToken cancellation)
{
    private const int Few = 12;
    private const int Enough = 100;
    private const int Polled = 12;

    private readonly SortedSet<(int First, int Second)> _found = [];

    /// <summary>Pairs of blocks in ascending order: all of them, or about a hundred.</summary>
    public IReadOnlyCollection<(int First, int Second)> Find()
    {
        Search(Enumerable.Range(0, centres.Length).ToArray());
        return _found;
    }

    private (double Low, double High) Span(int block, int axis)
    {
        var centre = centres[block].Along(axis);
        var size = sizes[sizes.Length == 1 ? 0 : block].Along(axis);
        var half = size / 2 - Math.Min(size / 4, margin.Along(axis));
        return (centre - half, centre + half);
    }

    private void Search(Span<int> blocks)
    {
        cancellation.ThrowIfCancellationRequested();
        if (_found.Count >= Enough)
            return;
        if (blocks.Length > Few && Split(blocks) is var (axis, plane))
        {
            // Blocks that the plane cuts go with both sides.
            var below = Gather(blocks, axis, plane, reaching: true);
            if (below < blocks.Length && Gather(blocks[..below], axis, plane, reaching: false) > 0)
            {
                Search(blocks[..below]);
                Search(blocks[Gather(blocks[..below], axis, plane, reaching: false)..]);
                return;
            }
        }
        for (var a = 1; a < blocks.Length && _found.Count < Enough; a++)
        {
            cancellation.ThrowIfCancellationRequested();
            foreach (var other in blocks[..a])
            {
                if (Meet(blocks[a], other, 0) && Meet(blocks[a], other, 1) && Meet(blocks[a], other, 2))
                    _found.Add((Math.Min(blocks[a], other), Math.Max(blocks[a], other)));
            }
        }
    }

    private bool Meet(int a, int b, int axis) =>
        (Span(a, axis), Span(b, axis)) is var (one, other) && one.Low < other.High && other.Low < one.High;

    /// <summary>The face that parts a poll of the blocks most evenly, and cuts fewest.</summary>
    private (int Axis, double Plane)? Split(Span<int> blocks)
    {
        Span<(double Low, double High)> poll = stackalloc (double, double)[Polled];
        var best = ((int, double)?)null;
        var least = Polled * Polled;
        for (var axis = 0; axis < 3; axis++)
        {
            for (var n = 0; n < Polled; n++)
                poll[n] = Span(blocks[(int)((2L * n + 1) * blocks.Length / (2 * Polled))], axis);
            foreach (var (_, plane) in poll)
            {
                var below = 0;
                var above = 0;
                foreach (var (low, high) in poll)
                {
                    below = below + (low < plane ? 1 : 0);
                    above = above + (high > plane ? 1 : 0);
                }
                if (below < Polled && below * below + above * above is var work && (best is null || work < least))
                {
                    best = (axis, plane);
                    least = work;
                }
            }
        }
        return best;
    }

    /// <summary>Moves to the front the blocks that reach below a plane, or those that lie wholly below it.</summary>
    private int Gather(Span<int> blocks, int axis, double plane, bool reaching)
    {
        var count = 0;
        for (var n = 0; n < blocks.Length; n++)
        {
            var (low, high) = Span(blocks[n], axis);
            if (reaching ? low < plane : high <= plane)
                (blocks[n], blocks[count], count) = (blocks[count], blocks[n], count + 1);
        }
        return count;
    }
}
