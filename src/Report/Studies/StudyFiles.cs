using System.Globalization;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;
using StopeGrid.Report.Data;

namespace StopeGrid.Report.Studies;

/// <summary>The files that compare a study's cases.</summary>
internal static class StudyFiles
{
    private const string CasesName = "cases.csv";
    private const string FrequencyName = "mined_frequency.csv";

    public static readonly IReadOnlyList<string> Names = [CasesName, FrequencyName, LayoutReport.Name];

    public static OutputFile[] Of(Study study, Provenance provenance)
    {
        var often = study.Frequency();
        return
        [
            OutputFile.Text(CasesName, text => CsvWriter.Write(text, Cases(study))),
            OutputFile.Text(FrequencyName, text => CsvWriter.Write(text, Frequency(study, often))),
            new(LayoutReport.Name, stream => Page.Write(stream, provenance.Title, Describe(study, often, provenance))),
        ];
    }

    private static ResultTable Cases(Study study)
    {
        var metals = study.Design.Economics.Metals;
        static (string, Func<StudyCase, object?>) Figure(string heading, int decimals, Func<Figures, double?> number) =>
            (heading, one => number(one.Record.Figures) is { } found ? Math.Round(found, decimals) : null);
        static object Setting(string typed) =>
            double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
                ? number
                : typed;

        List<(string Heading, Func<StudyCase, object?> Cell)> columns =
        [
            ("case", one => one.Name),
            .. study.Keys.Select<string, (string, Func<StudyCase, object?>)>((key, k) => (key, one => Setting(one.Settings[k]))),
            Figure("stopes", 0, mine => mine.Stopes),
            Figure("volume", 2, mine => mine.Volume),
            Figure("tonnes", 2, mine => mine.Tonnes),
            .. metals.Select((metal, m) => Figure($"grade_{metal.Column}", 8, mine => mine.Stopes > 0 ? mine.Grades[m] : null)),
            .. metals.Index().Where(metal => !metal.Item.IsRevenue)
                .Select(metal => Figure($"metal_{metal.Item.Column}_{metal.Item.Per}", 4, mine => mine.Contained[metal.Index])),
            Figure("value", 2, mine => mine.Value),
            Figure("dilution", 5, mine => mine.Dilution),
            Figure("worst_gap", 7, mine => mine.Gap),
        ];
        (string Heading, Func<StudyCase, object?> Cell)[] optional =
        [
            Figure("value_p10", 2, mine => mine.Spread?.P10),
            Figure("value_p50", 2, mine => mine.Spread?.P50),
            Figure("value_p90", 2, mine => mine.Spread?.P90),
            Figure("loss_chance", 5, mine => mine.Spread?.LossChance),
            Figure("diluted_tonnes", 2, mine => mine.Diluted?.Tonnes),
            .. metals.Select((metal, m) => Figure($"diluted_grade_{metal.Column}", 8, mine => mine.Diluted?.Grades[m])),
            Figure("diluted_value", 2, mine => mine.Diluted?.Value),
            Figure("stability_utilisation", 3, mine => mine.Utilisation),
            Figure("failed_depth", 2, mine => mine.FailedDepth),
        ];
        columns.AddRange(optional.Where(column => study.Cases.Any(one => column.Cell(one) is not null)));
        return new([.. columns.Select(column => column.Heading)], study.Cases.Select(one => columns.Select(column => column.Cell(one))));
    }

    private static ResultTable Frequency(Study study, double[] often) => new(
        ["x", "y", "z", "frequency"],
        Enumerable.Range(0, often.Length).Where(block => often[block] > 0).Select(block =>
        {
            var (x, y, z) = study.Model.WorldCentreOf(block);
            return new object?[] { Math.Round(x, 5), Math.Round(y, 5), Math.Round(z, 5), Math.Round(often[block], 6) };
        }));

    private static StudyData Describe(Study study, double[] often, Provenance provenance)
    {
        var origin = PackedBlocks.OriginFor(study.Model, often);
        return new(
            RunData.Of(provenance, study.Model, study.Design, study.InputWarnings.Concat(study.CaseWarnings())),
            origin,
            [.. study.Design.Economics.Metals.Select(MetalData.Of)],
            PackedBlocks.Of(study.Model, origin, [new(often, 0.01)]),
            study.Keys,
            [.. study.Cases.Select(one => new CaseData(one.Name, one.Settings, one.Record.Figures))]);
    }

    /// <summary>All that a study's page is given; web/src/data/types.ts describes the same.</summary>
    private sealed record StudyData(
        RunData Run, Point3 Origin, MetalData[] Metals, PackedBlocks Blocks, IReadOnlyList<string> Keys, CaseData[] Cases)
    {
        public string Kind { get; } = "study";
    }

    private sealed record CaseData(string Name, IReadOnlyList<string> Settings, Figures Figures);
}
