using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The steps in which boxes change size, in metres. They are chosen so that a whole number of them is about a pillar.
/// </summary>
internal static class Steps
{
    /// <summary>A whole fraction or multiple of the block.</summary>
    public static double Across(Design design, double block)
    {
        var longest = Math.Clamp(design.Radial.MinWidth / 2, design.Radial.MaxRadius / 14, design.Radial.MaxRadius / 7);
        var steps =
            block > longest
                ? Enumerable
                    .Range((int)Math.Ceiling(block / longest), (int)Math.Ceiling(block / longest) + 1)
                    .Select(parts => block / parts)
                : Enumerable
                    .Range(1, (int)(longest / block))
                    .Select(blocks => block * blocks)
                    .Where(step => step > longest / 2);
        return Fittest(steps, design.Layout.Pillar, longest);
    }

    /// <summary>A whole fraction of the greatest height.</summary>
    public static double Upward(Design design) =>
        Fittest(
            Enumerable.Range(10, 6).Select(parts => design.Radial.MaxHeight / parts),
            design.Layout.SillPillar,
            design.Radial.MaxHeight / 10
        );

    /// <summary>How many steps cover a length.</summary>
    public static int Covering(double length, double step) => (int)Math.Ceiling(length / step - 1e-6);

    /// <summary>Short steps cost time, so they must spare some of the pillar's rounding to be chosen.</summary>
    private static double Fittest(IEnumerable<double> steps, double pillar, double longest) =>
        steps.MinBy(step => Covering(pillar, step) * step - pillar + 0.2 * (longest - step));
}
