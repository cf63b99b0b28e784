using StopeGrid.Mining.Validation;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Stability;

/// <summary>Validates <see cref="GroundRules"/> and its parts. A column's values are checked with the model.</summary>
internal static class GroundValidation
{
    /// <summary>A tensile strength may pass its limit by this fraction, which allows for rounding error.</summary>
    private const double ApexTolerance = 1e-9;

    /// <summary>The properties that Q′ is calculated from, where it is not given itself.</summary>
    public static readonly IReadOnlyList<RockProperty> QPrimeParts =
    [
        RockProperty.Rqd,
        RockProperty.Jn,
        RockProperty.Jr,
        RockProperty.Ja,
    ];

    /// <summary>The zones that <see cref="GroundRules.Allow"/> may name.</summary>
    public static readonly IReadOnlyList<GraphZone> AllowableZones = [GraphZone.Stable, GraphZone.Transitional];

    private static readonly RockProperty[] Limits =
    [
        RockProperty.MaxRoofRadius,
        RockProperty.MaxWallRadius,
        RockProperty.MaxFailedDepth,
    ];

    public static IReadOnlyList<DesignError> Validate(this GroundRules rules)
    {
        var errors = CheckRanges(rules);
        if (errors.Count > 0)
            return errors;
        return
        [
            .. ValidateProperties(rules),
            .. ValidateGraph(rules.Graph),
            .. ValidateLimits(rules),
            .. ValidateStress(rules),
        ];
    }

    /// <summary>The properties that the analyses read, each of which must have a value.</summary>
    /// <param name="isGiven">Tells whether the user gave a property. Giving one may turn an analysis on.</param>
    public static IReadOnlyList<RockProperty> RequiredProperties(
        CriterionKind? criterion,
        Func<RockProperty, bool> isGiven
    )
    {
        List<RockProperty> required = [];
        if (criterion is { } kind)
            required.AddRange(Criterion.PropertiesOf(kind));
        required.AddRange(Limits.Where(isGiven));
        if (isGiven(RockProperty.QPrime))
            required.AddRange([RockProperty.IntactStrength, RockProperty.QPrime]);
        else if (QPrimeParts.Any(isGiven))
            required.AddRange([RockProperty.IntactStrength, .. QPrimeParts]);
        return [.. required.Distinct()];
    }

    /// <summary>Finds the error in a Mohr–Coulomb envelope that no rock could have; null if there is none.</summary>
    /// <param name="numberOf">Gives a property's value, or null where it is not one number.</param>
    public static DesignError? FindMohrCoulombError(Func<RockProperty, double?> numberOf)
    {
        if (numberOf(RockProperty.Cohesion) is not { } cohesion || numberOf(RockProperty.Friction) is not { } friction)
            return null;
        if (cohesion == 0 && friction == 0)
        {
            return Error(
                RockProperty.Cohesion,
                "and friction are both 0, which leaves the rock no strength. Raise one of them."
            );
        }
        var apex = MohrCoulomb.Apex(cohesion, friction);
        if (numberOf(RockProperty.Tensile) > apex * (1 + ApexTolerance))
        {
            var roundedDown = Math.Floor(apex * 1e3) / 1e3;
            return Error(
                RockProperty.Tensile,
                "is more than this cohesion and friction allow. "
                    + $"Keep it under cohesion / tan(friction), {Figure(roundedDown)} MPa."
            );
        }
        return null;
    }

    private static List<DesignError> CheckRanges(GroundRules rules)
    {
        List<DesignError> errors =
        [
            .. rules.Properties.SelectMany(entry => GroundKeys.Of(entry.Key).Check(entry.Value.FindNumber())),
            .. rules.Missing.SelectMany(entry => GroundKeys.OfMissing(entry.Key).Check(entry.Value)),
            .. GroundKeys.Poisson.Check(rules.Poisson),
            .. GroundKeys.Strike.Check(rules.Strike),
            .. GroundKeys.JointFactor.Check(rules.JointFactor),
            .. DesignError.InEach(rules.Joints, CheckRanges),
            .. GroundKeys.StabilityNumbers.CheckAll(rules.Graph.Numbers),
            .. GroundKeys.StableRadii.CheckAll(rules.Graph.Stable),
            .. GroundKeys.CavedRadii.CheckAll(rules.Graph.Caved),
        ];
        if (rules.Stress is { } stress)
            errors.AddRange(CheckRanges(stress));
        if (rules.Criterion is { } criterion)
            errors.AddRange(DesignError.IfUndefined("rock.criterion", criterion));
        if (!AllowableZones.Contains(rules.Allow))
            errors.Add(new DesignError("rock.allow", "would allow caving. Give \"stable\" or \"transitional\"."));
        return errors;
    }

