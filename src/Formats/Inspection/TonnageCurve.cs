using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Formats.Inspection;

/// <summary>The densities from which a grade-tonnage table gets its tonnes.</summary>
/// <param name="Source">Where they come from, in words that follow "with the density".</param>
/// <param name="Of">For a block, the tonnes that have its grade in each cubic metre of it.</param>
internal sealed record BlockDensities(string Source, Func<int, double> Of);

/// <summary>A grade-tonnage table of a whole model. Its property names are written to JSON.</summary>
/// <param name="Density">See <see cref="BlockDensities.Source"/>.</param>
internal sealed record TonnageCurve(string Column, string Density, IReadOnlyList<CutoffRow> Rows)
{
    /// <summary>The density of common hard rock in t/m³, which is assumed if nothing gives one.</summary>
    public const double DefaultDensity = 2.7;

    /// <summary>The number of cut-offs in a table, which keeps it short enough for a terminal.</summary>
    private const int CutoffCount = 10;

    /// <summary>The cut-offs run up to about this multiple of the mean of the grades above zero.</summary>
    private const int MaxCutoffOverMean = 3;

    /// <summary>At most this many columns get a table unasked, to keep the output short.</summary>
    private const int MaxGuessedColumns = 3;

    /// <summary>Tables for the named columns or, if none is named, for the project's metals.</summary>
    public static IEnumerable<TonnageCurve> ForProject(
        BlockTable table,
        EconomicBlockModel economicModel,
        IReadOnlyList<string> names
    )
    {
        var blocks = economicModel.Model;
        var densities = new BlockDensities("as the project gives it", economicModel.GradedDensity);
        if (names.Count > 0)
            return ForColumns(names.Select(table.Column), blocks, densities);
        return economicModel.Economics.Metals.Select(
            (metal, index) =>
                Tabulate(metal.Column, block => GradeOrNaN(economicModel, index, block), blocks, densities)
        );
    }

    /// <summary>
    /// Tables for the named columns or, if none is named, for those that look like revenues or grades.
    /// </summary>
    public static IEnumerable<TonnageCurve> ForModel(
        BlockTable table,
        BlockModel blocks,
        BlockDensities densities,
        IReadOnlyList<NumberSummary> summaries,
        IReadOnlyList<string> names
    )
    {
        var columns = names.Count > 0 ? names.Select(table.Column) : GuessColumns(table, summaries);
        return ForColumns(columns, blocks, densities);
    }

    private static IEnumerable<RawColumn> GuessColumns(BlockTable table, IReadOnlyList<NumberSummary> summaries)
    {
        var revenues = summaries.Select(column => column.Name).Where(ColumnGuess.IsRevenue);
        var grades = ModelSummary.GuessMetals(summaries).Select(metal => metal.Column);
        var names = revenues.Concat(grades).Take(MaxGuessedColumns);
        return names.SelectMany(name => table.Attributes.Where(column => column.Name == name));
    }

    /// <param name="blocks">In the order of the table's rows.</param>
    private static IEnumerable<TonnageCurve> ForColumns(
        IEnumerable<RawColumn> columns,
        BlockModel blocks,
        BlockDensities densities
    ) => columns.Select(column => Tabulate(column.Name, block => column[block], blocks, densities));

    /// <summary>
    /// A block's grade. The economic model gives 0 for a missing one, so a 0 in a block that lacks any value becomes
    /// NaN.
    /// </summary>
    private static double GradeOrNaN(EconomicBlockModel economicModel, int metal, int block)
    {
        var grade = economicModel.Grade(metal, block);
        return grade == 0 && economicModel.HasMissing(block) ? double.NaN : grade;
    }

    private static TonnageCurve Tabulate(
        string name,
        Func<int, double> gradeOf,
        BlockModel blocks,
        BlockDensities densities
    )
    {
        var positiveGrades = Enumerable.Range(0, blocks.Count).Select(gradeOf).Where(grade => grade > 0);
        var meanGrade = positiveGrades.DefaultIfEmpty(1).Average();
        var step = RoundStep(meanGrade * MaxCutoffOverMean / CutoffCount);
        double TonnesOf(int block) => densities.Of(block) * blocks.VolumeOf(block);
        var rows = CutoffRow.Tabulate(blocks.Count, gradeOf, TonnesOf, step, CutoffCount);
        return new TonnageCurve(name, densities.Source, rows);
    }

    /// <summary>The nearest number that is 1, 2 or 5 times a power of ten.</summary>
    private static double RoundStep(double step)
    {
        var powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(step)));
        var multiple = (step / powerOfTen) switch
        {
            < 1.5 => 1,
            < 3.5 => 2,
            < 7.5 => 5,
            _ => 10,
        };
        return powerOfTen * multiple;
    }
}
