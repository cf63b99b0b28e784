namespace StopeGrid.Verification;

/// <summary>
/// How far a layout may miss each rule before that is a fault. docs/checking.md states the same figures.
/// </summary>
internal static class Tolerances
{
    /// <summary>Metres, on radius, height, levels, pillars, stand-offs and cover.</summary>
    public const double Length = 0.01;

    /// <summary>
    /// Metres that a solid is drawn in before it is measured against another, so that touching is not overlapping.
    /// </summary>
    public const double Contact = 0.001;

    /// <summary>Metres below which two places are one.</summary>
    public const double Hair = 1e-6;

    /// <summary>
    /// Metres that a wall, being a chord, may cut into the round core; but never over 2% of its width.
    /// </summary>
    public const double Core = 0.02;

    /// <summary>Degrees.</summary>
    public const double Lean = 0.05;

    /// <summary>Degrees that a wall may be too flat.</summary>
    public const double Dip = 1;

    /// <summary>The share of the wall area that may miss <see cref="Dip"/>.</summary>
    public const double FlatWalls = 0.005;

    /// <summary>Hollows along the raise, as a share of the volume.</summary>
    public const double Hollows = 0.0015;

    /// <summary>
    /// Hollows round the rings, as a share of the volume. Flat facets between convex rings leave some.
    /// </summary>
    public const double RingHollows = 0.01;

    /// <summary>
    /// The share of one stope that may be thinner than the least width. The corners of a square of that width are 21%.
    /// </summary>
    public const double Thin = 0.25;

    /// <summary>How far a funnel's floor may reach, in core radii: enough for an octagon round the core.</summary>
    public const double FunnelFloor = 1.1;

    /// <summary>The share by which a reported figure may differ from the measured one.</summary>
    public const double Figure = 0.001;

    /// <summary>The share by which a limit on grade, waste, tonnes or stability may be missed.</summary>
    public const double Limit = 1e-6;

    /// <summary>
    /// The least distance that is accepted where <paramref name="required"/> is asked. Solids never may meet.
    /// </summary>
    public static double Clearance(double required) => Math.Max(required - Length, Hair);
}
