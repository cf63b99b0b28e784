using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver;

/// <summary>What a caller may see of the fast engine's work. Watching does not change the answer.</summary>
/// <param name="Progress">Given the value and the bound so far, often.</param>
/// <param name="Certified">Given the certificate of the final bound.</param>
internal sealed record SolveWatch(Action<long, long>? Progress = null, Action<Certificate>? Certified = null);
