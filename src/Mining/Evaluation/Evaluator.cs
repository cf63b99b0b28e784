using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Evaluation;

/// <summary>Says exactly what rock a solid holds. Every figure that StopeGrid reports comes from here.</summary>
internal sealed class Evaluator
{
    /// <summary>A category with less than this, one gram, is a rounding error and is left out.</summary>
    private const double MinCategoryTonnes = 1e-6;

    /// <summary>The label of rock that the model does not list, or lists with no label.</summary>
    private const string NoLabel = "";

    private readonly EconomicBlockModel _model;
    private readonly CategoryColumn[] _categories;

    /// <param name="categories">The columns to split tonnes and metal by.</param>
    /// <exception cref="InputException">The model lacks one of them.</exception>
    public Evaluator(EconomicBlockModel model, IEnumerable<string> categories)
    {
        _model = model;
        _categories = [.. categories.Order(StringComparer.Ordinal).Select(FindCategoryColumn)];
    }

    public Contents Evaluate(Mesh solid)
    {
        var cuts = BlockCutter.Cut(_model.Model, solid);
        var volume = solid.Volume();
        var unlistedVolume = Math.Max(0, volume - cuts.Sum(cut => cut.Volume));
        var unlistedTonnes = unlistedVolume * _model.Tonnage.WasteDensity;
        var tonnes = unlistedTonnes + Integrate(cuts, _model.Density);
        var realisations = Enumerable.Range(0, _model.Realisations);
        return new Contents
        {
            Volume = volume,
            Tonnes = tonnes,
            WasteTonnes = unlistedTonnes + Integrate(cuts, _model.WasteDensity),
            UnknownVolume = unlistedVolume + Integrate(cuts, UnknownShare),
            Value = unlistedVolume * _model.WasteValue + Integrate(cuts, _model.Value),
            OreValue = Integrate(cuts, block => Math.Max(0, _model.Value(block))),
            GradeTonnes = GradeTonnes(cuts),
            RealisedValues = [.. realisations.Select(realisation => RealisedValue(cuts, tonnes, realisation))],
            Categories = [.. _categories.SelectMany(column => SplitBy(column, cuts, unlistedTonnes))],
        };
    }

    private static double Integrate(IEnumerable<BlockCut> cuts, Func<int, double> perCubicMetre) =>
        cuts.Sum(cut => cut.Volume * perCubicMetre(cut.Block));

    private CategoryColumn FindCategoryColumn(string name) =>
        _model.Model.FindCategories(name)
        ?? throw new InputException($"The block model has no column \"{name}\" to report by. Name one of its columns.");

    private double UnknownShare(int block) => _model.HasMissing(block) ? 1 : 1 - _model.GradedShare(block);

    private double RealisedValue(BlockCut[] cuts, double tonnes, int realisation)
    {
        var revenue = Integrate(cuts, block => _model.GradedDensity(block) * _model.Revenue(block, realisation));
        return revenue - tonnes * _model.Economics.Cost;
    }

    private double[] GradeTonnes(IEnumerable<BlockCut> cuts)
    {
        double OfMetal(int metal) => Integrate(cuts, block => _model.GradedDensity(block) * _model.Grade(metal, block));
        return [.. Enumerable.Range(0, _model.Economics.Metals.Count).Select(OfMetal)];
    }

    private IEnumerable<CategoryShare> SplitBy(CategoryColumn column, BlockCut[] cuts, double unlistedTonnes)
    {
        string LabelOf(BlockCut cut) => column.Codes[cut.Block] < 0 ? NoLabel : column.Labels[column.Codes[cut.Block]];

        var cutsByLabel = cuts.ToLookup(LabelOf);
        var labels = cutsByLabel.Select(group => group.Key).Union([NoLabel]).Order(StringComparer.Ordinal);
        foreach (var label in labels)
        {
            var tonnes = Integrate(cutsByLabel[label], _model.Density) + (label == NoLabel ? unlistedTonnes : 0);
            if (tonnes > MinCategoryTonnes)
                yield return new CategoryShare(column.Name, label, tonnes, GradeTonnes(cutsByLabel[label]));
        }
    }
}
