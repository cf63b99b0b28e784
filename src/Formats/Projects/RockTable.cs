using StopeGrid.Formats.Text;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[rock]</c>. A property or a graph key that no analysis reads is an error or a warning.</summary>
internal static class RockTable
{
    private static readonly GroundRules Defaults = new();
    private static readonly InSituStress StressDefaults = new();
    private static readonly RockProperty[] AllProperties = Enum.GetValues<RockProperty>();

    /// <summary>The keys that only the stability graph reads.</summary>
    private static readonly string[] GraphKeys = ["graph", "joints", "joint_factor", "allow"];

    public static readonly Key Poisson = Key.Number(GroundKeys.Poisson).Or(Defaults.Poisson);

    public static readonly Key UnitWeight = Key.Number(GroundKeys.UnitWeight).Or(StressDefaults.UnitWeight);

    public static readonly Key Keys = Key.Table(
        "rock",
        [
            Key.Flag("enforce"),
            Key.Number(GroundKeys.Depth),
            Key.Number(GroundKeys.SurfaceElevation),
            UnitWeight,
            Key.Number(GroundKeys.MajorRatio).Or(StressDefaults.MajorRatio),
            Key.Number(GroundKeys.MinorRatio).Or(StressDefaults.MinorRatio),
            Key.Number(GroundKeys.MajorAzimuth),
            Key.Number(GroundKeys.Strike),
            Poisson,
            CriterionKey("criterion"),
            .. AllProperties.Select(property => KeyOf(property, KeyKind.NumberOrColumn)),
            Key.Number(GroundKeys.JointFactor).Or(Defaults.JointFactor),
            Key.Choice("allow", GroundValidation.AllowableZones.Select(EnumWords.Of)).Or(EnumWords.Of(Defaults.Allow)),
            Key.Tables("joints", Key.Number(GroundKeys.JointDip), Key.Number(GroundKeys.JointDipDirection)),
            Key.Table(
                "graph",
                Key.Of(GroundKeys.StabilityNumbers, KeyKind.Numbers),
                Key.Of(GroundKeys.StableRadii, KeyKind.Numbers),
                Key.Of(GroundKeys.CavedRadii, KeyKind.Numbers)
            ),
            Key.Table("missing", [.. AllProperties.Select(property => Key.Number(GroundKeys.OfMissing(property)))]),
        ]
    );

    public static Key CriterionKey(string name) => Key.Choice<CriterionKind>(name);

    public static Key KeyOf(RockProperty property, KeyKind kind) => Key.Of(GroundKeys.Of(property), kind);

    /// <returns>Null where the table is not given.</returns>
    public static GroundRules? Bind(Section rock)
    {
        if (!rock.IsGiven)
            return null;
        var criterion = BindCriterion(rock);
        var properties = BindProperties(rock, criterion);
        var rules = new GroundRules
        {
            Enforce = rock.Flag("enforce"),
            Properties = properties,
            Missing = BindMissing(rock.Table("missing"), properties),
            Criterion = criterion,
            Poisson = rock.Number("poisson"),
            Strike = rock.FindNumber("strike"),
            Joints = [.. rock.Tables("joints").Select(BindJointSet)],
            JointFactor = rock.Number("joint_factor"),
            Graph = rock.Has("graph") ? BindGraph(rock.Table("graph")) : Defaults.Graph,
            Allow = rock.Choice<GraphZone>("allow"),
        };
        CheckGraphKeys(rock, rules);
        if (!rules.HasLimits && criterion is null)
            rock.Warn("criterion", "and q_prime are not given, so only hydraulic radii are reported.");
        var needsStress = criterion is not null || rules.HasGraph;
        return needsStress ? rules with { Stress = BindStress(rock) } : rules;
    }

    /// <summary>
    /// Refuses a Mohr–Coulomb envelope that no rock could have. It serves a table of a file that holds no design.
    /// </summary>
    public static void CheckMohrCoulomb(Section table)
    {
        if (GroundValidation.FindMohrCoulombError(property => table.FindNumber(NameOf(property))) is { } error)
            throw table.Error(error.Name, error.Complaint);
    }

    private static string NameOf(RockProperty property) => GroundKeys.Of(property).Name;

