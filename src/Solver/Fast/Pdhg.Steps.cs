using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Fast;

// The steps. Each number depends only on the half-step before it, so any split between threads gives the same result.
internal sealed unsafe partial class Pdhg<TLanes, T>
{
    private const int CellsPerThread = 30_000;

    // A turn's flow must grow to the worth of a whole arc, so it takes longer steps than the other duals.
    private const double TurnBoost = 12;

    // The flows' steps are multiplied by this, and the shares' divided.
    private double _weight = 1;

    // Every row has two entries.
    private T DualStep => Number(0.5 * _weight);

    public override int Run(int steps, Deadline deadline)
    {
        new Span<T>(_shares, _pointLength).CopyTo(new Span<T>(_shares + _pointLength, _pointLength));
        var taken = Team.Run(_threads, steps, deadline, (step, half, part) =>
        {
            // The last step is a plain one, which lands on a point within bounds.
            var pull = 1.0 / (step + 2);
            var blend = step == steps - 1 ? new Blend(1, 0, 0) : new Blend(2 * (1 - pull), pull - 1, pull);
            if (half == 0)
                Sweep(part, blend);
            else
                Finish(part, blend);
        });
        Balance();
        return taken;
    }

    // A sector's duals move as soon as all the shares that they touch have, while those are still in the cache.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(Team.Part part, in Blend blend)
    {
        var (first, end) = part.Of(0, _precedence.Sectors);
        var span = _graph.SectorSpan;
        for (var s = first; s < end; s++)
        {
            MoveShares(_graph.FirstColumn[s] + _graph.Core[s], _graph.FirstColumn[s + 1], blend);
            if (s - 2 * span >= first)
                MoveDuals(s - span, blend);
        }
    }

