namespace StopeGrid.Solver.Proofs;

// The bound that the flows of one node prove.
internal sealed partial class CertificateChecker
{
    private static Int128 DivideRoundingDown(Int128 value, long divisor) =>
        (value < 0 ? value - (divisor - 1) : value) / divisor;

    // Applies the flows to a copy of the values, and then adds up the optimum of each sector alone.
    private Int128 ProveNodeBound(WedgeProof wedge, Proof proof, Int128[] values, ShapeSet shapes)
    {
        var scaledValues = Array.ConvertAll(values, value => value * proof.Scale);
        var total = ApplyFlows(scaledValues, proof.Flows, proof.Scale, (from, to) => ContainsBoth(wedge, from, to));
        Require(total == 0 || wedge.Sectors == _sectors, "a wedge prices a whole ring");
        for (var i = 0; i < wedge.Sectors; i++)
        {
            total += FindSectorOptimum(WrapSector(wedge.First + i), scaledValues, shapes);
            if (IsInfeasible(total))
                return Infeasible;
        }

        return DivideRoundingDown(total, proof.Scale);
    }

    // Checks each flow and moves its value. Returns the sum of the greatest turn flow of each ring and level. A valid
    // shape's new value, without step charges and with that sum added, is at least its old value.
    private Int128 ApplyFlows(
        Int128[] values,
        IReadOnlyList<FlowSet> sets,
        long scale,
        Func<int, int, bool> mayJoinSectors
    )
    {
        var usedSources = new HashSet<(FlowKind Kind, int Cell)>();
        var maxTurnFlows = new long[_rings * _levels];
        Require(sets.All(set => set is not null), "a set of flows is missing");
        foreach (var set in sets)
        {
            var hasValidLink = set.Kind != FlowKind.Link || (set.Link >= 0 && set.Link < problem.Links.Count);
            Require(set.Cells.Length == set.Amounts.Length && hasValidLink, "a set of flows is malformed");
            foreach (var (cell, amount) in set.Cells.Zip(set.Amounts))
            {
                Require(cell >= 0 && cell < values.Length, "a flow starts outside the grid");
                var (ring, ray) = Math.DivRem(cell, _rays);
                var source = new Cell(ray, ring);
                var target =
                    set.Kind == FlowKind.Link
                        ? FindNeededCell(problem.Links[set.Link], source)
                        : new Cell(NextSectorRay(ray), ring);
                if (target is not { } to || !mayJoinSectors(ray / _levels, to.Ray / _levels))
                    throw new InvalidDataException("a flow follows no link that it may use");

                // Two step or turn flows from one cell could add up to more than either may be.
                var isRepeated = set.Kind != FlowKind.Link && !usedSources.Add((set.Kind, cell));
                Require(!isRepeated && IsInRange(set.Kind, amount, ring, scale), "a flow is out of its range");

                values[cell] -= amount;
                values[to.Ring * _rays + to.Ray] += amount;
                if (set.Kind == FlowKind.Turn)
                {
                    var circle = ring * _levels + ray % _levels;
                    maxTurnFlows[circle] = Math.Max(maxTurnFlows[circle], amount);
                }
            }
        }

        return maxTurnFlows.Aggregate(Int128.Zero, (sum, flow) => sum + flow);
    }

    private bool IsInRange(FlowKind kind, long amount, int ring, long scale) =>
        kind switch
        {
            FlowKind.Link => amount >= 0,
            FlowKind.Step => Int128.Abs(amount) <= (Int128)problem.StepCharge * scale,
            _ => amount >= 0 && problem.Convexity == Convexity.Rings && ring >= _firstConvexRing,
        };

    // Dynamic programming from the floor up. For each reach on a level, it keeps the best value of the levels so far.
    private Int128 FindSectorOptimum(int sector, Int128[] values, ShapeSet shapes)
    {
        var minReachBelow = FindMinReachOnAdjacentLevel(sector, levelOffset: -1);
        var minReachAbove = FindMinReachOnAdjacentLevel(sector, levelOffset: 1);
        var best = new BestValues[_rings + 1];
        for (var z = 0; z < _levels; z++)
        {
            var ray = sector * _levels + z;
            var bestBelow = best;
            best = new BestValues[_rings + 1];
            var rayValue = Int128.Zero;
            for (var reach = 0; reach <= _rings; reach++)
            {
                if (reach > 0)
                    rayValue += values[(reach - 1) * _rays + ray];
                if (reach < shapes.MinReach[ray] || reach > shapes.MaxReach[ray])
                {
                    best[reach] = new BestValues(Infeasible, Infeasible);
                    continue;
                }

                var before = z == 0 ? new BestValues(0, Infeasible) : FindBestPredecessors(bestBelow, z, reach);
                best[reach] = new BestValues(before.UpToPeak + rayValue, before.PastPeak + rayValue);
            }
        }

        return best.Max(state => state.Overall);

        BestValues FindBestPredecessors(BestValues[] bestBelow, int z, int reach)
        {
            var upToPeak = Infeasible;
            var pastPeak = Infeasible;
            for (var below = minReachBelow[reach]; below <= _rings && minReachAbove[below] <= reach; below++)
            {
                if (z <= shapes.MaxPeakLevel[sector] && below <= Math.Max(reach, _firstConvexRing))
                    upToPeak = Int128.Max(upToPeak, bestBelow[below].UpToPeak);
                if (z > shapes.MinPeakLevel[sector] && reach <= Math.Max(below, _firstConvexRing))
                    pastPeak = Int128.Max(pastPeak, bestBelow[below].Overall);
            }

            return new BestValues(upToPeak, pastPeak);
        }
    }

    // For each reach, the reach that the links require one level up or down in the same sector.
    private int[] FindMinReachOnAdjacentLevel(int sector, int levelOffset)
    {
        var minReach = new int[_rings + 1];
        var links = problem.Links.Where(link => link.Levels == levelOffset && WrapSector(link.Sectors) == 0).ToList();
        for (var ring = 0; ring < _rings; ring++)
        {
            minReach[ring + 1] = minReach[ring];
            foreach (var link in links)
                minReach[ring + 1] = Math.Max(minReach[ring + 1], ring + 1 - Drop(link, ring, sector));
        }

        return minReach;
    }

    /// <summary>The best values of the shapes whose peak is not below a level, and of those whose peak is.</summary>
    private readonly record struct BestValues(Int128 UpToPeak, Int128 PastPeak)
    {
        public Int128 Overall => Int128.Max(UpToPeak, PastPeak);
    }
}
