using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Evaluation;

/// <summary>Says exactly what rock a solid holds. Every figure that StopeGrid reports comes from here.</summary>
/// <param name="categories">The columns to split tonnes and metal by.</param>
internal sealed class Evaluator(Orebody orebody, IEnumerable<string> categories)
{
    private readonly CategoryColumn[] _categories =
    [
        .. categories.Order(StringComparer.Ordinal).Select(name => orebody.Model.FindCategories(name) ??
            throw new InputException($"The block model has no column \"{name}\" to report by. Name one of its columns.")),
    ];

    public Contents Evaluate(Mesh solid)
    {
        var cuts = BlockCutter.Cut(orebody.Model, solid);
        var volume = solid.Volume();
        var unlisted = Math.Max(0, volume - cuts.Sum(cut => cut.Volume));
        var unlistedTonnes = unlisted * orebody.Tonnage.WasteDensity;
        var tonnes = unlistedTonnes + Over(cuts, orebody.Density);
        return new()
        {
            Volume = volume,
            Tonnes = tonnes,
            WasteTonnes = unlistedTonnes + Over(cuts, orebody.WasteDensity),
            UnknownVolume = unlisted + Over(cuts, block => orebody.HasMissing(block) ? 1 : 1 - orebody.GradedShare(block)),
            Value = unlisted * orebody.WasteValue + Over(cuts, orebody.Value),
            OreValue = Over(cuts, block => Math.Max(0, orebody.Value(block))),
            GradeTonnes = GradeTonnes(cuts),
            RealisedValues =
            [
                .. Enumerable.Range(0, orebody.Realisations).Select(realisation =>
                    Over(cuts, block => orebody.GradedDensity(block) * orebody.Revenue(block, realisation)) -
                    tonnes * orebody.Economics.Cost),
            ],
            Categories = [.. _categories.SelectMany(column => Split(column, cuts, unlistedTonnes))],
        };
    }

    private static double Over(IEnumerable<BlockCut> cuts, Func<int, double> perCubicMetre) =>
        cuts.Sum(cut => cut.Volume * perCubicMetre(cut.Block));

    private double[] GradeTonnes(IEnumerable<BlockCut> cuts) =>
        [.. orebody.Economics.Metals.Select((_, metal) => Over(cuts, block => orebody.GradedDensity(block) * orebody.Grade(metal, block)))];

    private IEnumerable<CategoryShare> Split(CategoryColumn column, BlockCut[] cuts, double unlistedTonnes)
    {
        const double Gram = 1e-6;
        var byLabel = cuts.ToLookup(cut => column.Codes[cut.Block] < 0 ? "" : column.Labels[column.Codes[cut.Block]]);
        return byLabel.Select(same => same.Key).Union([""]).Order(StringComparer.Ordinal)
            .Select(label => new CategoryShare(
                column.Name, label, Over(byLabel[label], orebody.Density) + (label.Length == 0 ? unlistedTonnes : 0),
                GradeTonnes(byLabel[label])))
            .Where(share => share.Tonnes > Gram);
    }
}