    // The duals that touch another thread's sectors, or wrap round the circle.
    private void Finish(Team.Part part, in Blend blend)
    {
        var (first, end) = part.Of(0, _precedence.Sectors);
        for (var s = first; s < end; s++)
        {
            if (s < first + _graph.SectorSpan || s >= end - _graph.SectorSpan)
                MoveDuals(s, blend);
        }

        for (var i = part.Index; i < _graph.Families.Count; i += part.Count)
        {
            if (_graph.Families[i].Kind == FlowKind.Turn)
                MoveTurns(_graph.Families[i], blend);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveDuals(int sector, in Blend blend)
    {
        MovePrices(sector, blend);
        for (var i = 0; i < _graph.Families.Count && _graph.Families[i] is { Kind: not FlowKind.Turn } family; i++)
        {
            MoveFlows(
                family.FirstOfSector[sector],
                family.FirstOfSector[sector + 1],
                family.Levels,
                _flowRanges + 2 * i * _stride,
                blend
            );
        }
    }

    // The method is fastest when the shares and the duals have equally far to go, each in its own steps. The distances
    // since the last restart stand in for those, and the weight goes a quarter of the way to their ratio.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Balance()
    {
        var shares = 0.0;
        for (var column = 0; column < _graph.Columns; column++)
            shares += Travel(_shares + column * _stride, _stride) / double.CreateTruncating(_stepSizes[column]);
        var duals = 2 * Travel(_prices, _graph.Columns * _stride);
        foreach (var family in _graph.Families)
        {
            duals +=
                2
                * Travel(_flows + family.First * _stride, (family.End - family.First) * _stride)
                / (family.Kind == FlowKind.Turn ? TurnBoost : 1);
        }
        if (shares > 0 && duals > 0)
            _weight = Math.Clamp(_weight * Math.Sqrt(Math.Sqrt(Math.Sqrt(duals / shares) / _weight)), 0.05, 50);
    }

    // The square of the distance from the anchor.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Travel(T* point, int length)
    {
        TLanes total = default;
        for (var i = 0; i < length; i += TLanes.Count)
        {
            var way = TLanes.Load(point + i) - TLanes.Load(point + _pointLength + i);
            total += way * way;
        }

        return double.CreateTruncating(TLanes.Sum(total));
    }

    // share = clamp(share + step × (value + flows in − flows out), 0, 1)
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveShares(int firstColumn, int endColumn, in Blend weights)
    {
        var blend = weights;
        var one = TLanes.Of(T.One);
        var stride = (nint)_stride;
        var anchor = (nint)_pointLength;
        var lightness = Number(1 / _weight);
        fixed (
            int* incidence = _incidence,
                firstArc = _firstArc
        )
        {
            for (nint column = firstColumn; column < endColumn; column++)
            {
                var size = TLanes.Of(_stepSizes[column] * lightness);
                var endOut = incidence + firstArc[2 * column + 1];
                var endIn = incidence + firstArc[2 * column + 2];
                for (nint z = 0, cell = column * stride; z < stride; z += TLanes.Count, cell += TLanes.Count)
                {
                    var flows = _flows + z;
                    var arc = incidence + firstArc[2 * column];
                    var loss = TLanes.Load(_prices + cell);
                    var gain =
                        TLanes.Load(_values + cell) + TLanes.Load(_hasBelow + z + 1) * TLanes.Load(_prices + cell + 1);
                    for (; arc < endOut; arc++)
                        loss += TLanes.Load(flows + *arc);
                    for (; arc < endIn; arc++)
                        gain += TLanes.Load(flows + *arc);
                    var share = TLanes.Load(_shares + cell);
                    var moved = TLanes.Min(TLanes.Max(share + size * (gain - loss), default), one);
                    TLanes.Store(_reflected + cell, moved + moved - share);
                    blend.Store(_shares + cell, anchor, moved);
                }
            }
        }
    }

    // flow = clamp(flow + step × (needing share − needed share), its range)
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveFlows(int firstArc, int endArc, int levels, T* range, in Blend weights)
    {
        var blend = weights;
        var size = TLanes.Of(DualStep);
        var stride = (nint)_stride;
        var anchor = (nint)_pointLength;
        var from = _graph.From;
        var to = _graph.To;
        var reflected = _reflected;
        var flow = _flows + firstArc * stride;
        for (var arc = firstArc; arc < endArc; arc++)
        {
            var needing = reflected + from[arc] * stride;
            var needed = reflected + to[arc] * stride + levels;
            for (nint z = 0; z < stride; z += TLanes.Count, flow += TLanes.Count)
            {
                var moved = TLanes.Load(flow) + size * (TLanes.Load(needing + z) - TLanes.Load(needed + z));
                blend.Store(
                    flow,
                    anchor,
                    TLanes.Min(TLanes.Max(moved, TLanes.Load(range + z)), TLanes.Load(range + stride + z))
                );
            }
        }
    }

    // price = min(price + step × rise, cap), where the column's cap sheds one step in all. The cap moves little, so one
    // Newton step from the last one finds it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MovePrices(int sector, in Blend weights)
    {
        var blend = weights;
        var one = TLanes.Of(T.One);
        var stride = (nint)_stride;
        var anchor = (nint)_pointLength;
        var step = DualStep;
        var size = TLanes.Of(DualStep);
        var floors = _priceRanges + 2 * sector * stride;
        var exempt = floors + stride;
        var hasBelow = _hasBelow;
        nint first = _graph.FirstColumn[sector] + Math.Max(_graph.Core[sector], _precedence.FirstConvexRing);
        nint end = _graph.FirstColumn[sector + 1];
        for (var column = first; column < end; column++)
        {
            var prices = _prices + column * stride;
            var shares = _reflected + column * stride;
            var cap = _priceCaps[column];
            TLanes shed = default;
            TLanes count = default;
            for (nint z = 0; z < stride; z += TLanes.Count)
            {
                var over =
                    Raised(prices + z, shares + z, hasBelow + z, size) - TLanes.Load(exempt + z) - TLanes.Of(cap);
                shed += TLanes.Max(over, default);
                count += TLanes.WherePositive(over, one);
            }

            _priceCaps[column] = T.MaxNative(
                T.Zero,
                cap + (TLanes.Sum(shed) - step) / T.MaxNative(T.One, TLanes.Sum(count))
            );
        }

        for (var column = first; column < end; column++)
        {
            var prices = _prices + column * stride;
            var shares = _reflected + column * stride;
            var cap = _priceCaps[column];
            for (nint z = 0; z < stride; z += TLanes.Count)
            {
                var moved = TLanes.Min(
                    Raised(prices + z, shares + z, hasBelow + z, size),
                    TLanes.Of(cap) + TLanes.Load(exempt + z)
                );
                blend.Store(prices + z, anchor, TLanes.Max(moved, TLanes.Load(floors + z)));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TLanes Raised(T* prices, T* shares, T* hasBelow, TLanes size) =>
        TLanes.Load(prices) + size * (TLanes.Load(shares) - TLanes.Load(hasBelow) * TLanes.Load(shares - 1));

    // As MovePrices, but round one ring, with a cap for each level. Newton's method climbs from one step below the
    // greatest flow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MoveTurns(ArcFamily ring, in Blend blend)
    {
        var size = TLanes.Of(DualStep * Number(TurnBoost));
        var one = TLanes.Of(T.One);
        for (var z = 0; z < _stride; z += TLanes.Count)
        {
            TLanes cap = default;
            for (var arc = ring.First; arc < ring.End; arc++)
                cap = TLanes.Max(cap, Turned(arc, z, size) - size);
            for (var turn = 0; turn < 8; turn++)
            {
                TLanes shed = default;
                TLanes count = default;
                for (var arc = ring.First; arc < ring.End; arc++)
                {
                    var over = Turned(arc, z, size) - cap;
                    shed += TLanes.Max(over, default);
                    count += TLanes.WherePositive(over, one);
                }

                var climb = TLanes.Max((shed - size) / TLanes.Max(count, one), default);
                cap += climb;
                if (TLanes.Sum(climb) < Number(1e-6))
                    break;
            }

            for (var arc = ring.First; arc < ring.End; arc++)
            {
                blend.Store(
                    _flows + arc * _stride + z,
                    _pointLength,
                    TLanes.Max(TLanes.Min(Turned(arc, z, size), cap), default)
                );
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TLanes Turned(int arc, int z, TLanes size) =>
        TLanes.Load(_flows + arc * _stride + z)
        + size
            * (
                TLanes.Load(_reflected + _graph.From[arc] * _stride + z)
                - TLanes.Load(_reflected + _graph.To[arc] * _stride + z)
            );

    /// <summary>Halpern's mix of the moved point, the old one and the anchor.</summary>
    private readonly struct Blend(double moved, double old, double anchor)
    {
        private readonly TLanes _moved = TLanes.Of(Number(moved));
        private readonly TLanes _old = TLanes.Of(Number(old));
        private readonly TLanes _anchor = TLanes.Of(Number(anchor));

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Store(T* point, nint anchorOffset, TLanes moved) =>
            TLanes.Store(
                point,
                _moved * moved + (_old * TLanes.Load(point) + _anchor * TLanes.Load(point + anchorOffset))
            );
    }
}
