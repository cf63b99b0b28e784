using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// An exact upper bound from approximate flows. Moving value along links lowers no valid shape's worth, and then each
/// sector is solved by itself, with its own convexity and its links between neighbouring levels. All sums are integers,
/// in units of 1 / Scale.
/// </summary>
internal sealed class SectorBound
{
    /// <summary>The bound of a region that holds no shape.</summary>
    public const long Empty = long.MinValue / 2;

    // Values times the scale sum to under 2^56, and flows to under this, so that no sum nears Empty.
    private const long MaxFlow = 1L << 59;

    private readonly Precedence _precedence;
    private readonly ColumnGraph _graph;
    private readonly SectorWall _wall;
    private readonly long[] _values;
    private readonly long[] _flows;

    public SectorBound(Precedence precedence, ColumnGraph graph, Workspace workspace)
    {
        _precedence = precedence;
        _graph = graph;
        _wall = new SectorWall(precedence);
        _values = workspace.Rent<long>(graph.Columns * precedence.Levels);
        _flows = workspace.Rent<long>(2 * graph.Columns * precedence.Levels);
        Magnitude = RaiseLimits.Magnitude(precedence.Problem);
        Scale = 1L << Math.Clamp(BitOperations.LeadingZeroCount((ulong)Magnitude) - 16, 0, 24);
    }

    public long Magnitude { get; }

    public long Scale { get; }

    /// <summary>
    /// The flows that <see cref="Evaluate"/> uses, in units of value over a scale, with cells numbered as in the
    /// problem.
    /// </summary>
    public List<FlowSet> Flows(Relaxation? relaxation, Region region, long scale)
    {
        var sets = new List<FlowSet>();
        var levels = _precedence.Levels;
        var budget = MaxFlow;
        LoadValues();
        foreach (var family in _graph.Families.Where(IsPriced))
        {
            Read(relaxation, region, family, scale);
            Move(family, scale, ref budget);
            var used = Enumerable
                .Range(0, (family.End - family.First) * levels)
                .Where(i => _flows[i] != 0 && (uint)(i % levels + family.Levels) < levels)
                .ToList();
            sets.Add(
                new FlowSet(
                    family.Kind,
                    family.Need?.Link ?? 0,
                    [.. used.Select(i => _graph.Origin[family.First + i / levels] * levels + i % levels)],
                    [.. used.Select(i => _flows[i])]
                )
            );
        }

        return sets;
    }

    /// <summary>
    /// No shape in the region is worth more. With no relaxation, the flows are those that suit the region's outer
    /// shape.
    /// </summary>
    public long Evaluate(Relaxation? relaxation, Region region)
    {
        LoadValues();
        var total = 0L;
        var budget = MaxFlow;
        foreach (var family in _graph.Families)
        {
            if (!IsPriced(family))
                continue;
            Read(relaxation, region, family, Scale);
            Move(family, Scale, ref budget);
            if (family.Kind == FlowKind.Turn)
                total += PriceOfTurns(family);
        }

        for (var s = 0; s < _precedence.Sectors; s++)
        {
            var best = _wall.Best(s, _values.AsSpan(_graph.FirstColumn[s] * _precedence.Levels), region);
            if (best < Empty / 2)
                return Empty;
            total += best;
        }

        return total >> BitOperations.Log2((ulong)Scale);
    }

    // A sector's own wall obeys the other links outright.
    private static bool IsPriced(ArcFamily family) =>
        family.Kind != FlowKind.Link || family.Need is { IsAdjacentLevel: false };

    private void Read(Relaxation? relaxation, Region region, ArcFamily family, long scale)
    {
        relaxation?.ReadFlows(family, scale, _flows);
        for (
            int i = 0, levels = _precedence.Levels;
            relaxation is null && i < (family.End - family.First) * levels;
            i++
        )
        {
            var (ring, s) = Math.DivRem(_graph.Origin[family.First + i / levels], _precedence.Sectors);
            var place = s * levels + i % levels;
            var step =
                (ring < region.Outer[place] ? 1 : 0) - (ring < region.Outer[_precedence.NextSector(place)] ? 1 : 0);
            _flows[i] = family.Kind == FlowKind.Step ? step * _precedence.StepCharge * scale : 0;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void LoadValues()
    {
        var levels = _precedence.Levels;
        var scale = Scale;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            for (var r = 0; r < _graph.Depth(s); r++)
            {
                var source = _precedence.Problem.Values.AsSpan(r * _precedence.Places + s * levels, levels);
                var target = _values.AsSpan((_graph.FirstColumn[s] + r) * levels, levels);
                for (var z = 0; z < source.Length; z++)
                    target[z] = source[z] * scale;
            }
        }
    }

    // Forces each flow into its range, whatever the floating point gave.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Move(ArcFamily family, long scale, ref long budget)
    {
        var levels = _precedence.Levels;
        var first = Math.Max(0, -family.Levels);
        var count = levels - Math.Abs(family.Levels);
        var charge = _precedence.StepCharge * scale;
        var left = budget;
        for (var arc = family.First; arc < family.End; arc++)
        {
            var flows = _flows.AsSpan((arc - family.First) * levels + first, count);
            var needing = _values.AsSpan(_graph.From[arc] * levels + first, count);
            var needed = _values.AsSpan(_graph.To[arc] * levels + first + family.Levels, count);
            var (least, most) = family.Kind == FlowKind.Step ? (-charge, charge) : (0, left / count);
            for (var z = 0; z < flows.Length; z++)
            {
                var flow = flows[z] = Math.Min(Math.Max(flows[z], least), most);
                needing[z] -= flow;
                needed[z] += flow;
                left -= least == 0 ? flow : 0;
            }
        }

        budget = left;
    }

    // One arc of mined sectors ends once, so it loses at most the greatest flow round its ring.
    private long PriceOfTurns(ArcFamily ring)
    {
        var levels = _precedence.Levels;
        var total = 0L;
        for (var z = 0; z < levels; z++)
        {
            var most = 0L;
            for (var arc = 0; arc < ring.End - ring.First; arc++)
                most = Math.Max(most, _flows[arc * levels + z]);
            total += most;
        }

        return total;
    }
}
