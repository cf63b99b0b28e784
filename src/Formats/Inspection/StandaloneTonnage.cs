using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Rules;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Inspection;

/// <summary>The column that is taken as the density, and the unit in which it is read.</summary>
internal sealed record ChosenDensity(string Name, string Unit);

/// <summary>
/// The settings that give the tonnes of a model with no project file. What the user does not give is guessed.
/// </summary>
/// <param name="WasteDensity">In t/m³, for blocks that have no density of their own.</param>
/// <param name="OreFraction">The name of a column.</param>
internal sealed record StandaloneTonnage(
    NumberOrColumn? Density = null,
    double? WasteDensity = null,
    string? OreFraction = null
)
{
    private double FallbackDensity => WasteDensity ?? TonnageCurve.DefaultDensity;

    /// <summary>The columns that the user has named.</summary>
    public IEnumerable<UsedColumn> UsedColumns()
    {
        if (Density?.Column is { } density)
            yield return new UsedColumn(density, ColumnUse.Density);
        if (OreFraction is not null)
            yield return new UsedColumn(OreFraction, ColumnUse.OreFraction);
    }

    /// <summary>
    /// The column that the user names as the density, or else the first whose name and values look like one, with
    /// metric units preferred. Null if there is none, or if the user gives a number.
    /// </summary>
    public ChosenDensity? ChooseDensityColumn(BlockTable table, IEnumerable<NumberSummary> columns)
    {
        if (Density is { Column: null })
            return null;
        var givenName = Density?.Column is { } given ? table.Column(given).Name : null;
        List<ChosenDensity> candidates = [];
        foreach (var column in columns)
        {
            var unit = table.Settings.DensityUnit ?? DensityColumn.GuessUnit(column.PositiveMedian);
            if (column.Name == givenName)
                candidates.Add(new ChosenDensity(column.Name, unit ?? DensityColumn.DefaultUnit));
            else if (givenName is null && unit is not null && ColumnGuess.IsDensity(column.Name))
                candidates.Add(new ChosenDensity(column.Name, unit));
        }
        return candidates.MinBy(candidate => Units.IsImperial(candidate.Unit));
    }

    /// <summary>The density of each block, multiplied by its ore fraction if the user names one.</summary>
    /// <param name="placement">With the blocks in the order of the table's rows.</param>
    public BlockDensities GradedDensities(BlockTable table, Placement placement, ChosenDensity? densityColumn)
    {
        var rock = RockDensities(table, densityColumn);
        if (OreFraction is null)
            return rock;
        var fractions = OreFractionColumn.ToFractions(table, placement, table.Column(OreFraction));
        double GradedDensity(int block) => fractions[block] > 0 ? rock.Of(block) * fractions[block] : 0;
        return new BlockDensities($"{rock.Source}, and the ore fraction from {Quote(OreFraction)}", GradedDensity);
    }

    private BlockDensities RockDensities(BlockTable table, ChosenDensity? chosen)
    {
        var fallback = FallbackDensity;
        if (chosen is not null && table.Attributes.FirstOrDefault(column => column.Name == chosen.Name) is { } values)
        {
            var toMetric = Units.DensityConverter(chosen.Unit);
            double DensityOf(int block) => values[block] >= 0 ? toMetric(values[block]) : fallback;
            return new BlockDensities($"from {Quote(chosen.Name)} in {chosen.Unit}", DensityOf);
        }
        var density = Density is { Column: null } given ? given.Number : fallback;
        var source = Density is null ? "assumed to be" : "given as";
        return new BlockDensities($"{source} {Figure(density)} t/m3", _ => density);
    }
}
