namespace StopeGrid.Formats.Models.Settings;

/// <summary>The units that a model may be in.</summary>
internal static class Units
{
    /// <summary>The international foot, in metres.</summary>
    public const double Foot = 0.3048;

    /// <summary>The short ton of 2,000 lb, in tonnes.</summary>
    public const double ShortTon = 0.90718474;

    /// <summary>
    /// Metres in each unit of length. The US survey foot matters on state-plane grids, where it moves a point by
    /// metres.
    /// </summary>
    public static readonly IReadOnlyDictionary<string, double> MetresPerUnit = new Dictionary<string, double>
    {
        ["m"] = 1,
        ["ft"] = Foot,
        ["us-ft"] = 1200.0 / 3937,
    };

    /// <summary>The units of density. The last is a tonnage factor, which is the reciprocal of a density.</summary>
    public static readonly IReadOnlyList<string> DensityUnits =
    [
        "t/m3",
        "g/cm3",
        "kg/m3",
        "lb/ft3",
        "st/ft3",
        "ft3/st",
    ];

    /// <summary>
    /// The function that converts a density from a unit to t/m³. A tonnage factor of 0 is air, as a density of 0 is.
    /// </summary>
    public static Func<double, double> DensityConverter(string unit)
    {
        // In t/m³.
        const double ShortTonPerCubicFoot = ShortTon / (Foot * Foot * Foot);
        const double PoundsPerShortTon = 2000;
        return unit switch
        {
            "kg/m3" => value => value / 1000,
            "lb/ft3" => value => value * ShortTonPerCubicFoot / PoundsPerShortTon,
            "st/ft3" => value => value * ShortTonPerCubicFoot,
            "ft3/st" => value => value == 0 ? 0 : ShortTonPerCubicFoot / value,
            _ => value => value,
        };
    }

    /// <summary>True for a density that is per cubic foot, or cubic feet per ton.</summary>
    public static bool IsImperial(string? densityUnit) => densityUnit is "lb/ft3" or "st/ft3" or "ft3/st";
}
