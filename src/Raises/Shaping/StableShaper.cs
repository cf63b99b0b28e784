using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Stability;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// Shapes a stope that is within the stability limits, by cutting its territory shorter, narrower or lower until it is.
/// Each cut is first tried on a scaled copy of the solid, because the wrong cut does harm: under a high horizontal
/// stress, more rock fails beside a narrow stope than beside a wide one.
/// </summary>
/// <remarks>The constants are heuristics, except where a reason is given.</remarks>
internal sealed class StableShaper(Design design, StopeShaper shaper, GroundModel ground)
{
    /// <summary>A raise gets no stope if this many rounds of shaping give none that is stable.</summary>
    private const int MaxRounds = 20;

    /// <summary>A cut is tried by scaling the solid to this share of its size.</summary>
    private const double TrialScale = 0.9;

    /// <summary>
    /// A round shrinks the stope to no less than this share, because the estimate is extrapolated from one trial.
    /// </summary>
    private const double MinScalePerRound = 0.7;

    /// <summary>A cut that cannot bring the stope below this share of its size is not tried.</summary>
    private const double MaxUsefulScale = 0.995;

    /// <summary>
    /// Each round aims this much further below the limit, so that the rounds do not stall just above it.
    /// </summary>
    private const double MarginPerRound = 0.005;

    /// <summary>
    /// The lowest elasticity that is used to size a cut. A square wall has this one, because its hydraulic radius
    /// varies as the square root of one side.
    /// </summary>
    private const double MinUtilisationElasticity = 0.5;

    /// <summary>Keeps the ratio that ranks the cuts finite and of the right sign where a cut loses no value.</summary>
    private const double MinValueElasticity = 0.1;

    /// <summary>The order of <see cref="UtilisationNorm"/>. A higher order is nearer to the maximum.</summary>
    private const double NormOrder = 12;

    /// <summary>A stope whose utilisation is below this after a cut was cut more than it needed to be.</summary>
    private const double MinTargetUtilisation = 0.96;

    /// <summary>The bisection steps that may be spent on undoing such a cut. Each shapes the stope again.</summary>
    private const int MaxBisections = 3;

    /// <summary>The stope, or null where none that pays is within the limits.</summary>
    public Stope? Shape(Territory territory)
    {
        Reduction? lastReduction = null;
        for (var round = 1; round <= MaxRounds; round++)
        {
            if (shaper.Shape(territory) is not { } stope)
                return null;

            var uses = ground.MeasureLimits(stope.Solid);
            var worst = uses.MaxBy(use => use.Utilisation);
            if (worst.Utilisation <= 1)
                return lastReduction is null ? stope : BisectReduction(lastReduction, stope, worst.Utilisation);

            var cuts = ListUsefulCuts(stope, worst.Span);
            if (!stope.Pays || cuts.Length == 0)
                return null;

            var norm = UtilisationNorm(uses);
            var best = cuts.Select(cut => TryCut(stope, norm, cut)).MaxBy(trial => trial.Efficiency)!;
            var scale = EstimateScale(worst.Utilisation, best.UtilisationElasticity, round);

            // Where no cut helps alone, all are made together.
            lastReduction = new Reduction(territory, best.UtilisationElasticity > 0 ? [best.Cut] : cuts, scale);
            territory = lastReduction.TerritoryAt(scale);
        }
        return null;
    }

    /// <summary>
    /// The p-norm of the utilisations. It is near their maximum, but it also falls when only one of two equally
    /// utilised walls is improved.
    /// </summary>
    private static double UtilisationNorm(IEnumerable<LimitMeasurement> uses) =>
        Math.Pow(uses.Sum(use => Math.Pow(use.Utilisation, NormOrder)), 1 / NormOrder);

    /// <summary>The scale that brings a utilisation just below 1, if it varies as a power of the scale.</summary>
    private static double EstimateScale(double utilisation, double elasticity, int round)
    {
        var withMargin = utilisation * (1 + MarginPerRound * round);
        var scale = Math.Pow(withMargin, -1 / Math.Max(MinUtilisationElasticity, elasticity));
        return Math.Max(MinScalePerRound, scale);
    }

    /// <param name="span">The direction in plan of the face or section that is furthest over its limit.</param>
    private StopeCut[] ListUsefulCuts(Stope stope, Point2 span)
    {
        var coreClearance = RadialGeometry.CoreClearance(design);
        StopeCut[] cuts =
        [
            new WidthCut(stope, span, coreClearance),
            new WidthCut(stope, new Point2(-span.Y, span.X), coreClearance),
            new HeightCut(stope.Raise, design.Radial.MinHeight),
        ];
        return Array.FindAll(cuts, cut => cut.MinScale < MaxUsefulScale);
    }

    /// <param name="norm">The <see cref="UtilisationNorm"/> of the stope before the cut.</param>
    private CutTrial TryCut(Stope stope, double norm, StopeCut cut)
    {
        var scale = Math.Max(TrialScale, cut.MinScale);
        var raise = new Raise(stope.Raise.Bottom, cut.ScalePoint(stope.Raise.Top, scale));
        var vertices = Array.ConvertAll(stope.Solid.Vertices, vertex => cut.ScalePoint(vertex, scale));
        var solid = stope.Solid with { Vertices = vertices };

        var valueRatio = shaper.Appraise(raise, solid).Value / stope.Value;
        var normRatio = UtilisationNorm(ground.MeasureLimits(solid)) / norm;
        return new CutTrial(
            cut,
            UtilisationElasticity: Math.Log(normRatio, scale),
            ValueElasticity: Math.Max(MinValueElasticity, (1 - valueRatio) / (1 - scale))
        );
    }

    /// <summary>
    /// Where a reduction went too far, looks for a better stable stope by bisection between its scale and 1.
    /// </summary>
    /// <param name="stable">The stope that the reduction gave.</param>
    /// <param name="utilisation">That stope's highest utilisation.</param>
    private Stope BisectReduction(Reduction reduction, Stope stable, double utilisation)
    {
        var best = stable;
        var stableScale = reduction.Scale;
        var unstableScale = 1.0;
        for (var step = 0; step < MaxBisections && utilisation < MinTargetUtilisation; step++)
        {
            var scale = (stableScale + unstableScale) / 2;
            var stope = shaper.Shape(reduction.TerritoryAt(scale));
            var newUtilisation = stope is null ? double.PositiveInfinity : MaxUtilisation(stope);
            if (stope is not null && newUtilisation <= 1)
            {
                if (stope.Value > best.Value)
                    best = stope;
                utilisation = newUtilisation;
                stableScale = scale;
            }
            else
            {
                unstableScale = scale;
            }
        }
        return best;
    }

    private double MaxUtilisation(Stope stope) => ground.MeasureLimits(stope.Solid).Max(use => use.Utilisation);

    /// <summary>
    /// The effect of a cut on a scaled copy of the solid. An elasticity is the relative fall in a quantity, divided by
    /// the relative fall in size.
    /// </summary>
    private sealed record CutTrial(StopeCut Cut, double UtilisationElasticity, double ValueElasticity)
    {
        /// <summary>The utilisation removed for each share of value lost.</summary>
        public double Efficiency => UtilisationElasticity / ValueElasticity;
    }

    /// <summary>The cuts that one round made to a territory, and the scale that it chose for them.</summary>
    private sealed record Reduction(Territory Uncut, StopeCut[] Cuts, double Scale)
    {
        public Territory TerritoryAt(double scale)
        {
            var territory = Uncut;
            foreach (var cut in Cuts)
                territory = cut.Apply(territory, Math.Max(cut.MinScale, scale));
            return territory;
        }
    }
}
