using StopeGrid.Solver.Closure;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The heuristics that turn fractional solutions into valid shapes, and the best shape that they have found. Once the
/// peaks are chosen, convexity is a set of links. So the best shape in a band round the fractional one is a maximum
/// closure.
/// </summary>
internal sealed class Rounding(Precedence precedence, int[] maxReach, Workspace workspace, Deadline deadline)
{
    // In one round of local search, a reach may move by this many rings each way. A heuristic value.
    private const int LocalSearchRings = 2;

    // The limit on rounds from one starting shape. A heuristic value.
    private const int MaxLocalSearchRounds = 5;

    // Local search under ring convexity starts three times: with no smoothing of the peak sectors, with this many
    // levels each way, and with all levels. A heuristic value.
    private const int ModerateSmoothingLevels = 2;

    // In rings. It is under 1, so that the fractional reach decides only between rays of equal integer reach.
    private const float TieBreakWeight = 0.9f;

    private readonly BandClosure _closure = new(precedence, workspace);
    private readonly PeakLinkBuilder _peakLinkBuilder = new(precedence);

    // The inner and outer shapes of the current band.
    private readonly int[] _inner = new int[precedence.Rays];
    private readonly int[] _outer = new int[precedence.Rays];

    /// <summary>The best valid shape so far. It starts as the empty shape.</summary>
    public int[] BestReach { get; private set; } = new int[precedence.Rays];

    public long BestValue { get; private set; }

    /// <summary>Tries the largest valid shape among the cells that are more than half mined. This is quick.</summary>
    public void RoundToNearest(FractionalSolution solution)
    {
        var peakLinks = _peakLinkBuilder.Build(solution.Reach);
        solution.Rounded.CopyTo(_outer, 0);
        ShrinkInside(_outer, maxReach, peakLinks);
        Evaluate(_outer);
    }

    /// <summary>Tries the best choice of the fractional cells, for the peaks of the fractional solution.</summary>
    public void RoundByClosure(FractionalSolution solution) =>
        SolveBand(solution.RoundedDown, solution.RoundedUp, _peakLinkBuilder.Build(solution.Reach));

    /// <summary>
    /// Given a shape that may break any rule, tries the best shape between the nearest valid ones inside and outside
    /// it.
    /// </summary>
    public void Repair(int[] reach)
    {
        var peakLinks = _peakLinkBuilder.Build(Array.ConvertAll(reach, rings => (float)rings));
        SolveBand(reach, reach, peakLinks);
    }

    /// <summary>
    /// Rounds by closure, and then repeatedly chooses new peaks from the result and solves a band round it, for as long
    /// as the value rises. This is slow, and is meant for a relaxation that has stalled.
    /// </summary>
    public void SearchLocally(FractionalSolution solution)
    {
        int[] smoothings = precedence.HasRingConvexity ? [0, ModerateSmoothingLevels, precedence.Levels] : [0];
        foreach (var smoothingLevels in smoothings)
        {
            var peakLinks = _peakLinkBuilder.Build(solution.Reach, smoothingLevels);
            Improve(SolveBand(solution.RoundedDown, solution.RoundedUp, peakLinks), solution);
        }
    }

    private void Improve(ValuedShape shape, FractionalSolution solution)
    {
        for (var round = 0; round < MaxLocalSearchRounds && !deadline.HasPassed; round++)
        {
            var peakLinks = _peakLinkBuilder.Build(BreakTies(shape.Reach, solution));
            var inner = Offset(shape.Reach, -LocalSearchRings);
            var outer = Offset(shape.Reach, LocalSearchRings);
            var next = SolveBand(inner, outer, peakLinks);
            if (next.Value <= shape.Value)
                return;
            shape = next;
        }
    }

    private float[] BreakTies(int[] reach, FractionalSolution solution) =>
        [.. reach.Select((rings, ray) => rings + TieBreakWeight * solution.Reach[ray] / precedence.Rings)];

    private int[] Offset(int[] reach, int change) =>
        Array.ConvertAll(reach, rings => Math.Clamp(rings + change, 0, precedence.Rings));

    // The given shapes may break any rule. The shape that is returned may be overwritten by the next call.
    private ValuedShape SolveBand(int[] inner, int[] outer, PeakLinks[] peakLinks)
    {
        outer.CopyTo(_outer, 0);
        precedence.Grow(_outer, peakLinks);
        ShrinkInside(_outer, maxReach, peakLinks);

        inner.CopyTo(_inner, 0);
        ShrinkInside(_inner, _outer, peakLinks);

        // The inner shape is valid too, and serves if the deadline stops the closure.
        return Evaluate(_closure.Solve(_inner, _outer, peakLinks, deadline) ?? _inner);
    }

    // Changes a shape to the largest valid one that lies inside both itself and the limit.
    private void ShrinkInside(int[] reach, int[] limit, PeakLinks[] peakLinks)
    {
        for (var ray = 0; ray < reach.Length; ray++)
            reach[ray] = Math.Min(reach[ray], limit[ray]);
        precedence.Shrink(reach, peakLinks);
    }

    // Values a valid shape, and keeps a copy if it is the best so far.
    private ValuedShape Evaluate(int[] reach)
    {
        var value = precedence.ValueOf(reach);
        if (value > BestValue)
        {
            BestReach = (int[])reach.Clone();
            BestValue = value;
        }

        return new ValuedShape(reach, value);
    }

    private readonly record struct ValuedShape(int[] Reach, long Value);
}
