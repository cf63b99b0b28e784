namespace StopeGrid.Verification;

/// <summary>
/// How far a layout may miss each rule before that is a violation. docs/checking.md states the same figures.
/// </summary>
internal static class Tolerances
{
    /// <summary>Metres allowed on radius, height, levels, pillars, stand-offs and cover.</summary>
    public const double Length = 0.01;

    /// <summary>
    /// Metres by which a solid is shrunk before it is measured against another, so that solids which only touch do not
    /// count as overlapping.
    /// </summary>
    public const double Contact = 0.001;

    /// <summary>A distance in metres below this counts as zero.</summary>
    public const double Epsilon = 1e-6;

    /// <summary>Metres that a flat wall facet, which is a chord of the round core, may cut into the core.</summary>
    public const double Core = 0.02;

    /// <summary>For a narrow core, <see cref="Core"/> is reduced to this fraction of the core's width.</summary>
    public const double CoreFraction = 0.02;

    /// <summary>Degrees by which a raise may lean too far.</summary>
    public const double Lean = 0.05;

    /// <summary>Degrees by which a wall may be too flat.</summary>
    public const double Dip = 1;

    /// <summary>The fraction of the wall area that may be too flat by more than <see cref="Dip"/>.</summary>
    public const double FlatWalls = 0.005;

    /// <summary>The volume of hollows allowed along the raise, as a fraction of the stope's volume.</summary>
    public const double Hollows = 0.0015;

    /// <summary>
    /// The volume of hollows allowed round the rings, as a fraction of the stope's volume. It is larger than
    /// <see cref="Hollows"/> because the flat facets that join convex rings leave small hollows.
    /// </summary>
    public const double RingHollows = 0.01;

    /// <summary>
    /// The fraction of a stope's volume that may be thinner than the minimum width. It lets a square of that width
    /// pass, whose corners outside the inscribed disc are 21% of its area.
    /// </summary>
    public const double Thin = 0.25;

    /// <summary>
    /// The maximum radius of a funnel's floor, in core radii. It lets an octagon drawn round the core pass.
    /// </summary>
    public const double FunnelFloor = 1.1;

    /// <summary>The fraction by which a reported figure may differ from the measured one.</summary>
    public const double Figure = 0.001;

    /// <summary>The fraction by which a limit on grade, waste, tonnes or stability may be missed.</summary>
    public const double Limit = 1e-6;

    /// <summary>
    /// The smallest distance that passes where a rule asks for <paramref name="required"/> metres. It is always
    /// positive, so that solids which intersect never pass.
    /// </summary>
    public static double MinClearance(double required) => Math.Max(required - Length, Epsilon);
}
