using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static System.FormattableString;

namespace StopeGrid.Stability;

/// <summary>
/// Analyses the stability of stopes in one rock mass, each as if it were the only opening. It is thread-safe. A result
/// depends only on the solid and the blocks within <see cref="MaxReadDistance"/> of it, so a part of a model that has
/// those blocks gives the same result as the whole.
/// </summary>
/// <exception cref="InputException">
/// The model lacks a column that the rules name, or a column has no value anywhere round a stope.
/// </exception>
internal sealed class GroundModel(GroundRules rules, BlockModel model)
{
    /// <summary>A distance from a solid, in metres, beyond which no block is read. It includes a margin.</summary>
    public const double MaxReadDistance = RockMass.SampleDepth + 0.5;

    private readonly RockMass _rock = new(rules, model);

    /// <summary>Checks the rules against the whole model. Call it once, before any analysis.</summary>
    /// <exception cref="InputException">
    /// A column is missing or has a value out of range, or the middle of the model is above the ground surface.
    /// </exception>
    public static void Check(GroundRules rules, BlockModel model)
    {
        new RockMass(rules, model).CheckColumns();
        if (rules.Stress?.SurfaceElevation is not { } surface || model.Count == 0)
            return;

        var meanElevation = Enumerable.Range(0, model.Count).Average(block => model.WorldCentreOf(block).Z);
        if (meanElevation > surface)
        {
            throw new InputException(
                Invariant($"rock.surface_elevation is {surface} m, ")
                    + Invariant($"under the middle of the block model ({meanElevation:0} m). ")
                    + "Give the ground's elevation, or use rock.depth."
            );
        }
    }

    /// <summary>Makes every analysis that the rules have inputs for.</summary>
    public StopeStability Analyse(Mesh solid) => new StopeAnalysis(rules, _rock, solid).Analyse();

    /// <summary>
    /// Measures a stope against every limit. The figures are exactly those of <see cref="Analyse"/>, but work that no
    /// limit needs is skipped.
    /// </summary>
    public LimitMeasurement[] MeasureLimits(Mesh solid) => [.. new StopeAnalysis(rules, _rock, solid).MeasureLimits()];

    /// <summary>
    /// Makes a quick estimate, to guide a search. Only <see cref="MeasureLimits"/> decides whether a stope is
    /// acceptable.
    /// </summary>
    /// <param name="rays">Unit vectors in plan, evenly spaced and anticlockwise.</param>
    /// <param name="radii">How far the stope would extend along each ray, if stability did not limit it.</param>
    public StabilityEstimate Estimate(Raise raise, Point2[] rays, double[] radii) =>
        new(rules, _rock, raise, rays, radii);
}
