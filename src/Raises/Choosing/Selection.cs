using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// Chooses the most valuable set of candidates that keep a pillar apart, with CP-SAT on each group that competes.
/// </summary>
internal static class Selection
{
    /// <param name="held">The layout so far, which has no clash. The result is worth no less.</param>
    /// <param name="cancellation">Cuts the solver short; the result is still valid.</param>
    public static List<Candidate> Best(
        IReadOnlyList<Candidate> held,
        IEnumerable<Candidate> fresh,
        LayoutRules rules,
        CancellationToken cancellation
    )
    {
        Candidate[] pool = [.. held, .. fresh];
        var near = new Neighbourhood(pool.Select(candidate => candidate.Footprint.Extent), rules);
        var clashes = Array.ConvertAll(pool, _ => new List<int>());
        for (var n = held.Count; n < pool.Length; n++)
        {
            foreach (
                var other in near.Near(pool[n].Footprint.Extent)
                    .Where(other => other < n && pool[n].Clashes(pool[other], rules))
            )
            {
                clashes[n].Add(other);
                clashes[other].Add(n);
            }
        }
        double[] values = [.. pool.Select(candidate => candidate.Stope.Value)];
        return
        [
            .. Graphs
                .ConnectedComponents(Enumerable.Range(0, pool.Length), n => clashes[n])
                .SelectMany(group =>
                    IndependentSet.Heaviest(group, values, clashes, group.FindAll(n => n < held.Count), cancellation)
                )
                .Order()
                .Select(n => pool[n]),
        ];
    }
}
