using StopeGrid.Application.Results;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Sections;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Application.Sections;

/// <summary>The use case of finding the stress and the strength factor round one opening, in plane strain.</summary>
internal static class SectionAnalyser
{
    /// <summary>
    /// The resolution at which failed rock is measured, in cells round the wall. It can be fine, because only one
    /// section is analysed.
    /// </summary>
    private const int CellsRoundWall = 400;

    /// <summary>The resolution of the picture, in cells. More would make a larger file.</summary>
    private const int PictureCells = 240;

    /// <param name="picturePath">The file for an SVG picture of the strength factor; null for none.</param>
    /// <param name="cancellation">Stops the picture from being written. It does not stop the analysis.</param>
    public static SectionAnalysis Analyse(
        string sectionPath,
        OutputPath? picturePath,
        IMessageSink messages,
        CancellationToken cancellation
    )
    {
        var files = LooseFiles.Check(sectionPath, picturePath);
        var problem = SectionFile.Read(sectionPath);
        var opening = new Opening(problem.Shape, problem.Field, problem.Poisson, problem.Elements);
        var section = new RockSection(opening, problem.Criterion);
        var failedZone = section.Measure(CellsRoundWall);
        if (failedZone.Unbounded)
        {
            messages.Warn(
                $"The rock fails more than {section.SearchDepth:0.#} m from the wall, where the search ends, "
                    + "so the areas and the depth are too low."
            );
        }

        if (picturePath is not null)
        {
            var svg = DrawPicture(section, failedZone);
            files.Write(OutputFile.Text(picturePath.Path, writer => writer.WriteLine(svg)), cancellation);
        }

        PointAnalysis[] points = [.. problem.Points.Select(point => AnalysePoint(problem, opening, point))];
        return new SectionAnalysis(opening.Elements.Length, failedZone, points);
    }

    private static string DrawPicture(RockSection section, FailedZone failedZone)
    {
        var picture = SectionPicture.Of(section, failedZone, PictureCells);
        return SectionSvg.Draw([("Strength factor", new SectionStability(failedZone, picture))]);
    }

    /// <param name="point">Measured from the problem's origin.</param>
    private static PointAnalysis AnalysePoint(SectionFile problem, Opening opening, Point2 point)
    {
        var stress = opening.At(point).Stress;
        var strengthFactor = problem.Criterion.StrengthFactor(stress);
        var failure = FailureMode.None;
        if (problem.Criterion.FailsInTension(stress))
            failure = FailureMode.Tension;
        else if (strengthFactor < 1)
            failure = FailureMode.Shear;
        return new PointAnalysis(point + problem.Origin, stress, strengthFactor, failure);
    }
}
