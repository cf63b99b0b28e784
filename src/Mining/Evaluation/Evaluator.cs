using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Evaluation;

/// <summary>Says exactly what rock a solid holds. Every figure that StopeGrid reports comes from here.</summary>
/// <param name="categories">The columns to split tonnes and metal by.</param>
internal sealed class Evaluator(EconomicBlockModel economicModel, IEnumerable<string> categories)
{
    private readonly CategoryColumn[] _categories =
    [
        .. categories
            .Order(StringComparer.Ordinal)
            .Select(name =>
                economicModel.Model.FindCategories(name)
                ?? throw new InputException(
                    $"The block model has no column \"{name}\" to report by. Name one of its columns."
                )
            ),
    ];

    public Contents Evaluate(Mesh solid)
    {
        var cuts = BlockCutter.Cut(economicModel.Model, solid);
        var volume = solid.Volume();
        var unlisted = Math.Max(0, volume - cuts.Sum(cut => cut.Volume));
        var unlistedTonnes = unlisted * economicModel.Tonnage.WasteDensity;
        var tonnes = unlistedTonnes + Over(cuts, economicModel.Density);
        return new Contents()
        {
            Volume = volume,
            Tonnes = tonnes,
            WasteTonnes = unlistedTonnes + Over(cuts, economicModel.WasteDensity),
            UnknownVolume =
                unlisted
                + Over(cuts, block => economicModel.HasMissing(block) ? 1 : 1 - economicModel.GradedShare(block)),
            Value = unlisted * economicModel.WasteValue + Over(cuts, economicModel.Value),
            OreValue = Over(cuts, block => Math.Max(0, economicModel.Value(block))),
            GradeTonnes = GradeTonnes(cuts),
            RealisedValues =
            [
                .. Enumerable
                    .Range(0, economicModel.Realisations)
                    .Select(realisation =>
                        Over(cuts, block =>
                            economicModel.GradedDensity(block) * economicModel.Revenue(block, realisation)
                        )
                        - tonnes * economicModel.Economics.Cost
                    ),
            ],
            Categories = [.. _categories.SelectMany(column => Split(column, cuts, unlistedTonnes))],
        };
    }

    private static double Over(IEnumerable<BlockCut> cuts, Func<int, double> perCubicMetre) =>
        cuts.Sum(cut => cut.Volume * perCubicMetre(cut.Block));

    private double[] GradeTonnes(IEnumerable<BlockCut> cuts) =>
        [
            .. economicModel.Economics.Metals.Select(
                (_, metal) =>
                    Over(cuts, block => economicModel.GradedDensity(block) * economicModel.Grade(metal, block))
            ),
        ];

    private IEnumerable<CategoryShare> Split(CategoryColumn column, BlockCut[] cuts, double unlistedTonnes)
    {
        const double Gram = 1e-6;
        var byLabel = cuts.ToLookup(cut => column.Codes[cut.Block] < 0 ? "" : column.Labels[column.Codes[cut.Block]]);
        return byLabel
            .Select(same => same.Key)
            .Union([""])
            .Order(StringComparer.Ordinal)
            .Select(label => new CategoryShare(
                column.Name,
                label,
                Over(byLabel[label], economicModel.Density) + (label.Length == 0 ? unlistedTonnes : 0),
                GradeTonnes(byLabel[label])
            ))
            .Where(share => share.Tonnes > Gram);
    }
}
