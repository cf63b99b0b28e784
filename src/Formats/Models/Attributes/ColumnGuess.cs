using System.Text.RegularExpressions;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>The metal that a column's name suggests.</summary>
/// <param name="Symbol">Its chemical symbol, in lower case.</param>
/// <param name="Metal">The column, with a unit, a price and a recovery for the user to correct.</param>
internal sealed record MetalGuess(string Symbol, Metal Metal);

/// <summary>
/// Guesses what a column holds from its name. The guesses serve starter projects, inspection and warnings. None affects
/// the value of a block in a run.
/// </summary>
internal static partial class ColumnGuess
{
    /// <summary>A pattern for the words that mean a fraction or a percentage.</summary>
    private const string FractionWords =
        "pct|pc|pcnt|prcnt|per|perc|percent|percentage|prop|propn|proportion|frac|fract|fraction|share|partials?";

    /// <summary>A pattern for the words that may say what an ore fraction is the fraction of.</summary>
    private const string OreWords =
        "ore|min|mineral|minerali[sz]ed|lode|vein|reef|zone|domain|dom|solid|wf|block|blk|vol|volume|fill|inside";

    /// <summary>A round placeholder, which a starter project marks for the user to check.</summary>
    private const double DefaultRecovery = 0.9;

    /// <summary>A chemical symbol may be joined to a unit, as in "CUPCT", and has at most this many letters.</summary>
    private const int MaxSymbolLength = 2;

    private static readonly KnownMetal[] KnownMetals =
    [
        new(["au", "gold"], "g/t", 2000, "oz"),
        new(["ag", "silver"], "g/t", 25, "oz"),
        new(["pt", "platinum"], "g/t", 950, "oz"),
        new(["pd", "palladium"], "g/t", 1000, "oz"),
        new(["cu", "copper", "tcu", "cut"], "%", 8500, "t"),
        new(["zn", "zinc"], "%", 2600, "t"),
        new(["pb", "lead"], "%", 2100, "t"),
        new(["ni", "nickel"], "%", 17_000, "t"),
        new(["co", "cobalt"], "%", 30_000, "t"),
        new(["mo", "molybdenum"], "%", 40_000, "t"),
        new(["sn", "tin"], "%", 28_000, "t"),
    ];

    /// <summary>Words that mark a column as a metal's recovery or a statistic of its estimate, as in "AU_KV".</summary>
    private static readonly string[] NonGradeWords =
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

    private static readonly string[] DensityWords =
    [
        "density",
        "dens",
        "sg",
        "bd",
        "rho",
        "dbd",
        "densidad",
        "densite",
        "dichte",
    ];

    /// <summary>Words that mark a density as that of something other than rock.</summary>
    private static readonly string[] NonRockWords =
    [
        "fracture",
        "joint",
        "vein",
        "drill",
        "drilling",
        "sample",
        "data",
    ];

    private static readonly string[] RevenueWords = ["nsr", "revenue", "rev"];

    private static readonly string[] ValueWords = ["value", "val", "profit", "margin", "npv", "ebv", "net"];

    /// <summary>The metal of which a column seems to be the grade; null if there is none.</summary>
    public static MetalGuess? GuessMetal(string name)
    {
        var stems = SplitWords(name).Select(word => GradeSuffix().Replace(word, "")).ToList();
        var known = Array.Find(KnownMetals, metal => metal.Names.Intersect(stems).Any());
        if (known is null || HasAnyWord(name, NonGradeWords))
            return null;
        var unit = GuessGradeUnit(name) ?? known.DefaultUnit;
        return new MetalGuess(known.Names[0], new Metal(name, unit, known.Price, known.PriceUnit, DefaultRecovery));
    }

    /// <summary>The unit of grade that a name states, as in "Cu (%)" or "AU_GPT"; null if it states none.</summary>
    public static string? GuessGradeUnit(string name)
    {
        var spelledOut = name.ToLowerInvariant()
            .Replace("%", " pct", StringComparison.Ordinal)
            .Replace("/", "p", StringComparison.Ordinal);
        var words = SplitWords(spelledOut);
        bool States(params string[] units) => words.Any(word => units.Any(unit => IsUnitWord(word, unit)));

        if (States("pct", "perc", "percent"))
            return "%";
        if (States("ppm"))
            return "ppm";
        if (States("gpt"))
            return "g/t";
        if (States("opt", "ozpt", "ozpst", "ozpton"))
            return "oz/st";
        return null;
    }

    /// <summary>
    /// True for a density of rock or a tonnage factor, but not for a density of fractures or drilling.
    /// </summary>
    public static bool IsDensity(string name)
    {
        var namesDensity = HasAnyWord(name, DensityWords) || TonnageFactor().IsMatch(ColumnNames.BareName(name));
        return namesDensity && !HasAnyWord(name, NonRockWords);
    }

    /// <summary>True for money of any kind.</summary>
    public static bool IsValue(string name) => IsRevenue(name) || HasAnyWord(name, ValueWords);

    /// <summary>True for a name that usually means revenue per tonne.</summary>
    public static bool IsRevenue(string name) => HasAnyWord(name, RevenueWords);

    /// <summary>
    /// True for a fraction of a block, as in "ORE%", "Ore_per", "PROP", "vol_frac" or PyGSLIB's "__in".
    /// </summary>
    public static bool IsOreFraction(string name)
    {
        var letters = string.Concat(SplitWords(name.Replace("%", " pct ", StringComparison.Ordinal)));
        return name == "__in" || OreFraction().IsMatch(letters);
    }

    /// <summary>True if a word is a unit, alone or after a chemical symbol.</summary>
    private static bool IsUnitWord(string word, string unit) =>
        word.EndsWith(unit, StringComparison.Ordinal) && word.Length <= unit.Length + MaxSymbolLength;

    private static bool HasAnyWord(string name, string[] words) => SplitWords(name).Intersect(words).Any();

    /// <summary>The runs of letters in a name, in lower case.</summary>
    private static string[] SplitWords(string name) =>
        [.. Word().Matches(name).Select(word => word.Value.ToLowerInvariant())];

    [GeneratedRegex("^(tf|t(on|ons|onnage)?fac(t|tor)?)$")]
    private static partial Regex TonnageFactor();

    [GeneratedRegex($"^(ore|fill|({OreWords}){{0,2}}({FractionWords}){{1,2}}(of|in)?({OreWords}){{0,2}})$")]
    private static partial Regex OreFraction();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    /// <summary>
    /// What may be joined to a metal's name: a unit, "ok" for ordinary kriging, or "eq" for equivalent.
    /// </summary>
    [GeneratedRegex("(?<=..)(pct|ppm|gpt|opt|gt|ok|grade|eq)$")]
    private static partial Regex GradeSuffix();

    /// <param name="Names">The chemical symbol comes first.</param>
    /// <param name="DefaultUnit">The unit in which its grade is usually given.</param>
    /// <param name="Price">A round placeholder, in US dollars for each <paramref name="PriceUnit"/>.</param>
    private sealed record KnownMetal(string[] Names, string DefaultUnit, double Price, string PriceUnit);
}
