using StopeGrid.Mining.Validation;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Mining.Rules;

/// <summary>A grade column and its price.</summary>
/// <param name="Unit">The unit of the grade: a key of <see cref="GramsPerTonne"/>.</param>
/// <param name="Price">Money for each unit of sale.</param>
/// <param name="Per">The unit of sale: a key of <see cref="Grams"/>.</param>
/// <param name="Recovery">The share that the mill recovers.</param>
internal sealed record Metal(string Column, string Unit, double Price, string Per, double Recovery)
{
    internal const double DefaultRecovery = 1;

    /// <summary>Each realisation is a column of the model that is held in memory, so their number is limited.</summary>
    internal const int MaxRealisations = 1000;

    private const double GramsPerTroyOunce = 31.1034768;
    private const double TonnesPerShortTon = 0.90718474;

    /// <summary>The <see cref="Unit"/> of a column that holds revenue and not a grade.</summary>
    private const string RevenueUnit = "per t";

    /// <summary>Grams of metal in a tonne of rock, for a grade of 1 in each unit.</summary>
    public static readonly IReadOnlyDictionary<string, double> GramsPerTonne = new Dictionary<string, double>
    {
        ["%"] = 1e4,
        ["g/t"] = 1,
        ["ppm"] = 1,
        ["oz/st"] = GramsPerTroyOunce / TonnesPerShortTon,
        ["fraction"] = 1e6,
    };

    /// <summary>Grams in each unit of sale.</summary>
    public static readonly IReadOnlyDictionary<string, double> Grams = new Dictionary<string, double>
    {
        ["g"] = 1,
        ["kg"] = 1e3,
        ["t"] = 1e6,
        ["lb"] = 453.59237,
        ["oz"] = GramsPerTroyOunce,
    };

    internal static readonly NumberKey PriceKey = new("economics.metals.price", "", NumberRange.From(0));
    internal static readonly NumberKey RecoveryKey = NumberKey.Fraction("economics.metals.recovery");

    /// <summary>
    /// Columns of equally likely simulated grades. If there are any, the grade is their mean and <see cref="Column"/>
    /// is only its name. Metals that have realisations have the same number of them, and the n-th of each belong
    /// together.
    /// </summary>
    public IReadOnlyList<string> Realisations { get; init; } = [];

    internal bool IsRevenue => Unit == RevenueUnit;

    /// <summary>The name to show beside <see cref="Unit"/>: a column "Au (g/t)" in g/t is "Au".</summary>
    internal string Label
    {
        get
        {
            var bracket = Column.LastIndexOfAny(['(', '[']);
            if (bracket <= 0 || Column[^1] is not (')' or ']'))
                return Column;
            var bracketed = Column[(bracket + 1)..^1].Trim();
            return bracketed.Equals(Unit, StringComparison.OrdinalIgnoreCase) ? Column[..bracket].TrimEnd() : Column;
        }
    }

    /// <summary>Units of sale in a tonne of rock at a grade of 1.</summary>
    internal double ContentPerGrade => IsRevenue ? 1 : GramsPerTonne[Unit] / Grams[Per];

    /// <summary>Revenue from a tonne of rock at a grade of 1.</summary>
    internal double RevenuePerGrade => ContentPerGrade * Price * Recovery;

    /// <summary>A column that is already revenue per tonne, such as a net smelter return.</summary>
    public static Metal Revenue(string column) => new(column, RevenueUnit, Price: 1, Per: "", Recovery: 1);

    /// <summary>True if a name is this metal's column, in upper or lower case.</summary>
    public bool IsNamed(string column) => Column.Equals(column, StringComparison.OrdinalIgnoreCase);

    /// <param name="earlier">The metals that come before this one in the design, with which it must agree.</param>
    public IReadOnlyList<DesignError> Validate(IReadOnlyList<Metal> earlier)
    {
        List<DesignError> errors =
        [
            .. ValidateUnits(),
            .. PriceKey.Check(Price),
            .. RecoveryKey.Check(Recovery),
            .. ValidateRealisations(),
            .. ValidateAgainst(earlier),
        ];
        return errors.ConvertAll(error => Locate(error, index: earlier.Count));
    }

    /// <summary>A project file gives the realisations of a revenue column in [economics], not in a metal.</summary>
    private DesignError Locate(DesignError error, int index) =>
        IsRevenue && error.Name == "realisations"
            ? error with
            {
                Key = "economics.realisations",
            }
            : error with
            {
                Index = index,
            };

    private IEnumerable<DesignError> ValidateUnits()
    {
        if (IsRevenue)
            yield break;
        if (!GramsPerTonne.ContainsKey(Unit))
            yield return Error("unit", $"is {Quote(Unit)}. Use one of: {string.Join(", ", GramsPerTonne.Keys)}.");
        if (!Grams.ContainsKey(Per))
            yield return Error("per", $"is {Quote(Per)}. Use one of: {string.Join(", ", Grams.Keys)}.");
    }

    private IEnumerable<DesignError> ValidateRealisations()
    {
        if (Realisations.Count > MaxRealisations)
            yield return Error("realisations", $"names more than {MaxRealisations} columns. Use fewer.");
        var sameColumns = Realisations.GroupBy(column => column, StringComparer.OrdinalIgnoreCase);
        if (sameColumns.FirstOrDefault(same => same.Count() > 1) is { } repeated)
            yield return Error("realisations", $"names {Quote(repeated.Key)} twice. Remove one.");
    }

    private IEnumerable<DesignError> ValidateAgainst(IReadOnlyList<Metal> earlier)
    {
        if (earlier.Any(other => other.IsNamed(Column)))
            yield return Error("column", $"names {Quote(Column)} again, so it would be paid for twice. Remove one.");
        var earlierCount = earlier.Select(other => other.Realisations.Count).FirstOrDefault(count => count > 0);
        if (earlierCount > 0 && Realisations.Count > 0 && Realisations.Count != earlierCount)
        {
            yield return Error(
                "realisations",
                $"has {Realisations.Count} columns, and an earlier metal has {earlierCount}. Give each the same number."
            );
        }
    }

    private static DesignError Error(string name, string complaint) => new($"economics.metals.{name}", complaint);
}
