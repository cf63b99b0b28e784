using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Planning.Drifts;

/// <summary>The stopes that pay for their drifts, and those drifts.</summary>
/// <param name="Stopes">In the order that they were given.</param>
/// <param name="Unreachable">How many stopes were dropped because zones cut them off from every access point.</param>
internal sealed record DriftPlan(
    IReadOnlyList<Stope> Stopes,
    IReadOnlyList<Drift> Drifts,
    double Cost,
    int Unreachable
);

/// <summary>
/// Joins the foot of every raise to an access point by a short network of drifts, round the zones, and drops the stopes
/// and clusters that do not pay for theirs. It is a heuristic for the prize-collecting Steiner tree. The order of
/// mining is not planned, so a drift may pass through another stope.
/// </summary>
internal static class DriftPlanner
{
    /// <summary>With no <see cref="Design.Drifts"/>, every stope is kept.</summary>
    public static DriftPlan Join(
        BlockModel model,
        Design design,
        IReadOnlyList<Stope> stopes,
        CancellationToken cancellation
    )
    {
        if (design.Drifts is not { } rules)
            return new DriftPlan(stopes, [], 0, 0);

        var obstacles = new ZoneProjection(
            model,
            design,
            stopes.Select(stope => stope.Raise.Bottom.Plan).Concat(rules.Access)
        );
        var kept = new List<int>();
        var drifts = new List<Drift>();
        var unreachable = 0;
        var levels = stopes.Index().GroupBy(stope => design.Layout.HasFreeFloors ? 0 : Math.Round(stope.Item.Level, 2));
        foreach (var level in levels.OrderBy(level => level.Key))
        {
            var members = level.ToArray();
            var ways = new DriftRoutes([.. members.Select(stope => stope.Item.Raise.Bottom)], rules.Access, obstacles);
            double[] prizes = [.. members.Select(stope => stope.Item.Value)];
            var search = new TreeSearch(ways, prizes, rules.Cost, cancellation);
            var tree = search.Best();
            kept.AddRange(tree.Stopes.Select(stope => members[stope].Index));
            drifts.AddRange(Junctions.Shorten(tree.Links.Select(link => ways.Route(link.From, link.To)), obstacles));
            unreachable += search.Unreachable;
        }
        return new DriftPlan(
            [.. kept.Order().Select(n => stopes[n])],
            drifts,
            rules.Cost * drifts.Sum(drift => drift.Length),
            unreachable
        );
    }
}
