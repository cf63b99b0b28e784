using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Solves the relaxation of the whole raise. Where that stalls short of the gap, it branches: first in wedges round
/// each doubtful stretch of wall, so that their searches add rather than multiply, then in wider wedges, and last on
/// the whole raise.
/// </summary>
internal sealed class FastEngine
{
    // The settled sectors that a wedge keeps on each side of its doubtful ones.
    private const int FirstMargin = 4;

    private readonly Precedence _precedence;
    private readonly Effort _effort;
    private readonly Search _whole;
    private readonly Action<long, long>? _progress;

    // The lowest bound that wedges have given, and when certifying its evidence.
    private long _wedgeBound = long.MaxValue;
    private Certificate? _byWedges;

    private FastEngine(Precedence precedence, Effort effort, Search whole, Action<long, long>? progress)
    {
        _precedence = precedence;
        _effort = effort;
        _whole = whole;
        _progress = progress;
    }

    private long Bound => Math.Min(_whole.Bound, _wedgeBound);

    private long Slack => _effort.Slack(_whole.Value);

    private StopReason? Reason =>
        Bound == _whole.Value ? StopReason.Optimal
        : Bound - _whole.Value <= Slack ? StopReason.GapReached
        : _effort.Spent;

    public static RaiseSolution Solve(RaiseProblem problem, RaiseOptions options, Deadline deadline, SolveWatch? watch)
    {
        var precedence = new Precedence(problem);
        var effort = new Effort(options, deadline, watch?.Certified is not null);
        using var whole = new Search(precedence, Presolve.Ceiling(precedence), effort);
        var engine = new FastEngine(precedence, effort, whole, watch?.Progress);
        var reason = engine.Run();
        watch?.Certified?.Invoke(
            engine._byWedges?.Bound < whole.Bound
                ? engine._byWedges
                : new Certificate(whole.Bound, [], [new WedgeProof(0, problem.Sectors, whole.Proof)])
        );
        return new RaiseSolution(whole.Reach, whole.Value, engine.Bound, reason, effort.Steps);
    }

    private StopReason Run()
    {
        do Advance();
        while (Reason is null && !_whole.HasBranched);

        // A ring's arc ties all its sectors together.
        if (Reason is null && !_precedence.RoundRings)
        {
            var doubtful = _whole.DoubtfulSectors();
            var flows = _whole.WholeFlows();
            for (
                var margin = FirstMargin;
                Reason is null && Wedges.Cuts(doubtful, margin) is { Length: > 1 } cuts;
                margin *= 2
            )
            {
                using var wedges = new Wedges(_precedence, _whole.Ceiling, cuts, flows, _effort);
                SearchApart(wedges);
                if (_effort.Certifies && wedges.Bound == _wedgeBound)
                    _byWedges = wedges.Certificate();
            }
        }

        while (true)
        {
            if (Reason is { } reason)
                return reason;
            Advance();
        }
    }

    private void Advance()
    {
        _whole.Advance(Slack);
        _progress?.Invoke(_whole.Value, Bound);
    }

    // The wedges' own best shapes need not fit together. Once those are worth more than the gap allows, no bound of
    // theirs will do.
    private void SearchApart(Wedges wedges)
    {
        for (var joined = long.MinValue; Reason is null; )
        {
            wedges.Advance(Slack);
            _wedgeBound = Math.Min(_wedgeBound, wedges.Bound);
            if (wedges.Value > Math.Max(joined, _whole.Value))
            {
                joined = wedges.Value;
                _whole.TryShape(wedges.Join());
            }

            _progress?.Invoke(_whole.Value, Bound);
            if (wedges.Value - _whole.Value - Slack > wedges.Bound - wedges.Value)
                return;
        }
    }
}
