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
/// The stability results of one stope, as a page receives them. Figures are not rounded here, so that the page rounds
/// each only once. They have single precision, which keeps the page small.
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
        var depthLimit = rules?.Has(RockProperty.MaxFailedDepth) == true ? new FailedDepthLimit(rules, model) : null;
        return [.. stopes.Select(stope => Of(stope, depthLimit))];
    }

    /// <summary>
    /// Packs the samples of every stope's pictures in turn. They deflate far better together than one by one.
    /// </summary>
    public static Packed PackSamples(IEnumerable<Stope> stopes)
    {
        var sections = stopes.SelectMany(stope => SectionsOf(stope.Stability));
        byte[] samples = [.. sections.SelectMany(section => section.Picture.Samples)];
        return Packed.Of(samples.Length, step: 1, index => samples[index]);
    }

    private static StabilityData? Of(Stope stope, FailedDepthLimit? depthLimit)
    {
        if (stope.Stability is not { } stability)
            return null;
        return new StabilityData(
            (float)stability.Strike,
            (float?)stability.Depth,
            (float?)depthLimit?.MeanAround(stope.Solid, stability.Strike),
            [.. stability.Faces.Select(FaceData.Of)],
            [.. SectionsOf(stability).Select(SectionData.Of)]
        );
    }

    private static IEnumerable<SectionStability> SectionsOf(StopeStability? stability) =>
        stability is { Across: { } across, Along: { } along } ? [across, along] : [];

    /// <summary>The limit on the depth of failed rock, which may vary from block to block.</summary>
    private sealed class FailedDepthLimit(GroundRules rules, BlockModel model)
    {
        private readonly RockMass _rockMass = new(rules, model);

        /// <summary>The mean limit in a stope's wall rock, in metres.</summary>
        public double MeanAround(Mesh solid, double strike)
        {
            var faces = StopeFaces.Of(solid, StopeFaces.Bearing(strike));
            var wallRock = new WallRock(rules, _rockMass, StopeAxis.Of(solid), solid, faces);
            return wallRock.Mean(null, RockProperty.MaxFailedDepth);
        }
    }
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
/// <param name="Outline">The horizontal and then the vertical coordinate of each corner in turn.</param>
internal sealed record SectionData(FailedZone Zone, double[] Outline, double[] Min, double Cell, int Columns, int Rows)
{
    // Lengths are rounded to keep the page small. A cell's size has the most decimals, since its error adds up.
    private const int OutlineDecimals = 2;
    private const int MinDecimals = 3;
    private const int CellDecimals = 4;

    public static SectionData Of(SectionStability section)
    {
        var picture = section.Picture;
        return new SectionData(
            section.Zone,
            [.. picture.Outline.SelectMany(corner => Round(corner, OutlineDecimals))],
            Round(picture.Min, MinDecimals),
            Math.Round(picture.Cell, CellDecimals),
            picture.Columns,
            picture.Rows
        );
    }

    private static double[] Round(Point2 point, int decimals) =>
        [Math.Round(point.X, decimals), Math.Round(point.Y, decimals)];
}
