namespace StopeGrid.Solver.Proofs;

/// <summary>
/// Works out what a certificate proves, in 128-bit integers and from the problem alone. It shares no code with the
/// engines, and is written to be read: docs/raise-solver.md gives the argument.
/// </summary>
internal sealed class CertificateChecker(RaiseProblem problem, CancellationToken cancellation)
{
    private const long MaxScale = 1L << 30;

    // The worth of no shape at all. No sum of values and flows comes near it.
    private static readonly Int128 Nothing = -(Int128.One << 110);

    private readonly int _rings = problem.Rings;
    private readonly int _sectors = problem.Sectors;
    private readonly int _levels = problem.Levels;
    private readonly int _places = problem.Sectors * problem.Levels;
    private readonly int _freeRings = problem.Convexity == Convexity.None ? problem.Rings : problem.FirstConvexRing;

    /// <summary>
    /// Null if the shape is valid and worth the value, and the certificate proves its bound; otherwise what is wrong.
    /// </summary>
    public string? Fault(int[] shape, long value, Certificate certificate)
    {
        try
        {
            Require(Worth(shape) == value, "the shape is not worth the stated value");
            Require(Bound(certificate) <= certificate.Bound, "the flows do not prove the stated bound");
            return null;
        }
        catch (InvalidDataException exception)
        {
            return exception.Message;
        }
    }

    private Int128 Worth(int[] shape)
    {
        Require(
            shape.Length == _places && shape.Zip(Limits()).All(at => at.First >= 0 && at.First <= at.Second),
            "the shape does not fit the grid"
        );
        Mend(shape, (_, _, _, _) => Require(false, "the shape breaks a link"));
        var total = Int128.Zero;
        for (var ring = 0; ring < _rings; ring++)
        {
            var runs = new int[_sectors];
            var arcs = new int[_levels];
            for (var place = 0; place < _places; place++)
            {
                if (shape[place] <= ring)
                    continue;
                var endsArc = shape[(place + _levels) % _places] <= ring;
                runs[place / _levels] += place % _levels == 0 || shape[place - 1] <= ring ? 1 : 0;
                arcs[place % _levels] += endsArc ? 1 : 0;
                total += problem.Values[ring * _places + place] - (endsArc ? 2 * problem.StepCharge : 0);
            }

            Require(
                ring < _freeRings || (runs.Max() <= 1 && (problem.Convexity != Convexity.Rings || arcs.Max() <= 1)),
                "the shape has a hollow"
            );
        }

        return total;
    }

    // No valid shape is worth more than this.
    private Int128 Bound(Certificate certificate)
    {
        var wedges = certificate.Wedges;
        Require(
            wedges.All(wedge => wedge is not null) && wedges.Sum(wedge => (long)wedge.Sectors) == _sectors,
            "the wedges do not cover the sectors"
        );
        for (var i = 0; i < wedges.Count; i++)
        {
            Require(
                wedges[i].Sectors > 0
                    && wedges[(i + 1) % wedges.Count].First == Wrap(wedges[i].First + (long)wedges[i].Sectors),
                "the wedges do not meet"
            );
        }

        var values = Array.ConvertAll(problem.Values, value => (Int128)value);
        var total = Move(values, certificate.Crossing, 1, (from, to) =>
            wedges.All(wedge => Holds(wedge, from) != Holds(wedge, to) || !Holds(wedge, from))
        );
        var all = new Shapes(
            new int[_places],
            Ceiling(),
            new int[_sectors],
            [.. Enumerable.Repeat(_levels - 1, _sectors)]
        );
        return wedges.Aggregate(total, (sum, wedge) => sum + Bound(wedge, wedge.Proof, values, all));
    }

    private static void Require(bool condition, string fault)
    {
        if (!condition)
            throw new InvalidDataException(fault);
    }

    private static int[] With(int[] numbers, int index, int value) =>
        [.. numbers[..index], value, .. numbers[(index + 1)..]];