    /// <summary>The criterion that is named, or else the one whose keys are given.</summary>
    private static CriterionKind? BindCriterion(Section rock)
    {
        if (rock.Has("criterion"))
            return rock.Choice<CriterionKind>("criterion");
        var hasMohrCoulombKeys = rock.Has("cohesion") || rock.Has("friction") || rock.Has("tensile");
        var hasHoekBrownKeys = rock.Has("gsi") || rock.Has("mi") || rock.Has("disturbance");
        if (hasMohrCoulombKeys && hasHoekBrownKeys)
        {
            throw rock.Error(
                "criterion",
                "is missing, and there are keys for both criteria. Give \"mohr-coulomb\" or \"hoek-brown\"."
            );
        }
        if (hasMohrCoulombKeys)
            return CriterionKind.MohrCoulomb;
        return hasHoekBrownKeys ? CriterionKind.HoekBrown : null;
    }

    /// <summary>The properties that the analyses read. Any other that is given gets a warning.</summary>
    private static Dictionary<RockProperty, NumberOrColumn> BindProperties(Section rock, CriterionKind? criterion)
    {
        bool IsGiven(RockProperty property) => rock.Has(NameOf(property));

        if (IsGiven(RockProperty.QPrime) && GroundValidation.QPrimeParts.Any(IsGiven))
        {
            throw rock.Error(
                "q_prime",
                "is given beside its parts. Give either q_prime, or all of rqd, jn, jr and ja."
            );
        }
        var required = GroundValidation.RequiredProperties(criterion, IsGiven);
        foreach (var unused in AllProperties.Where(IsGiven).Except(required))
            rock.Warn(NameOf(unused), "is not used by the chosen criterion or by the stability graph.");
        return required.ToDictionary(property => property, property => BindProperty(rock, property));
    }

    private static NumberOrColumn BindProperty(Section rock, RockProperty property)
    {
        var name = NameOf(property);
        if (!rock.Has(name) && PropertyRange.Of(property).Default is { } defaultValue)
            return new NumberOrColumn(defaultValue);
        return rock.NumberOrColumn(name);
    }

    private static Dictionary<RockProperty, double> BindMissing(
        Section missing,
        Dictionary<RockProperty, NumberOrColumn> properties
    )
    {
        var values = new Dictionary<RockProperty, double>();
        foreach (var property in AllProperties)
        {
            var name = NameOf(property);
            if (!missing.Has(name))
                continue;
            if (properties.GetValueOrDefault(property)?.Column is null)
                missing.Warn(name, $"is not used, since rock.{name} is not read from a column.");
            else
                values[property] = missing.Number(name);
        }
        return values;
    }

    private static JointSet BindJointSet(Section joints) => new(joints.Number("dip"), joints.Number("dip_direction"));

    /// <summary>Without a caved curve, the graph has no transitional zone.</summary>
    private static StabilityGraph BindGraph(Section graph)
    {
        var stable = graph.Numbers("stable");
        var caved = graph.Has("caved") ? graph.Numbers("caved") : stable;
        return new StabilityGraph(graph.Numbers("stability_number"), stable, caved);
    }

    /// <summary>Refuses a key of the stability graph that would have no effect.</summary>
    private static void CheckGraphKeys(Section rock, GroundRules rules)
    {
        if (rock.Has("joints") && rock.Has("joint_factor"))
        {
            throw rock.Error(
                "joint_factor",
                "is given beside [[rock.joints]], from which it is worked out. Remove one of them."
            );
        }
        if (!rules.HasGraph && Array.Find(GraphKeys, rock.Has) is { } unused)
        {
            throw rock.Error(
                unused,
                "belongs to the stability graph, which needs the rock's quality. Give q_prime, or rqd, jn, jr and ja."
            );
        }
    }

    private static InSituStress BindStress(Section rock)
    {
        var majorRatio = rock.Number("major_stress_ratio");
        var minorRatio = rock.Number("minor_stress_ratio");
        return new InSituStress
        {
            Depth = rock.FindNumber("depth"),
            SurfaceElevation = rock.FindNumber("surface_elevation"),
            UnitWeight = rock.Number("unit_weight"),
            MajorRatio = majorRatio,
            // The default is lowered to the major ratio, so that giving only a low major ratio is no error.
            MinorRatio = rock.Has("minor_stress_ratio") ? minorRatio : Math.Min(majorRatio, minorRatio),
            MajorAzimuth = rock.FindNumber("major_stress_azimuth"),
        };
    }
}
