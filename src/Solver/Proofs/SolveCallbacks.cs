namespace StopeGrid.Solver.Proofs;

/// <summary>
/// Callbacks through which the fast engine reports what it has proven. They do not change the answer.
/// </summary>
/// <param name="Progress">Called with the value and the bound so far, after each restart of the relaxation.</param>
/// <param name="Certified">Called once, with the certificate of the final bound.</param>
internal sealed record SolveCallbacks(Action<long, long>? Progress = null, Action<Certificate>? Certified = null);
