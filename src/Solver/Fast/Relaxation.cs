using System.Runtime.Intrinsics;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// An approximate solver for the linear relaxation. Each cell has a mined fraction from 0 to 1, and the rises of that
/// fraction up a column sum to at most 1. The dual variable of an arc is called its flow. No result needs to be
/// accurate: the fractions only guide the rounding and the branching, and any flows give a valid bound.
/// </summary>
internal abstract class Relaxation : IDisposable
{
    public static Relaxation Create(
        Precedence precedence,
        ColumnGraph graph,
        Workspace workspace,
        int threads,
        bool doublePrecision
    )
    {
        if (doublePrecision)
        {
            return PrefersVector512<double>(precedence.Levels)
                ? new Pdhg<SimdVector512<double>, double>(precedence, graph, workspace, threads)
                : new Pdhg<SimdVector<double>, double>(precedence, graph, workspace, threads);
        }

        return PrefersVector512<float>(precedence.Levels)
            ? new Pdhg<SimdVector512<float>, float>(precedence, graph, workspace, threads)
            : new Pdhg<SimdVector<float>, float>(precedence, graph, workspace, threads);
    }

    /// <summary>Sets the subproblem that the following iterations solve. The iterate is kept as a warm start.</summary>
    public abstract void SetSubproblem(Subproblem subproblem);

    /// <summary>Sets the fraction of every cell in a shape to 1. The shape may break any rule.</summary>
    public abstract void SetInitialShape(int[] reach);

    /// <summary>
    /// Restarts the method from the current iterate, and runs some iterations. Returns how many it ran, which is fewer
    /// than asked only at the deadline.
    /// </summary>
    public abstract int Iterate(int iterations, Deadline deadline);

    /// <summary>Writes the mined fraction of each cell at <c>column * levels + z</c>.</summary>
    public abstract void ReadFractions(float[] fractions);

    /// <summary>
    /// Writes a family's flows at <c>(arc − FirstArc) * levels + z</c>. They are in the problem's units of value,
    /// multiplied by <paramref name="scale"/> and truncated to integers.
    /// </summary>
    public abstract void ReadFlows(ArcFamily family, long scale, long[] flows);

    /// <summary>Returns a copy of the iterate, in a form that depends on neither precision nor vector width.</summary>
    public abstract float[] SaveIterate();

    public abstract void RestoreIterate(float[] iterate);

    public abstract void Dispose();

    // A column that fits in 256 bits would leave half of a wider vector as padding.
    private static bool PrefersVector512<T>(int levels) =>
        Vector512.IsHardwareAccelerated && levels > Vector256<T>.Count;
}
