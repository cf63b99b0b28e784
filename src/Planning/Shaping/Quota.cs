using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Planning.Shaping;

/// <summary>A rule on all the rock in a stope: a least grade, a greatest share of waste, or a least tonnage.</summary>
/// <param name="Surplus">
/// How much a cubic metre of a block helps to meet it: about 1 for a typical help, and negative for a hindrance.
/// </param>
internal sealed record Quota(Func<Contents, bool> IsMetBy, Func<int, double> Surplus, double UnlistedSurplus)
{
    /// <summary>The value of a cubic metre of each block and of unlisted rock, with a price on its surplus for each quota.</summary>
    public static (Func<int, double> OfBlock, double Unlisted) Priced(Orebody orebody, Quota[] quotas, double[] prices)
    {
        double Bonus(Func<Quota, double> surplus) => quotas.Zip(prices).Sum(quota => quota.Second * surplus(quota.First));
        return (
            quotas.Length == 0 ? orebody.Value : block => orebody.Value(block) + Bonus(quota => quota.Surplus(block)),
            orebody.WasteValue + Bonus(quota => quota.UnlistedSurplus));
    }

    public static Quota[] Of(StopeRules rules, Orebody orebody)
    {
        var (quotas, usual) = (new List<Quota>(), orebody.Tonnage.WasteDensity);
        foreach (var (index, metal) in orebody.Economics.Metals.Index())
        {
            var least = rules.MinGradeOf(metal);
            if (least > 0)
            {
                quotas.Add(new(
                    rock => rock.Grade(index) >= least,
                    block => (orebody.GradedDensity(block) * orebody.Grade(index, block) / least - orebody.Density(block)) / usual,
                    -1));
            }
        }
        if (rules.MaxWaste < 1)
        {
            quotas.Add(new(
                rock => rock.Dilution <= rules.MaxWaste,
                block => (rules.MaxWaste * orebody.Density(block) - orebody.WasteDensity(block)) / usual,
                rules.MaxWaste - 1));
        }
        if (rules.MinTonnes > 0)
            quotas.Add(new(rock => rock.Tonnes >= rules.MinTonnes, block => orebody.Density(block) / usual, 1));
        return [.. quotas];
    }
}
