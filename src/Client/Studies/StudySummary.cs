using StopeGrid.Client.Running;
using StopeGrid.Formats.Text;
using StopeGrid.Report.Studies;

namespace StopeGrid.Client.Studies;

/// <summary>A line for each case, for a person to read. Scripts should read cases.csv.</summary>
internal static class StudySummary
{
    public static void Write(TextWriter to, Study study)
    {
        string[][] rows =
        [
            [.. study.Keys, "stopes", "tonnes", .. study.Design.Economics.Metals.Select(metal => $"{metal.Label} {metal.Unit}"), "value"],
            .. study.Cases.Select(one => (one.Settings, Mine: one.Record.Figures)).Select(one => (string[])
                [.. one.Settings, $"{one.Mine.Stopes:N0}", $"{one.Mine.Tonnes:N0}", .. one.Mine.Grades.Select(Summary.Amount),
                    $"{one.Mine.Value:N0}"]),
        ];
        TextTable.Write(to, rows, textColumns: 0);
    }
}