    private Int128 Bound(WedgeProof wedge, Proof proof, Int128[] values, Shapes shapes)
    {
        cancellation.ThrowIfCancellationRequested();
        Require(proof.Scale is >= 1 and <= MaxScale, "a scale is out of range");
        Grow(shapes.Inner);
        Shrink(shapes.Outer);
        var moved = Array.ConvertAll(values, value => value * proof.Scale);
        var own = Move(moved, proof.Flows, proof.Scale, (from, to) => Holds(wedge, from) && Holds(wedge, to));
        Require(own == 0 || wedge.Sectors == _sectors, "a wedge prices a whole ring");
        for (var i = 0; i < wedge.Sectors; i++)
        {
            own = Int128.Max(
                Nothing,
                own < Nothing / 2 ? Nothing : own + BestWall(Wrap(wedge.First + i), moved, shapes)
            );
        }
        own = own < Nothing / 2 ? Nothing : (own - (own < 0 ? proof.Scale - 1 : 0)) / proof.Scale;
        if (proof is not { Split: var (s, z, reach), Low: { } low, High: { } high })
            return own;

        Require(
            s >= 0 && s < _sectors && z >= 0 && z < _levels && (reach ?? 0) >= 0 && (reach ?? 0) < _rings,
            "a split lies outside the grid"
        );
        var place = s * _levels + z;
        var (lower, higher) = reach is { } most
            ? (
                shapes with
                {
                    Outer = With(shapes.Outer, place, Math.Min(most, shapes.Outer[place])),
                },
                shapes with
                {
                    Inner = With(shapes.Inner, place, Math.Max(most + 1, shapes.Inner[place])),
                }
            )
            : (
                shapes with
                {
                    HighestPivot = With(shapes.HighestPivot, s, Math.Min(z, shapes.HighestPivot[s])),
                },
                shapes with
                {
                    LowestPivot = With(shapes.LowestPivot, s, Math.Max(z + 1, shapes.LowestPivot[s])),
                }
            );
        return Int128.Min(own, Int128.Max(Bound(wedge, low, values, lower), Bound(wedge, high, values, higher)));
    }

    // No valid shape loses by these moves, once it is paid the sum returned and excused its step charges.
    private Int128 Move(Int128[] values, IReadOnlyList<FlowSet> sets, long scale, Func<int, int, bool> mayJoin)
    {
        var stepped = new HashSet<int>();
        var turned = new HashSet<int>();
        var prices = new long[_rings * _levels];
        Require(sets.All(set => set is not null), "a set of flows is missing");
        foreach (var (kind, link, cells, amounts) in sets)
        {
            Require(
                cells.Length == amounts.Length && (kind != FlowKind.Link || (link >= 0 && link < problem.Links.Count)),
                "a set of flows is malformed"
            );
            foreach (var (cell, amount) in cells.Zip(amounts))
            {
                Require(cell >= 0 && cell < values.Length, "a flow starts outside the grid");
                var (ring, place) = Math.DivRem(cell, _places);
                var (reach, to) =
                    kind == FlowKind.Link
                        ? Needed(problem.Links[link], place, ring)
                        : (ring + 1, (place + _levels) % _places);
                Require(reach > 0 && mayJoin(place / _levels, to / _levels), "a flow follows no link that it may use");
                Require(
                    kind switch
                    {
                        FlowKind.Link => amount >= 0,
                        FlowKind.Step => Int128.Abs(amount) <= (Int128)problem.StepCharge * scale && stepped.Add(cell),
                        _ => amount >= 0
                            && problem.Convexity == Convexity.Rings
                            && ring >= _freeRings
                            && turned.Add(cell),
                    },
                    "a flow is out of its range"
                );
                values[cell] -= amount;
                values[(reach - 1) * _places + to] += amount;
                ref var price = ref prices[ring * _levels + place % _levels];
                price = Math.Max(price, kind == FlowKind.Turn ? amount : 0);
            }
        }

        return prices.Aggregate(Int128.Zero, (sum, price) => sum + price);
    }

