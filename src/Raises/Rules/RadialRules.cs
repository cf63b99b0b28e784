using StopeGrid.Layouts;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Rules;

/// <summary>The shape of a stope's bottom.</summary>
internal enum FloorShape
{
    Flat,

    /// <summary>
    /// The floor is only as wide as the core, and the walls open from it no flatter than the footwall angle.
    /// </summary>
    Funnel,
}

/// <summary>
/// The rules of a radial stope: one that is shaped along level rays from its raise. Its core, a cylinder of diameter
/// <see cref="StopeRules.MinWidth"/> round the whole raise, is always mined. A design holds these rules as a
/// <c>RadialShape</c>.
/// </summary>
internal abstract record RadialRules : StopeRules
{
    /// <summary>The greatest level distance from the raise, in metres.</summary>
    public required double MaxRadius { get; init; }

    public Convexity Convexity { get; init; } = Convexity.Vertical;

    /// <summary>The paper's ρ: convexity holds only beyond this many metres from the raise.</summary>
    public double Rho { get; init; }

    /// <summary>The furthest that a raise may lean, in degrees from vertical.</summary>
    public double MaxLean { get; init; }

    public FloorShape Floor { get; init; } = FloorShape.Flat;

    /// <summary>How much value is given up for plain walls: 0 for none, 1 by default, up to 10.</summary>
    public double Smoothness { get; init; } = 1;

    public SolverSettings Solver { get; init; } = new();

    internal override double MaxReach => MaxRadius;

    internal override string MaxReachKey => "stope.max_radius";

    internal override double MaxRaiseLean => MaxLean;
}
