using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Rules;
using static System.FormattableString;

namespace StopeGrid.Planning.Results;

/// <summary>Finds out why a layout has no stopes, and what to change.</summary>
/// <param name="search">Runs a quick search under other rules. It gives null where it had no time to finish.</param>
internal sealed class EmptyLayoutCause(
    EconomicBlockModel economicModel,
    Design design,
    Func<Design, Task<Stope[]?>> search
)
{
    /// <summary>
    /// Ground that no stope may take is named as the cause where it holds at least this share of the ore's value.
    /// </summary>
    private const double MinUnavailableShare = 0.5;

    private readonly StopeObjective _objective = design.CreateObjective();

    /// <param name="beforeDrifts">How many stopes paid before their drifts were charged.</param>
    public async Task<string> FindAsync(MineLayout empty, int beforeDrifts, bool cutShort)
    {
        if (beforeDrifts > 0)
        {
            return Invariant($"{beforeDrifts} stopes pay, but none pays for its drift or can be reached. ")
                + "Check the drifts' cost and access points.";
        }
        var blocks = Enumerable.Range(0, economicModel.Model.Count);
        var paying = blocks.Count(block => economicModel.Value(block) > 0);
        if (paying == 0)
        {
            var best = blocks.Select(block => economicModel.Revenue(block)).DefaultIfEmpty().Max();
            return Invariant($"No block pays its way: the best earns {best:0.##} a tonne, ")
                + Invariant(
                    $"and economics.cost is {design.Economics.Cost}. Check the prices, the grade units and the cost."
                );
        }
        if (cutShort)
            return "The time limit passed before any stope was shaped. Allow more time.";
        if (design.UsesOnlyGivenRaises)
        {
            return "No given raise has a stope that pays. "
                + "Check that the raises are in the ore, or remove [[raises]] to have them found.";
        }

        var opening =
            paying == 1
                ? "One block pays its way, but no stope in it pays and keeps to the rules. "
                : Invariant($"{paying:N0} blocks pay their way, but no stope round them pays and keeps to the rules. ");
        var maxTonnes = MaxTonnes();
        if (maxTonnes < _objective.MinTonnes)
        {
            return opening
                + Invariant(
                    $"A stope of {design.Stope.MaxReachKey} and stope.max_height holds at most {maxTonnes:N0} t, "
                )
                + Invariant($"and stope.min_tonnes is {_objective.MinTonnes:N0}.");
        }
        var limits = string.Join(", ", RestrictingKeys());
        var unlimited = limits.Length > 0 ? await search(WithoutLimits()) : [];
        return opening
            + unlimited switch
            {
                null => $"The time limit left no time to find out which rule. Look at {limits} and stope.min_width.",
                [] => DescribeUnavailableOre(empty) ?? DescribeThinOre(),
                _ => $"Without {limits}, a quick search finds stopes, but {DescribeShortfall(unlimited)}.",
            };
    }

    /// <summary>The tonnes of the largest stope that the rules allow, in the densest rock.</summary>
    private double MaxTonnes()
    {
        var density = Enumerable
            .Range(0, economicModel.Model.Count)
            .Select(economicModel.Density)
            .Append(economicModel.Tonnage.WasteDensity)
            .Max();
        return Math.PI * design.Stope.MaxReach * design.Stope.MaxReach * design.Stope.MaxHeight * density;
    }

    /// <summary>The keys, among those that are set, that can reject a stope of a valid shape.</summary>
    private IEnumerable<string> RestrictingKeys()
    {
        var limitKeys = _objective.Limits.Select(limit => limit.Key).Distinct();
        var costKeys = design
            .Economics.StopeCosts.Where(cost => cost.Rate > 0)
            .Select(cost => $"economics.{cost.Name}");
        string[] stabilityKeys = design.EnforcesStability ? ["rock.enforce"] : [];
        return [.. limitKeys, .. costKeys, .. stabilityKeys];
    }

    private Design WithoutLimits() => StopeObjective.Relax(design) with { Ground = null };

    /// <summary>The limits that all of these stopes miss, each with the stope that comes nearest.</summary>
    private string DescribeShortfall(Stope[] stopes)
    {
        var rocks = Array.ConvertAll(stopes, stope => stope.Contents);
        var missed = _objective
            .Limits.Where(limit => !rocks.Any(rock => limit.IsMetBy(rock)))
            .Select(limit => limit.DescribeNearestMiss(rocks))
            .ToList();
        var charged = stopes.Select(stope => _objective.Appraise(stope.Raise, stope.Solid, stope.Contents));
        var best = charged.MaxBy(stope => stope.Value)!;
        if (!best.Pays)
        {
            var onlyRaise = best.Charges.All(charge => charge.Amount == 0 || charge.Name == StopeCost.RaiseName);
            var subject = onlyRaise ? "its raise" : "it";
            missed.Add(Invariant($"the best earns {best.Contents.Value:N0}, and {subject} would cost {best.Cost:N0}"));
        }
        if (missed.Count > 0)
            return string.Join("; ", missed);
        return design.EnforcesStability
            ? "none that is within the limits in [rock] pays and meets the other rules"
            : "none meets all of those at once";
    }

    /// <summary>Null where most of the ore is in ground that a stope may take.</summary>
    private string? DescribeUnavailableOre(MineLayout empty)
    {
        var unavailable = UnminedOre
            .Of(economicModel, design, empty)
            .Values.Where(left => left.Reason is not (UnminedReason.NoStope or UnminedReason.BesideStope))
            .Select(left => (left.Reason, Share: left.Value / empty.OreValue))
            .ToList();
        if (unavailable.Sum(left => left.Share) < MinUnavailableShare)
            return null;
        var shares = unavailable.Select(left =>
            Invariant($"{left.Share:0%} is {left.Reason.Describe().ToLowerInvariant()}")
        );
        return $"Of their value, {string.Join(", and ", shares)}. Check those against the model's coordinates.";
    }

    private string DescribeThinOre() =>
        Invariant(
            $"The ore is too thin or too poor to pay for the smallest stope, which is {design.Stope.MinWidth} m wide "
        )
        + Invariant($"and {design.Stope.MinHeight} m high")
        + (design.Layout.HasFreeFloors ? ". " : ", from a level. ")
        + "Lower stope.min_width or stope.min_height, or check the prices and the cost.";
}
