using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Stability;

/// <summary>The kinds of stability limit on a stope.</summary>
internal enum StabilityLimit
{
    /// <summary>The rules set no limit.</summary>
    None,

    /// <summary>The roof's hydraulic radius.</summary>
    Roof,

    /// <summary>A wall's hydraulic radius.</summary>
    Wall,

    /// <summary>The distance from the opening to the furthest failed rock on a section.</summary>
    FailedDepth,
}

/// <summary>One face or one section of a stope, measured against its limit.</summary>
/// <param name="Measured">The hydraulic radius or the failed depth, in metres.</param>
/// <param name="Allowed">The limit on it, in metres.</param>
/// <param name="Span">
/// The unit vector in plan along which the wall or the section runs. For the roof, it points across strike.
/// </param>
internal readonly record struct LimitMeasurement(StabilityLimit Limit, double Measured, double Allowed, Point2 Span)
{
    /// <summary>The measured value over the allowed one. Above 1, the limit is exceeded.</summary>
    public double Utilisation => Limit == StabilityLimit.None ? 0 : Measured / Allowed;
}

/// <summary>The results of the stability analysis of one stope.</summary>
internal sealed record StopeStability
{
    /// <summary>The maximum ratio of any measured value to its limit. Above 1, a limit is exceeded.</summary>
    public double Utilisation { get; init; }

    /// <summary>The kind of limit that gives <see cref="Utilisation"/>.</summary>
    public StabilityLimit Governing { get; init; }

    /// <summary>Degrees clockwise from north.</summary>
    public double Strike { get; init; }

    /// <summary>The depth of the stope's middle, in metres; null if the rules give no stress.</summary>
    public double? Depth { get; init; }

    /// <summary>
    /// The vertical section across strike, with height 0 at the stope's middle; null if the rules have no failure
    /// criterion.
    /// </summary>
    public SectionStability? Across { get; init; }

    /// <summary>The same as <see cref="Across"/>, for the vertical section along strike.</summary>
    public SectionStability? Along { get; init; }

    /// <summary>The roof and four walls, in the order of <see cref="FaceKind"/>.</summary>
    public IReadOnlyList<FaceStability> Faces { get; init; } = [];

    /// <summary>The zone of the worst face; null if the rules give no rock quality.</summary>
    internal GraphZone? Zone => Faces.Max(face => face.Rating?.Zone);
}

/// <summary>The results for the roof or for one wall.</summary>
/// <param name="Dip">Degrees from horizontal.</param>
/// <param name="HydraulicRadius">The face's area over its perimeter, in metres.</param>
/// <param name="AllowedRadius">The limit on the hydraulic radius; null if there is none.</param>
/// <param name="Rating">Null if the rules give no rock quality.</param>
internal sealed record FaceStability(
    FaceKind Face,
    double Dip,
    double HydraulicRadius,
    double? AllowedRadius,
    FaceRating? Rating
);

/// <summary>A face's rating on the stability graph.</summary>
/// <param name="InducedStress">The maximum principal stress at the middle of the face, in MPa.</param>
/// <param name="A">The rock stress factor.</param>
/// <param name="B">The joint orientation factor.</param>
/// <param name="C">The gravity factor.</param>
/// <param name="StabilityNumber">N′ = Q′·A·B·C.</param>
internal sealed record FaceRating(
    double QPrime,
    double InducedStress,
    double A,
    double B,
    double C,
    double StabilityNumber,
    GraphZone Zone
);
