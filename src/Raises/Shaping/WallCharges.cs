using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The charges that keep a wall smooth, in money for a square metre. They guide the shaping, and are in no reported
/// figure. The constants are heuristics.
/// </summary>
/// <param name="Area">
/// The charge on all wall, flat or not. It keeps a wall from following every block, but it also shrinks the stope.
/// </param>
/// <param name="Roughness">
/// The charge on reflex corners, twists and bends, of which a flat wall has none. It is at least the charge on area.
/// </param>
internal readonly record struct WallCharges(double Area, double Roughness)
{
    /// <summary>
    /// At a smoothness of 1, a wall costs as much as a slab of rock whose thickness is this share of the minimum width.
    /// </summary>
    private const double ThicknessShare = 0.05;

    /// <summary>The charge on area is at most this share of what the stope earns for a square metre of wall.</summary>
    private const double MaxShareOfValue = 0.5;

    /// <summary>The factor by which <see cref="Increase"/> multiplies the charges.</summary>
    private const double IncreaseFactor = 3;

    /// <summary>
    /// The charges for the rules' smoothness. A smoothness above 1 increases only the charge on roughness, so that it
    /// does not shorten a flat wall.
    /// </summary>
    /// <param name="typicalValue">What a cubic metre of rock typically gains or loses.</param>
    public static WallCharges Of(RadialRules rules, double typicalValue)
    {
        var charge = DefaultCharge(rules, typicalValue);
        return new WallCharges(Area: Math.Min(1, rules.Smoothness) * charge, Roughness: rules.Smoothness * charge);
    }

    /// <summary>Higher charges for a wall that has hollows. They are at least those of a smoothness of 1.</summary>
    public WallCharges Increase(RadialRules rules, double typicalValue)
    {
        var minCharge = DefaultCharge(rules, typicalValue);
        return new WallCharges(
            Area: Math.Max(IncreaseFactor * Area, minCharge),
            Roughness: Math.Max(IncreaseFactor * Roughness, minCharge)
        );
    }

    /// <summary>
    /// These charges, lowered for a stope that earns little. The full charge on area would shrink a thin vein of low
    /// grade to the core, although all of it pays.
    /// </summary>
    public WallCharges CapByValue(double stopeValue, double wallArea)
    {
        var maxCharge = MaxShareOfValue * Math.Max(0, stopeValue) / wallArea;
        return this with { Area = Math.Min(Area, maxCharge) };
    }

    private static double DefaultCharge(RadialRules rules, double typicalValue) =>
        ThicknessShare * rules.MinWidth * typicalValue;
}
