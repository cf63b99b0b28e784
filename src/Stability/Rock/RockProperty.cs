using System.Text.Json;

namespace StopeGrid.Stability.Rock;

/// <summary>What may vary from block to block. <see cref="PropertyRange"/> has the units.</summary>
internal enum RockProperty
{
    Cohesion,
    Friction,
    Tensile,
    IntactStrength,
    Gsi,
    Mi,
    Disturbance,

    /// <summary>Q′, where it is not given by its four parts.</summary>
    QPrime,
    Rqd,
    Jn,
    Jr,
    Ja,

    /// <summary>A plain limit on hydraulic radius, which replaces that of the stability graph.</summary>
    MaxRoofRadius,
    MaxWallRadius,
    MaxFailedDepth,
}

/// <summary>The values that a rock property can have, wherever they come from.</summary>
/// <param name="Name">As users' files spell it.</param>
/// <param name="Usual">The value where none is given; null where one must be.</param>
internal sealed record PropertyRange(string Name, string Unit, double Min, double Max, double? Usual)
{
    public static PropertyRange Of(RockProperty property)
    {
        PropertyRange Range(string unit, double min, double max, double? usual = null) =>
            new(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.ToString()), unit, min, max, usual);
        return property switch
        {
            RockProperty.Cohesion => Range("MPa", 0, 200),
            RockProperty.Friction => Range("degrees", 0, 80),
            RockProperty.Tensile => Range("MPa", 0, 100, usual: 0),
            RockProperty.IntactStrength => Range("MPa", 0.1, 1000),
            RockProperty.Gsi => Range("", 1, 100),
            RockProperty.Mi => Range("", 1, 50),
            RockProperty.Disturbance => Range("", 0, 1, usual: 0),
            RockProperty.QPrime => Range("", 0.001, 2500),
            RockProperty.Rqd => Range("%", 0, 100),
            RockProperty.Jn => Range("", 0.5, 60),
            RockProperty.Jr => Range("", 0.5, 5),
            RockProperty.Ja => Range("", 0.75, 20),
            _ => Range("m", 0.1, 1000),
        };
    }

    public bool Holds(double value) => value >= Min && value <= Max;

    public override string ToString() => FormattableString.Invariant($"from {Min} to {Max} {Unit}").TrimEnd();
}
