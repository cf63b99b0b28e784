using System.Globalization;
using StopeGrid.Formats.Results;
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
            new OutputFile(LayoutReport.Name, stream =>
                Page.Write(stream, provenance.Title, StudyData.Of(study, often, provenance))
            ),
        ];
    }

    private static ResultTable Cases(Study study)
    {
        var metals = study.Design.Economics.Metals;
        static (string, Func<StudyCase, object?>) Figure(string heading, int decimals, Func<Figures, double?> number) =>
            (heading, one => number(one.Record.Figures) is { } found ? Math.Round(found, decimals) : null);
        static object Setting(string typed) =>
            double.TryParse(typed, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
                ? number
                : typed;

        // Beside cases with dilution, one without any sends its designed rock to the mill.
        var anyDiluted = study.Cases.Any(one => one.Record.Figures.Diluted is not null);
        DilutedFigures? Diluted(Figures mine) =>
            mine.Diluted ?? (anyDiluted ? new DilutedFigures(mine.Tonnes, mine.Grades, mine.Value) : null);

        List<(string Heading, Func<StudyCase, object?> Cell)> columns =
        [
            ("case", one => one.Name),
            .. study.Keys.Select<string, (string, Func<StudyCase, object?>)>(
                (key, k) => (key, one => Setting(one.Settings[k]))
            ),
            Figure("stopes", 0, mine => mine.Stopes),
            Figure("volume", 2, mine => mine.Volume),
            Figure("tonnes", 2, mine => mine.Tonnes),
            .. metals.Select(
                (metal, m) => Figure($"grade_{metal.Column}", 8, mine => mine.Stopes > 0 ? mine.Grades[m] : null)
            ),
            .. metals
                .Index()
                .Where(metal => !metal.Item.IsRevenue)
                .Select(metal =>
                    Figure($"metal_{metal.Item.Column}_{metal.Item.Per}", 4, mine => mine.Contained[metal.Index])
                ),
            Figure("value", 2, mine => mine.Value),
            Figure("dilution", 5, mine => mine.Stopes > 0 ? mine.Dilution : null),
            Figure("worst_gap", 7, mine => mine.Stopes > 0 ? mine.Gap : null),
        ];
        (string Heading, Func<StudyCase, object?> Cell)[] optional =
        [
            Figure("value_p10", 2, mine => mine.Spread?.P10),
            Figure("value_p50", 2, mine => mine.Spread?.P50),
            Figure("value_p90", 2, mine => mine.Spread?.P90),
            Figure("loss_chance", 5, mine => mine.Spread?.LossChance),
            Figure("diluted_tonnes", 2, mine => Diluted(mine)?.Tonnes),
            .. metals.Select(
                (metal, m) =>
                    Figure($"diluted_grade_{metal.Column}", 8, mine =>
                        mine.Stopes > 0 ? Diluted(mine)?.Grades[m] : null
                    )
            ),
            Figure("diluted_value", 2, mine => Diluted(mine)?.Value),
            Figure("stability_utilisation", 3, mine => mine.Utilisation),
            Figure("failed_depth", 2, mine => mine.FailedDepth),
            .. metals
                .Index()
                .Where(metal => !metal.Item.IsRevenue)
                .Select(metal =>
                    Figure($"diluted_metal_{metal.Item.Column}_{metal.Item.Per}", 4, mine =>
                        Diluted(mine)?.Tonnes * Diluted(mine)?.Grades[metal.Index] * metal.Item.ContentPerGrade
                    )
                ),
        ];
        columns.AddRange(optional.Where(column => study.Cases.Any(one => column.Cell(one) is not null)));
        return new ResultTable(
            [.. columns.Select(column => column.Heading)],
            study.Cases.Select(one => columns.Select(column => column.Cell(one)))
        );
    }

    private static ResultTable Frequency(Study study, double[] often) =>
        new(
            ["x", "y", "z", "frequency"],
            Enumerable
                .Range(0, often.Length)
                .Where(block => often[block] > 0)
                .Select(block =>
                {
                    var (x, y, z) = study.Model.WorldCentreOf(block);
                    return new object?[]
                    {
                        Math.Round(x, 5),
                        Math.Round(y, 5),
                        Math.Round(z, 5),
                        Math.Round(often[block], 6),
                    };
                })
        );
}
