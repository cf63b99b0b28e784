using System.Runtime.Intrinsics;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The linear relaxation, in which each column may rise by at most 1 in all, solved approximately. Nothing that it
/// returns is trusted: its shares only guide the rounding, and any flows give a valid bound.
/// </summary>
internal abstract class Relaxation : IDisposable
{
    public static Relaxation Create(
        Precedence precedence,
        ColumnGraph graph,
        Workspace workspace,
        int threads,
        bool precise
    )
    {
        if (precise)
        {
            return IsWide<double>(precedence.Levels)
                ? new Pdhg<WideLanes<double>, double>(precedence, graph, workspace, threads)
                : new Pdhg<Lanes<double>, double>(precedence, graph, workspace, threads);
        }

        return IsWide<float>(precedence.Levels)
            ? new Pdhg<WideLanes<float>, float>(precedence, graph, workspace, threads)
            : new Pdhg<Lanes<float>, float>(precedence, graph, workspace, threads);
    }

    /// <summary>Confines the steps that follow to a region.</summary>
    public abstract void Enter(Region region);

    /// <summary>Mines a shape's cells wholly. It may break any rule.</summary>
    public abstract void StartAt(int[] reach);

    /// <summary>
    /// Restarts from the current point and takes some steps. Returns how many, which is fewer only at the deadline.
    /// </summary>
    public abstract int Run(int steps, Deadline deadline);

    /// <summary>The mined share of each cell, at <c>column * levels + z</c>.</summary>
    public abstract void ReadShares(float[] shares);

    /// <summary>
    /// A family's flows in value times <paramref name="scale"/>, cut to integers, at <c>(arc − First) * levels + z</c>.
    /// </summary>
    public abstract void ReadFlows(ArcFamily family, long scale, long[] flows);

    /// <summary>The current point, in a form that does not depend on the precision.</summary>
    public abstract float[] Save();

    public abstract void Restore(float[] point);

    public abstract void Dispose();

    private static bool IsWide<T>(int levels) => Vector512.IsHardwareAccelerated && levels > Vector256<T>.Count;
}
