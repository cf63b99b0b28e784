using System.Text.Json;
using StopeGrid.Baselines;
using StopeGrid.Client.Commands;
using StopeGrid.Formats.Text;

namespace StopeGrid.Client.Running;

/// <summary>What <c>compare</c> prints.</summary>
/// <param name="bound">No layout that keeps to the rules is worth more.</param>
internal sealed class ComparisonTable(IReadOnlyList<MethodResult> results, double bound)
{
    public static string Name(Method method) => JsonNamingPolicy.KebabCaseLower.ConvertName(method.ToString());

    public static string Title(Method method) =>
        method switch
        {
            Method.GreedyBoxes => "Greedy boxes (Topal and Sens)",
            Method.OptimisedBoxes => "Optimised boxes",
            Method.FittedBoxes => "Optimised boxes, turned and leaned",
            Method.Stopegrid => "StopeGrid",
            Method.NoConvexity => "Bai's shapes, without convexity",
            Method.FloatingStope => "Floating stope",
            _ => "Maximum value neighbourhood",
        };

    /// <summary>A table that lines up on a terminal and is also Markdown.</summary>
    public string Text()
    {
        var boxes = results
            .Where(result => result.Method < Method.Stopegrid && result.IsMineable)
            .Select(result => result.Value)
            .DefaultIfEmpty()
            .Max();
        string Ratio(double value) => boxes > 0 ? $"{value / boxes:F3}" : "";
        List<string[]> rows =
        [
            ["Method", "Value", "/ best boxes", "Stopes", "Tonnes", "Dilution", "Time", "Mineable"],
            .. results.Select(result =>
                (string[])
                    [
                        Title(result.Method),
                        $"{result.Value:N0}",
                        Ratio(result.Value),
                        $"{result.Layout?.Stopes.Count:N0}",
                        $"{result.Rock.Tonnes:N0}",
                        $"{result.Rock.Dilution:0.0%}",
                        $"{result.Time.TotalSeconds:F1} s{(result.Layout is { CutShort: true } ? ", cut short" : "")}",
                        Standing(result),
                    ]
            ),
            ["Upper bound on any mineable layout", $"{Math.Ceiling(bound):N0}", Ratio(bound), "", "", "", "", ""],
        ];
        if (results.Any(result => result.Layout?.DilutedValue is not null))
        {
            string[] diluted = ["Diluted value", .. results.Select(result => $"{result.Layout?.DilutedValue:N0}"), ""];
            rows = [.. rows.Zip(diluted, (row, cell) => (string[])[row[0], cell, .. row[1..]])];
        }
        int[] widths = [.. rows[0].Select((_, column) => rows.Max(row => row[column].Length))];
        bool IsText(int column) => column == 0 || column == widths.Length - 1;
        rows.Insert(
            1,
            [.. widths.Select((width, column) => new string('-', width - 1) + (IsText(column) ? '-' : ':'))]
        );
        return string.Join(
            '\n',
            rows.Select(row =>
                $"| {string.Join(" | ", row.Select((cell, column) => IsText(column) ? cell.PadRight(widths[column]) : cell.PadLeft(widths[column])))} |"
            )
        );
    }

    public string Json() =>
        JsonSerializer.Serialize(
            new
            {
                Format = "stopegrid-comparison/1",
                UpperBound = bound,
                Methods = results.Select(result => new
                {
                    Method = Name(result.Method),
                    result.Value,
                    result.Layout?.DilutedValue,
                    Stopes = result.Layout?.Stopes.Count,
                    result.Rock.Tonnes,
                    result.Rock.Dilution,
                    Seconds = result.Time.TotalSeconds,
                    CutShort = result.Layout is { CutShort: true },
                    Mineable = result.IsMineable,
                    Broken = result.Broken.Select(VerifyCommand.Name),
                }),
            },
            ResultJson.Options
        );

    private static string Standing(MethodResult result) =>
        result.IsMineable ? "yes"
        : result.Layout is null ? "no: an envelope"
        : $"no: breaks {string.Join(", ", result.Broken.Select(VerifyCommand.Name))}";
}
