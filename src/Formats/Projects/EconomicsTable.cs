using System.Globalization;
using System.Text.RegularExpressions;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Projects;

/// <summary>Binds <c>[economics]</c> and its metals.</summary>
internal static partial class EconomicsTable
{
    /// <summary>
    /// The factory method of each kind of stope cost, with the raise's first. Listing one here gives it a key, which
    /// has the cost's name and a default of 0.
    /// </summary>
    public static readonly Func<double, StopeCost>[] StopeCostFactories = [StopeCost.Raise];

    /// <summary>The keys that describe the revenue column which <c>value</c> names.</summary>
    private static readonly string[] RevenueKeys = ["realisations", "value_per"];

    public static readonly Key Keys = Key.Table(
        "economics",
        [
            Key.Number(Economics.CostKey),
            .. StopeCostFactories.Select(create => Key.Number(create(0).RateKey()).Or(0)),
            Key.Number(Economics.CutoffKey),
            Key.Text("value"),
            Key.Choice("value_per", "t", "st").Or("t"),
            Key.Texts("realisations"),
            Key.Tables(
                "metals",
                Key.Text("column"),
                Key.Choice("unit", Metal.GramsPerTonne.Keys),
                Key.Number(Metal.PriceKey),
                Key.Choice("per", Metal.Grams.Keys),
                Key.Number(Metal.RecoveryKey).Or(Metal.DefaultRecovery),
                Key.Texts("realisations")
            ),
        ]
    );

    public static Economics Bind(Section economics) =>
        new()
        {
            Metals = BindMetals(economics),
            Cost = economics.Number("cost"),
            StopeCosts = BindStopeCosts(StopeCostFactories, economics.Number),
            Cutoff = economics.FindNumber("cutoff"),
        };

    /// <summary>
    /// A cost with a rate of 0 is left out, so that a project which does not use it gives the same results and the same
    /// job as a release without it. The raise's cost is always kept.
    /// </summary>
    /// <param name="rateOf">Gives the rate of the cost with a name.</param>
    public static StopeCost[] BindStopeCosts(
        IEnumerable<Func<double, StopeCost>> factories,
        Func<string, double> rateOf
    )
    {
        var costs = factories.Select(create => create(rateOf(create(0).Name)));
        return [.. costs.Where(cost => cost.Rate != 0 || cost.Name == StopeCost.RaiseName)];
    }

    private static List<Metal> BindMetals(Section economics)
    {
        var tables = economics.Tables("metals");
        if (economics.Has("value"))
        {
            if (tables.Count > 0)
                throw economics.Error("value", "and [[economics.metals]] both give the revenue. Keep one.");
            return [Metal.Revenue(economics.Text("value")) with { Realisations = BindRealisations(economics) }];
        }
        if (tables.Count > 0 && Array.Find(RevenueKeys, economics.Has) is { } unused)
        {
            throw economics.Error(
                unused,
                "describes economics.value, which is not given. Remove it, or move it to a metal."
            );
        }
        return [.. tables.Select(BindMetal)];
    }

    private static Metal BindMetal(Section metal) =>
        new(
            metal.Text("column"),
            metal.Text("unit"),
            metal.Number("price"),
            metal.Text("per"),
            metal.Number("recovery")
        )
        {
            Realisations = BindRealisations(metal),
        };

    /// <summary>
    /// A range is expanded only to one name past the limit, which is enough for validation to refuse it.
    /// </summary>
    private static string[] BindRealisations(Section table) =>
        [.. table.Texts("realisations").SelectMany(ExpandRange).Take(Metal.MaxRealisations + 1)];

    /// <summary>Expands "cu_{01..20}" into cu_01 to cu_20. A name without a range is returned as it is.</summary>
    private static IEnumerable<string> ExpandRange(string pattern)
    {
        var range = RangeInBraces().Match(pattern);
        if (!range.Success)
            return [pattern];
        var first = int.Parse(range.Groups[1].Value, CultureInfo.InvariantCulture);
        var last = int.Parse(range.Groups[2].Value, CultureInfo.InvariantCulture);
        var digits = range.Groups[1].Length;
        var prefix = pattern[..range.Index];
        var suffix = pattern[(range.Index + range.Length)..];
        return Enumerable
            .Range(Math.Min(first, last), Math.Abs(last - first) + 1)
            .Select(number => prefix + number.ToString(CultureInfo.InvariantCulture).PadLeft(digits, '0') + suffix);
    }

    [GeneratedRegex(@"\{([0-9]{1,6})\.\.([0-9]{1,6})\}")]
    private static partial Regex RangeInBraces();
}
