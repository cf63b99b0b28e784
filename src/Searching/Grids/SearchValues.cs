using StopeGrid.Layouts.Limits;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// The value of a cubic metre of rock as a search sees it. It is the Lagrangian of the objective: the rock's marginal
/// value, plus a price times its surplus for each limit.
/// </summary>
internal sealed record SearchValues(Func<int, double> OfBlock, double Unlisted)
{
    /// <summary>
    /// Where waste is cheap beside the ore, the typical value is this share of the ore's. A heuristic.
    /// </summary>
    private const double ShareOfOreValue = 0.3;

    /// <summary>Keeps the typical value positive where rock neither earns nor costs anything.</summary>
    private const double MinTypicalValue = 1e-9;

    /// <param name="prices">One for each limit, in money for a unit of surplus.</param>
    public static SearchValues Of(EconomicBlockModel model, IReadOnlyList<StopeLimit> limits, double[] prices)
    {
        if (limits.Count == 0)
            return new SearchValues(model.Value, model.WasteValue);

        double ValueOf(int block)
        {
            var bonus = 0.0;
            for (var limit = 0; limit < prices.Length; limit++)
                bonus += prices[limit] * limits[limit].Surplus(model, block);
            return model.Value(block) + bonus;
        }

        var unlistedBonus = limits.Zip(prices, (limit, price) => price * limit.UnlistedSurplus).Sum();
        return new SearchValues(ValueOf, model.WasteValue + unlistedBonus);
    }

    /// <summary>
    /// What a cubic metre typically gains or loses. A search sets its prices and penalties as multiples of this, so
    /// that they do not depend on the currency.
    /// </summary>
    public static double Typical(EconomicBlockModel model)
    {
        var blockValues = Enumerable.Range(0, model.Model.Count).Select(model.Value);
        var meanOreValue = blockValues.Where(value => value > 0).DefaultIfEmpty().Average();
        return Math.Max(MinTypicalValue, Math.Max(-model.WasteValue, ShareOfOreValue * meanOreValue));
    }
}
