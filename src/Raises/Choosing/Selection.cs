using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// Selects the most valuable set of candidates that keep their pillars. That is a maximum-weight independent set of the
/// conflict graph, and each connected component of the graph is solved by itself.
/// </summary>
internal static class Selection
{
    /// <param name="incumbent">The layout so far, which has no conflict. The result is worth no less.</param>
    /// <param name="cancellation">Cuts the solver short. The result is still valid.</param>
    public static List<Candidate> SelectBest(
        IReadOnlyList<Candidate> incumbent,
        IEnumerable<Candidate> newCandidates,
        LayoutRules rules,
        CancellationToken cancellation
    )
    {
        Candidate[] candidates = [.. incumbent, .. newCandidates];
        var values = Array.ConvertAll(candidates, candidate => candidate.Stope.Value);
        var conflicts = FindConflicts(candidates, incumbent.Count, rules);
        var components = Graphs.ConnectedComponents(Enumerable.Range(0, candidates.Length), index => conflicts[index]);
        List<int> selected = [];
        foreach (var component in components)
        {
            var incumbentPart = component.FindAll(index => index < incumbent.Count);
            selected.AddRange(IndependentSet.FindMaxWeight(component, values, conflicts, incumbentPart, cancellation));
        }
        return [.. selected.Order().Select(index => candidates[index])];
    }

    /// <summary>For each candidate, the indices of those that it conflicts with.</summary>
    /// <param name="firstNew">The candidates before this index are known not to conflict with each other.</param>
    private static List<int>[] FindConflicts(Candidate[] candidates, int firstNew, LayoutRules rules)
    {
        var neighbourhood = new Neighbourhood(candidates.Select(candidate => candidate.Footprint.Extent), rules);
        var conflicts = Array.ConvertAll(candidates, _ => new List<int>());
        for (var index = firstNew; index < candidates.Length; index++)
        {
            foreach (var other in neighbourhood.Near(candidates[index].Footprint.Extent))
            {
                if (other >= index || !candidates[index].ConflictsWith(candidates[other], rules))
                    continue;
                conflicts[index].Add(other);
                conflicts[other].Add(index);
            }
        }
        return conflicts;
    }
}
