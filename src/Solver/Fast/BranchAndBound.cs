using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Best-first branch and bound on one raise or wedge. Each call of <see cref="Advance"/> runs one restart of the
/// relaxation, and the shape and the bound are valid between calls.
/// </summary>
/// <remarks>
/// The constants decide only where the time is spent. They are heuristic, unless a reason is given. The "excess
/// gap" of a node is how far its bound must still fall before the allowed gap is met.
/// </remarks>
internal sealed class BranchAndBound : IDisposable
{
    // The minimum length of a restart, before and after the first split.
    private const int RootRestartIterations = 50;
    private const int NodeRestartIterations = 60;

    // A restart is at least the node's iterations so far divided by this, so restarts lengthen geometrically.
    private const int RestartGrowthDivisor = 4;

    // The relaxation counts as converged when its duality gap is under this fraction of the excess gap.
    private const double ConvergedFraction = 0.3;

    // Rounding by closure is also tried when the duality gap is under this multiple of the allowed gap.
    private const int ClosureGapMultiple = 2;

    // A restart is slow if it lowers the bound by less than this fraction of the excess gap.
    private const double SlowProgressFraction = 0.2;

    // The same before the first split, where it is stricter because branching is costly.
    private const double RootSlowProgressFraction = 0.1;

    // A poor shape makes the excess gap large, so that any progress looks slow. Before the first split, a restart must
    // therefore also achieve no more than this fraction of all the progress so far.
    private const double RootStallFraction = 0.02;

    // After this many iterations on a node, a slow restart is a stall even if the relaxation has not converged.
    private const int MaxIterationsToConverge = 5000;

    // A stalled node that has no separating split gets this many iterations for each column, up to the maximum, before
    // it is split anyway.
    private const int FallbackIterationsPerColumn = 20;
    private const int MaxFallbackIterations = 20_000;

    // A closure costs about this many iterations for each of its cells. In a large band the cost for each cell is the
    // number of cells over the divisor.
    private const int MinClosureCostPerCell = 200;
    private const int LargeClosureCostDivisor = 40;

    // Single precision cannot close a gap that is much under this fraction of the values' magnitude.
    private const double SinglePrecisionGap = 1e-5;

    // The limit on the floats in all saved iterates, about 100 MB. Past it, a queued node resumes from whatever iterate
    // the relaxation then holds.
    private const long MaxSavedFloats = 24_000_000;

    private readonly Workspace _workspace = new();
    private readonly Precedence _precedence;
    private readonly SearchBudget _budget;
    private readonly ColumnGraph _graph;
    private readonly LagrangianBound _lagrangian;
    private readonly FractionalSolution _solution;
    private readonly Rounding _rounding;

    // The open nodes other than the current one, highest bound first.
    private readonly PriorityQueue<SearchNode, long> _queue = new();

    // The node whose subproblem the relaxation holds. It is null just after a split.
    private SearchNode? _current;
    private Relaxation _relaxation;
    private bool _isDoublePrecision;
    private long _savedFloats;

    // Local search is costly, so after each one the iterations must double before the next.
    private long _nextLocalSearchIteration;

    // The bound after the first restart.
    private long? _firstBound;

    /// <param name="maxReach">A shape that obeys the links and contains an optimum.</param>
    public BranchAndBound(Precedence precedence, int[] maxReach, SearchBudget budget, bool recordsProof)
    {
        _precedence = precedence;
        _budget = budget;
        MaxReach = maxReach;
        RecordsProof = recordsProof;
        _graph = new ColumnGraph(precedence, maxReach, _workspace);
        _lagrangian = new LagrangianBound(precedence, _graph, _workspace);
        _solution = new FractionalSolution(precedence, _graph, _workspace);
        _rounding = new Rounding(precedence, maxReach, _workspace, budget.Deadline);
        _relaxation = Relaxation.Create(precedence, _graph, _workspace, budget.Threads, doublePrecision: false);

        var root = Subproblem.CreateRoot(precedence, maxReach);
        _current = new SearchNode(root, Presolve.SumPositiveValues(precedence, maxReach), Proof);
        _relaxation.SetSubproblem(root);
        _relaxation.SetInitialShape(Presolve.FindUnconstrainedReach(precedence, maxReach));
    }

    public int[] MaxReach { get; }

    /// <summary>Whether the flows behind each bound are kept in <see cref="Proof"/>.</summary>
    public bool RecordsProof { get; }

    /// <summary>The best shape so far.</summary>
    public int[] Reach => _rounding.BestReach;

    public long Value => _rounding.BestValue;

