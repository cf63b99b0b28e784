using StopeGrid.Stability.Graph;

namespace StopeGrid.Jobs.Formats;

/// <summary>The rock of a <see cref="StoredDesign"/>. The same promises hold for the types of this file.</summary>
internal sealed record StoredGroundRules
{
    public bool Enforce { get; init; }
    public IReadOnlyDictionary<StoredRockProperty, StoredNumberOrColumn> Properties { get; init; } =
        new Dictionary<StoredRockProperty, StoredNumberOrColumn>();
    public IReadOnlyDictionary<StoredRockProperty, double> Missing { get; init; } =
        new Dictionary<StoredRockProperty, double>();
    public StoredStress? Stress { get; init; }
    public StoredCriterion? Criterion { get; init; }
    public double Poisson { get; init; } = 0.25;
    public double? Strike { get; init; }
    public IReadOnlyList<StoredJointSet> Joints { get; init; } = [];
    public double JointFactor { get; init; } = 0.2;
    public StoredStabilityGraph Graph { get; init; } = DesignMapper.ToStored(StabilityGraph.Potvin);
    public StoredGraphZone Allow { get; init; } = StoredGraphZone.Stable;
}

internal sealed record StoredStress
{
    public double? Depth { get; init; }
    public double? SurfaceElevation { get; init; }
    public double UnitWeight { get; init; } = 0.026;
    public double MajorRatio { get; init; } = 1.5;
    public double MinorRatio { get; init; } = 1.2;
    public double? MajorAzimuth { get; init; }
}

internal sealed record StoredJointSet(double Dip, double DipDirection);

internal sealed record StoredStabilityGraph(double[] Numbers, double[] Stable, double[] Caved);

internal enum StoredCriterion
{
    MohrCoulomb,
    HoekBrown,
}

internal enum StoredGraphZone
{
    Stable,
    Transitional,
    Caving,
}

internal enum StoredRockProperty
{
    Cohesion,
    Friction,
    Tensile,
    IntactStrength,
    Gsi,
    Mi,
    Disturbance,
    QPrime,
    Rqd,
    Jn,
    Jr,
    Ja,
    MaxRoofRadius,
    MaxWallRadius,
    MaxFailedDepth,
}
