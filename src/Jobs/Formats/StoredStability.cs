namespace StopeGrid.Jobs.Formats;

/// <summary>The stability of a <see cref="StoredStope"/>. The same promises hold for the types of this file.</summary>
internal sealed record StoredStability
{
    public double Utilisation { get; init; }
    public StoredStabilityLimit Governing { get; init; }
    public double Strike { get; init; }
    public double? Depth { get; init; }
    public StoredSection? Across { get; init; }
    public StoredSection? Along { get; init; }
    public IReadOnlyList<StoredFace> Faces { get; init; } = [];
}

internal sealed record StoredSection(StoredFailedZone Zone, StoredSectionPicture Picture);

internal sealed record StoredFailedZone(double TensionArea, double FailedArea, double FailedDepth, bool Unbounded);

internal sealed record StoredSectionPicture(
    StoredPoint2[] Outline,
    StoredPoint2 Min,
    double Cell,
    int Columns,
    int Rows,
    byte[] Samples
);

internal sealed record StoredFace(
    StoredFaceKind Face,
    double Dip,
    double HydraulicRadius,
    double? AllowedRadius,
    StoredFaceRating? Rating
);

internal sealed record StoredFaceRating(
    double QPrime,
    double InducedStress,
    double A,
    double B,
    double C,
    double StabilityNumber,
    StoredGraphZone Zone
);

internal enum StoredStabilityLimit
{
    None,
    Roof,
    Wall,
    FailedDepth,
}

internal enum StoredFaceKind
{
    Roof,
    Hangingwall,
    Footwall,
    FirstEnd,
    SecondEnd,
}