    /// <summary>The highest bound of an open node, or the value if that is higher.</summary>
    public long Bound
    {
        get
        {
            var currentBound = _current?.Bound ?? 0;
            var queuedBound = _queue.TryPeek(out var best, out _) ? best.Bound : 0;
            return Math.Max(Value, Math.Max(currentBound, queuedBound));
        }
    }

    /// <summary>The root of the tree of splits.</summary>
    public Proof Proof { get; } = new();

    public bool HasBranched => Proof.Split is not null;

    /// <summary>Returns, for each sector, whether the last solution of the relaxation is fractional there.</summary>
    public bool[] FindFractionalSectors() => _solution.FindFractionalSectors();

    /// <summary>Returns the relaxation's current flows, in whole units of value.</summary>
    public IReadOnlyList<FlowSet> GetUnscaledFlows() =>
        _lagrangian.GetFlows(_relaxation, Subproblem.CreateRoot(_precedence, MaxReach), scale: 1);

    /// <summary>Repairs a shape that may break any rule, and keeps the result if it is the best so far.</summary>
    public void OfferShape(int[] reach) => _rounding.Repair(reach);

    /// <summary>Bounds and rounds the node with the highest bound, and splits it if its bound has stalled.</summary>
    /// <param name="allowedGap">
    /// How far above the value the bound may stay. It decides where time is spent, and cannot make a result invalid.
    /// </param>
    public void Advance(long allowedGap)
    {
        if (SelectNode() is not { } node)
            return;

        var isSingleShape = node.Subproblem.IsSingleShape(_graph.FixedRings);
        if (isSingleShape)
            _rounding.Repair(node.Subproblem.MaxReach);

        var progress = RunRestart(node, isSingleShape);
        if (node.Bound <= Value)
            return;

        _solution.ReadFrom(_relaxation);
        var restart = new Restart(node, allowedGap, progress, DualityGap: Math.Abs(node.LatestBound - _solution.Value));
        Round(restart);

        var hasStalled = HasStalled(restart);
        var isLocalSearchDue = hasStalled && _budget.Iterations >= _nextLocalSearchIteration;
        if (ExcessGap(restart) > 0 && (_budget.RemainingIterations == 0 || isLocalSearchDue))
        {
            _rounding.SearchLocally(_solution);
            _nextLocalSearchIteration = 2L * _budget.Iterations;
        }

        if (ExcessGap(restart) > 0 && hasStalled && !isSingleShape)
            HandleStall(node);
    }

    public void Dispose()
    {
        _relaxation.Dispose();
        _workspace.Dispose();
    }

    // Makes the node with the highest bound the current one. Returns null if no node can beat the best shape.
    private SearchNode? SelectNode()
    {
        if (_queue.TryPeek(out var best, out _) && best.Bound > Value)
        {
            if (_current is null || best.Bound > _current.Bound)
                SwitchTo(_queue.Dequeue());
        }

        return _current?.Bound > Value ? _current : null;
    }

    private void SwitchTo(SearchNode node)
    {
        if (_current?.Bound > Value)
            Enqueue(_current, SaveWarmStart());
        if (node.WarmStart is { } warmStart)
        {
            _relaxation.RestoreIterate(warmStart);
            _savedFloats -= warmStart.Length;
            node.WarmStart = null;
        }

        _current = node;
        _relaxation.SetSubproblem(node.Subproblem);
    }

    // Iterates and updates the node's bounds. Returns how far the bound has fallen since the node's last restart.
    private double RunRestart(SearchNode node, bool isSingleShape)
    {
        var minIterations = HasBranched ? NodeRestartIterations : RootRestartIterations;
        var wanted = Math.Max(minIterations, node.Iterations / RestartGrowthDivisor);
        var completed = _relaxation.Iterate(Math.Min(_budget.RemainingIterations, wanted), _budget.Deadline);
        _budget.AddIterations(completed);
        node.Iterations += completed;

        var bound = TightenBound(node, _relaxation);

        // A single shape cannot be split, so its bound must not wait for the relaxation to converge.
        if (isSingleShape)
            TightenBound(node, relaxation: null);

        var progress = (double)node.LatestBound - bound;
        node.LatestBound = bound;
        _firstBound ??= bound;
        return progress;
    }

    // Returns the bound that the flows give, and keeps it if it is the node's lowest.
    private long TightenBound(SearchNode node, Relaxation? relaxation)
    {
        var bound = _lagrangian.Evaluate(relaxation, node.Subproblem);
        if (bound >= node.Bound)
            return bound;

        node.Bound = bound;
        if (RecordsProof)
        {
            node.Proof.Scale = _lagrangian.Scale;
            node.Proof.Flows = _lagrangian.GetFlows(relaxation, node.Subproblem, _lagrangian.Scale);
        }

        return bound;
    }

