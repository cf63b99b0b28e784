using System.Text.RegularExpressions;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>
/// What a column's name suggests that it holds. This fills starter files and raises doubts; it never values a block.
/// </summary>
internal static partial class ColumnGuess
{
    /// <summary>
    /// Patterns for the words for a share, and for what an ore fraction may be named as the share of.
    /// </summary>
    private const string Share =
        "pct|pc|pcnt|prcnt|per|perc|percent|percentage|prop|propn|proportion|frac|fract|fraction|share|partials?";
    private const string Part =
        "ore|min|mineral|minerali[sz]ed|lode|vein|reef|zone|domain|dom|solid|wf|block|blk|vol|volume|fill|inside";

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
    [
        "var",
        "kvar",
        "kv",
        "variance",
        "lagrange",
        "dist",
        "ns",
        "nsamp",
        "pass",
        "rec",
        "recovery",
        "sd",
        "slope",
    ];

    /// <summary>The metal that a column seems to be the grade of, with a price to start from; else null.</summary>
    public static (string Symbol, Metal Metal)? MetalOf(string name)
    {
        var words = Words(name);
        var (names, unit, price, per) = Array.Find(Metals, metal =>
            words.Any(word => metal.Names.Contains(Unitless().Replace(word, "")))
        );
        return names is null || words.Intersect(NotGrades).Any()
            ? null
            : (names[0], new Metal(name, GradeUnit(name) ?? unit, price, per, 0.9));
    }

    /// <summary>The unit that a name states, as in "Cu (%)" or "AU_GPT"; else null.</summary>
    public static string? GradeUnit(string name)
    {
        var words = Words(
            name.ToLowerInvariant()
                .Replace("%", " pct", StringComparison.Ordinal)
                .Replace("/", "p", StringComparison.Ordinal)
        );
        bool Has(params string[] units) =>
            words.Any(word =>
                units.Any(unit => word.EndsWith(unit, StringComparison.Ordinal) && word.Length <= unit.Length + 2)
            );
        return Has("pct", "perc", "percent") ? "%"
            : Has("ppm") ? "ppm"
            : Has("gpt") ? "g/t"
            : Has("opt", "ozpt", "ozpst", "ozpton") ? "oz/st"
            : null;
    }

    /// <summary>
    /// True for a density of rock or a tonnage factor, and not for that of its fractures or drilling.
    /// </summary>
    public static bool IsDensity(string name) =>
        (
            Words(name).Intersect(["density", "dens", "sg", "bd", "rho", "dbd", "densidad", "densite", "dichte"]).Any()
            || TonnageFactor().IsMatch(Tables.ColumnNames.Bare(name))
        ) && !Words(name).Intersect(["fracture", "joint", "vein", "drill", "drilling", "sample", "data"]).Any();

    /// <summary>True for money of any kind.</summary>
    public static bool IsValue(string name) =>
        IsRevenue(name) || Words(name).Intersect(["value", "val", "profit", "margin", "npv", "ebv", "net"]).Any();

    /// <summary>True for what is usually revenue for each tonne.</summary>
    public static bool IsRevenue(string name) => Words(name).Intersect(["nsr", "revenue", "rev"]).Any();

    /// <summary>True for a share of a block: "ORE%", "Ore_per", "PROP", "vol_frac" and PyGSLIB's "__in".</summary>
    public static bool IsOreFraction(string name)
    {
        var spelt = string.Concat(Words(name.Replace("%", " pct ", StringComparison.Ordinal)));
        return name == "__in" || OreShare().IsMatch(spelt);
    }

    private static string[] Words(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex("^(tf|t(on|ons|onnage)?fac(t|tor)?)$")]
    private static partial Regex TonnageFactor();

    [GeneratedRegex($"^(ore|fill|({Part}){{0,2}}({Share}){{1,2}}(of|in)?({Part}){{0,2}})$")]
    private static partial Regex OreShare();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex("(?<=..)(pct|ppm|gpt|opt|gt|ok|grade|eq)$")]
    private static partial Regex Unitless();
}
