namespace StopeGrid.Solver.Shapes;

/// <summary>
/// Convexity in one direction, stated as links. In a convex shape the reach rises to a peak and then falls. Once the
/// peak is chosen, that is the same as each ray needing its neighbour toward the peak to reach at least as far. The
/// links apply only from <see cref="Precedence.FirstConvexRing"/> outward.
/// </summary>
/// <param name="Targets">For each ray, its neighbour toward the peak, or <see cref="NoTarget"/> at the peak.</param>
internal sealed record PeakLinks(int[] Targets)
{
    public const int NoTarget = -1;
}