    // It falls whenever rounding finds a better shape.
    private long ExcessGap(Restart restart) => restart.Node.Bound - Value - restart.AllowedGap;

    private bool HasConverged(Restart restart) => restart.DualityGap < ConvergedFraction * ExcessGap(restart);

    private void Round(Restart restart)
    {
        _rounding.RoundToNearest(_solution);
        if (ExcessGap(restart) <= 0)
            return;
        if (_budget.RemainingIterations == 0 || (IsClosurePromising(restart) && IsClosureAffordable()))
            _rounding.RoundByClosure(_solution);
    }

    private bool IsClosurePromising(Restart restart)
    {
        var allowedGap = Math.Max(restart.AllowedGap, _budget.AllowedGap(Value));
        return restart.DualityGap < ClosureGapMultiple * allowedGap
            || HasConverged(restart)
            || restart.Progress < SlowProgressFraction * ExcessGap(restart);
    }

    // Whether it would cost no more than the iterations so far. Both costs are in iterations of one cell.
    private bool IsClosureAffordable()
    {
        long cells = _solution.CountFractionalCells();
        var closureCost = cells * Math.Max(MinClosureCostPerCell, cells / LargeClosureCostDivisor);
        var iterationCost = (long)_budget.Iterations * _graph.ColumnCount * _precedence.Levels;
        return closureCost <= iterationCost;
    }

    private bool HasStalled(Restart restart)
    {
        var slowFraction = HasBranched ? SlowProgressFraction : RootSlowProgressFraction;
        if (restart.Progress >= slowFraction * ExcessGap(restart))
            return false;
        if (restart.Node.Iterations > MaxIterationsToConverge)
            return true;
        if (!HasConverged(restart))
            return false;
        return HasBranched || restart.Progress <= RootStallFraction * (_firstBound - restart.Node.Bound);
    }

    // If no split separates the fractional solution, the relaxation is only slow. It then gets more precision and more
    // iterations before a fallback split.
    private void HandleStall(SearchNode node)
    {
        if (Branching.FindSeparatingSplit(_precedence, _solution, node.Subproblem) is { } split)
        {
            Branch(node, split);
            return;
        }

        if (!_isDoublePrecision && node.Bound - Value < SinglePrecisionGap * _lagrangian.Magnitude)
        {
            SwitchToDoublePrecision(node);
            return;
        }

        if (node.Iterations >= Math.Min(MaxFallbackIterations, FallbackIterationsPerColumn * _graph.ColumnCount))
            Branch(node, Branching.FindFallbackSplit(_precedence, Reach, node.Subproblem, _graph.FixedRings));
    }

    private void SwitchToDoublePrecision(SearchNode node)
    {
        var iterate = _relaxation.SaveIterate();
        _relaxation.Dispose();
        _relaxation = Relaxation.Create(_precedence, _graph, _workspace, _budget.Threads, doublePrecision: true);
        _isDoublePrecision = true;
        _relaxation.RestoreIterate(iterate);
        _relaxation.SetSubproblem(node.Subproblem);
    }

    private void Branch(SearchNode node, Split split)
    {
        var warmStart = SaveWarmStart();
        node.Proof.Split = split;
        node.Proof.Low = new Proof();
        node.Proof.High = new Proof();
        _current = null;
        if (node.Subproblem.CreateLowSide(split, _precedence) is { } low)
            Enqueue(new SearchNode(low, node.Bound, node.Proof.Low) { LatestBound = node.Bound }, warmStart);
        if (node.Subproblem.CreateHighSide(split, _precedence) is { } high)
            Enqueue(new SearchNode(high, node.Bound, node.Proof.High) { LatestBound = node.Bound }, warmStart);
    }

    private float[]? SaveWarmStart() => _savedFloats < MaxSavedFloats ? _relaxation.SaveIterate() : null;

    private void Enqueue(SearchNode node, float[]? warmStart)
    {
        node.WarmStart = warmStart;
        _savedFloats += warmStart?.Length ?? 0;
        _queue.Enqueue(node, -node.Bound);
    }

    /// <summary>The outcome of one restart of the relaxation on a node.</summary>
    /// <param name="Progress">How far the bound has fallen since the node's last restart.</param>
    /// <param name="DualityGap">
    /// The distance between the bound and the fractional solution's value. It is zero at the relaxation's optimum.
    /// </param>
    private readonly record struct Restart(SearchNode Node, long AllowedGap, double Progress, double DualityGap);
}
