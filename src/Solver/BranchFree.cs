using System.Runtime.CompilerServices;

namespace StopeGrid.Solver;

/// <summary>
/// Integer functions for hot loops. The JIT compiles their equivalents in <see cref="Math"/> to branches there, which
/// the processor cannot predict on cell values.
/// </summary>
internal static class BranchFree
{
    private const int SignBit = 63;

    /// <summary>The absolute value. <see cref="long.MinValue"/> is returned as it is, without an exception.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Abs(long value) => (value ^ (value >> SignBit)) - (value >> SignBit);

    /// <summary>The greater of two numbers, whose difference must not overflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Max(long a, long b) => a - ((a - b) & ((a - b) >> SignBit));
}
