using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[economics]</c> and its metals.</summary>
internal static partial class EconomicsTable
{
    public static readonly Key Keys = Key.Table(
        "economics",
        Key.Number("cost", "per t").From(0),
        Key.Number("raise_cost", "per m").From(0).Or(0),
        Key.Number("cutoff", "per t").From(0),
        Key.Text("value"),
        Key.Choice("value_per", "t", "st").Or("t"),
        Key.Texts("realisations"),
        Key.Tables(
            "metals",
            Key.Text("column"),
            Key.Choice("unit", Metal.GramsPerTonne.Keys),
            Key.Number("price").From(0),
            Key.Choice("per", Metal.Grams.Keys),
            Key.Number("recovery", "fraction").From(0).To(1).Or(1),
            Key.Texts("realisations")
        )
    );

    private const int MaxRealisations = 1000;

    public static Economics Bind(Section economics)
    {
        var tables = economics.Tables("metals");
        if (economics.Has("value") && tables.Count > 0)
            throw economics.Error("value", "and [[economics.metals]] both give the revenue. Keep one.");
        if (!economics.Has("value") && tables.Count == 0)
        {
            throw economics.Error(
                "metals",
                "is missing. Add an [[economics.metals]] table for each metal, or name a revenue column in economics.value."
            );
        }
        if (Array.Find(["realisations", "value_per"], economics.Has) is { } stray && tables.Count > 0)
        {
            throw economics.Error(
                stray,
                "describes economics.value, which is not given. Remove it, or move it to a metal."
            );
        }

        List<Metal> metals =
            tables.Count > 0
                ? []
                : [Metal.Revenue(economics.Text("value")) with { Realisations = Realisations(economics) }];
        foreach (var table in tables)
        {
            var metal = new Metal(
                table.Text("column"),
                table.Text("unit"),
                table.Number("price"),
                table.Text("per"),
                table.Number("recovery")
            )
            {
                Realisations = Realisations(table),
            };
            if (metals.Any(other => other.Column.Equals(metal.Column, StringComparison.OrdinalIgnoreCase)))
            {
                throw table.Error(
                    "column",
                    $"names {Wording.Quote(metal.Column)} again, so it would be paid for twice. Remove one."
                );
            }
            if (
                metals.Find(other => other.Realisations.Count > 0)?.Realisations.Count is { } count
                && metal.Realisations.Count > 0
                && metal.Realisations.Count != count
            )
            {
                throw table.Error(
                    "realisations",
                    $"has {metal.Realisations.Count} columns, and an earlier metal has {count}. Give each the same number."
                );
            }
            metals.Add(metal);
        }
        return new Economics()
        {
            Cost = economics.Number("cost"),
            StopeCosts = [StopeCost.Raise(economics.Number("raise_cost"))],
            Cutoff = economics.FindNumber("cutoff"),
            Metals = metals,
        };
    }

    private static string[] Realisations(Section table)
    {
        string[] columns = [.. table.Texts("realisations").SelectMany(Expand).Take(MaxRealisations + 1)];
        if (columns.Length > MaxRealisations)
            throw table.Error("realisations", $"names more than {MaxRealisations} columns. Use fewer.");
        if (
            columns
                .CountBy(column => column, StringComparer.OrdinalIgnoreCase)
                .FirstOrDefault(same => same.Value > 1)
                .Key is
            { } twice
        )
        {
            throw table.Error("realisations", $"names {Wording.Quote(twice)} twice. Remove one.");
        }
        return columns;
    }

    /// <summary>"cu_{01..20}" stands for cu_01 to cu_20.</summary>
    private static IEnumerable<string> Expand(string pattern)
    {
        if (NumberRange().Match(pattern) is not { Success: true } range)
            return [pattern];
        var first = int.Parse(range.Groups[1].Value, CultureInfo.InvariantCulture);
        var last = int.Parse(range.Groups[2].Value, CultureInfo.InvariantCulture);
        return Enumerable
            .Range(Math.Min(first, last), Math.Abs(last - first) + 1)
            .Select(n =>
                pattern[..range.Index]
                + n.ToString(CultureInfo.InvariantCulture).PadLeft(range.Groups[1].Length, '0')
                + pattern[(range.Index + range.Length)..]
            );
    }

    [GeneratedRegex(@"\{([0-9]{1,6})\.\.([0-9]{1,6})\}")]
    private static partial Regex NumberRange();
}
