namespace StopeGrid.Baselines;

/// <summary>
/// The greedy method of Topal and Sens. Of all boxes of every size and position, it repeatedly takes the most valuable
/// that does not conflict with those already taken.
/// </summary>
internal static class GreedyBoxes
{
    /// <summary>The boxes are in the order in which they were taken.</summary>
    public static BoxLayout Place(BoxRules rules, CancellationToken cancellation)
    {
        // The queue holds the best box at each corner. Taking a box can only lower the best value at other corners, so
        // an entry needs to be brought up to date only when it reaches the front.
        var queue = new PriorityQueue<Box, double>();
        List<Box> taken = [];
        void EnqueueBestAt(Cell corner)
        {
            cancellation.ThrowIfCancellationRequested();
            var best = FindBestAt(corner, rules, taken);
            if (best.Value > 0)
                queue.Enqueue(best.Box, -best.Value);
        }

        foreach (var corner in rules.Lattice.FloorCorners())
            EnqueueBestAt(corner);
        while (queue.TryDequeue(out var box, out _))
        {
            if (ConflictsWithAny(box, taken, rules))
                EnqueueBestAt(new Cell(box.I0, box.J0, box.K0));
            else
                taken.Add(box);
        }
        return new BoxLayout(rules, taken);
    }

    /// <summary>The most valuable box that fits with a given lowest corner. Its value is 0 where none pays.</summary>
    private static ValuedBox FindBestAt(Cell corner, BoxRules rules, List<Box> taken)
    {
        var (i0, j0, floor) = corner;
        var largest = new Box(i0, i0 + rules.MaxSize.I, j0, j0 + rules.MaxSize.J, floor, rules.HighestRoof[floor]);
        ValuedBox best = default;
        if (!rules.IsMineralised(largest))
            return best;
        var smallest = rules.SmallestBoxAt(corner);
        var neighbours = taken.FindAll(other => rules.Conflict(largest, other));
        for (var i1 = smallest.I1; i1 <= largest.I1; i1++)
        {
            for (var j1 = smallest.J1; j1 <= largest.J1; j1++)
            {
                // If the lowest box of this size in plan does not fit, no wider or taller one does.
                var lowest = smallest with { I1 = i1, J1 = j1 };
                if (lowest.K1 > largest.K1 || ConflictsWithAny(lowest, neighbours, rules))
                    break;
                for (var roof = lowest.K1; roof <= largest.K1; roof++)
                {
                    var box = lowest with { K1 = roof };
                    var value = rules.Value(box);
                    if (value > best.Value && !ConflictsWithAny(box, neighbours, rules))
                        best = new ValuedBox(box, value);
                }
            }
        }
        return best;
    }

    private static bool ConflictsWithAny(Box box, List<Box> others, BoxRules rules)
    {
        foreach (var other in others)
        {
            if (rules.Conflict(box, other))
                return true;
        }
        return false;
    }
}
