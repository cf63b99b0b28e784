using StopeGrid.Mining.Validation;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability;

/// <summary>The keys and ranges of the numbers in <see cref="GroundRules"/> and its parts.</summary>
internal static class GroundKeys
{
    private static readonly NumberRange Azimuths = NumberRange.From(0).To(360);
    private static readonly NumberRange StressRatios = NumberRange.From(0).To(10);

    public static readonly NumberKey Depth = new("rock.depth", "m", NumberRange.Above(0).To(10_000));
    public static readonly NumberKey SurfaceElevation = new(
        "rock.surface_elevation",
        "m",
        NumberRange.From(-20_000).To(20_000)
    );
    public static readonly NumberKey UnitWeight = new("rock.unit_weight", "MN/m³", NumberRange.From(0.005).To(0.1));
    public static readonly NumberKey MajorRatio = new("rock.major_stress_ratio", "", StressRatios);
    public static readonly NumberKey MinorRatio = new("rock.minor_stress_ratio", "", StressRatios);
    public static readonly NumberKey MajorAzimuth = new("rock.major_stress_azimuth", "degrees", Azimuths);
    public static readonly NumberKey Strike = new("rock.strike", "degrees", Azimuths);
    public static readonly NumberKey Poisson = new("rock.poisson", "", NumberRange.From(0).To(0.499));
    public static readonly NumberKey JointFactor = new("rock.joint_factor", "", NumberRange.From(0.2).To(1));
    public static readonly NumberKey JointDip = new("rock.joints.dip", "degrees", NumberRange.From(0).To(90));
    public static readonly NumberKey JointDipDirection = new("rock.joints.dip_direction", "degrees", Azimuths);
    public static readonly NumberKey StabilityNumbers = new("rock.graph.stability_number", "", NumberRange.Above(0));
    public static readonly NumberKey StableRadii = new("rock.graph.stable", "m", NumberRange.Above(0));
    public static readonly NumberKey CavedRadii = new("rock.graph.caved", "m", NumberRange.Above(0));

    /// <summary>The key of a property in <see cref="GroundRules.Properties"/>.</summary>
    public static NumberKey Of(RockProperty property) => InTable("rock", property);

    /// <summary>The key of a property in <see cref="GroundRules.Missing"/>.</summary>
    public static NumberKey OfMissing(RockProperty property) => InTable("rock.missing", property);

    private static NumberKey InTable(string table, RockProperty property)
    {
        var range = PropertyRange.Of(property);
        return new NumberKey($"{table}.{range.Name}", range.Unit, new NumberRange(range.Min, range.Max));
    }
}
