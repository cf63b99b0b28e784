using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Best-first branch and bound on one problem, a restart of the relaxation at a time. Its shape and bound are valid
/// between calls.
/// </summary>
internal sealed class Search : IDisposable
{
    // Past this many numbers in saved points, a waiting branch resumes from wherever the relaxation stands.
    private const long MaxSaved = 24_000_000;

    // Single precision cannot close a gap much under this share of the values' magnitude.
    private const double SinglePrecision = 1e-5;

    private readonly Workspace _workspace = new();
    private readonly Precedence _precedence;
    private readonly Effort _effort;
    private readonly ColumnGraph _graph;
    private readonly SectorBound _bounds;
    private readonly Shares _shares;
    private readonly Rounding _rounding;
    private readonly PriorityQueue<Branch, long> _waiting = new();
    private Relaxation _relaxation;
    private Branch? _current;
    private bool _precise;
    private long _saved;
    private long _nextExploration;
    private long? _firstBound;

    /// <param name="ceiling">A shape that obeys the links and holds an optimum.</param>
    public Search(Precedence precedence, int[] ceiling, Effort effort)
    {
        _precedence = precedence;
        Ceiling = ceiling;
        _effort = effort;
        _graph = new ColumnGraph(precedence, ceiling, _workspace);
        _bounds = new SectorBound(precedence, _graph, _workspace);
        _shares = new Shares(precedence, _graph, _workspace);
        _rounding = new Rounding(precedence, ceiling, _workspace, effort.Deadline);
        _relaxation = Relaxation.Create(precedence, _graph, _workspace, effort.Threads, precise: false);
        _current = new Branch(Region.Whole(precedence, ceiling), Presolve.PayingValue(precedence, ceiling), Proof);
        _relaxation.Enter(_current.Region);
        _relaxation.StartAt(Presolve.BestRays(precedence, ceiling));
    }

    public int[] Ceiling { get; }

    public int[] Reach => _rounding.Reach;

    public long Value => _rounding.Value;

    public long Bound =>
        Math.Max(Math.Max(Value, _current?.Bound ?? 0), _waiting.TryPeek(out var best, out _) ? best.Bound : 0);

    public Proof Proof { get; } = new();

    public bool HasBranched => Proof.Split is not null;

    /// <summary>Where the relaxation's last point is fractional.</summary>
    public bool[] DoubtfulSectors() => _shares.DoubtfulSectors();

    /// <summary>The relaxation's last flows, in whole units of value.</summary>
    public IReadOnlyList<FlowSet> WholeFlows() => _bounds.Flows(_relaxation, Region.Whole(_precedence, Ceiling), 1);

    /// <summary>Keeps the best valid shape near this one, if it is the best so far.</summary>
    public void TryShape(int[] reach) => _rounding.Mend(reach);

    /// <summary>Works on the branch with the highest bound.</summary>
    /// <param name="slack">
    /// How far above the value the bound may stay. It guides the effort, not the result's validity.
    /// </param>
    public void Advance(long slack)
    {
        if (Choose() is not { } branch)
            return;
        var single = branch.Region.IsOneShape(_graph.Core);
        if (single)
            _rounding.Mend(branch.Region.Outer);

        var steps = _relaxation.Run(
            Math.Min(_effort.StepsLeft, Math.Max(HasBranched ? 60 : 50, branch.Steps / 4)),
            _effort.Deadline
        );
        _effort.Count(steps);
        branch.Steps += steps;
        var latest = Tighten(branch, _relaxation);
        if (single)
            Tighten(branch, null);
        var progress = (double)branch.Latest - latest;
        branch.Latest = latest;
        _firstBound = _firstBound ?? latest;
        if (branch.Bound <= Value)
            return;

        // At the relaxation's optimum, the point is worth the bound.
        var doubt = Math.Abs(latest - _shares.Read(_relaxation));
        _rounding.Round(_shares, thorough: false);
        if (Excess() > 0 && (_effort.StepsLeft == 0 || (IsNear() && CanAffordClosure())))
            _rounding.Round(_shares, thorough: true);
        var stalled = HasStalled();
        if (Excess() > 0 && (_effort.StepsLeft == 0 || (stalled && _effort.Steps >= _nextExploration)))
        {
            _rounding.Explore(_shares);
            _nextExploration = 2L * _effort.Steps;
        }

        if (Excess() > 0 && stalled && !single)
            Unstall(branch);

        long Excess() => branch.Bound - Value - slack;

        bool IsNear() =>
            doubt < 2 * Math.Max(slack, _effort.Slack(Value)) || doubt < 0.3 * Excess() || progress < 0.2 * Excess();

        // A poor shape makes any progress look small, so before the first split it must also be small beside the
        // progress so far.
        bool HasStalled() =>
            progress < (HasBranched ? 0.2 : 0.1) * Excess()
            && (
                branch.Steps > 5000
                || (doubt < 0.3 * Excess() && (HasBranched || progress <= 0.02 * (_firstBound - branch.Bound)))
            );
    }

