using StopeGrid.Mining.Rules;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability;

/// <summary>
/// The rock mass, its in-situ stress, and the stability limits on stopes. Each analysis is made only if its inputs are
/// given.
/// </summary>
internal sealed record GroundRules
{
    /// <summary>True if no stope in the layout may exceed a limit. Otherwise stability is only reported.</summary>
    public bool Enforce { get; init; }

    /// <summary>
    /// The rock properties and limits that are given. They include every property of <see cref="Criterion"/>. The
    /// stability graph needs the intact strength, and either Q′ or all of RQD, Jn, Jr and Ja.
    /// </summary>
    public IReadOnlyDictionary<RockProperty, NumberOrColumn> Properties { get; init; } =
        new Dictionary<RockProperty, NumberOrColumn>();

    /// <summary>For properties that are read from columns, the value in unlisted rock and in blank blocks.</summary>
    public IReadOnlyDictionary<RockProperty, double> Missing { get; init; } = new Dictionary<RockProperty, double>();

    /// <summary>The in-situ stress. A failure criterion and the stability graph both need it.</summary>
    public InSituStress? Stress { get; init; }

    /// <summary>The failure criterion; null if no strength factors are wanted.</summary>
    public CriterionKind? Criterion { get; init; }

    /// <summary>Poisson's ratio.</summary>
    public double Poisson { get; init; } = 0.25;

    /// <summary>The strike, in degrees clockwise from north; null to use each stope's own long axis.</summary>
    public double? Strike { get; init; }

    /// <summary>The joint sets. A face takes the lowest factor B of any of them.</summary>
    public IReadOnlyList<JointSet> Joints { get; init; } = [];

    /// <summary>Factor B, if no joint sets are given. The default is the lowest that any joint set can have.</summary>
    public double JointFactor { get; init; } = 0.2;

    public StabilityGraph Graph { get; init; } = StabilityGraph.Potvin;

    /// <summary>The worst zone of the graph that a face may lie in: stable or transitional.</summary>
    public GraphZone Allow { get; init; } = GraphZone.Stable;

    /// <summary>True if the rock quality is given, so that faces can be rated on the stability graph.</summary>
    internal bool HasGraph => Has(RockProperty.QPrime) || Has(RockProperty.Rqd);

    internal bool HasLimits =>
        HasGraph
        || Has(RockProperty.MaxRoofRadius)
        || Has(RockProperty.MaxWallRadius)
        || Has(RockProperty.MaxFailedDepth);

    public bool Has(RockProperty property) => Properties.ContainsKey(property);

    /// <summary>The model columns that rock properties are read from.</summary>
    public IEnumerable<string> Columns() =>
        Properties.OrderBy(entry => entry.Key).Select(entry => entry.Value.Column).OfType<string>();

    /// <summary>Q′ at one place: read directly if these rules give it, and otherwise found from its parts.</summary>
    /// <param name="valueOf">Gives the value of a property at that place.</param>
    internal double QPrimeFrom(Func<RockProperty, double> valueOf)
    {
        if (Has(RockProperty.QPrime))
            return valueOf(RockProperty.QPrime);
        return StabilityGraph.QPrime(
            valueOf(RockProperty.Rqd),
            valueOf(RockProperty.Jn),
            valueOf(RockProperty.Jr),
            valueOf(RockProperty.Ja)
        );
    }

    /// <summary>Rates a face on the stability graph. The strength and the stress are in MPa.</summary>
    internal FaceRating RateFace(Face face, double qPrime, double intactStrength, double inducedStress)
    {
        var a = StabilityGraph.StressFactor(intactStrength, inducedStress);
        var b = Joints.Count > 0 ? Joints.Min(joints => StabilityGraph.JointFactor(joints, face.Normal)) : JointFactor;
        var c = StabilityGraph.GravityFactor(face.Dip);
        var stabilityNumber = qPrime * a * b * c;
        var zone = Graph.ZoneOf(stabilityNumber, face.HydraulicRadius);
        return new FaceRating(qPrime, inducedStress, a, b, c, stabilityNumber, zone);
    }

    /// <summary>The maximum hydraulic radius that the stability graph allows a face, in metres.</summary>
    internal double AllowedRadius(FaceRating rating) => Graph.MaxRadius(Allow, rating.StabilityNumber);
}
