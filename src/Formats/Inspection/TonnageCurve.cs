using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning;

namespace StopeGrid.Formats.Inspection;

/// <summary>A grade-tonnage table of a whole model.</summary>
/// <param name="Density">Where the tonnes come from, in words.</param>
internal sealed record TonnageCurve(string Column, string Density, IReadOnlyList<CutoffRow> Rows)
{
    public const double UsualDensity = 2.7;

    private const int Cutoffs = 10;
    private const int MostGuessed = 3;

    /// <summary>Tables for the named columns, or else the design's metals, or else the columns that look like grades.</summary>
    public static IEnumerable<TonnageCurve> For(
        BlockTable table, BlockModel blocks, Design? design, IReadOnlyList<NumberFacts> columns, IReadOnlyList<string> named)
    {
        var orebody = design?.Value(blocks);
        var (source, density) = orebody is null ? GuessDensity(table, columns) : ("as the project gives it", orebody.GradedDensity);
        TonnageCurve Curve(string name, Func<int, double> grade) =>
            new(name, source, Tabulate(blocks.Count, grade, block => density(block) * blocks.VolumeOf(block)));
        if (orebody is not null && named.Count == 0)
        {
            double Grade(int metal, int block) =>
                orebody.Grade(metal, block) is var grade && grade == 0 && orebody.HasMissing(block) ? double.NaN : grade;
            return orebody.Economics.Metals.Select((metal, m) => Curve(metal.Column, block => Grade(m, block)));
        }
        var guessed = columns.Select(column => column.Name).Where(ColumnGuess.IsRevenue)
            .Concat(Survey.Metals(columns).Select(metal => metal.Column));
        var chosen = named.Count > 0
            ? named.Select(table.Column)
            : guessed.Take(MostGuessed).SelectMany(name => table.Attributes.Where(column => column.Name == name));
        return chosen.Select(column => Curve(column.Name, block => column[block]));
    }

    /// <summary>The column that looks like a density, and the unit that its values suggest.</summary>
    public static (string Name, string Unit)? DensityColumn(IEnumerable<NumberFacts> columns, ModelSettings settings) =>
        columns.Where(column => ColumnGuess.IsDensity(column.Name))
            .Select(column => (column.Name, Unit: settings.DensityUnit ?? DesignColumns.LikelyDensityUnit(column.Typical)))
            .FirstOrDefault(column => column.Unit is not null) is ({ } name, { } unit) ? (name, unit) : null;

    private static (string, Func<int, double>) GuessDensity(BlockTable table, IReadOnlyList<NumberFacts> columns)
    {
        if (DensityColumn(columns, table.Settings) is not var (name, unit) ||
            table.Attributes.FirstOrDefault(column => column.Name == name) is not { } values)
            return ($"assumed to be {Wording.Figure(UsualDensity)} t/m3", _ => UsualDensity);
        var metric = Units.DensityFrom(unit);
        return ($"from {Wording.Quote(name)} in {unit}", block => values[block] >= 0 ? metric(values[block]) : UsualDensity);
    }

    /// <summary>Round cut-offs up to about three times the mean of the grades above zero.</summary>
    private static CutoffRow[] Tabulate(int count, Func<int, double> grade, Func<int, double> tonnes)
    {
        var least = Enumerable.Range(0, count).Select(grade).Where(value => value > 0).DefaultIfEmpty(1).Average() * 3 / Cutoffs;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step = power * (least / power) switch { < 1.5 => 1, < 3.5 => 2, < 7.5 => 5, _ => 10 };
        return CutoffRow.Tabulate(count, grade, tonnes, step, Cutoffs);
    }
}
