using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises.Shaping;

/// <summary>What a wall is charged to keep it plain, in money for a square metre.</summary>
/// <param name="Area">
/// On all wall, flat or not. It keeps a wall from following every block, but also shrinks the stope.
/// </param>
/// <param name="Roughness">
/// On notches, twists and bends, of which a flat wall has none. It is at least the area's charge.
/// </param>
internal readonly record struct WallCharges(double Area, double Roughness)
{
    /// <summary>
    /// At a smoothness of 1, a square metre of wall costs as much as a skin of rock this share of the least width
    /// thick.
    /// </summary>
    private const double Skin = 0.05;

    /// <summary>
    /// The area's charge is at most this share of what the stope earns for each square metre of its wall.
    /// </summary>
    private const double MaxShareOfValue = 0.5;

    /// <summary>
    /// A smoothness above 1 raises only the charge on roughness, so that it does not cut a flat wall short.
    /// </summary>
    /// <param name="rockValue">What a cubic metre of rock is typically worth.</param>
    public static WallCharges Of(RadialRules rules, double rockValue)
    {
        var usual = Skin * rules.MinWidth * rockValue;
        return new WallCharges(Area: Math.Min(1, rules.Smoothness) * usual, Roughness: rules.Smoothness * usual);
    }

    /// <summary>The charges with which to polish again a wall that has hollows.</summary>
    public WallCharges Stricter(RadialRules rules, double rockValue)
    {
        const double Factor = 3;
        var usual = Of(rules with { Smoothness = 1 }, rockValue);
        return new WallCharges(Math.Max(Factor * Area, usual.Area), Math.Max(Factor * Roughness, usual.Roughness));
    }

    /// <summary>
    /// These charges, eased for a stope that earns little. The full charge on area would shrink a thin vein of low
    /// grade to the core, although all of it pays.
    /// </summary>
    public WallCharges AffordableBy(double value, double wallArea) =>
        this with
        {
            Area = Math.Min(Area, MaxShareOfValue * Math.Max(0, value) / wallArea),
        };
}
