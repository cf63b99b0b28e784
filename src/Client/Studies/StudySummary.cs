using StopeGrid.Client.Running;
using StopeGrid.Formats.Text;
using StopeGrid.Report.Data;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Studies;

/// <summary>A line for each case, for a person to read. Scripts should read cases.csv.</summary>
internal static class StudySummary
{
    /// <summary>Stands for the grade of a case with no stopes.</summary>
    private const string NoFigure = "-";

    /// <summary>Where any case has diluted figures, they lead, and the designed value follows.</summary>
    public static void Write(TextWriter to, Study study)
    {
        var isDiluted = study.Cases.Any(one => one.Record.Figures.Diluted is not null);
        var grades = study.Design.Economics.Metals.Select(metal => $"{metal.Label} {metal.Unit}");
        string[] figures = ["tonnes", .. grades, "value"];
        string[] headings = isDiluted ? [.. figures.Select(name => $"diluted {name}"), "designed value"] : figures;
        string[][] rows =
        [
            [.. study.Keys, "stopes", .. headings],
            .. study.Cases.Select(one => (string[])[.. one.Settings, .. Cells(one.Record.Figures, isDiluted)]),
        ];
        TextTable.Write(to, rows, textColumns: 0);
    }

    /// <summary>A case with no <c>[dilution]</c> delivers its stopes as they are designed.</summary>
    private static IEnumerable<string> Cells(Figures mine, bool isDiluted)
    {
        yield return $"{mine.Stopes:N0}";
        yield return $"{mine.Diluted?.Tonnes ?? mine.Tonnes:N0}";
        foreach (var grade in mine.Diluted?.Grades ?? mine.Grades)
            yield return mine.Stopes > 0 ? Summary.Amount(grade) : NoFigure;
        yield return $"{mine.Diluted?.Value ?? mine.Value:N0}";
        if (isDiluted)
            yield return $"{mine.Value:N0}";
    }
}
