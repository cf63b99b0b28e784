using System.Globalization;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Rules;
using StopeGrid.Report.Data;
using Column = StopeGrid.Formats.Results.TableColumn<StopeGrid.Report.Studies.StudyCase>;

namespace StopeGrid.Report.Studies;

/// <summary>The table of cases.csv: one row for each case of a study.</summary>
internal static class CasesTable
{
    public static ResultTable Of(Study study)
    {
        Column[] columns =
        [
            new Column("case", studyCase => studyCase.Name),
            .. study.Keys.Select(SettingColumn),
            .. StandardColumns(study.Design.Economics.Metals),
            .. OptionalColumns(study).Where(column => column.HasValueIn(study.Cases)),
        ];
        return ResultTable.Of(columns, study.Cases);
    }

    private static Column SettingColumn(string key, int index) =>
        new(key, studyCase => ParseSetting(studyCase.Settings[index]));

    /// <summary>A number where the text is one, so that a negative one is not escaped as a formula.</summary>
    private static object ParseSetting(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return isNumber && double.IsFinite(number) ? number : text;
    }

    private static IEnumerable<Column> StandardColumns(IReadOnlyList<Metal> metals)
    {
        yield return FigureColumn("stopes", 0, mine => mine.Stopes);
        yield return FigureColumn("volume", Decimals.Amount, mine => mine.Volume);
        yield return FigureColumn("tonnes", Decimals.Amount, mine => mine.Tonnes);
        foreach (var (index, metal) in metals.Index())
            yield return RatioColumn($"grade_{metal.Column}", Decimals.Grade, mine => mine.Grades[index]);
        foreach (var (index, metal) in metals.Index().Where(entry => !entry.Item.IsRevenue))
        {
            var heading = $"metal_{metal.Column}_{metal.Per}";
            yield return FigureColumn(heading, Decimals.ContainedMetal, mine => mine.Contained[index]);
        }
        yield return FigureColumn("value", Decimals.Amount, mine => mine.Value);
        yield return RatioColumn("dilution", Decimals.Share, mine => mine.Dilution);
        yield return RatioColumn("worst_gap", Decimals.Gap, mine => mine.Gap);
    }

    /// <summary>The columns that are left out where no case has a value for them.</summary>
    private static IEnumerable<Column> OptionalColumns(Study study)
    {
        // Where some cases are diluted, a case without dilution lists its designed rock in the diluted columns.
        var anyDiluted = study.Cases.Any(studyCase => studyCase.Record.Figures.Diluted is not null);
        DilutedFiguresData? Milled(FiguresData mine) =>
            anyDiluted ? mine.Diluted ?? new DilutedFiguresData(mine.Tonnes, mine.Grades, mine.Value) : null;

        var metals = study.Design.Economics.Metals;
        yield return FigureColumn("value_p10", Decimals.Amount, mine => mine.Spread?.P10);
        yield return FigureColumn("value_p50", Decimals.Amount, mine => mine.Spread?.P50);
        yield return FigureColumn("value_p90", Decimals.Amount, mine => mine.Spread?.P90);
        yield return FigureColumn("loss_chance", Decimals.Share, mine => mine.Spread?.LossChance);
        yield return FigureColumn("diluted_tonnes", Decimals.Amount, mine => Milled(mine)?.Tonnes);
        foreach (var (index, metal) in metals.Index())
        {
            var heading = $"diluted_grade_{metal.Column}";
            yield return RatioColumn(heading, Decimals.Grade, mine => Milled(mine)?.Grades[index]);
        }
        yield return FigureColumn("diluted_value", Decimals.Amount, mine => Milled(mine)?.Value);
        yield return FigureColumn("stability_utilisation", Decimals.Utilisation, mine => mine.Utilisation);
        yield return FigureColumn("failed_depth", Decimals.FailedDepth, mine => mine.FailedDepth);
        foreach (var (index, metal) in metals.Index().Where(entry => !entry.Item.IsRevenue))
        {
            var heading = $"diluted_metal_{metal.Column}_{metal.Per}";
            yield return FigureColumn(heading, Decimals.ContainedMetal, mine => Contained(Milled(mine), metal, index));
        }
    }

    /// <summary>A stored case has no contained metal for its diluted rock, so it is derived from the grade.</summary>
    private static double? Contained(DilutedFiguresData? rock, Metal metal, int index) =>
        rock?.Tonnes * rock?.Grades[index] * metal.ContentPerGrade;

    private static Column FigureColumn(string heading, int decimals, Func<FiguresData, double?> figureOf) =>
        Column.Number(heading, decimals, studyCase => figureOf(studyCase.Record.Figures));

    /// <summary>A column that is blank for a case with no stopes, where a ratio such as a grade is undefined.</summary>
    private static Column RatioColumn(string heading, int decimals, Func<FiguresData, double?> ratioOf) =>
        FigureColumn(heading, decimals, mine => mine.Stopes > 0 ? ratioOf(mine) : null);
}
