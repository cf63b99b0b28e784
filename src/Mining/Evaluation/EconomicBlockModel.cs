using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Mining.Evaluation;

/// <summary>A block model under one set of prices. A missing grade counts as no grade.</summary>
internal sealed class EconomicBlockModel
{
    private readonly double[]? _density;
    private readonly double[]? _oreFraction;

    /// <summary>By metal, realisation and block. A metal with no realisations has one column.</summary>
    private readonly double[][][] _grades;

    private readonly double[] _revenuePerGrade;

    /// <exception cref="InputException">The model lacks a column that is named.</exception>
    public EconomicBlockModel(BlockModel model, Tonnage tonnage, Economics economics)
    {
        Model = model;
        Tonnage = tonnage;
        Economics = economics;
        _density = tonnage.Density.Column is { } density ? Column(density) : null;
        _oreFraction = tonnage.OreFraction is { } fraction ? Column(fraction) : null;
        _grades = [.. economics.Metals.Select(metal => GradeColumns(metal).Select(Column).ToArray())];
        _revenuePerGrade = [.. economics.Metals.Select(metal => metal.RevenuePerGrade)];
        Realisations = economics.Metals.Select(metal => metal.Realisations.Count).DefaultIfEmpty().Max();
    }

    public BlockModel Model { get; }

    public Tonnage Tonnage { get; }

    public Economics Economics { get; }

    /// <summary>How many simulated grades each block has; 0 where grades are taken as known.</summary>
    public int Realisations { get; }

    /// <summary>A further cost, taken off the value of every cubic metre. Only searches set it.</summary>
    public double CostPerCubicMetre { get; init; }

    /// <summary>The revenue per tonne below which rock counts as waste.</summary>
    public double Cutoff => Economics.Cutoff ?? Economics.Cost;

    /// <summary>The value of a cubic metre of unlisted rock.</summary>
    public double WasteValue => -Economics.Cost * Tonnage.WasteDensity - CostPerCubicMetre;

    /// <summary>The columns that valuing a model reads.</summary>
    public static IEnumerable<string> ColumnsFor(Tonnage tonnage, Economics economics) =>
        economics
            .Metals.SelectMany(GradeColumns)
            .Append(tonnage.Density.Column)
            .Append(tonnage.OreFraction)
            .OfType<string>();

    /// <summary>The share of a block that has its grade.</summary>
    public double GradedShare(int block) => _oreFraction is null ? 1 : ZeroIfMissing(_oreFraction[block]);

    /// <summary>Tonnes of graded rock in a cubic metre of the block.</summary>
    public double GradedDensity(int block)
    {
        var density = _density?[block] ?? Tonnage.Density.Number;
        return GradedShare(block) * (double.IsNaN(density) ? Tonnage.WasteDensity : density);
    }

    /// <summary>Tonnes of all rock in a cubic metre of the block.</summary>
    public double Density(int block) => GradedDensity(block) + (1 - GradedShare(block)) * Tonnage.WasteDensity;

    /// <summary>
    /// The grade of a metal, counted in the order of <see cref="Economics.Metals"/>: the mean of its realisations.
    /// </summary>
    public double Grade(int metal, int block)
    {
        var sum = 0.0;
        foreach (var column in _grades[metal])
            sum += ZeroIfMissing(column[block]);
        return sum / _grades[metal].Length;
    }

    /// <summary>True where the block lacks a grade or a density.</summary>
    public bool HasMissing(int block) =>
        (_density is not null && double.IsNaN(_density[block]))
        || _grades.Any(metal => metal.Any(column => double.IsNaN(column[block])));

    /// <summary>Expected revenue from a tonne of the block's graded rock.</summary>
    public double Revenue(int block)
    {
        var sum = 0.0;
        for (var metal = 0; metal < _grades.Length; metal++)
            sum += Grade(metal, block) * _revenuePerGrade[metal];
        return sum;
    }

    /// <summary>Revenue from a tonne of the block's graded rock in one realisation.</summary>
    public double Revenue(int block, int realisation)
    {
        var sum = 0.0;
        for (var metal = 0; metal < _grades.Length; metal++)
        {
            var columns = _grades[metal];
            var grades = columns.Length == 1 ? columns[0] : columns[realisation];
            sum += ZeroIfMissing(grades[block]) * _revenuePerGrade[metal];
        }
        return sum;
    }

    /// <summary>Tonnes below the cut-off in a cubic metre of the block.</summary>
    public double WasteDensity(int block) => Density(block) - (Revenue(block) < Cutoff ? 0 : GradedDensity(block));

    /// <summary>Expected revenue less cost for a cubic metre of the block.</summary>
    public double Value(int block) =>
        GradedDensity(block) * Revenue(block) - Density(block) * Economics.Cost - CostPerCubicMetre;

    private static IEnumerable<string> GradeColumns(Metal metal) =>
        metal.Realisations.Count > 0 ? metal.Realisations : [metal.Column];

    private static double ZeroIfMissing(double value) => double.IsNaN(value) ? 0 : value;

    private double[] Column(string name) =>
        Model.FindNumbers(name)?.Values
        ?? throw new InputException(
            $"The block model has no numeric column \"{name}\". Name one of: "
                + $"{string.Join(", ", Model.Numbers.Select(column => column.Name))}."
        );
}
