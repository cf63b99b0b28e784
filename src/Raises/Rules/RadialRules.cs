using StopeGrid.Layouts;
using StopeGrid.Mining.Validation;
using StopeGrid.Solver;
using static StopeGrid.Mining.Validation.Wording;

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
/// The rules of a radial stope: one that is shaped along horizontal rays from its raise. Its core, a cylinder of
/// diameter <see cref="StopeRules.MinWidth"/> round the whole raise, is always mined. A design holds these rules as a
/// <c>RadialShape</c>.
/// </summary>
internal abstract record RadialRules : StopeRules
{
    /// <summary>The limit on a stope's proportions: its radius is at most this many times its width.</summary>
    private const double MaxRadiusOverWidth = 50;

    internal static readonly NumberKey MaxRadiusKey = new("stope.max_radius", "m", NumberRange.Above(0).To(200));
    internal static readonly NumberKey RhoKey = new("stope.rho", "m", NumberRange.From(0));
    internal static readonly NumberKey MaxLeanKey = new("stope.max_lean", "degrees", NumberRange.From(0).To(60));
    internal static readonly NumberKey SmoothnessKey = new("stope.smoothness", "", NumberRange.From(0).To(10));

    /// <summary>The maximum horizontal distance from the raise, in metres.</summary>
    public required double MaxRadius { get; init; }

    /// <summary>The directions in which a stope may have no waist.</summary>
    public Convexity Convexity { get; init; } = Convexity.Vertical;

    /// <summary>The radius ρ in metres. Convexity is required only further than this from the raise.</summary>
    public double Rho { get; init; }

    /// <summary>The maximum lean of a raise, in degrees from vertical.</summary>
    public double MaxLean { get; init; }

    public FloorShape Floor { get; init; } = FloorShape.Flat;

    /// <summary>How much value is given up for smooth walls: 0 for none, 1 by default, up to 10.</summary>
    public double Smoothness { get; init; } = 1;

    public SolverSettings Solver { get; init; } = new();

    internal override double MaxReach => MaxRadius;

    internal override string MaxReachKey => MaxRadiusKey.Path;

    internal override double MaxRaiseLean => MaxLean;

    protected override IReadOnlyList<DesignError> ValidateFamilyRules()
    {
        List<DesignError> errors =
        [
            .. MaxRadiusKey.Check(MaxRadius),
            .. DesignError.IfUndefined("stope.convexity", Convexity),
            .. RhoKey.Check(Rho),
            .. MaxLeanKey.Check(MaxLean),
            .. DesignError.IfUndefined("stope.floor", Floor),
            .. SmoothnessKey.Check(Smoothness),
        ];
        if (errors.Count == 0)
            errors.AddRange(ValidateWidthAgainstRadius());
        return errors.Count > 0 ? errors : Solver.Validate(this);
    }

    private IEnumerable<DesignError> ValidateWidthAgainstRadius()
    {
        if (MinWidth >= 2 * MaxRadius)
        {
            yield return MinWidthKey.Error(
                $"({Figure(MinWidth)}) does not fit inside max_radius ({Figure(MaxRadius)}). "
                    + "Keep it under twice the radius."
            );
        }
        if (MaxRadius > MaxRadiusOverWidth * MinWidth)
        {
            yield return MaxRadiusKey.Error(
                $"is more than {MaxRadiusOverWidth} times min_width, which is the limit. Lower it, or raise min_width."
            );
        }
    }
}
