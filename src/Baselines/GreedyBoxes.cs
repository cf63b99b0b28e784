namespace StopeGrid.Baselines;

/// <summary>
/// The method of Topal and Sens: of all boxes of every size and place, take the most valuable that still fits, again
/// and again.
/// </summary>
internal static class GreedyBoxes
{
    public static List<Box> Place(BoxRules rules, CancellationToken cancellation)
    {
        // Each corner waits with its best box. Taking boxes only lowers that, so it is looked at again only on reaching
        // the front.
        List<Box> taken = [];
        var waiting = new PriorityQueue<Box, double>();
        void Offer(int i, int j, int floor)
        {
            cancellation.ThrowIfCancellationRequested();
            if (Best(rules, i, j, floor, taken) is (> 0 and var value, var box))
                waiting.Enqueue(box, -value);
        }

        foreach (var (i, j, level) in (rules.Lattice.Whole with { K1 = rules.Lattice.Floors.Length }).EachCell())
            Offer(i, j, rules.Lattice.Floors[level]);
        while (waiting.TryDequeue(out var box, out _))
        {
            if (Clashes(rules, box, taken))
                Offer(box.I0, box.J0, box.K0);
            else
                taken.Add(box);
        }
        return taken;
    }

    private static (double Value, Box Box) Best(BoxRules rules, int i, int j, int floor, List<Box> taken)
    {
        var reach = new Box(i, i + rules.Widest.I, j, j + rules.Widest.J, floor, rules.HighestRoof[floor]);
        (double Value, Box Box) best = default;
        if (!rules.HoldsGrade(reach))
            return best;
        var near = taken.FindAll(other => rules.Clash(reach, other));
        for (var east = i + rules.Narrowest.I; east <= reach.I1; east++)
        {
            for (var north = j + rules.Narrowest.J; north <= reach.J1; north++)
            {
                var box = new Box(i, east, j, north, floor, rules.LowestRoof[floor]);
                if (box.K1 > reach.K1 || Clashes(rules, box, near))
                    break;
                for (; box.K1 <= reach.K1; box = box with { K1 = box.K1 + 1 })
                {
                    if (rules.Value(box) is var value && value > best.Value && !Clashes(rules, box, near))
                        best = (value, box);
                }
            }
        }
        return best;
    }

    private static bool Clashes(BoxRules rules, Box box, List<Box> others)
    {
        foreach (var other in others)
        {
            if (rules.Clash(box, other))
                return true;
        }
        return false;
    }
}
