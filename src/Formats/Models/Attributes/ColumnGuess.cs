using System.Text.RegularExpressions;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>What a column's name suggests that it holds. This fills starter files and raises doubts; it never values a block.</summary>
internal static partial class ColumnGuess
{
    /// <summary>Each metal's names, its usual unit, and a round price in US dollars to start from.</summary>
    private static readonly (string[] Names, string Unit, double Price, string Per)[] Metals =
    [
        (["au", "gold"], "g/t", 2000, "oz"),
        (["ag", "silver"], "g/t", 25, "oz"),
        (["pt", "platinum"], "g/t", 950, "oz"),
        (["pd", "palladium"], "g/t", 1000, "oz"),
        (["cu", "copper", "tcu", "cut"], "%", 8500, "t"),
        (["zn", "zinc"], "%", 2600, "t"),
        (["pb", "lead"], "%", 2100, "t"),
        (["ni", "nickel"], "%", 17_000, "t"),
        (["co", "cobalt"], "%", 30_000, "t"),
        (["mo", "molybdenum"], "%", 40_000, "t"),
        (["sn", "tin"], "%", 28_000, "t"),
    ];

    private static readonly string[] NotGrades =
        ["var", "kvar", "kv", "variance", "lagrange", "dist", "ns", "nsamp", "pass", "rec", "recovery", "sd", "slope"];

    /// <summary>The metal that a column seems to be the grade of, with a price to start from; else null.</summary>
    public static (string Symbol, Metal Metal)? MetalOf(string name)
    {
        var words = Words(name);
        var (names, unit, price, per) = Array.Find(Metals, metal => words.Any(word => metal.Names.Contains(Unitless().Replace(word, ""))));
        return names is null || words.Intersect(NotGrades).Any() ? null : (names[0], new(name, GradeUnit(name) ?? unit, price, per, 0.9));
    }

    /// <summary>The unit that a name states, as in "Cu (%)" or "AU_GPT"; else null.</summary>
    public static string? GradeUnit(string name)
    {
        var words =
            Words(name.ToLowerInvariant().Replace("%", " pct", StringComparison.Ordinal).Replace("/", "p", StringComparison.Ordinal));
        bool Has(params string[] units) =>
            words.Any(word => units.Any(unit => word.EndsWith(unit, StringComparison.Ordinal) && word.Length <= unit.Length + 2));
        return Has("pct", "perc", "percent") ? "%" : Has("ppm") ? "ppm" : Has("gpt") ? "g/t" : Has(
            "opt", "ozpt", "ozpst", "ozpton") ? "oz/st" : null;
    }

    public static bool IsDensity(string name) =>
        Words(name).Intersect(["density", "dens", "sg", "bd", "rho", "dbd", "densidad", "densite", "dichte"]).Any();

    /// <summary>True for money of any kind.</summary>
    public static bool IsValue(string name) =>
        IsRevenue(name) || Words(name).Intersect(["value", "val", "profit", "margin", "npv", "ebv", "net"]).Any();

    /// <summary>True for what is usually revenue for each tonne.</summary>
    public static bool IsRevenue(string name) => Words(name).Intersect(["nsr", "revenue", "rev"]).Any();

    public static bool IsOreFraction(string name) =>
        name == "__in" ||
            Text.Wording.Plain(name) is "ore" or "orepct" or "orefraction" or "orefrac" or "pctore" or "orepercent" or "fraction" or "fill";

    private static string[] Words(string name) => [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex("(?<=..)(pct|ppm|gpt|opt|gt|ok|grade|eq)$")]
    private static partial Regex Unitless();
}
