namespace StopeGrid.Solver;

/// <summary>The method that solves a raise.</summary>
public enum Engine
{
    /// <summary>Branch and bound on a vectorised linear relaxation, with a bound in exact integers.</summary>
    Fast,

    /// <summary>The integer programme of Nelis et al. (2016), solved by OR-Tools.</summary>
    Mip,

    /// <summary>Maximum closure, which ignores convexity.</summary>
    Flow,
}

/// <summary>The OR-Tools solver behind <see cref="Engine.Mip"/>.</summary>
public enum MipBackend
{
    /// <summary>CP-SAT.</summary>
    CpSat,

    /// <summary>SCIP.</summary>
    Scip,

    /// <summary>HiGHS.</summary>
    Highs,
}

/// <summary>How to solve a raise, and when to stop.</summary>
public sealed record RaiseOptions
{
    /// <summary>The method.</summary>
    public Engine Engine { get; init; } = Engine.Fast;

    /// <summary>The solver behind <see cref="Engine.Mip"/>.</summary>
    public MipBackend Backend { get; init; } = MipBackend.CpSat;

    /// <summary>Stop once (bound − value) / value is at most this. Zero asks for a proof of the optimum.</summary>
    public double Gap { get; init; } = 1e-4;

    /// <summary>Stop after this long. The answer then depends on the machine.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>
    /// Stop after this much work: iterations for the fast engine, twentieths of a deterministic second for
    /// CP-SAT, and nodes for SCIP and HiGHS. Unlike a time limit, it gives the same answer every time.
    /// </summary>
    public int? StepLimit { get; init; }

    /// <summary>The maximum number of threads for this one raise.</summary>
    public int Threads { get; init; } = 1;
}
