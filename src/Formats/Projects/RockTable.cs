using StopeGrid.Formats.Text;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Binds <c>[rock]</c>. No key is passed over: one that no analysis would read is an error or a warning.
/// </summary>
internal static class RockTable
{
    private static readonly GroundRules Usual = new();
    private static readonly InSituStress UsualStress = new();
    private static readonly RockProperty[] QParts =
    [
        RockProperty.Rqd,
        RockProperty.Jn,
        RockProperty.Jr,
        RockProperty.Ja,
    ];

    public static readonly Key Poisson = Key.Number("poisson").From(0).To(0.499).Or(Usual.Poisson);

    public static readonly Key UnitWeight = Key.Number("unit_weight", "MN/m³")
        .From(0.005)
        .To(0.1)
        .Or(UsualStress.UnitWeight);

    public static readonly Key Keys = Key.Table(
        "rock",
        [
            Key.Flag("enforce"),
            Key.Number("depth", "m").Above(0).To(10_000),
            Key.Number("surface_elevation", "m").From(-20_000).To(20_000),
            UnitWeight,
            Key.Number("major_stress_ratio").From(0).To(10).Or(UsualStress.MajorRatio),
            Key.Number("minor_stress_ratio").From(0).To(10).Or(UsualStress.MinorRatio),
            Key.Number("major_stress_azimuth", "degrees").From(0).To(360),
            Key.Number("strike", "degrees").From(0).To(360),
            Poisson,
            CriterionKey("criterion"),
            .. Enum.GetValues<RockProperty>().Select(property => KeyOf(property, KeyKind.NumberOrColumn)),
            Key.Number("joint_factor").From(0.2).To(1).Or(Usual.JointFactor),
            Key.Choice("allow", EnumWords.Of(GraphZone.Stable), EnumWords.Of(GraphZone.Transitional))
                .Or(EnumWords.Of(Usual.Allow)),
            Key.Tables(
                "joints",
                Key.Number("dip", "degrees").From(0).To(90),
                Key.Number("dip_direction", "degrees").From(0).To(360)
            ),
            Key.Table(
                "graph",
                Key.Numbers("stability_number").Above(0),
                Key.Numbers("stable", "m").Above(0),
                Key.Numbers("caved", "m").Above(0)
            ),
            Key.Table(
                "missing",
                [.. Enum.GetValues<RockProperty>().Select(property => KeyOf(property, KeyKind.Number))]
            ),
        ]
    );

    public static Key CriterionKey(string name) =>
        Key.Choice(name, Enum.GetValues<CriterionKind>().Select(EnumWords.Of));

    public static Key KeyOf(RockProperty property, KeyKind kind)
    {
        var range = PropertyRange.Of(property);
        return new Key(range.Name, kind, range.Unit).From(range.Min).To(range.Max);
    }

    public static GroundRules? Bind(Section rock)
    {
        if (!rock.IsGiven)
            return null;
        var criterion = BindCriterion(rock);
        var properties = Needed(rock, criterion)
            .Distinct()
            .ToDictionary(
                property => property,
                property =>
                    rock.FindNumberOrColumn(Name(property))
                    ?? new NumberOrColumn(PropertyRange.Of(property).Usual ?? throw rock.Missing(Name(property)))
            );
        foreach (
            var idle in Enum.GetValues<RockProperty>()
                .Where(property => rock.Has(Name(property)) && !properties.ContainsKey(property))
        )
        {
            rock.Warn(Name(idle), "is not used by the chosen criterion or by the stability graph.");
        }
        if (criterion == CriterionKind.MohrCoulomb)
            CheckMohrCoulomb(rock);

        var rules = new GroundRules
        {
            Enforce = rock.Flag("enforce"),
            Properties = properties,
            Missing = BindMissing(rock.Table("missing"), properties),
            Criterion = criterion,
            Poisson = rock.Number("poisson"),
            Strike = rock.FindNumber("strike"),
            Joints =
            [
                .. rock.Tables("joints")
                    .Select(joints => new JointSet(joints.Number("dip"), joints.Number("dip_direction"))),
            ],
            JointFactor = rock.Number("joint_factor"),
            Graph = rock.Has("graph") ? BindGraph(rock.Table("graph")) : Usual.Graph,
            Allow = rock.Choice<GraphZone>("allow"),
        };
        CheckWhole(rock, rules);
        return rules with { Stress = criterion is not null || rules.HasGraph ? BindStress(rock) : null };
    }

    /// <summary>Refuses a Mohr–Coulomb envelope that no rock has, where the table gives it in numbers.</summary>
    public static void CheckMohrCoulomb(Section table)
    {
        if (table.FindNumber("cohesion") is not { } cohesion || table.FindNumber("friction") is not { } friction)
            return;
        if (cohesion == 0 && friction == 0)
        {
            throw table.Error(
                "cohesion",
                "and friction are both 0, which leaves the rock no strength. Raise one of them."
            );
        }
        if (MohrCoulomb.Apex(cohesion, friction) is var apex && table.FindNumber("tensile") > apex * (1 + 1e-9))
        {
            throw table.Error(
                "tensile",
                "is more than this cohesion and friction allow. "
                    + $"Keep it under cohesion / tan(friction), {Figure(Math.Floor(apex * 1e3) / 1e3)} MPa."
            );
        }
    }

    private static string Name(RockProperty property) => PropertyRange.Of(property).Name;

