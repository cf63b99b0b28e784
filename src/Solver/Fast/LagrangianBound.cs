using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// An exact upper bound from approximate flows, by Lagrangian relaxation. Each flow moves value from its source cell to
/// its target cell, which lowers the value of no valid shape. The rules between sectors are then dropped, and
/// <see cref="SectorOptimiser"/> solves each sector alone. All sums are integers, in units of 1 / <see cref="Scale"/>.
/// </summary>
internal sealed class LagrangianBound
{
    // The scale leaves this many high bits of the scaled magnitude clear, where the magnitude allows.
    private const int HeadroomBits = 16;

    // The scale is at most 2 to this power, at which truncating the flows loses almost nothing.
    private const int MaxScaleBits = 24;

    // The scaled values sum to under 2^56, and the flows to no more than this, so that no sum comes near
    // SectorOptimiser.Infeasible.
    private const long MaxTotalFlow = 1L << 59;

    private readonly Precedence _precedence;
    private readonly ColumnGraph _graph;
    private readonly SectorOptimiser _sectorOptimiser;

    // The scaled values as changed by the flows, at column * levels + z.
    private readonly long[] _values;

    // The flows of one family, at (arc − FirstArc) * levels + z.
    private readonly long[] _flows;

    public LagrangianBound(Precedence precedence, ColumnGraph graph, Workspace workspace)
    {
        _precedence = precedence;
        _graph = graph;
        _sectorOptimiser = new SectorOptimiser(precedence);
        _values = workspace.Rent<long>(graph.ColumnCount * precedence.Levels);

        // The largest family is that of the step arcs, with up to two for each column.
        _flows = workspace.Rent<long>(2 * graph.ColumnCount * precedence.Levels);
        Magnitude = RaiseLimits.Magnitude(precedence.Problem);
        Scale = 1L << Math.Clamp(BitOperations.LeadingZeroCount((ulong)Magnitude) - HeadroomBits, 0, MaxScaleBits);
    }

    /// <summary>The problem's <see cref="RaiseLimits.Magnitude"/>.</summary>
    public long Magnitude { get; }

    /// <summary>A power of two by which values are multiplied, so that flows can be finer than one unit.</summary>
    public long Scale { get; }

    /// <summary>
    /// Returns a bound on every shape of the subproblem, or <see cref="SectorOptimiser.Infeasible"/> if a sector has no
    /// shape.
    /// </summary>
    /// <param name="relaxation">
    /// The source of the flows. If null, they are the flows that charge exactly the steps of the subproblem's largest
    /// shape.
    /// </param>
    public long Evaluate(Relaxation? relaxation, Subproblem subproblem)
    {
        LoadValues();
        var total = 0L;
        var remainingFlow = MaxTotalFlow;
        foreach (var family in _graph.Families)
        {
            if (!IsRelaxed(family))
                continue;
            LoadFlows(relaxation, subproblem, family, Scale);
            ClampAndApplyFlows(family, Scale, ref remainingFlow);
            if (family.Kind == FlowKind.Turn)
                total += SumMaxTurnFlows(family);
        }

        for (var s = 0; s < _precedence.Sectors; s++)
        {
            var sectorValues = _values.AsSpan(_graph.FirstColumn[s] * _precedence.Levels);
            var optimum = _sectorOptimiser.FindOptimum(s, sectorValues, subproblem);
            if (SectorOptimiser.IsInfeasible(optimum))
                return SectorOptimiser.Infeasible;
            total += optimum;
        }

        // The shift rounds down, which is valid because every shape has an integer value.
        return total >> BitOperations.Log2((ulong)Scale);
    }

    /// <summary>
    /// Returns the flows that <see cref="Evaluate"/> uses, in units of 1 / <paramref name="scale"/>, with the cells
    /// numbered as in the problem.
    /// </summary>
    public List<FlowSet> GetFlows(Relaxation? relaxation, Subproblem subproblem, long scale)
    {
        var sets = new List<FlowSet>();
        var remainingFlow = MaxTotalFlow;
        LoadValues();
        foreach (var family in _graph.Families.Where(IsRelaxed))
        {
            LoadFlows(relaxation, subproblem, family, scale);
            ClampAndApplyFlows(family, scale, ref remainingFlow);
            sets.Add(CreateFlowSet(family));
        }

        return sets;
    }

    // The sector optimiser itself obeys the inward arcs and the links between adjacent levels, so they need no flows.
    private static bool IsRelaxed(ArcFamily family) =>
        family.Kind != FlowKind.Link || family.Link is { JoinsAdjacentLevels: false };

