using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Territories;
using StopeGrid.Solver;
using static System.FormattableString;

namespace StopeGrid.Planning.Results;

/// <summary>What a planner should be told about a design and the layout that it gave.</summary>
internal static class Remarks
{
    public const string StabilityCostNotMeasured =
        "The layout is complete, but the time limit passed in the further search that measures what rock.enforce costs. "
        + "Allow about twice the time to have that figure.";

    /// <summary>
    /// A cut-off is doubted where it is this many times the cost, or less than the cost by as much. A marginal cut-off,
    /// which covers processing alone, is seldom under a quarter of the full cost.
    /// </summary>
    private const double CutoffRatio = 4;

    public static IEnumerable<string> On(Design design)
    {
        foreach (var remark in On(design.Economics))
            yield return remark;
        if (design.Solver.Engine == Engine.Flow && design.Stope.Convexity != Convexity.None)
        {
            yield return "The flow engine ignores convexity, so these stopes may have hollows. "
                + "Set stope.convexity = \"none\" to say that this is meant.";
        }
        else if (design.Stope.Convexity == Convexity.Rings)
        {
            yield return "Convexity round each ring also forbids an oblong stope centred on its raise, which can cost much value. "
                + "stope.rho eases it.";
        }
        if (design.Solver.Engine != Engine.Flow && design.Solver.Sectors < Scales.FewestSectors(design.Stope))
        {
            yield return Invariant(
                $"solver.sectors is raised to {Scales.FewestSectors(design.Stope)}: with fewer, flat walls break the convexity of the rings."
            );
        }
        if (
            design.Stope.MaxLean > 0
            && design.Stope.LeanRun() < Math.Tan(double.DegreesToRadians(design.Stope.MaxLean)) - 1e-6
        )
        {
            yield return Invariant(
                $"Raises lean at most {double.RadiansToDegrees(Math.Atan(design.Stope.LeanRun())):0.#}°, not stope.max_lean: "
            ) + "beyond that, the core's own walls would be flatter than the wall angles allow.";
        }
        if (design.Ground is { Enforce: true, HasLimits: false })
        {
            yield return "rock.enforce is set, but [rock] gives no limit to enforce. "
                + "Give the rock quality, a hydraulic radius or a failed depth.";
        }
    }

    public static IEnumerable<string> On(DriftPlan drifts)
    {
        if (drifts.Unreachable > 0)
        {
            yield return Invariant(
                $"Zones cut {drifts.Unreachable} of the stopes off from every access point. Such stopes are left out."
            );
        }
    }

    /// <summary>Names the given raises whose stopes were dropped with their drifts.</summary>
    /// <param name="beforeDrifts">The stopes that paid before their drifts were charged.</param>
    public static IEnumerable<string> OnLeftOut(
        MineLayout layout,
        IEnumerable<Stope> beforeDrifts,
        IEnumerable<Territory> given
    )
    {
        var dropped = beforeDrifts
            .Select(stope => stope.Raise.Bottom)
            .Except(layout.Stopes.Select(stope => stope.Raise.Bottom))
            .ToHashSet();
        foreach (var (n, _) in given.Index().Where(territory => dropped.Contains(territory.Item.Raise.Bottom)))
        {
            yield return Invariant(
                $"Raise {n + 1} of [[raises]] is left out: its stope cannot be reached, or does not pay for its drift."
            );
        }
    }

    /// <summary>A cut-off that is far from the cost is most likely a grade, where money is meant.</summary>
    public static IEnumerable<string> On(Economics economics)
    {
        if (economics.Cutoff is not { } cutoff || economics.Cost <= 0)
            yield break;
        var isLow = cutoff < economics.Cost / CutoffRatio;
        if (!isLow && cutoff <= economics.Cost * CutoffRatio)
            yield break;
        var remedy =
            economics.Metals is [{ IsRevenue: false } metal] && cutoff > 0
                ? Invariant(
                    $"For stopes of at least {cutoff} {metal.Unit} {metal.Label}, set stope.min_grade = {cutoff}."
                )
                : "To hold stopes to a least grade, set stope.min_grade.";
        yield return Invariant(
            $"economics.cutoff is {cutoff}, far {(isLow ? "below" : "above")} economics.cost of {economics.Cost}. "
        ) + $"It is revenue per tonne, not a grade, and it only says which rock counts as waste. {remedy}";
    }
}
