namespace StopeGrid.Solver.Mip;

/// <summary>The best shape and the bound that a back end found.</summary>
internal sealed record BackendResult(int[] Reach, long Bound);
