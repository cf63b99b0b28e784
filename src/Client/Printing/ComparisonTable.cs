using System.Text.Json;
using StopeGrid.Application.Comparing;
using StopeGrid.Baselines;
using StopeGrid.Formats.Text;

namespace StopeGrid.Client.Printing;

/// <summary>The table that <c>compare</c> prints: a row for each method, and one for the upper bound.</summary>
/// <param name="upperBound">No layout that keeps to the rules is worth more.</param>
internal sealed class ComparisonTable(IReadOnlyList<MethodResult> results, double upperBound)
{
    /// <summary>The value of the best mineable layout of boxes, to which the others are compared; 0 for none.</summary>
    private readonly double _bestBoxesValue = results
        .Where(result => IsBoxMethod(result.Method) && result.IsMineable)
        .Select(result => result.Value)
        .DefaultIfEmpty()
        .Max();

    /// <summary>The table as Markdown, which also lines up on a terminal.</summary>
    public string FormatText()
    {
        List<string[]> rows =
        [
            ["Method", "Value", "/ best boxes", "Stopes", "Tonnes", "Dilution", "Time", "Mineable"],
            .. results.Select(FormatRow),
            FormatBoundRow(),
        ];
        if (results.Any(result => result.Layout?.DilutedValue is not null))
            InsertDilutedValues(rows);
        return MarkdownTable.Format(rows);
    }

    public string FormatJson()
    {
        var methods = results.Select(result => new
        {
            Method = MethodNames.NameOf(result.Method),
            Value = result.Value,
            DilutedValue = result.Layout?.DilutedValue,
            Stopes = result.Layout?.Stopes.Count,
            Tonnes = result.Rock.Tonnes,
            Dilution = result.Rock.Dilution,
            Seconds = result.Time.TotalSeconds,
            CutShort = result.Layout is { CutShort: true },
            Mineable = result.IsMineable,
            Broken = result.BrokenRules.Select(VerificationText.NameOf),
        });
        var document = new
        {
            Format = "stopegrid-comparison/1",
            UpperBound = upperBound,
            Methods = methods,
        };
        return JsonSerializer.Serialize(document, ResultJson.Options);
    }

    private static bool IsBoxMethod(Method method) =>
        method is Method.GreedyBoxes or Method.OptimisedBoxes or Method.FittedBoxes;

    private string[] FormatRow(MethodResult result)
    {
        var cutShort = result.Layout is { CutShort: true } ? ", cut short" : "";
        return
        [
            MethodNames.TitleOf(result.Method),
            $"{result.Value:N0}",
            FormatRatioToBoxes(result.Value),
            $"{result.Layout?.Stopes.Count:N0}",
            $"{result.Rock.Tonnes:N0}",
            $"{result.Rock.Dilution:0.0%}",
            $"{result.Time.TotalSeconds:F1} s{cutShort}",
            DescribeWhetherMineable(result),
        ];
    }

    private string[] FormatBoundRow()
    {
        var value = $"{Math.Ceiling(upperBound):N0}";
        return ["Upper bound on any mineable layout", value, FormatRatioToBoxes(upperBound), "", "", "", "", ""];
    }

    private string FormatRatioToBoxes(double value) => _bestBoxesValue > 0 ? $"{value / _bestBoxesValue:F3}" : "";

    /// <summary>Makes the diluted values the second column, since they are what a mine earns.</summary>
    private void InsertDilutedValues(List<string[]> rows)
    {
        string[] column = ["Diluted value", .. results.Select(result => $"{result.Layout?.DilutedValue:N0}"), ""];
        for (var i = 0; i < rows.Count; i++)
            rows[i] = [rows[i][0], column[i], .. rows[i][1..]];
    }

    private static string DescribeWhetherMineable(MethodResult result)
    {
        if (result.IsMineable)
            return "yes";
        if (result.Layout is null)
            return "no: an envelope";
        return $"no: breaks {string.Join(", ", result.BrokenRules.Select(VerificationText.NameOf))}";
    }
}
