using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Fast;

/// <summary>An open node of the branch-and-bound tree.</summary>
internal sealed class SearchNode(Subproblem subproblem, long bound, Proof proof)
{
    public Subproblem Subproblem => subproblem;

    /// <summary>The part of the certificate that covers this node.</summary>
    public Proof Proof => proof;

    /// <summary>The lowest bound that is known for the subproblem.</summary>
    public long Bound { get; set; } = bound;

    /// <summary>The bound from the last restart of the relaxation, which need not be the lowest.</summary>
    public long LatestBound { get; set; } = long.MaxValue;

    /// <summary>The iterations that have been spent on this node.</summary>
    public int Iterations { get; set; }

    /// <summary>While the node is queued, the iterate from which it will resume, if one was saved.</summary>
    public float[]? WarmStart { get; set; }
}
