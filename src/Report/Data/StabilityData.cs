using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Report.Data;

/// <summary>
/// How one stope stands up, as its page shows it. Figures are not rounded here, so that the page rounds each only
/// once. They have single precision, which keeps the page small.
/// </summary>
/// <param name="AllowedDepth">The limit on the depth of failed rock, in metres; null where there is none.</param>
/// <param name="Sections">Across strike and along it; none where the rock has no failure criterion.</param>
internal sealed record StabilityData(
    float Strike,
    float? Depth,
    float? AllowedDepth,
    FaceData[] Faces,
    SectionData[] Sections
)
{
    /// <summary>One for each stope; null for a stope that was not analysed.</summary>
    public static StabilityData?[] Of(IReadOnlyList<Stope> stopes, GroundRules? rules, BlockModel model)
    {
        var limited = rules?.Has(RockProperty.MaxFailedDepth) == true ? new RockMass(rules, model) : null;
        float? AllowedDepthOf(Mesh solid, StopeStability stability)
        {
            if (limited is null)
                return null;
            var faces = StopeFaces.Of(solid, StopeFaces.Bearing(stability.Strike));
            var rock = new WallRock(rules!, limited, StopeAxis.Of(solid), solid, faces);
            return (float)rock.Mean(null, RockProperty.MaxFailedDepth);
        }

        StabilityData? Describe(Stope stope) =>
            stope.Stability is not { } stability
                ? null
                : new StabilityData(
                    (float)stability.Strike,
                    (float?)stability.Depth,
                    AllowedDepthOf(stope.Solid, stability),
                    [.. stability.Faces.Select(FaceData.Of)],
                    [.. SectionsOf(stability).Select(SectionData.Of)]
                );

        return [.. stopes.Select(Describe)];
    }

    /// <summary>
    /// The samples of every stope's pictures in turn. They deflate far better together than one by one.
    /// </summary>
    public static Packed SamplesOf(IEnumerable<StopeStability?> stopes)
    {
        byte[] samples = [.. stopes.SelectMany(SectionsOf).SelectMany(section => section.Picture.Samples)];
        return Packed.Of(samples.Length, 1, sample => samples[sample]);
    }

    public static IEnumerable<SectionStability> SectionsOf(StopeStability? stope) =>
        stope is { Across: { } across, Along: { } along } ? [across, along] : [];
}

/// <summary>The roof or one wall. Radii are hydraulic, in metres.</summary>
internal sealed record FaceData(
    string Name,
    float Dip,
    float Radius,
    float? AllowedRadius,
    float? StabilityNumber,
    string? Zone
)
{
    public static FaceData Of(FaceStability face) =>
        new(
            EnumWords.Of(face.Face),
            (float)face.Dip,
            (float)face.HydraulicRadius,
            (float?)face.AllowedRadius,
            (float?)face.Rating?.StabilityNumber,
            face.Rating is { } rating ? EnumWords.Of(rating.Zone) : null
        );
}

/// <summary>A <see cref="SectionPicture"/> without its samples, and its <see cref="FailedZone"/>.</summary>
/// <param name="Outline">Across and up of each corner in turn.</param>
internal sealed record SectionData(FailedZone Zone, double[] Outline, double[] Min, double Cell, int Columns, int Rows)
{
    public static SectionData Of(SectionStability section)
    {
        var (zone, picture) = section;
        return new SectionData(
            zone,
            [.. picture.Outline.SelectMany(corner => (double[])[Math.Round(corner.X, 2), Math.Round(corner.Y, 2)])],
            [Math.Round(picture.Min.X, 3), Math.Round(picture.Min.Y, 3)],
            Math.Round(picture.Cell, 4),
            picture.Columns,
            picture.Rows
        );
    }
}
