using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The default engine. It first solves the relaxation of the whole raise. If that stalls short of the gap, it branches
/// in separate wedges round each stretch of fractional sectors, so that the sizes of their search trees add rather than
/// multiply. If that is not enough it tries wider wedges, and last it branches on the whole raise.
/// </summary>
internal sealed class FastEngine
{
    // The integral sectors that the first wedges keep on each side of their fractional ones. A heuristic value.
    private const int FirstWedgeMargin = 4;

    private readonly Precedence _precedence;
    private readonly SearchBudget _budget;
    private readonly BranchAndBound _search;
    private readonly Action<long, long>? _reportProgress;

    // The lowest bound that any set of wedges has given, and its certificate if one is wanted.
    private long _wedgeBound = long.MaxValue;
    private Certificate? _wedgeCertificate;

    private FastEngine(
        Precedence precedence,
        SearchBudget budget,
        BranchAndBound search,
        Action<long, long>? reportProgress
    )
    {
        _precedence = precedence;
        _budget = budget;
        _search = search;
        _reportProgress = reportProgress;
    }

    private long Bound => Math.Min(_search.Bound, _wedgeBound);

    private long AllowedGap => _budget.AllowedGap(_search.Value);

    public static RaiseSolution Solve(
        RaiseProblem problem,
        RaiseOptions options,
        Deadline deadline,
        SolveCallbacks? callbacks
    )
    {
        var precedence = new Precedence(problem);
        var budget = new SearchBudget(options, deadline);
        var recordsProof = callbacks?.Certified is not null;
        using var search = new BranchAndBound(precedence, Presolve.FindMaxReach(precedence), budget, recordsProof);
        var engine = new FastEngine(precedence, budget, search, callbacks?.Progress);
        var reason = engine.Run();
        callbacks?.Certified?.Invoke(engine.CreateCertificate());
        return new RaiseSolution(search.Reach, search.Value, engine.Bound, reason, budget.Iterations);
    }

    private StopReason Run()
    {
        do
        {
            Advance();
        } while (FindStopReason() is null && !_search.HasBranched);

        // Ring convexity ties all the sectors of a ring together, so it allows no wedges.
        if (FindStopReason() is null && !_precedence.HasRingConvexity)
            SearchWideningWedges();

        while (true)
        {
            if (FindStopReason() is { } reason)
                return reason;
            Advance();
        }
    }

    private StopReason? FindStopReason()
    {
        if (Bound == _search.Value)
            return StopReason.Optimal;
        if (Bound - _search.Value <= AllowedGap)
            return StopReason.GapReached;
        return _budget.ReachedLimit;
    }

    private void Advance()
    {
        _search.Advance(AllowedGap);
        _reportProgress?.Invoke(_search.Value, Bound);
    }

    private void SearchWideningWedges()
    {
        var isFractional = _search.FindFractionalSectors();
        var flows = _search.GetUnscaledFlows();
        for (var margin = FirstWedgeMargin; FindStopReason() is null; margin *= 2)
        {
            var cuts = WedgeDecomposition.ChooseCuts(isFractional, margin);
            if (cuts.Length < 2)
                return;

            using var wedges = new WedgeDecomposition(
                _precedence,
                _search.MaxReach,
                cuts,
                flows,
                _budget,
                _search.RecordsProof
            );
            SearchWedges(wedges);
            if (_search.RecordsProof && wedges.Bound == _wedgeBound)
                _wedgeCertificate = wedges.CreateCertificate();
        }
    }

    private void SearchWedges(WedgeDecomposition wedges)
    {
        var lastJoinedValue = long.MinValue;
        while (FindStopReason() is null)
        {
            wedges.Advance(AllowedGap);
            _wedgeBound = Math.Min(_wedgeBound, wedges.Bound);
            if (wedges.Value > Math.Max(lastJoinedValue, _search.Value))
            {
                lastJoinedValue = wedges.Value;
                _search.OfferShape(wedges.JoinShapes());
            }

            _reportProgress?.Invoke(_search.Value, Bound);

            // The wedges' best shapes need not fit together, and their bound cannot fall below the value of those
            // shapes. Give up once the gap that they cannot close is larger than the gap that they still can.
            var unclosableGap = wedges.Value - _search.Value - AllowedGap;
            var closableGap = wedges.Bound - wedges.Value;
            if (unclosableGap > closableGap)
                return;
        }
    }

    private Certificate CreateCertificate()
    {
        if (_wedgeCertificate is not null && _wedgeCertificate.Bound < _search.Bound)
            return _wedgeCertificate;

        var wholeRaise = new WedgeProof(First: 0, _precedence.Sectors, _search.Proof);
        return new Certificate(_search.Bound, Crossing: [], [wholeRaise]);
    }
}
