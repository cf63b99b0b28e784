using StopeGrid.Formats.Projects;
using StopeGrid.Stability;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Report.Data;

/// <summary>How one stope stands up, as its page shows it.</summary>
/// <param name="Governing">The kind of limit that it comes nearest to; null where there are no limits.</param>
/// <param name="Sections">Across strike and along it; none where the rock has no failure criterion.</param>
internal sealed record StabilityData(string? Governing, double Strike, double? Depth, FaceData[] Faces, SectionData[] Sections)
{
    public static StabilityData? Of(StopeStability? stope) => stope is null ? null : new(
        stope.Governing == StabilityLimit.None ? null : Key.Word(stope.Governing),
        Math.Round(stope.Strike, 1),
        Rounded(stope.Depth),
        [
            .. stope.Faces.Select(face => new FaceData(
                Key.Word(face.Face), Math.Round(face.Dip, 1), Math.Round(face.HydraulicRadius, 2), Rounded(face.AllowedRadius),
                Rounded(face.Rating?.StabilityNumber), face.Rating is { } rating ? Key.Word(rating.Zone) : null)),
        ],
        [.. SectionsOf(stope).Select(SectionData.Of)]);

    /// <summary>The samples of every stope's pictures in turn. They deflate far better together than one by one.</summary>
    public static Packed SamplesOf(IEnumerable<StopeStability?> stopes)
    {
        byte[] samples = [.. stopes.SelectMany(SectionsOf).SelectMany(section => section.Picture.Samples)];
        return Packed.Of(samples.Length, 1, sample => samples[sample]);
    }

    public static IEnumerable<SectionStability> SectionsOf(StopeStability? stope) =>
        stope is { Across: { } across, Along: { } along } ? [across, along] : [];

    private static double? Rounded(double? number) => number is { } known ? Math.Round(known, 2) : null;
}

/// <summary>The roof or one wall. Radii are hydraulic, in metres.</summary>
internal sealed record FaceData(string Name, double Dip, double Radius, double? AllowedRadius, double? StabilityNumber, string? Zone);

/// <summary>A <see cref="SectionPicture"/> without its samples, and its <see cref="FailedZone"/>.</summary>
/// <param name="Outline">Across and up of each corner in turn.</param>
internal sealed record SectionData(FailedZone Zone, double[] Outline, double[] Min, double Cell, int Columns, int Rows)
{
    public static SectionData Of(SectionStability section)
    {
        var (zone, picture) = section;
        return new(
            new(Math.Round(zone.TensionArea, 1), Math.Round(zone.FailedArea, 1), Math.Round(zone.FailedDepth, 2), zone.Unbounded),
            [.. picture.Outline.SelectMany(corner => (double[])[Math.Round(corner.X, 2), Math.Round(corner.Y, 2)])],
            [Math.Round(picture.Min.X, 3), Math.Round(picture.Min.Y, 3)], Math.Round(picture.Cell, 4), picture.Columns, picture.Rows);
    }
}
