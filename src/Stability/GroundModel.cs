using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sketching;

namespace StopeGrid.Stability;

/// <summary>
/// Judges stopes in one body of rock, each as if it were the only opening. Any thread may ask. The answers depend only
/// on the solid and the blocks within <see cref="Reach"/> of it, so a slice of a model gives the same as the whole.
/// </summary>
/// <exception cref="InputException">
/// The model lacks a column, or a stope has no value of one anywhere round it.
/// </exception>
internal sealed class GroundModel(GroundRules rules, BlockModel model)
{
    /// <summary>How far from a solid, in metres and in any direction, blocks are read.</summary>
    public const double Reach = RockMass.SampleDepth + 0.5;

    private readonly RockMass _rock = new(rules, model);

    /// <summary>Refuses rules that do not fit a whole model. Call it once, before any work.</summary>
    /// <exception cref="InputException">
    /// A column is lacking or has an impossible value, or the model lies above the ground.
    /// </exception>
    public static void Check(GroundRules rules, BlockModel model)
    {
        new RockMass(rules, model).CheckColumns();
        if (
            rules.Stress?.SurfaceElevation is { } surface
            && model.Count > 0
            && Enumerable.Range(0, model.Count).Average(block => model.WorldCentreOf(block).Z) is var middle
            && middle > surface
        )
        {
            throw new InputException(
                FormattableString.Invariant(
                    $"rock.surface_elevation is {surface} m, under the middle of the block model ({middle:0} m). Give the ground's elevation, or use rock.depth."
                )
            );
        }
    }

    /// <summary>Everything that the rules allow to be worked out.</summary>
    public StopeStability Analyse(Mesh solid) => new StopeStudy(rules, _rock, solid).Report();

    /// <summary>
    /// Every limit, as <see cref="Analyse"/> finds it to the last bit, with only the work that the limits need.
    /// </summary>
    public LimitUse[] Limits(Mesh solid) => [.. new StopeStudy(rules, _rock, solid).Uses()];

    /// <summary>A quick estimate, to guide a search. Only <see cref="Limits"/> settles a stope.</summary>
    public Sketch Sketch(Raise raise, Point2[] rays, double[] reaches) => new(rules, _rock, raise, rays, reaches);
}
