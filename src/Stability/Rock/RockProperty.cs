using System.Text.Json;

namespace StopeGrid.Stability.Rock;

/// <summary>
/// The properties and limits that may vary from block to block. <see cref="PropertyRange"/> gives their units.
/// </summary>
internal enum RockProperty
{
    Cohesion,

    /// <summary>The friction angle.</summary>
    Friction,

    /// <summary>The tensile strength, for Mohr–Coulomb.</summary>
    Tensile,

    /// <summary>The uniaxial compressive strength of the intact rock.</summary>
    IntactStrength,

    /// <summary>The Geological Strength Index.</summary>
    Gsi,

    /// <summary>The Hoek–Brown constant of the intact rock.</summary>
    Mi,

    /// <summary>The Hoek–Brown disturbance factor.</summary>
    Disturbance,

    /// <summary>The rock quality Q′, where it is not given by RQD, Jn, Jr and Ja.</summary>
    QPrime,

    /// <summary>The Rock Quality Designation.</summary>
    Rqd,

    /// <summary>The joint set number.</summary>
    Jn,

    /// <summary>The joint roughness number.</summary>
    Jr,

    /// <summary>The joint alteration number.</summary>
    Ja,

    /// <summary>A limit on the roof's hydraulic radius, which replaces that of the stability graph.</summary>
    MaxRoofRadius,

    /// <summary>A limit on each wall's hydraulic radius, which replaces that of the stability graph.</summary>
    MaxWallRadius,

    /// <summary>A limit on the distance from the opening to failed rock.</summary>
    MaxFailedDepth,
}

/// <summary>The valid values of a rock property, whether it is given as a number or as a model column.</summary>
/// <param name="Name">The property's key in users' files.</param>
/// <param name="Default">The default value; null for a property that has none.</param>
internal sealed record PropertyRange(string Name, string Unit, double Min, double Max, double? Default)
{
    public static PropertyRange Of(RockProperty property)
    {
        var name = JsonNamingPolicy.SnakeCaseLower.ConvertName(property.ToString());

        PropertyRange Range(string unit, double min, double max, double? defaultValue = null) =>
            new(name, unit, min, max, defaultValue);

        return property switch
        {
            RockProperty.Cohesion => Range("MPa", 0, 200),
            RockProperty.Friction => Range("degrees", 0, 80),
            RockProperty.Tensile => Range("MPa", 0, 100, defaultValue: 0),
            RockProperty.IntactStrength => Range("MPa", 0.1, 1000),
            RockProperty.Gsi => Range("", 1, 100),
            RockProperty.Mi => Range("", 1, 50),
            RockProperty.Disturbance => Range("", 0, 1, defaultValue: 0),
            RockProperty.QPrime => Range("", 0.001, 2500),
            RockProperty.Rqd => Range("%", 0, 100),
            RockProperty.Jn => Range("", 0.5, 60),
            RockProperty.Jr => Range("", 0.5, 5),
            RockProperty.Ja => Range("", 0.75, 20),
            // The limits on hydraulic radius and failed depth.
            _ => Range("m", 0.1, 1000),
        };
    }

    public bool Contains(double value) => value >= Min && value <= Max;

    public override string ToString() => FormattableString.Invariant($"from {Min} to {Max} {Unit}").TrimEnd();
}
