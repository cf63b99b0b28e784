using StopeGrid.Formats.Text;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Printing;

/// <summary>A line for each case of a study, for a person to read. Scripts should read cases.csv.</summary>
internal static class StudySummary
{
    /// <summary>Stands for the grade of a case with no stopes.</summary>
    private const string NoGrade = "-";

    /// <summary>Where any case has diluted figures, they lead, and the designed value follows.</summary>
    public static void Write(TextWriter writer, Study study)
    {
        var showsDiluted = study.Cases.Any(studyCase => studyCase.Record.Figures.Diluted is not null);
        List<string[]> rows =
        [
            [.. study.Keys, .. FormatHeadings(study, showsDiluted)],
        ];
        foreach (var studyCase in study.Cases)
            rows.Add([.. studyCase.Settings, .. FormatCells(studyCase.Record.Figures, showsDiluted)]);
        TextTable.Write(writer, rows, textColumns: 0);
    }

    private static IEnumerable<string> FormatHeadings(Study study, bool showsDiluted)
    {
        var prefix = showsDiluted ? "diluted " : "";
        yield return "stopes";
        yield return $"{prefix}tonnes";
        foreach (var metal in study.Design.Economics.Metals)
            yield return $"{prefix}{metal.Label} {metal.Unit}";
        yield return $"{prefix}value";
        if (showsDiluted)
            yield return "designed value";
    }

    /// <summary>A case with no <c>[dilution]</c> sends its stopes to the mill as they are designed.</summary>
    private static IEnumerable<string> FormatCells(FiguresData figures, bool showsDiluted)
    {
        yield return $"{figures.Stopes:N0}";
        yield return $"{figures.Diluted?.Tonnes ?? figures.Tonnes:N0}";
        foreach (var grade in figures.Diluted?.Grades ?? figures.Grades)
            yield return figures.Stopes > 0 ? NumberFormat.Amount(grade) : NoGrade;
        yield return $"{figures.Diluted?.Value ?? figures.Value:N0}";
        if (showsDiluted)
            yield return $"{figures.Value:N0}";
    }
}
