using StopeGrid.Mining.Rules;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

/// <summary>The stress and the rock of Nelis et al. (2016), and ways to vary them.</summary>
internal static class PaperCase
{
    public const double Poisson = 0.25;

    /// <summary>The stress at a depth of 450 m, on the section across strike.</summary>
    public static readonly FarField Stress = new(Horizontal: 17.55, Vertical: 11.7, OutOfPlane: 14.04);

    /// <summary>The paper's stress and its poor rock, with a Q′ of 10.</summary>
    public static readonly GroundRules Rules = new GroundRules
    {
        Stress = new InSituStress { Depth = 450 },
        Criterion = CriterionKind.HoekBrown,
    }
        .With(RockProperty.IntactStrength, 100)
        .With(RockProperty.Gsi, 30)
        .With(RockProperty.Mi, 25)
        .With(RockProperty.Disturbance, 0)
        .With(RockProperty.QPrime, 10);

    public static GroundRules With(this GroundRules rules, RockProperty property, double number) =>
        rules.With(property, new NumberOrColumn(number));

    public static GroundRules WithColumn(this GroundRules rules, RockProperty property, string column) =>
        rules.With(property, new NumberOrColumn(0, column));

    private static GroundRules With(this GroundRules rules, RockProperty property, NumberOrColumn source)
    {
        var properties = new Dictionary<RockProperty, NumberOrColumn>(rules.Properties) { [property] = source };
        return rules with { Properties = properties };
    }
}