    private static IEnumerable<DesignError> CheckRanges(JointSet joints) =>
        [.. GroundKeys.JointDip.Check(joints.Dip), .. GroundKeys.JointDipDirection.Check(joints.DipDirection)];

    private static IEnumerable<DesignError> CheckRanges(InSituStress stress) =>
        [
            .. GroundKeys.Depth.Check(stress.Depth),
            .. GroundKeys.SurfaceElevation.Check(stress.SurfaceElevation),
            .. GroundKeys.UnitWeight.Check(stress.UnitWeight),
            .. GroundKeys.MajorRatio.Check(stress.MajorRatio),
            .. GroundKeys.MinorRatio.Check(stress.MinorRatio),
            .. GroundKeys.MajorAzimuth.Check(stress.MajorAzimuth),
        ];

    private static IEnumerable<DesignError> ValidateProperties(GroundRules rules)
    {
        double? NumberOf(RockProperty property) => rules.Properties.GetValueOrDefault(property)?.FindNumber();

        foreach (var property in RequiredProperties(rules.Criterion, rules.Has).Where(property => !rules.Has(property)))
            yield return Error(property, "is missing, and the criterion or the stability graph needs it. Give it.");
        if (rules.Criterion == CriterionKind.MohrCoulomb && FindMohrCoulombError(NumberOf) is { } error)
            yield return error;
    }

    private static IEnumerable<DesignError> ValidateGraph(StabilityGraph graph)
    {
        var count = graph.Numbers.Length;
        if (count < 2 || Neighbours(graph.Numbers).Any(pair => pair.Second <= pair.First))
            return [GroundKeys.StabilityNumbers.Error("must list two or more numbers, each above the one before.")];

        bool IsCurve(double[] radii) =>
            radii.Length == count && Neighbours(radii).All(pair => pair.Second >= pair.First);
        var notACurve =
            $"must list {count} hydraulic radii, one for each stability number, and none under the one before.";
        if (!IsCurve(graph.Stable))
            return [GroundKeys.StableRadii.Error(notACurve)];
        if (!IsCurve(graph.Caved))
            return [GroundKeys.CavedRadii.Error(notACurve)];
        if (graph.Stable.Zip(graph.Caved).Any(pair => pair.First > pair.Second))
            return [GroundKeys.CavedRadii.Error("falls under the stable curve. Check that the two are not swapped.")];
        return [];
    }

    private static IEnumerable<DesignError> ValidateLimits(GroundRules rules)
    {
        if (rules.Has(RockProperty.MaxFailedDepth) && rules.Criterion is null)
        {
            yield return Error(
                RockProperty.MaxFailedDepth,
                "needs the rock's strength. Give cohesion and friction, or intact_strength, gsi and mi."
            );
        }
        if (rules.Enforce && !rules.HasLimits)
        {
            yield return new DesignError(
                "rock.enforce",
                "has no limit to enforce. Give q_prime, max_roof_radius, max_wall_radius or max_failed_depth."
            );
        }
    }

    private static IEnumerable<DesignError> ValidateStress(GroundRules rules)
    {
        if (rules.Stress is null && rules.Criterion is null && !rules.HasGraph)
            yield break;
        var stress = rules.Stress ?? new InSituStress();
        if (stress.Depth.HasValue == stress.SurfaceElevation.HasValue)
        {
            yield return GroundKeys.Depth.Error(
                "or rock.surface_elevation must say how deep the stopes lie. Give exactly one of them."
            );
        }
        if (stress.MinorRatio > stress.MajorRatio)
        {
            yield return GroundKeys.MinorRatio.Error(
                $"({Figure(stress.MinorRatio)}) is above major_stress_ratio ({Figure(stress.MajorRatio)}). "
                    + "Lower it, or raise the other."
            );
        }
    }

    private static IEnumerable<(double First, double Second)> Neighbours(double[] values) => values.Zip(values.Skip(1));

    private static DesignError Error(RockProperty property, string complaint) =>
        GroundKeys.Of(property).Error(complaint);
}
