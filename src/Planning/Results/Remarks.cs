using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Territories;
using StopeGrid.Solver;
using static System.FormattableString;

namespace StopeGrid.Planning.Results;

/// <summary>What a planner should be told about a design and the layout that it gave.</summary>
internal static class Remarks
{
    public static IEnumerable<string> On(Design design)
    {
        if (design.Solver.Engine == Engine.Flow && design.Stope.Convexity != Convexity.None)
            yield return "The flow engine ignores convexity, so these stopes may have hollows. " +
                "Set stope.convexity = \"none\" to say that this is meant.";
        else if (design.Stope.Convexity == Convexity.Rings)
            yield return "Convexity round each ring also forbids an oblong stope centred on its raise, which can cost much value. " +
                "stope.rho eases it.";
        if (design.Solver.Engine != Engine.Flow && design.Solver.Sectors < Scales.FewestSectors(design.Stope))
            yield return Invariant(
                $"solver.sectors is raised to {Scales.FewestSectors(design.Stope)}: with fewer, flat walls break the convexity of the rings.");
        if (design.Stope.MaxLean > 0 && design.Stope.LeanRun() < Math.Tan(double.DegreesToRadians(design.Stope.MaxLean)) - 1e-6)
        {
            yield return Invariant(
                $"Raises lean at most {double.RadiansToDegrees(Math.Atan(design.Stope.LeanRun())):0.#}°, not stope.max_lean: ") +
                "beyond that, the core's own walls would be flatter than the wall angles allow.";
        }
        if (design.Ground is { Enforce: true, HasLimits: false })
            yield return "rock.enforce is set, but [rock] gives no limit to enforce. " +
                "Give the rock quality, a hydraulic radius or a failed depth.";
    }

    /// <param name="beforeDrifts">The stopes that paid before their drifts were charged.</param>
    public static IEnumerable<string> On(DriftPlan drifts, IEnumerable<Stope> beforeDrifts, IEnumerable<Plot> given)
    {
        var dropped = beforeDrifts.Except(drifts.Stopes).Select(stope => stope.Raise.Bottom).ToHashSet();
        foreach (var (n, _) in given.Index().Where(plot => dropped.Contains(plot.Item.Raise.Bottom)))
            yield return Invariant($"Raise {n + 1} of [[raises]] is left out: its stope cannot be reached, or does not pay for its drift.");
        if (drifts.Unreachable > 0)
            yield return Invariant($"Zones cut {drifts.Unreachable} of the stopes off from every access point. Such stopes are left out.");
    }

    /// <param name="beforeDrifts">How many stopes paid before their drifts were charged.</param>
    public static string WhyEmpty(Orebody orebody, Design design, int beforeDrifts, bool cutShort)
    {
        if (beforeDrifts > 0)
            return Invariant(
                $"{beforeDrifts} stopes pay, but none pays for its drift or can be reached. Check the drifts' cost and access points.");
        if (cutShort)
            return "The time limit passed before any stope was shaped. Allow more time.";
        var blocks = Enumerable.Range(0, orebody.Model.Count);
        if (!blocks.Any(block => orebody.Value(block) > 0))
        {
            return Invariant(
                $"No block pays its way: the best earns {blocks.Select(block => orebody.Revenue(block)).DefaultIfEmpty().Max():0.##} a tonne, ") +
                Invariant($"and economics.cost is {design.Economics.Cost}. Check the prices, the grade units and the cost.");
        }
        if (design.Raises.Count > 0 && !design.Search.AddRaises)
            return "No given raise has a stope that pays. Check that the raises are in the ore, or remove [[raises]] to have them found.";
        (bool Set, string Name)[] rules =
        [
            (true, "stope.min_width"), (true, "stope.min_height"), (design.Economics.RaiseCost > 0, "economics.raise_cost"),
            (design.Layout.Levels.Count > 0 || design.Layout.LevelOrigin is not null, "the levels"), (design.Zones.Count > 0, "the zones"),
            (design.Cover is not null, "the cover"), (design.Stope.MinGrades.Count > 0, "the least grade"),
            (design.Stope.MaxWaste < 1, "the greatest waste"),
            (design.Stope.MinTonnes > 0, "the least tonnage"), (design.EnforcesStability, "the limits in [rock]"),
        ];
        return Invariant(
            $"{blocks.Count(block => orebody.Value(block) > 0):N0} blocks pay their way, but no stope round them pays and keeps to the rules. ") +
            $"Look at {string.Join(", ", rules.Where(rule => rule.Set).Select(rule => rule.Name))}.";
    }
}