    public void Dispose()
    {
        _relaxation.Dispose();
        _workspace.Dispose();
    }

    private Branch? Choose()
    {
        if (_waiting.TryPeek(out var best, out _) && best.Bound > Value && !(_current?.Bound >= best.Bound))
        {
            _waiting.Dequeue();
            if (_current?.Bound > Value)
                Shelve(_current, Save());
            if (best.Point is { } point)
                _relaxation.Restore(point);
            _saved -= best.Point?.Length ?? 0;
            _current = best;
            best.Point = null;
            _relaxation.Enter(best.Region);
        }

        return _current?.Bound > Value ? _current : null;
    }

    // Whether it would cost less than the steps so far. A cell of a closure costs as much as 200 steps of a cell, or
    // more in a wide band.
    private bool CanAffordClosure()
    {
        long cells = _shares.Undecided;
        return cells * Math.Max(200, cells / 40) <= (long)_effort.Steps * _graph.Columns * _precedence.Levels;
    }

    private long Tighten(Branch branch, Relaxation? relaxation)
    {
        var bound = _bounds.Evaluate(relaxation, branch.Region);
        if (bound >= branch.Bound)
            return bound;
        branch.Bound = bound;
        if (_effort.Certifies)
        {
            (branch.Proof.Scale, branch.Proof.Flows) = (
                _bounds.Scale,
                _bounds.Flows(relaxation, branch.Region, _bounds.Scale)
            );
        }
        return bound;
    }

    // With no conflict to split on, the relaxation is only slow: it gets more precision and more time before an
    // arbitrary split.
    private void Unstall(Branch branch)
    {
        var split = Branching.OnConflict(_precedence, _shares, branch.Region);
        if (split is null && !_precise && branch.Bound - Value < SinglePrecision * _bounds.Magnitude)
        {
            var point = _relaxation.Save();
            _relaxation.Dispose();
            _relaxation = Relaxation.Create(_precedence, _graph, _workspace, _effort.Threads, precise: true);
            _precise = true;
            _relaxation.Restore(point);
            _relaxation.Enter(branch.Region);
            return;
        }

        if (split is null && branch.Steps < Math.Min(20_000, 20 * _graph.Columns))
            return;

        split ??= Branching.Anywhere(_precedence, Reach, branch.Region, _graph.Core);
        var (low, high) = branch.Region.Halves(split, _precedence);
        var saved = Save();
        branch.Proof.Split = split;
        branch.Proof.Low = new Proof();
        branch.Proof.High = new Proof();
        _current = null;
        if (low is not null)
            Shelve(new Branch(low, branch.Bound, branch.Proof.Low) { Latest = branch.Bound }, saved);
        if (high is not null)
            Shelve(new Branch(high, branch.Bound, branch.Proof.High) { Latest = branch.Bound }, saved);
    }

    private float[]? Save() => _saved < MaxSaved ? _relaxation.Save() : null;

    private void Shelve(Branch branch, float[]? point)
    {
        branch.Point = point;
        _saved += point?.Length ?? 0;
        _waiting.Enqueue(branch, -branch.Bound);
    }

    private sealed class Branch(Region region, long bound, Proof proof)
    {
        public Region Region => region;

        public Proof Proof => proof;

        public long Bound { get; set; } = bound;

        /// <summary>The bound from the last restart, which need not be the lowest.</summary>
        public long Latest { get; set; } = long.MaxValue;

        public int Steps { get; set; }

        public float[]? Point { get; set; }
    }
}
