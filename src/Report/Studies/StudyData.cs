using StopeGrid.Mining.Geometry;
using StopeGrid.Report.Data;
using StopeGrid.Report.Site;

namespace StopeGrid.Report.Studies;

/// <summary>All that a study's page is given; web/src/data/types.ts describes the same.</summary>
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

    public string Kind { get; } = "study";

    /// <param name="often">The study's <see cref="Study.Frequency"/>.</param>
    public static StudyData Of(Study study, double[] often, Provenance provenance)
    {
        var origin = PackedBlocks.OriginFor(study.Model, often);

        // Rounding must not make 999 cases of 1,000 into every case.
        double[] shown = study
            .MinedInEveryCase()
            .Zip(often, (always, share) => always ? 1 : Math.Min(share, 1 - FrequencyStep))
            .ToArray();
        var warnings = study.InputWarnings.Concat(study.CaseWarnings(withWhyEmpty: false));
        return new StudyData(
            RunData.Of(provenance, study.Model, study.Design, warnings),
            origin,
            [.. study.Design.Economics.Metals.Select(MetalData.Of)],
            PackedBlocks.Of(study.Model, origin, [new BlockField(shown, FrequencyStep)]),
            study.Keys,
            [
                .. study.Cases.Select(one => new CaseData(
                    one.Name,
                    one.Settings,
                    one.Record.Figures,
                    one.Record.WhyEmpty
                )),
            ],
            SiteData.Of(study.Model, study.Design, often, origin)
        );
    }
}

/// <param name="WhyEmpty">Why the case has no stopes; null where it has some.</param>
internal sealed record CaseData(string Name, IReadOnlyList<string> Settings, Figures Figures, string? WhyEmpty);
