using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Planning.Shaping;

/// <summary>A rule on all the rock in a stope: a least grade, a greatest share of waste, or a least tonnage.</summary>
/// <param name="Surplus">
/// How much a cubic metre of a block helps to meet it: about 1 for a typical help, and negative for a hindrance.
/// </param>
internal sealed record SideConstraint(Func<Contents, bool> IsMetBy, Func<int, double> Surplus, double UnlistedSurplus)
{
    /// <summary>
    /// The value of a cubic metre of each block and of unlisted rock, with a price on its surplus for each quota.
    /// </summary>
    public static (Func<int, double> OfBlock, double Unlisted) Priced(
        EconomicBlockModel economicModel,
        SideConstraint[] quotas,
        double[] prices
    )
    {
        double Bonus(Func<SideConstraint, double> surplus) =>
            quotas.Zip(prices).Sum(quota => quota.Second * surplus(quota.First));
        return (
            quotas.Length == 0
                ? economicModel.Value
                : block => economicModel.Value(block) + Bonus(quota => quota.Surplus(block)),
            economicModel.WasteValue + Bonus(quota => quota.UnlistedSurplus)
        );
    }

    public static SideConstraint[] Of(StopeRules rules, EconomicBlockModel economicModel)
    {
        var quotas = new List<SideConstraint>();
        var usual = economicModel.Tonnage.WasteDensity;
        foreach (var (index, metal) in economicModel.Economics.Metals.Index())
        {
            var least = rules.MinGradeOf(metal);
            if (least > 0)
            {
                quotas.Add(
                    new SideConstraint(
                        rock => rock.Grade(index) >= least,
                        block =>
                            (
                                economicModel.GradedDensity(block) * economicModel.Grade(index, block) / least
                                - economicModel.Density(block)
                            ) / usual,
                        -1
                    )
                );
            }
        }
        if (rules.MaxWaste < 1)
        {
            quotas.Add(
                new SideConstraint(
                    rock => rock.Dilution <= rules.MaxWaste,
                    block =>
                        (rules.MaxWaste * economicModel.Density(block) - economicModel.WasteDensity(block)) / usual,
                    rules.MaxWaste - 1
                )
            );
        }
        if (rules.MinTonnes > 0)
        {
            quotas.Add(
                new SideConstraint(
                    rock => rock.Tonnes >= rules.MinTonnes,
                    block => economicModel.Density(block) / usual,
                    1
                )
            );
        }
        return [.. quotas];
    }
}
