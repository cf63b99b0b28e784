using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The restarted, reflected Halpern primal-dual hybrid gradient method (Lu and Yang 2024), with diagonal step sizes.
/// The primal variables are the mined fractions. The dual variables are a flow for each arc and level, and a rise dual
/// for each cell, which belongs to the rise of the fraction from the cell below. docs/raise-solver.md gives the
/// equations.
/// </summary>
/// <remarks>
/// This file holds the memory layout, and Pdhg.Kernels.cs the iteration. All numbers lie in one pinned, aligned buffer.
/// It is divided into rows of <c>_stride</c> numbers, each of which holds the levels of one column or arc.
/// </remarks>
internal sealed unsafe partial class Pdhg<TVector, T> : Relaxation
    where TVector : struct, ISimdVector<TVector, T>
    where T : unmanaged, IFloatingPointIeee754<T>
{
    // In bytes: a cache line, and the widest vector.
    private const int Alignment = 64;

    // Stands for infinity, but can be multiplied by zero. As a cell's value, it fixes the cell as mined or unmined
    // whatever flows reach it. As a bound, it never binds.
    private const double Infinite = 1e18;

    // Threads meet at a barrier twice in each iteration, which a smaller share of the cells does not repay.
    private const int MinCellsPerThread = 30_000;

    // A fraction appears in its own rise and in that of the cell above.
    private const int RisesPerCell = 2;

    private readonly Precedence _precedence;
    private readonly ColumnGraph _graph;
    private readonly int _levels;
    private readonly int _threads;

    // The length of a row: the levels, padded to whole vectors.
    private readonly int _stride;

    // Values and duals are held as multiples of this, which brings them to about the size of the fractions.
    private readonly double _valueUnit;

    // The iterate is these three arrays, end to end. The anchor, which is the iterate at the last restart, follows it
    // with the same layout. So the anchor of any variable lies _iterateLength further on.
    private readonly T* _fractions;
    private readonly T* _riseDuals;
    private readonly T* _flows;
    private readonly int _iterateLength;

    // A row for each column: twice the updated fraction less the old one, at which the duals take their gradient.
    private readonly T* _extrapolated;

    // A row for each column: the cells' values.
    private readonly T* _values;

    // One row, which is 1 on the levels that have a level below, and 0 on the floor and the padding.
    private readonly T* _hasLevelBelow;

    // Two rows for each family: the minimum and the maximum of its flows.
    private readonly T* _flowBounds;

    // Two rows for each sector: the minimum of its rise duals, and how far they may exceed their column's threshold.
    private readonly T* _riseDualBounds;

    // One number for each column.
    private readonly T* _primalStepSizes;
    private readonly T* _riseThresholds;

    // _incidentFlows holds offsets into _flows, already shifted to line up with a column's levels. The flows out of
    // column c start at _firstIncidentFlow[2c], and the flows into it at _firstIncidentFlow[2c + 1].
    private readonly int[] _firstIncidentFlow;
    private readonly int[] _incidentFlows;
    private MemoryHandle _pin;

    public Pdhg(Precedence precedence, ColumnGraph graph, Workspace workspace, int threads)
    {
        _precedence = precedence;
        _graph = graph;
        _levels = precedence.Levels;
        _stride = (_levels + TVector.Count - 1) / TVector.Count * TVector.Count;
        var cells = graph.ColumnCount * _stride;
        _threads = Math.Clamp(cells / MinCellsPerThread, 1, Math.Min(threads, Environment.ProcessorCount));

        // Where each array starts. A row of zeros follows those that a shifted load can overrun.
        var zeroRow = _stride;
        _iterateLength = 2 * cells + graph.ArcCount * _stride + zeroRow;
        var extrapolatedOffset = 2 * _iterateLength;
        var valuesOffset = extrapolatedOffset + cells + zeroRow;
        var hasLevelBelowOffset = valuesOffset + cells;
        var flowBoundsOffset = hasLevelBelowOffset + _stride + zeroRow;
        var riseDualBoundsOffset = flowBoundsOffset + 2 * graph.Families.Count * _stride;
        var primalStepSizesOffset = riseDualBoundsOffset + 2 * precedence.Sectors * _stride;
        var riseThresholdsOffset = primalStepSizesOffset + graph.ColumnCount;
        var length = riseThresholdsOffset + graph.ColumnCount;

        var buffer = workspace.Rent<T>(length + Alignment);
        Array.Clear(buffer, 0, length + Alignment);
        _pin = buffer.AsMemory().Pin();
        var start = (T*)(((nint)_pin.Pointer + Alignment - 1) & -Alignment);
        _fractions = start;
        _riseDuals = _fractions + cells;
        _flows = _riseDuals + cells;
        _extrapolated = start + extrapolatedOffset;
        _values = start + valuesOffset;
        _hasLevelBelow = start + hasLevelBelowOffset;
        _flowBounds = start + flowBoundsOffset;
        _riseDualBounds = start + riseDualBoundsOffset;
        _primalStepSizes = start + primalStepSizesOffset;
        _riseThresholds = start + riseThresholdsOffset;

        _valueUnit = MeanAbsoluteValue();
        new Span<T>(_hasLevelBelow + 1, _levels - 1).Fill(T.One);
        FillFixedRings();
        SetFlowBounds();
        _firstIncidentFlow = workspace.Rent<int>(2 * graph.ColumnCount + 1);
        _incidentFlows = workspace.Rent<int>(2 * graph.ArcCount);
        CountIncidentFlows();
        SetPrimalStepSizes();
        IndexIncidentFlows();
    }

    public override void SetSubproblem(Subproblem subproblem)
    {
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            SetValues(s, subproblem);
            SetRiseDualBounds(s, subproblem);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void SetInitialShape(int[] reach)
    {
        for (var ray = 0; ray < reach.Length; ray++)
        {
            var (s, z) = Math.DivRem(ray, _levels);
            for (var r = 0; r < reach[ray]; r++)
                _fractions[(_graph.FirstColumn[s] + r) * _stride + z] = T.One;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadFractions(float[] fractions) => CopyRows(_graph.ColumnCount, fractions);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void ReadFlows(ArcFamily family, long scale, long[] flows)
    {
        var factor = _valueUnit * scale;
        for (var arc = family.FirstArc; arc < family.EndArc; arc++)
        {
            var target = flows.AsSpan((arc - family.FirstArc) * _levels, _levels);
            var source = _flows + arc * _stride;
            for (var z = 0; z < target.Length; z++)
                target[z] = double.ConvertToIntegerNative<long>(double.CreateTruncating(source[z]) * factor);
        }
    }

    public override float[] SaveIterate()
    {
        var rows = _iterateLength / _stride;
        var iterate = GC.AllocateUninitializedArray<float>(rows * _levels);
        CopyRows(rows, iterate);
        return iterate;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void RestoreIterate(float[] iterate)
    {
        var rows = _iterateLength / _stride;
        for (var row = 0; row < rows; row++)
        {
            var source = iterate.AsSpan(row * _levels, _levels);
            var target = _fractions + row * _stride;
            for (var z = 0; z < source.Length; z++)
                target[z] = T.CreateTruncating(source[z]);
        }
    }

    public override void Dispose() => _pin.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T ToScalar(double value) => T.CreateTruncating(value);

    // Copies the first rows of the iterate, without their padding.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyRows(int rows, float[] destination)
    {
        for (var row = 0; row < rows; row++)
        {
            var target = destination.AsSpan(row * _levels, _levels);
            var source = _fractions + row * _stride;
            for (var z = 0; z < target.Length; z++)
                target[z] = float.CreateTruncating(source[z]);
        }
    }

    // The subproblem's bounds on reach are imposed through infinite values. The padding is never mined.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetValues(int sector, Subproblem subproblem)
    {
        var values = _precedence.Problem.Values;
        var rays = _precedence.Rays;
        var perUnit = 1 / _valueUnit;
        var minReach = subproblem.MinReach;
        var maxReach = subproblem.MaxReach;
        var levels = _levels;
        for (var r = _graph.FixedRings[sector]; r < _graph.RingCount(sector); r++)
        {
            var row = _values + (_graph.FirstColumn[sector] + r) * _stride;
            for (var z = 0; z < levels; z++)
            {
                var ray = sector * levels + z;
                if (r >= maxReach[ray])
                    row[z] = ToScalar(-Infinite);
                else if (r < minReach[ray])
                    row[z] = ToScalar(Infinite);
                else
                    row[z] = ToScalar(values[r * rays + ray] * perUnit);
            }

            for (var z = levels; z < _stride; z++)
                row[z] = ToScalar(-Infinite);
        }
    }

    // Where the subproblem forbids a fall, the rise dual may be negative. Where it forbids a rise, the dual may exceed
    // the column's threshold.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetRiseDualBounds(int sector, Subproblem subproblem)
    {
        var minimum = _riseDualBounds + 2 * sector * _stride;
        var allowance = minimum + _stride;
        for (var z = 1; z < _levels; z++)
        {
            minimum[z] = ToScalar(z <= subproblem.MinPeakLevel[sector] ? -Infinite : 0);
            allowance[z] = ToScalar(z > subproblem.MaxPeakLevel[sector] ? Infinite : 0);
        }
    }

    // One is added to the sum and to the count, so that the result is never zero.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double MeanAbsoluteValue()
    {
        var values = _precedence.Problem.Values;
        var total = 0L;
        var count = 0;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var r = 0; r < _graph.RingCount(s); r++)
            {
                foreach (var value in values.AsSpan(r * _precedence.Rays + s * _levels, _levels))
                    total += BranchFree.Abs(value);
                count += _levels;
            }
        }

        return (total + 1.0) / (count + 1);
    }

    // The iterations never update these columns.
    private void FillFixedRings()
    {
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            var endColumn = _graph.FirstColumn[s] + _graph.FixedRings[s];
            for (var column = _graph.FirstColumn[s]; column < endColumn; column++)
            {
                new Span<T>(_fractions + column * _stride, _levels).Fill(T.One);
                new Span<T>(_extrapolated + column * _stride, _levels).Fill(T.One);
            }
        }
    }

    // A flow whose target lies outside the levels keeps both bounds at zero.
    private void SetFlowBounds()
    {
        var bounds = _flowBounds;
        foreach (var family in _graph.Families)
        {
            var maxFlow = family.Kind == FlowKind.Step ? _precedence.StepCharge / _valueUnit : Infinite;
            var minFlow = family.Kind == FlowKind.Step ? -maxFlow : 0;
            var endLevel = Math.Min(_levels, _levels - family.LevelOffset);
            for (var z = Math.Max(0, -family.LevelOffset); z < endLevel; z++)
            {
                bounds[z] = ToScalar(minFlow);
                bounds[_stride + z] = ToScalar(maxFlow);
            }

            bounds += 2 * _stride;
        }
    }

    // The first pass of a counting sort, which leaves the counts in _firstIncidentFlow.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountIncidentFlows()
    {
        var counts = _firstIncidentFlow;
        var source = _graph.Source;
        var target = _graph.Target;
        Array.Clear(counts, 0, 2 * _graph.ColumnCount + 1);
        foreach (var family in _graph.Families)
        {
            for (var arc = family.FirstArc; arc < family.EndArc; arc++)
            {
                counts[2 * source[arc]]++;
                counts[2 * target[arc] + 1]++;
            }
        }
    }

    // A fraction's step size is one over the number of constraints in which it appears. Each of its two turn arcs
    // counts TurnStepFactor times. This must run while _firstIncidentFlow holds the counts.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SetPrimalStepSizes()
    {
        var counts = _firstIncidentFlow;
        var extraForTurns = _precedence.HasRingConvexity ? 2 * (TurnStepFactor - 1) : 0;
        for (var column = 0; column < _graph.ColumnCount; column++)
        {
            var constraints = RisesPerCell + extraForTurns + counts[2 * column] + counts[2 * column + 1];
            _primalStepSizes[column] = ToScalar(1 / constraints);
        }
    }

    // The second pass of the counting sort.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void IndexIncidentFlows()
    {
        var first = _firstIncidentFlow;
        var source = _graph.Source;
        var target = _graph.Target;
        var groups = 2 * _graph.ColumnCount;
        for (var i = 1; i <= groups; i++)
            first[i] += first[i - 1];
        foreach (var family in _graph.Families)
        {
            for (var arc = family.FirstArc; arc < family.EndArc; arc++)
            {
                var outPosition = --first[2 * source[arc]];
                _incidentFlows[outPosition] = arc * _stride;
                var inPosition = --first[2 * target[arc] + 1];
                _incidentFlows[inPosition] = arc * _stride - family.LevelOffset;
            }
        }
    }
}
