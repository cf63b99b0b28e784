namespace StopeGrid.Solver;

/// <summary>Why a solve ended. The shape and the bound are valid whatever the reason.</summary>
public enum StopReason
{
    /// <summary>The bound equals the value.</summary>
    Optimal,

    /// <summary>The bound is within <see cref="RaiseOptions.Gap"/> of the value.</summary>
    GapReached,

    /// <summary><see cref="RaiseOptions.StepLimit"/> was reached.</summary>
    StepLimit,

    /// <summary><see cref="RaiseOptions.TimeLimit"/> was reached.</summary>
    TimeLimit,

    /// <summary>The caller cancelled.</summary>
    Cancelled,
}

/// <summary>The best shape found for a raise.</summary>
/// <param name="Reach">The number of rings mined in each sector and level, at <c>s * levels + z</c>.</param>
/// <param name="Value">The sum of the mined cells' values, less step charges.</param>
/// <param name="Bound">No valid shape is worth more.</param>
/// <param name="Steps">The iterations that the fast engine took. Zero for the other engines.</param>
public sealed record RaiseSolution(int[] Reach, long Value, long Bound, StopReason Reason, int Steps)
{
    /// <summary>(bound − value) / value, with a value under 1 counted as 1.</summary>
    public double Gap => (double)(Bound - Value) / Math.Max(1, Value);
}
