namespace StopeGrid.Mining.Rules;

/// <summary>A grade column and its price.</summary>
/// <param name="Unit">A key of <see cref="GramsPerTonne"/>.</param>
/// <param name="Price">For each <paramref name="Per"/>, a key of <see cref="Grams"/>.</param>
/// <param name="Recovery">The share that the mill recovers.</param>
internal sealed record Metal(string Column, string Unit, double Price, string Per, double Recovery)
{
    private const double TroyOunce = 31.1034768;
    private const string Money = "per t";

    /// <summary>Grams of metal in a tonne of rock, for a grade of 1 in each unit.</summary>
    public static readonly IReadOnlyDictionary<string, double> GramsPerTonne = new Dictionary<string, double>
    {
        ["%"] = 1e4,
        ["g/t"] = 1,
        ["ppm"] = 1,
        ["oz/st"] = TroyOunce / 0.90718474,
        ["fraction"] = 1e6,
    };

    /// <summary>Grams in each unit of sale.</summary>
    public static readonly IReadOnlyDictionary<string, double> Grams = new Dictionary<string, double>
    {
        ["g"] = 1,
        ["kg"] = 1e3,
        ["t"] = 1e6,
        ["lb"] = 453.59237,
        ["oz"] = TroyOunce,
    };

    /// <summary>
    /// Columns of equally likely simulated grades. With any, the grade is their mean and <see cref="Column"/> is only
    /// its name. Metals that have realisations have the same number of them, and the n-th of each belong together.
    /// </summary>
    public IReadOnlyList<string> Realisations { get; init; } = [];

    internal bool IsRevenue => Unit == Money;

    /// <summary>The name to show beside <see cref="Unit"/>: a column "Au (g/t)" in g/t is "Au".</summary>
    internal string Label =>
        Column.LastIndexOfAny(['(', '[']) is > 0 and var open
        && Column[^1] is ')' or ']'
        && Column[(open + 1)..^1].Trim().Equals(Unit, StringComparison.OrdinalIgnoreCase)
            ? Column[..open].TrimEnd()
            : Column;

    /// <summary>Units of sale in a tonne of rock at a grade of 1.</summary>
    internal double ContentPerGrade => IsRevenue ? 1 : GramsPerTonne[Unit] / Grams[Per];

    /// <summary>Revenue from a tonne of rock at a grade of 1.</summary>
    internal double RevenuePerGrade => ContentPerGrade * Price * Recovery;

    /// <summary>A column that is already revenue per tonne, such as a net smelter return.</summary>
    public static Metal Revenue(string column) => new(column, Money, 1, "", 1);
}
