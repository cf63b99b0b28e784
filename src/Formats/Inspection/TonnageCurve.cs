using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Formats.Inspection;

/// <summary>A grade-tonnage table of a whole model.</summary>
/// <param name="Density">Where the tonnes come from, in words.</param>
internal sealed record TonnageCurve(string Column, string Density, IReadOnlyList<CutoffRow> Rows)
{
    public const double UsualDensity = 2.7;

    private const int Cutoffs = 10;
    private const int MaxGuessed = 3;

    /// <summary>Tables for the named columns, or else for the project's metals.</summary>
    public static IEnumerable<TonnageCurve> ForProject(
        BlockTable table,
        EconomicBlockModel economicModel,
        IReadOnlyList<string> named
    )
    {
        var blocks = economicModel.Model;
        (string, Func<int, double>) weighing = ("as the project gives it", economicModel.GradedDensity);
        double Grade(int metal, int block) =>
            economicModel.Grade(metal, block) is var grade && grade == 0 && economicModel.HasMissing(block)
                ? double.NaN
                : grade;
        return named.Count > 0
            ? ForModel(table, blocks, weighing, [], named)
            : economicModel.Economics.Metals.Select(
                (metal, m) => Of(metal.Column, block => Grade(m, block), blocks, weighing)
            );
    }

    /// <summary>Tables for the named columns, or else for those that look like grades.</summary>
    /// <param name="weighing">The density of each block, and its source in words.</param>
    public static IEnumerable<TonnageCurve> ForModel(
        BlockTable table,
        BlockModel blocks,
        (string Source, Func<int, double> Density) weighing,
        IReadOnlyList<NumberFacts> columns,
        IReadOnlyList<string> named
    )
    {
        var guessed = columns
            .Select(column => column.Name)
            .Where(ColumnGuess.IsRevenue)
            .Concat(Survey.Metals(columns).Select(metal => metal.Column));
        var chosen =
            named.Count > 0
                ? named.Select(table.Column)
                : guessed.Take(MaxGuessed).SelectMany(name => table.Attributes.Where(column => column.Name == name));
        return chosen.Select(column => Of(column.Name, block => column[block], blocks, weighing));
    }

    private static TonnageCurve Of(
        string name,
        Func<int, double> grade,
        BlockModel blocks,
        (string Source, Func<int, double> Density) weighing
    ) =>
        new(
            name,
            weighing.Source,
            Tabulate(blocks.Count, grade, block => weighing.Density(block) * blocks.VolumeOf(block))
        );

    /// <summary>Round cut-offs up to about three times the mean of the grades above zero.</summary>
    private static CutoffRow[] Tabulate(int count, Func<int, double> grade, Func<int, double> tonnes)
    {
        var least =
            Enumerable.Range(0, count).Select(grade).Where(value => value > 0).DefaultIfEmpty(1).Average()
            * 3
            / Cutoffs;
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        var step =
            power
            * (least / power) switch
            {
                < 1.5 => 1,
                < 3.5 => 2,
                < 7.5 => 5,
                _ => 10,
            };
        return CutoffRow.Tabulate(count, grade, tonnes, step, Cutoffs);
    }
}
