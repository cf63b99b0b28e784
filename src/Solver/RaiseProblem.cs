namespace StopeGrid.Solver;

/// <summary>
/// The choice of a stope round one raise, stated in integers. The rock is cut into cells by ring r, sector s and level
/// z. The cells of one sector and level form a ray, numbered <c>s * Levels + z</c>, and those of one ring and sector
/// form a column. A shape gives each ray a reach, which is the number of its rings that are mined. So every cell needs
/// the one inward of it, whatever the links say.
/// </summary>
/// <param name="Values">
/// The value of cell (r, s, z), at <c>(r * Sectors + s) * Levels + z</c>. Level 0 is the floor.
/// </param>
public sealed record RaiseProblem(int Rings, int Sectors, int Levels, long[] Values, IReadOnlyList<Link> Links)
{
    /// <summary>The directions in which the stope must be convex.</summary>
    public Convexity Convexity { get; init; } = Convexity.Vertical;

    /// <summary>Convexity holds in this ring and beyond: the paper's ρ.</summary>
    public int FirstConvexRing { get; init; }

    /// <summary>The maximum reach of each ray, or null for no limit. It need not obey the links.</summary>
    public int[]? Limits { get; init; }

    /// <summary>
    /// The charge for each ring by which the reaches of two neighbouring sectors differ on a level. It smooths the
    /// wall.
    /// </summary>
    public long StepCharge { get; init; }
}