    private FlowSet CreateFlowSet(ArcFamily family)
    {
        var levels = _precedence.Levels;
        var endLevel = Math.Min(levels, levels - family.LevelOffset);
        var cells = new List<int>();
        var amounts = new List<long>();
        for (var arc = family.FirstArc; arc < family.EndArc; arc++)
        {
            for (var z = Math.Max(0, -family.LevelOffset); z < endLevel; z++)
            {
                var flow = _flows[(arc - family.FirstArc) * levels + z];
                if (flow == 0)
                    continue;
                cells.Add(_graph.ProblemColumn[arc] * levels + z);
                amounts.Add(flow);
            }
        }

        return new FlowSet(family.Kind, family.Link?.LinkIndex ?? 0, [.. cells], [.. amounts]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadValues()
    {
        var levels = _precedence.Levels;
        var scale = Scale;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var r = 0; r < _graph.RingCount(s); r++)
            {
                var source = _precedence.Problem.Values.AsSpan(r * _precedence.Rays + s * levels, levels);
                var target = _values.AsSpan((_graph.FirstColumn[s] + r) * levels, levels);
                for (var z = 0; z < source.Length; z++)
                    target[z] = source[z] * scale;
            }
        }
    }

    private void LoadFlows(Relaxation? relaxation, Subproblem subproblem, ArcFamily family, long scale)
    {
        if (relaxation is not null)
            relaxation.ReadFlows(family, scale, _flows);
        else if (family.Kind == FlowKind.Step)
            LoadStepFlowsOfShape(subproblem.MaxReach, family, scale);
        else
            Array.Clear(_flows, 0, family.ArcCount * _precedence.Levels);
    }

    // At each step in the shape's wall, the whole charge flows from the mined cell to the unmined one.
    private void LoadStepFlowsOfShape(int[] reach, ArcFamily family, long scale)
    {
        var levels = _precedence.Levels;
        for (var arc = family.FirstArc; arc < family.EndArc; arc++)
        {
            var (ring, s) = Math.DivRem(_graph.ProblemColumn[arc], _precedence.Sectors);
            for (var z = 0; z < levels; z++)
            {
                var ray = s * levels + z;
                var sourceMined = ring < reach[ray] ? 1 : 0;
                var targetMined = ring < reach[_precedence.NextSectorRay(ray)] ? 1 : 0;
                var flow = (sourceMined - targetMined) * _precedence.StepCharge * scale;
                _flows[(arc - family.FirstArc) * levels + z] = flow;
            }
        }
    }

    // Clamps each flow to its valid range, whatever floating point gave, and moves that value from source to target.
    // Step flows are limited by the charge, and all others by the remaining total.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ClampAndApplyFlows(ArcFamily family, long scale, ref long remainingFlow)
    {
        var levels = _precedence.Levels;
        var firstLevel = Math.Max(0, -family.LevelOffset);
        var levelCount = levels - Math.Abs(family.LevelOffset);
        var isStep = family.Kind == FlowKind.Step;
        var charge = _precedence.StepCharge * scale;
        var minFlow = isStep ? -charge : 0;
        var remaining = remainingFlow;
        for (var arc = family.FirstArc; arc < family.EndArc; arc++)
        {
            var flows = _flows.AsSpan((arc - family.FirstArc) * levels + firstLevel, levelCount);
            var source = _values.AsSpan(_graph.Source[arc] * levels + firstLevel, levelCount);
            var target = _values.AsSpan(_graph.Target[arc] * levels + firstLevel + family.LevelOffset, levelCount);
            var maxFlow = isStep ? charge : remaining / levelCount;
            for (var z = 0; z < flows.Length; z++)
            {
                var flow = Math.Min(Math.Max(flows[z], minFlow), maxFlow);
                flows[z] = flow;
                source[z] -= flow;
                target[z] += flow;
                remaining -= isStep ? 0 : flow;
            }
        }

        remainingFlow = remaining;
    }

    // A run of mined sectors ends only once, so on each level it loses at most the greatest flow round the ring.
    private long SumMaxTurnFlows(ArcFamily ring)
    {
        var levels = _precedence.Levels;
        var total = 0L;
        for (var z = 0; z < levels; z++)
        {
            var maxFlow = 0L;
            for (var i = 0; i < ring.ArcCount; i++)
                maxFlow = Math.Max(maxFlow, _flows[i * levels + z]);
            total += maxFlow;
        }

        return total;
    }
}
