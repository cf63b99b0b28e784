using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability;

/// <summary>
/// The rock mass, its stress, and the limits that stopes are held to. An analysis is made only where its inputs are
/// given.
/// </summary>
internal sealed record GroundRules
{
    /// <summary>True where the layout must leave no stope over a limit; otherwise stability is only reported.</summary>
    public bool Enforce { get; init; }

    /// <summary>
    /// All that <see cref="Criterion"/> reads; and for the graph, the intact strength with Q′ or its four parts.
    /// </summary>
    public IReadOnlyDictionary<RockProperty, NumberOrColumn> Properties { get; init; } =
        new Dictionary<RockProperty, NumberOrColumn>();

    /// <summary>For properties that are columns: the value in unlisted rock and blank blocks.</summary>
    public IReadOnlyDictionary<RockProperty, double> Missing { get; init; } = new Dictionary<RockProperty, double>();

    /// <summary>Needed for a criterion and for the graph.</summary>
    public InSituStress? Stress { get; init; }

    /// <summary>Null where no strength factors are wanted.</summary>
    public CriterionKind? Criterion { get; init; }

    public double Poisson { get; init; } = 0.25;

    /// <summary>Degrees clockwise from north; null to take each stope's own long axis.</summary>
    public double? Strike { get; init; }

    /// <summary>A face has the factor B of its worst set.</summary>
    public IReadOnlyList<JointSet> Joints { get; init; } = [];

    /// <summary>Factor B where no joints are given. The default is the worst there is.</summary>
    public double JointFactor { get; init; } = 0.2;

    public StabilityGraph Graph { get; init; } = StabilityGraph.Potvin;

    /// <summary>The worst zone of the graph that a face may lie in: stable or transitional.</summary>
    public GraphZone Allow { get; init; } = GraphZone.Stable;

    internal bool HasGraph => Has(RockProperty.QPrime) || Has(RockProperty.Rqd);

    internal bool HasLimits =>
        HasGraph
        || Has(RockProperty.MaxRoofRadius)
        || Has(RockProperty.MaxWallRadius)
        || Has(RockProperty.MaxFailedDepth);

    public bool Has(RockProperty property) => Properties.ContainsKey(property);

    /// <summary>The model columns that rock properties are read from.</summary>
    public IEnumerable<string> Columns() =>
        Properties.OrderBy(given => given.Key).Select(given => given.Value.Column).OfType<string>();
}

/// <summary>
/// The stress before mining: the weight of the rock above, and two horizontal stresses in proportion to it.
/// </summary>
internal sealed record InSituStress
{
    /// <summary>
    /// Metres of rock over every stope, for constant stress. Either this or <see cref="SurfaceElevation"/> is given.
    /// </summary>
    public double? Depth { get; init; }

    /// <summary>Of level ground, for stress that grows with depth.</summary>
    public double? SurfaceElevation { get; init; }

    /// <summary>MN/m³.</summary>
    public double UnitWeight { get; init; } = 0.026;

    /// <summary>The greater horizontal stress over the vertical.</summary>
    public double MajorRatio { get; init; } = 1.5;

    /// <summary>The lesser horizontal stress over the vertical.</summary>
    public double MinorRatio { get; init; } = 1.2;

    /// <summary>
    /// Of the greater horizontal stress, in degrees clockwise from north; null for across each stope's strike.
    /// </summary>
    public double? MajorAzimuth { get; init; }

    /// <summary>
    /// Metres of rock over the middle of a stope. A stope that breaks the surface is taken to just reach it.
    /// </summary>
    public double DepthOf(double elevation, double height) =>
        Depth ?? Math.Max(SurfaceElevation!.Value - elevation, height / 2);

    /// <summary>The stress on a vertical section along a unit heading, with its height 0 at a depth.</summary>
    public FarField On(Point2 heading, Point2 strike, double depth)
    {
        var cosine = MajorAzimuth is { } azimuth ? heading.Dot(StopeFaces.Bearing(azimuth)) : heading.Cross(strike);
        var vertical = UnitWeight * depth;
        return new FarField(
            vertical * double.Lerp(MinorRatio, MajorRatio, cosine * cosine),
            vertical,
            vertical * double.Lerp(MajorRatio, MinorRatio, cosine * cosine)
        )
        {
            Depth = Depth is null ? depth : null,
        };
    }
}
