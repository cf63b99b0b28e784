using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Formats.Inspection;

/// <summary>
/// How the blocks of a model with no project file are weighed. What the user does not give is guessed.
/// </summary>
internal sealed record StandaloneTonnage(
    NumberOrColumn? Density = null,
    double? WasteDensity = null,
    string? OreFraction = null
)
{
    /// <summary>The columns that the user has named, with what each is for.</summary>
    public IEnumerable<(string Name, string Use)> Uses()
    {
        if (Density?.Column is { } density)
            yield return (density, DesignColumns.DensityUse);
        if (OreFraction is not null)
            yield return (OreFraction, DesignColumns.FractionUse);
    }

    /// <summary>
    /// The column that is given as the density or looks like one, and the unit that its values suggest.
    /// </summary>
    public (string Name, string Unit)? DensityColumn(BlockTable table, IEnumerable<NumberFacts> columns)
    {
        if (Density is { Column: null })
            return null;
        var named = Density?.Column is { } given ? table.Column(given).Name : null;
        var candidates =
            from column in columns
            where named is null ? ColumnGuess.IsDensity(column.Name) : column.Name == named
            let unit = table.Settings.DensityUnit ?? DesignColumns.LikelyDensityUnit(column.Typical)
            where unit is not null || named is not null
            orderby Units.IsImperial(unit)
            select ((string, string)?)(column.Name, unit ?? "t/m3");
        return candidates.FirstOrDefault();
    }

    /// <summary>The tonnes that have a block's grade for each cubic metre of it, and their source in words.</summary>
    public (string Source, Func<int, double> Density) GradedDensity(
        BlockTable table,
        Placement placement,
        (string Name, string Unit)? column
    )
    {
        var (source, density) = WholeDensity(table, column);
        if (OreFraction is null)
            return (source, density);
        var shares = OreShares.Of(table, placement, table.Column(OreFraction));
        return ($"{source}, and the ore fraction from {Wording.Quote(OreFraction)}", block =>
            shares[block] > 0 ? density(block) * shares[block] : 0
        );
    }

    private (string, Func<int, double>) WholeDensity(BlockTable table, (string Name, string Unit)? column)
    {
        if (column is var (name, unit) && table.Attributes.FirstOrDefault(other => other.Name == name) is { } values)
        {
            var metric = Units.DensityFrom(unit);
            var usual = WasteDensity ?? TonnageCurve.UsualDensity;
            var source = $"from {Wording.Quote(name)} in {unit}";
            return (source, block => values[block] >= 0 ? metric(values[block]) : usual);
        }
        var number = Density is { Column: null } given ? given.Number : WasteDensity ?? TonnageCurve.UsualDensity;
        return ($"{(Density is null ? "assumed to be" : "given as")} {Wording.Figure(number)} t/m3", _ => number);
    }
}