    private static CriterionKind? BindCriterion(Section rock) =>
        rock.Has("criterion")
            ? rock.Choice<CriterionKind>("criterion")
            : (
                rock.Has("cohesion") || rock.Has("friction") || rock.Has("tensile"),
                rock.Has("gsi") || rock.Has("mi") || rock.Has("disturbance")
            ) switch
            {
                (true, true) => throw rock.Error(
                    "criterion",
                    "is missing, and there are keys for both criteria. Give \"mohr-coulomb\" or \"hoek-brown\"."
                ),
                (true, false) => CriterionKind.MohrCoulomb,
                (false, true) => CriterionKind.HoekBrown,
                _ => null,
            };

    private static List<RockProperty> Needed(Section rock, CriterionKind? criterion)
    {
        var byParts = QParts.Any(part => rock.Has(Name(part)));
        if (byParts && rock.Has("q_prime"))
        {
            throw rock.Error(
                "q_prime",
                "is given beside its parts. Give either q_prime, or all of rqd, jn, jr and ja."
            );
        }
        RockProperty[] limits = [RockProperty.MaxRoofRadius, RockProperty.MaxWallRadius, RockProperty.MaxFailedDepth];
        List<RockProperty> needed =
        [
            .. criterion is { } kind ? Criterion.PropertiesOf(kind) : [],
            .. limits.Where(limit => rock.Has(Name(limit))),
        ];
        if (byParts || rock.Has("q_prime"))
            needed.AddRange([RockProperty.IntactStrength, .. byParts ? QParts : [RockProperty.QPrime]]);
        return needed;
    }

    private static void CheckWhole(Section rock, GroundRules rules)
    {
        if (rules.Has(RockProperty.MaxFailedDepth) && rules.Criterion is null)
        {
            throw rock.Error(
                "max_failed_depth",
                "needs the rock's strength. Give cohesion and friction, or intact_strength, gsi and mi."
            );
        }
        if (rules.Enforce && !rules.HasLimits)
        {
            throw rock.Error(
                "enforce",
                "has no limit to enforce. Give q_prime, max_roof_radius, max_wall_radius or max_failed_depth."
            );
        }
        if (rock.Has("joints") && rock.Has("joint_factor"))
        {
            throw rock.Error(
                "joint_factor",
                "is given beside [[rock.joints]], from which it is worked out. Remove one of them."
            );
        }
        if (
            !rules.HasGraph
            && ((string[])["graph", "joints", "joint_factor", "allow"]).FirstOrDefault(rock.Has) is { } forGraph
        )
        {
            throw rock.Error(
                forGraph,
                "belongs to the stability graph, which needs the rock's quality. Give q_prime, or rqd, jn, jr and ja."
            );
        }
        if (!rules.HasLimits && rules.Criterion is null)
            rock.Warn("criterion", "and q_prime are not given, so only hydraulic radii are reported.");
    }

    private static InSituStress BindStress(Section rock)
    {
        if (rock.Has("depth") == rock.Has("surface_elevation"))
        {
            throw rock.Error(
                "depth",
                "or rock.surface_elevation must say how deep the stopes lie. Give exactly one of them."
            );
        }
        var major = rock.Number("major_stress_ratio");
        var minor = rock.Has("minor_stress_ratio")
            ? rock.Number("minor_stress_ratio")
            : Math.Min(major, UsualStress.MinorRatio);
        if (minor > major)
        {
            throw rock.Error(
                "minor_stress_ratio",
                $"({Figure(minor)}) is above major_stress_ratio ({Figure(major)}). Lower it, or raise the other."
            );
        }
        return new InSituStress()
        {
            Depth = rock.FindNumber("depth"),
            SurfaceElevation = rock.FindNumber("surface_elevation"),
            UnitWeight = rock.Number("unit_weight"),
            MajorRatio = major,
            MinorRatio = minor,
            MajorAzimuth = rock.FindNumber("major_stress_azimuth"),
        };
    }

    private static Dictionary<RockProperty, double> BindMissing(
        Section missing,
        Dictionary<RockProperty, NumberOrColumn> properties
    )
    {
        var given = Enum.GetValues<RockProperty>()
            .Where(property => missing.Has(Name(property)))
            .ToLookup(p => properties.GetValueOrDefault(p)?.Column is null);
        foreach (var idle in given[true])
            missing.Warn(Name(idle), $"is not used, since rock.{Name(idle)} is not read from a column.");
        return given[false].ToDictionary(property => property, property => missing.Number(Name(property)));
    }

    private static StabilityGraph BindGraph(Section graph)
    {
        var numbers = graph.Numbers("stability_number");
        if (numbers.Length < 2 || numbers.Zip(numbers.Skip(1)).Any(pair => pair.Second <= pair.First))
            throw graph.Error("stability_number", "must list two or more numbers, each above the one before.");
        double[] Curve(string name) =>
            graph.Numbers(name) is var radii
            && radii.Length == numbers.Length
            && radii.Zip(radii.Skip(1)).All(pair => pair.Second >= pair.First)
                ? radii
                : throw graph.Error(
                    name,
                    $"must list {numbers.Length} hydraulic radii, one for each stability number, and none under the one before."
                );
        var stable = Curve("stable");
        var caved = graph.Has("caved") ? Curve("caved") : stable;
        return stable.Zip(caved).All(pair => pair.First <= pair.Second)
            ? new StabilityGraph(numbers, stable, caved)
            : throw graph.Error("caved", "falls under the stable curve. Check that the two are not swapped.");
    }
}
