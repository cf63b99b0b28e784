using StopeGrid.Mining.Geometry;
using StopeGrid.Report.Data;
using StopeGrid.Report.Site;

namespace StopeGrid.Report.Studies;

/// <summary>All the data of a study's page. web/src/data/types.ts declares the same names.</summary>
/// <param name="Site">The first case's.</param>
internal sealed record StudyData(
    RunData Run,
    Point3 Origin,
    MetalData[] Metals,
    PackedBlocks Blocks,
    IReadOnlyList<string> Keys,
    CaseData[] Cases,
    SiteData Site
)
{
    /// <summary>The page shows frequencies in whole percent.</summary>
    private const double FrequencyStep = 0.01;

    /// <summary>Tells the script which page to draw.</summary>
    public string Kind { get; } = "study";

    /// <param name="frequency">The study's <see cref="Study.ComputeFrequency"/>.</param>
    public static StudyData Of(Study study, double[] frequency, Provenance provenance)
    {
        var origin = PackedBlocks.OriginFor(study.Model, frequency);
        double[] shownFrequency = [.. frequency.Zip(study.MinedInEveryCase(), ToShownFrequency)];
        var warnings = study.InputWarnings.Concat(study.CaseWarnings(withWhyEmpty: false));
        return new StudyData(
            RunData.Of(provenance, study.Model, study.Design, warnings),
            origin,
            [.. study.Design.Economics.Metals.Select(MetalData.Of)],
            PackedBlocks.Of(study.Model, origin, [new BlockField(shownFrequency, FrequencyStep)]),
            study.Keys,
            [.. study.Cases.Select(CaseData.Of)],
            SiteData.Of(study.Model, study.Design, frequency, origin)
        );
    }

    /// <summary>Keeps a block that is mined in 999 cases of 1,000 from being rounded up to 100%.</summary>
    private static double ToShownFrequency(double frequency, bool isMinedInEveryCase) =>
        isMinedInEveryCase ? 1 : Math.Min(frequency, 1 - FrequencyStep);
}

/// <summary>One case, as a study's page receives it.</summary>
/// <param name="WhyEmpty">Why the case has no stopes; null where it has some.</param>
internal sealed record CaseData(string Name, IReadOnlyList<string> Settings, FiguresData Figures, string? WhyEmpty)
{
    public static CaseData Of(StudyCase studyCase) =>
        new(studyCase.Name, studyCase.Settings, studyCase.Record.Figures, studyCase.Record.WhyEmpty);
}
