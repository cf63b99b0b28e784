using StopeGrid.Layouts;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// Chooses the steps, in metres, by which boxes change size. A pillar is rounded up to whole steps, so the choice
/// favours steps that nearly divide it. The limits on the number of steps are heuristics that trade value for time.
/// </summary>
internal static class Steps
{
    /// <summary>The longest horizontal step allowed is at most the maximum radius divided by this.</summary>
    private const int MinStepsPerRadius = 7;

    /// <summary>The longest horizontal step allowed is at least the maximum radius divided by this.</summary>
    private const int MaxStepsPerRadius = 14;

    /// <summary>The fewest vertical steps in the maximum height.</summary>
    private const int MinStepsPerHeight = 10;

    /// <summary>The most vertical steps in the maximum height.</summary>
    private const int MaxStepsPerHeight = 15;

    /// <summary>
    /// Short steps cost time. For each metre by which a step is shorter, it must save this many metres of pillar.
    /// </summary>
    private const double ShortStepPenalty = 0.2;

    /// <summary>A length that is within this many steps of a whole number of them counts as that number.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>The step along one horizontal axis: the block size times, or divided by, a whole number.</summary>
    public static double Horizontal(Design design, double blockSize)
    {
        var rules = design.Radial;
        var maxStep = Math.Clamp(
            rules.MinWidth / 2,
            rules.MaxRadius / MaxStepsPerRadius,
            rules.MaxRadius / MinStepsPerRadius
        );
        var candidates = blockSize > maxStep ? Fractions(blockSize, maxStep) : Multiples(blockSize, maxStep);
        return ChooseBest(candidates, design.Layout.Pillar, maxStep);
    }

    /// <summary>The vertical step: the maximum height divided by a whole number.</summary>
    public static double Vertical(Design design)
    {
        var maxHeight = design.Radial.MaxHeight;
        var candidates = Divisions(maxHeight, MinStepsPerHeight, MaxStepsPerHeight);
        return ChooseBest(candidates, design.Layout.SillPillar, maxStep: maxHeight / MinStepsPerHeight);
    }

    /// <summary>The fewest whole steps that cover a length.</summary>
    public static int ToCover(double length, double step) => (int)Math.Ceiling(length / step - Tolerance);

    /// <summary>The most whole steps that fit within a length.</summary>
    public static int Within(double length, double step) => (int)(length / step + Tolerance);

    /// <summary>Fractions of a block, from the longest that is allowed down to half of that.</summary>
    private static IEnumerable<double> Fractions(double blockSize, double maxStep)
    {
        var minParts = (int)Math.Ceiling(blockSize / maxStep);
        return Divisions(blockSize, minParts, 2 * minParts);
    }

    /// <summary>Multiples of a block that are allowed, and are more than half the longest step allowed.</summary>
    private static IEnumerable<double> Multiples(double blockSize, double maxStep)
    {
        var multiples = Enumerable.Range(1, (int)(maxStep / blockSize)).Select(blocks => blockSize * blocks);
        return multiples.Where(step => step > maxStep / 2);
    }

    private static IEnumerable<double> Divisions(double length, int minParts, int maxParts) =>
        Enumerable.Range(minParts, maxParts - minParts + 1).Select(parts => length / parts);

    private static double ChooseBest(IEnumerable<double> candidates, double pillar, double maxStep) =>
        candidates.MinBy(step =>
        {
            var excessPillar = ToCover(pillar, step) * step - pillar;
            return excessPillar + ShortStepPenalty * (maxStep - step);
        });
}
