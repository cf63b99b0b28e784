using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Drifts;
using static System.FormattableString;

namespace StopeGrid.Planning.Results;

/// <summary>What the user should be told about a design and the layout that it gave.</summary>
internal static class DesignWarnings
{
    public const string StabilityCostNotMeasured =
        "The layout is complete, but the time limit passed in the further search that measures what "
        + "rock.enforce costs. Allow about twice the time to have that figure.";

    /// <summary>
    /// A cut-off is doubted where it is this many times the cost, or less than the cost by as much. A marginal cut-off,
    /// which covers processing alone, is seldom under a quarter of the full cost.
    /// </summary>
    private const double CutoffRatio = 4;

    public static IEnumerable<string> On(Design design)
    {
        foreach (var warning in On(design.Economics))
            yield return warning;
        foreach (var warning in design.Stope.Family.WarningsAbout(design))
            yield return warning;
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
        IEnumerable<Raise> given
    )
    {
        var dropped = beforeDrifts
            .Select(stope => stope.Raise.Bottom)
            .Except(layout.Stopes.Select(stope => stope.Raise.Bottom))
            .ToHashSet();
        foreach (var (index, raise) in given.Index())
        {
            if (!dropped.Contains(GeometryPrecision.Round(raise.Bottom)))
                continue;
            yield return Invariant($"Raise {index + 1} of [[raises]] is left out: ")
                + "its stope cannot be reached, or does not pay for its drift.";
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
