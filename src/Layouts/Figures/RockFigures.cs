using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Layouts.Figures;

/// <summary>
/// The tonnes, grades and value of some rock: that of a stope, a level, a category or the mine, as designed or diluted.
/// A category is measured only in tonnes and grades, so its volume, waste and values are 0.
/// </summary>
internal sealed class RockFigures
{
    private readonly IReadOnlyList<Metal> _metals;
    private readonly double _cost;

    /// <param name="cost">The stope costs and drift cost that the rock bears.</param>
    public RockFigures(Contents rock, IReadOnlyList<Metal> metals, double cost = 0)
    {
        _metals = metals;
        _cost = cost;
        Contents = rock;
        Value = rock.Value - cost;
    }

    /// <summary>The measured sums that the figures come from.</summary>
    public Contents Contents { get; }

    /// <summary>Cubic metres.</summary>
    public double Volume => Contents.Volume;

    public double Tonnes => Contents.Tonnes;

    /// <summary>The tonnes below the cut-off.</summary>
    public double WasteTonnes => Contents.WasteTonnes;

    /// <summary>Waste tonnes over all tonnes.</summary>
    public double Dilution => Contents.Dilution;

    /// <summary>The cubic metres that the model does not list, or lists without a grade or a density.</summary>
    public double UnknownVolume => Contents.UnknownVolume;

    /// <summary>The unknown volume over all the volume.</summary>
    public double UnknownShare => Contents.UnknownShare;

    /// <summary>
    /// Revenue less all costs: per tonne, per stope, and of any drifts that are charged to this rock.
    /// </summary>
    public double Value { get; init; }

    /// <summary>The value of only the rock that pays for its own mining, before stope costs and drifts.</summary>
    public double OreValue => Contents.OreValue;

    /// <summary>The money lost by mining the rock that does not pay.</summary>
    public double DilutionLoss => Contents.OreValue - Contents.Value;

    /// <summary><see cref="Value"/> in each realisation of the grades; empty where there are none.</summary>
    public IEnumerable<double> RealisedValues => Contents.RealisedValues.Select(value => value - _cost);

    /// <summary>The spread of <see cref="RealisedValues"/>; null where the grades have no realisations.</summary>
    public ValueSpread? Spread => field ??= ValueSpread.Of(Contents, _cost);

    /// <summary>One for each metal, in the order of the economics.</summary>
    public IReadOnlyList<MetalFigures> Metals => field ??= [.. _metals.Select(MeasureMetal)];

    /// <summary>The rock under each label of each category column, ordered by column and label.</summary>
    public IReadOnlyList<CategoryFigures> Categories => field ??= [.. Contents.Categories.Select(MeasureCategory)];

    /// <summary>The grade of each metal, by its column.</summary>
    public Dictionary<string, double> GradesByColumn() =>
        Metals.ToDictionary(figures => figures.Metal.Column, figures => figures.Grade);

    /// <summary>The rock under one label of a category column. It has no tonnes where the label is absent.</summary>
    public RockFigures InCategory(string column, string label) => new(Contents.InCategory(column, label), _metals);

    private MetalFigures MeasureMetal(Metal metal, int index) =>
        new(metal, Contents.Grade(index), Contents.Contained(metal, index));

    private CategoryFigures MeasureCategory(CategoryShare share) =>
        new(share.Column, share.Label, new RockFigures(share.AsContents(), _metals));
}

/// <summary>One metal in some rock.</summary>
/// <param name="Grade">In the metal's unit; 0 where there are no tonnes.</param>
/// <param name="Contained">In the metal's unit of sale, before the mill's recovery. For revenue, it is money.</param>
internal sealed record MetalFigures(Metal Metal, double Grade, double Contained);

/// <summary>The rock under one label of a category column.</summary>
/// <param name="Label">Empty for rock that is unlisted or has no label.</param>
internal sealed record CategoryFigures(string Column, string Label, RockFigures Rock);
