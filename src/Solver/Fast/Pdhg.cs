using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The restarted, reflected Halpern primal-dual hybrid gradient method (Lu and Yang 2024), with diagonal step sizes.
/// This part holds the memory: rows of <c>_stride</c> numbers, one row for each column or arc, in one aligned slab.
/// </summary>
internal sealed unsafe partial class Pdhg<TLanes, T> : Relaxation
    where TLanes : struct, ILanes<TLanes, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    private const int Alignment = 64;

    // As a value, it holds a cell in or out whatever flows reach it. As a bound, it is none.
    private const double Huge = 1e18;

    private readonly Precedence _precedence;
    private readonly ColumnGraph _graph;
    private readonly int _levels;
    private readonly int _stride;
    private readonly int _threads;
    private readonly double _unit;

    // The point is the shares, the rises' prices and the flows, end to end. Its anchor lies _pointLength further on.
    private readonly T* _shares;
    private readonly T* _prices;
    private readonly T* _flows;
    private readonly int _pointLength;
    private readonly T* _reflected;
    private readonly T* _values;

    // One row each: 1 on levels with a level below; for each family, the range of its flows; for each sector, that of
    // its prices.
    private readonly T* _hasBelow;
    private readonly T* _flowRanges;
    private readonly T* _priceRanges;

    // One number for each column.
    private readonly T* _stepSizes;
    private readonly T* _priceCaps;

    // For column c, _incidence[_firstArc[2c].._firstArc[2c + 1]] locates the flows out, and the next stretch those in.
    private readonly int[] _firstArc;
    private readonly int[] _incidence;
    private MemoryHandle _pin;

    public Pdhg(Precedence precedence, ColumnGraph graph, Workspace workspace, int threads)
    {
        _precedence = precedence;
        _graph = graph;
        _levels = precedence.Levels;
        _stride = (_levels + TLanes.Count - 1) / TLanes.Count * TLanes.Count;
        var cells = graph.Columns * _stride;
        _threads = Math.Clamp(cells / CellsPerThread, 1, Math.Min(threads, Environment.ProcessorCount));
        _pointLength = 2 * cells + (graph.Arcs + 1) * _stride;
        var length =
            2 * _pointLength
            + 2 * cells
            + (3 + 2 * graph.Families.Count + 2 * precedence.Sectors) * _stride
            + 2 * graph.Columns;
        var slab = workspace.Rent<T>(length + Alignment);
        Array.Clear(slab, 0, length + Alignment);
        _pin = slab.AsMemory().Pin();
        _shares = (T*)(((nint)_pin.Pointer + Alignment - 1) & -Alignment);
        _prices = _shares + cells;
        _flows = _prices + cells;
        _reflected = _shares + 2 * _pointLength;
        _values = _reflected + cells + _stride;
        _hasBelow = _values + cells;
        _flowRanges = _hasBelow + 2 * _stride;
        _priceRanges = _flowRanges + 2 * graph.Families.Count * _stride;
        _stepSizes = _priceRanges + 2 * precedence.Sectors * _stride;
        _priceCaps = _stepSizes + graph.Columns;

        _unit = TypicalValue();
        new Span<T>(_hasBelow + 1, _levels - 1).Fill(T.One);
        FillCore();
        SetFlowRanges();
        _firstArc = workspace.Rent<int>(2 * graph.Columns + 1);
        _incidence = workspace.Rent<int>(2 * graph.Arcs);
        IndexArcs();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Enter(Region region)
    {
        var values = _precedence.Problem.Values;
        var places = _precedence.Places;
        var perUnit = 1 / _unit;
        var inner = region.Inner;
        var outer = region.Outer;
        var levels = _levels;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var r = _graph.Core[s]; r < _graph.Depth(s); r++)
            {
                var row = _values + (_graph.FirstColumn[s] + r) * _stride;
                for (int z = 0, place = s * levels; z < levels; z++, place++)
                {
                    row[z] = Number(
                        r >= outer[place] ? -Huge
                        : r < inner[place] ? Huge
                        : values[r * places + place] * perUnit
                    );
                }
                for (var z = levels; z < _stride; z++)
                    row[z] = Number(-Huge);
            }

            // A forbidden fall lets the price go negative, and a forbidden rise frees it from the column's cap.
            var range = _priceRanges + 2 * s * _stride;
            for (var z = 1; z < levels; z++)
            {
                range[z] = Number(z <= region.LowestPivot[s] ? -Huge : 0);
                range[_stride + z] = Number(z > region.HighestPivot[s] ? Huge : 0);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void StartAt(int[] reach)
    {
        for (var place = 0; place < reach.Length; place++)
        {
            var (s, z) = Math.DivRem(place, _levels);
            for (var r = 0; r < reach[place]; r++)
                _shares[(_graph.FirstColumn[s] + r) * _stride + z] = T.One;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadShares(float[] shares)
    {
        for (var column = 0; column < _graph.Columns; column++)
        {
            var row = shares.AsSpan(column * _levels, _levels);
            var source = _shares + column * _stride;
            for (var z = 0; z < row.Length; z++)
                row[z] = float.CreateTruncating(source[z]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadFlows(ArcFamily family, long scale, long[] flows)
    {
        var factor = _unit * scale;
        for (var arc = family.First; arc < family.End; arc++)
        {
            var row = flows.AsSpan((arc - family.First) * _levels, _levels);
            var source = _flows + arc * _stride;
            for (var z = 0; z < row.Length; z++)
                row[z] = double.ConvertToIntegerNative<long>(double.CreateTruncating(source[z]) * factor);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override float[] Save()
    {
        var point = GC.AllocateUninitializedArray<float>(_pointLength / _stride * _levels);
        for (int row = 0, i = 0; row < _pointLength; row += _stride)
        {
            for (var z = 0; z < _levels; z++)
                point[i++] = float.CreateTruncating(_shares[row + z]);
        }

        return point;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Restore(float[] point)
    {
        for (int row = 0, i = 0; row < _pointLength; row += _stride)
        {
            for (var z = 0; z < _levels; z++)
                _shares[row + z] = T.CreateTruncating(point[i++]);
        }
    }

    public override void Dispose() => _pin.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Number(double value) => T.CreateTruncating(value);

    // The mean size of a value. It balances the steps of the shares against those of the flows.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double TypicalValue()
    {
        var total = 0L;
        var count = 1;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var r = 0; r < _graph.Depth(s); r++, count += _levels)
            {
                foreach (var value in _precedence.Problem.Values.AsSpan(r * _precedence.Places + s * _levels, _levels))
                    total += (value ^ (value >> 63)) - (value >> 63);
            }
        }

        return (total + 1.0) / count;
    }

    // The steps pass these columns by.
    private void FillCore()
    {
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var column = _graph.FirstColumn[s]; column < _graph.FirstColumn[s] + _graph.Core[s]; column++)
            {
                new Span<T>(_shares + column * _stride, _levels).Fill(T.One);
                new Span<T>(_reflected + column * _stride, _levels).Fill(T.One);
            }
        }
    }

    // A flow whose far end lies outside the levels is held at zero.
    private void SetFlowRanges()
    {
        var range = _flowRanges;
        foreach (var family in _graph.Families)
        {
            var most = family.Kind == FlowKind.Step ? _precedence.StepCharge / _unit : Huge;
            for (var z = Math.Max(0, -family.Levels); z < Math.Min(_levels, _levels - family.Levels); z++)
            {
                range[z] = Number(family.Kind == FlowKind.Step ? -most : 0);
                range[_stride + z] = Number(most);
            }
            range += 2 * _stride;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IndexArcs()
    {
        var first = _firstArc;
        var from = _graph.From;
        var to = _graph.To;
        var ends = 2 * _graph.Columns;
        Array.Clear(first, 0, ends + 1);
        foreach (var family in _graph.Families)
        {
            for (var arc = family.First; arc < family.End; arc++)
            {
                first[2 * from[arc]]++;
                first[2 * to[arc] + 1]++;
            }
        }

        // A share's step is one over the number of rows that it enters; two are its rises, and a turn counts as its
        // boost.
        var turns = _precedence.RoundRings ? 2 * (TurnBoost - 1) : 0;
        for (var column = 0; column < _graph.Columns; column++)
            _stepSizes[column] = Number(1 / (2 + turns + first[2 * column] + first[2 * column + 1]));
        for (var i = 1; i <= ends; i++)
            first[i] += first[i - 1];
        foreach (var family in _graph.Families)
        {
            for (var arc = family.First; arc < family.End; arc++)
            {
                _incidence[--first[2 * from[arc]]] = arc * _stride;
                _incidence[--first[2 * to[arc] + 1]] = arc * _stride - family.Levels;
            }
        }
    }
}
