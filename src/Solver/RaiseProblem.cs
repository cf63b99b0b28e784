namespace StopeGrid.Solver;

/// <summary>
/// One raise as integers. A shape is a reach, the number of rings mined, for each sector and level, at
/// <c>s * Levels + z</c>; so every cell needs the one inward of it, whatever the links say.
/// </summary>
/// <param name="Values">
/// The value of cell (r, s, z), at <c>(r * Sectors + s) * Levels + z</c>. Level 0 is the floor.
/// </param>
public sealed record RaiseProblem(int Rings, int Sectors, int Levels, long[] Values, IReadOnlyList<Link> Links)
{
    /// <summary>Which hollows are forbidden.</summary>
    public Convexity Convexity { get; init; } = Convexity.Vertical;

    /// <summary>Convexity holds in this ring and beyond: the paper's ρ.</summary>
    public int FirstConvexRing { get; init; }

    /// <summary>
    /// The greatest reach for each sector and level, or null for no limit. It need not obey the links.
    /// </summary>
    public int[]? Limits { get; init; }

    /// <summary>
    /// The charge for each ring by which the reaches of two neighbouring sectors differ on a level. It smooths the
    /// wall.
    /// </summary>
    public long StepCharge { get; init; }
}
