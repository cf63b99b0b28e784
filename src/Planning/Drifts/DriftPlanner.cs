using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Rules;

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
/// Joins the foot of every raise to an access point by a short network of drifts that goes round the zones. It drops
/// the stopes, and clusters of stopes, that do not pay for their drifts. This is a heuristic for the prize-collecting
/// Steiner tree problem. The order of mining is not planned, so a drift may pass through another stope.
/// </summary>
internal static class DriftPlanner
{
    /// <summary>Floors that agree to a centimetre are one level.</summary>
    private const int LevelDecimals = 2;

    /// <summary>With no <see cref="Design.Drifts"/>, every stope is kept.</summary>
    public static DriftPlan Join(
        BlockModel model,
        Design design,
        IReadOnlyList<Stope> stopes,
        CancellationToken cancellation
    )
    {
        if (design.Drifts is not { } rules)
            return new DriftPlan(stopes, Drifts: [], Cost: 0, Unreachable: 0);

        var ends = stopes.Select(stope => stope.Raise.Bottom.Plan).Concat(rules.Access);
        var zones = new ZoneProjection(model, design, ends);
        List<int> kept = [];
        List<Drift> drifts = [];
        var unreachable = 0;
        foreach (var level in GroupByLevel(stopes, design.Layout))
        {
            var routes = new DriftRoutes(
                Array.ConvertAll(level, index => stopes[index].Raise.Bottom),
                rules.Access,
                zones
            );
            var values = Array.ConvertAll(level, index => stopes[index].Value);
            var search = new TreeSearch(routes, values, rules.Cost, cancellation);
            var tree = search.FindBest();
            kept.AddRange(tree.Stopes.Select(member => level[member]));
            drifts.AddRange(Junctions.Shorten(tree.Links.Select(link => routes.Route(link.From, link.To)), zones));
            unreachable += search.Unreachable;
        }
        var cost = rules.Cost * drifts.Sum(drift => drift.Length);
        return new DriftPlan([.. kept.Order().Select(index => stopes[index])], drifts, cost, unreachable);
    }

    /// <summary>
    /// The indices of each level's stopes, lowest level first. Stopes on free floors share one network.
    /// </summary>
    private static IEnumerable<int[]> GroupByLevel(IReadOnlyList<Stope> stopes, LayoutRules rules)
    {
        double LevelOf(int index) => rules.HasFreeFloors ? 0 : Math.Round(stopes[index].Level, LevelDecimals);
        return Enumerable
            .Range(0, stopes.Count)
            .GroupBy(LevelOf)
            .OrderBy(level => level.Key)
            .Select(level => level.ToArray());
    }
}
