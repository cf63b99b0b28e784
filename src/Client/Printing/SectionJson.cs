using System.Text.Json;
using StopeGrid.Application.Sections;
using StopeGrid.Formats.Sections;
using StopeGrid.Formats.Text;

namespace StopeGrid.Client.Printing;

/// <summary>What <c>section</c> prints.</summary>
internal static class SectionJson
{
    /// <summary>Rounding to a nanometre removes the error of moving a point to the outline's middle and back.</summary>
    private const int CoordinateDecimals = 9;

    public static string Format(SectionAnalysis analysis)
    {
        var points = analysis.Points.Select(point => new
        {
            X = Math.Round(point.Position.X, CoordinateDecimals),
            Y = Math.Round(point.Position.Y, CoordinateDecimals),
            Sigma1 = point.Stress.Sigma1,
            Sigma3 = point.Stress.Sigma3,
            OutOfPlane = point.Stress.OutOfPlane,
            StrengthFactor = point.StrengthFactor,
            Failure = point.Failure,
        });
        var document = new
        {
            Format = SectionFile.Format,
            Elements = analysis.ElementCount,
            TensionArea = analysis.FailedZone.TensionArea,
            FailedArea = analysis.FailedZone.FailedArea,
            FailedDepth = analysis.FailedZone.FailedDepth,
            Unbounded = analysis.FailedZone.Unbounded,
            Points = points,
        };
        return JsonSerializer.Serialize(document, ResultJson.Options);
    }
}