    // best[reach, 0] is the most that the levels so far can be worth up to the pivot, and best[reach, 1] past it.
    private Int128 BestWall(int s, Int128[] values, Shapes shapes)
    {
        var best = new Int128[_rings + 1, 2];
        var leastBelow = LeastOnNextLevel(s, -1);
        var leastAbove = LeastOnNextLevel(s, 1);
        for (int z = 0, place = s * _levels; z < _levels; z++, place++)
        {
            var next = new Int128[_rings + 1, 2];
            var worth = Int128.Zero;
            for (var reach = 0; reach <= _rings; worth += reach < _rings ? values[reach * _places + place] : 0, reach++)
            {
                var rising = z == 0 ? 0 : Nothing;
                var falling = Nothing;
                for (var below = leastBelow[reach]; z > 0 && below <= _rings && leastAbove[below] <= reach; below++)
                {
                    if (z <= shapes.HighestPivot[s] && below <= Math.Max(reach, _freeRings))
                        rising = Int128.Max(rising, best[below, 0]);
                    if (z > shapes.LowestPivot[s] && reach <= Math.Max(below, _freeRings))
                        falling = Int128.Max(falling, Int128.Max(best[below, 0], best[below, 1]));
                }

                var allowed = reach >= shapes.Inner[place] && reach <= shapes.Outer[place];
                (next[reach, 0], next[reach, 1]) = allowed ? (rising + worth, falling + worth) : (Nothing, Nothing);
            }

            best = next;
        }

        return best.Cast<Int128>().Max();
    }

    private int[] LeastOnNextLevel(int s, int direction)
    {
        var least = new int[_rings + 1];
        var links = problem.Links.Where(link => link.Levels == direction && Wrap(link.Sectors) == 0).ToList();
        for (var r = 0; r < _rings; r++)
            least[r + 1] = links.Select(link => r + 1 - Drop(link, r, s)).Append(least[r]).Max();
        return least;
    }

    // Cutting a stope back to a valid shape that holds every paying cell loses only waste. That could split a ring's
    // arc.
    private int[] Ceiling()
    {
        var limits = Limits();
        Shrink(limits);
        if (problem.Convexity == Convexity.Rings && _freeRings < _rings && _sectors > 3)
            return limits;

        var hull = new int[_places];
        for (var cell = 0; cell < problem.Values.Length; cell++)
        {
            if (
                cell / _places < limits[cell % _places]
                && problem.Values[cell] > (_sectors > 1 ? -2 * problem.StepCharge : 0)
            )
            {
                hull[cell % _places] = cell / _places + 1;
            }
        }

        for (int[] before = []; !before.SequenceEqual(hull); )
        {
            before = [.. hull];
            Grow(hull);
            for (var place = 0; place < _places; place++)
            {
                var floor = place - place % _levels;
                var between = Math.Min(hull[floor..(place + 1)].Max(), hull[place..(floor + _levels)].Max());
                hull[place] = between > _freeRings ? between : hull[place];
            }
        }

        return [.. hull.Zip(limits, Math.Min)];
    }

    private int[] Limits() =>
        [.. Enumerable.Range(0, _places).Select(place => Math.Min(_rings, problem.Limits?[place] ?? _rings))];

    private void Grow(int[] shape) => Mend(shape, (_, _, to, reach) => shape[to] = reach);

    private void Shrink(int[] shape) => Mend(shape, (place, ring, _, _) => shape[place] = ring);

    // Hands each mined cell that lacks a needed one to the remedy, until there is none.
    private void Mend(int[] shape, Action<int, int, int, int> remedy)
    {
        for (var broken = true; broken; )
        {
            cancellation.ThrowIfCancellationRequested();
            broken = false;
            foreach (var link in problem.Links)
            {
                for (var place = 0; place < _places; place++)
                {
                    for (var ring = 0; ring < shape[place]; ring++)
                    {
                        if (Needed(link, place, ring) is var (reach, to) && reach > shape[to])
                        {
                            remedy(place, ring, to, reach);
                            broken = true;
                        }
                    }
                }
            }
        }
    }

    private (int Reach, int Place) Needed(Link link, int place, int ring)
    {
        var s = place / _levels;
        var z = place % _levels + (long)link.Levels;
        return z < 0 || z >= _levels
            ? (0, 0)
            : (ring + 1 - Drop(link, ring, s), Wrap(s + (long)link.Sectors) * _levels + (int)z);
    }

    private int Drop(Link link, int ring, int s) => link.Drops[link.Drops.Count == 1 ? 0 : ring * _sectors + s];

    private int Wrap(long sector) => (int)((sector % _sectors + _sectors) % _sectors);

    private bool Holds(WedgeProof wedge, int sector) => Wrap(sector - wedge.First) < wedge.Sectors;

    private sealed record Shapes(int[] Inner, int[] Outer, int[] LowestPivot, int[] HighestPivot);
}
