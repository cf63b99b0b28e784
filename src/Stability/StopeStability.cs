using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Stability;

/// <summary>The kinds of limit that a stope is held to.</summary>
internal enum StabilityLimit
{
    /// <summary>The rules set no limit.</summary>
    None,

    /// <summary>The roof's hydraulic radius.</summary>
    Roof,

    /// <summary>A wall's hydraulic radius.</summary>
    Wall,
    FailedDepth,
}

/// <summary>The limit that a stope comes nearest to, or is furthest past.</summary>
/// <param name="Measured">Metres of hydraulic radius or of failed depth.</param>
/// <param name="Span">
/// The unit direction in plan along which the wall or the section runs; for the roof, across strike.
/// </param>
internal readonly record struct LimitUse(StabilityLimit Limit, double Measured, double Allowed, Point2 Span)
{
    /// <summary>Above 1, the limit is broken.</summary>
    public double Utilisation => Limit == StabilityLimit.None ? 0 : Measured / Allowed;
}

/// <summary>How one stope stands up.</summary>
internal sealed record StopeStability
{
    /// <summary>The greatest of the stope's measures, each over its limit. Above 1, a limit is broken.</summary>
    public double Utilisation { get; init; }

    public StabilityLimit Governing { get; init; }

    /// <summary>Degrees clockwise from north.</summary>
    public double Strike { get; init; }

    /// <summary>Metres of rock over the stope's middle; null where the rules give no stress.</summary>
    public double? Depth { get; init; }

    /// <summary>The vertical section across strike; null where the rules have no failure criterion.</summary>
    public SectionStability? Across { get; init; }

    /// <summary>The vertical section along strike.</summary>
    public SectionStability? Along { get; init; }

    /// <summary>The roof and four walls, in the order of <see cref="FaceKind"/>.</summary>
    public IReadOnlyList<FaceStability> Faces { get; init; } = [];

    /// <summary>The zone of the worst face; null where the rules have no rock quality.</summary>
    internal GraphZone? Zone => Faces.Max(face => face.Rating?.Zone);
}

/// <summary>The failed rock on one section. The picture's height 0 is the middle of the stope.</summary>
internal sealed record SectionStability(FailedZone Zone, SectionPicture Picture);

/// <summary>The roof or one wall.</summary>
/// <param name="Dip">Degrees from horizontal.</param>
/// <param name="AllowedRadius">Null where nothing limits it.</param>
/// <param name="Rating">Null where the rules have no rock quality.</param>
internal sealed record FaceStability(
    FaceKind Face,
    double Dip,
    double HydraulicRadius,
    double? AllowedRadius,
    FaceRating? Rating
);

/// <summary>A face's place on the stability graph: N′ = Q′·A·B·C.</summary>
/// <param name="InducedStress">MPa, at the middle of the face.</param>
internal sealed record FaceRating(
    double QPrime,
    double InducedStress,
    double A,
    double B,
    double C,
    double StabilityNumber,
    GraphZone Zone
);
