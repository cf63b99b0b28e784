namespace StopeGrid.Planning.Drifts;

/// <summary>The route to one stope, from another or from <see cref="DriftRoutes.Access"/>.</summary>
internal readonly record struct DriftLink(int From, int To, double Length);

/// <summary>A tree of links, each listed after the one that leads to its start.</summary>
/// <param name="Profit">The value of its stopes less the cost of its links.</param>
internal sealed record DriftTree(List<DriftLink> Links, double Profit)
{
    public IEnumerable<int> Stopes => Links.Select(link => link.To);
}

/// <summary>
/// Chooses which stopes of one level to join, by local search. A set of stopes is judged by its minimum spanning tree,
/// less the branches that lose money. A move removes one stope from the set, or adds one cluster.
/// </summary>
internal sealed class TreeSearch(
    DriftRoutes routes,
    double[] values,
    double costPerMetre,
    CancellationToken cancellation
)
{
    /// <summary>A smaller gain than this is a rounding error, and is not worth a move.</summary>
    private const double MinGain = 1e-3;

    /// <summary>The search stops once it has looked at this many pairs of stopes, which takes a few seconds.</summary>
    private const long MaxPairs = 500_000_000;

    private long _pairs;

    /// <summary>How many stopes no drift can reach. It is known after <see cref="FindBest"/>.</summary>
    public int Unreachable { get; private set; }

    public DriftTree FindBest()
    {
        var fullTree = SpanningTree(Enumerable.Range(0, values.Length));
        Unreachable = values.Length - fullTree.Count;
        var clusters = ClustersOf(fullTree);
        var best = Prune(fullTree);
        var previousProfit = double.NegativeInfinity;
        while (best.Profit > previousProfit + MinGain && _pairs < MaxPairs)
        {
            previousProfit = best.Profit;
            // Pruning can leave a tree that is longer than its stopes need.
            best = BetterOf(best, best.Stopes);
            foreach (var stope in best.Stopes.ToList())
            {
                if (MayGainWithout(best, stope))
                    best = BetterOf(best, best.Stopes.Where(other => other != stope));
            }
            foreach (var stope in fullTree.Select(link => link.To).Except(best.Stopes).ToList())
                best = BetterOf(best, best.Stopes.Union(clusters[stope]));
        }
        return best;
    }

    /// <summary>Leaving a stope out saves at most the links that meet there.</summary>
    private bool MayGainWithout(DriftTree tree, int stope)
    {
        var links = tree.Links.Where(link => link.From == stope || link.To == stope);
        return values[stope] < costPerMetre * links.Sum(link => link.Length);
    }

    /// <summary>The tree of another set of stopes where that earns more, and otherwise the tree given.</summary>
    private DriftTree BetterOf(DriftTree best, IEnumerable<int> stopes)
    {
        if (_pairs >= MaxPairs)
            return best;
        var tree = Prune(SpanningTree(stopes));
        return tree.Profit > best.Profit + MinGain ? tree : best;
    }

    /// <summary>The minimum spanning tree of those stopes that can be reached, by Prim's method.</summary>
    private List<DriftLink> SpanningTree(IEnumerable<int> stopes)
    {
        cancellation.ThrowIfCancellationRequested();
        // The shortest known link to each stope that is not yet in the tree. Only the first few are still in use.
        DriftLink[] frontier =
        [
            .. stopes.Select(stope => new DriftLink(DriftRoutes.Access, stope, routes.FromAccess(stope))),
        ];
        _pairs += (long)frontier.Length * frontier.Length;
        List<DriftLink> links = [];
        var remaining = frontier.Length;
        while (remaining > 0)
        {
            var shortest = IndexOfShortest(frontier.AsSpan(0, remaining));
            var link = frontier[shortest];
            if (double.IsInfinity(link.Length))
                break;
            links.Add(link);
            remaining--;
            frontier[shortest] = frontier[remaining];
            foreach (ref var other in frontier.AsSpan(0, remaining))
            {
                var length = routes.Between(link.To, other.To, other.Length);
                if (length < other.Length)
                    other = new DriftLink(link.To, other.To, length);
            }
        }
        return links;
    }

    private static int IndexOfShortest(ReadOnlySpan<DriftLink> links)
    {
        var shortest = 0;
        for (var index = 1; index < links.Length; index++)
        {
            if (links[index].Length < links[shortest].Length)
                shortest = index;
        }
        return shortest;
    }

    /// <summary>
    /// For each stope of a tree, the most that it and the stopes beyond it can earn, net of the link to it.
    /// </summary>
    private double[] SubtreeProfits(List<DriftLink> links)
    {
        var profits = new double[values.Length];
        foreach (var (from, to, length) in Enumerable.Reverse(links))
        {
            profits[to] += values[to] - costPerMetre * length;
            if (from != DriftRoutes.Access)
                profits[from] += Math.Max(0, profits[to]);
        }
        return profits;
    }

    /// <summary>The most profitable part of a tree, exactly.</summary>
    private DriftTree Prune(List<DriftLink> links)
    {
        var profits = SubtreeProfits(links);
        var isKept = new bool[values.Length];
        foreach (var (from, to, _) in links)
            isKept[to] = profits[to] > 0 && (from == DriftRoutes.Access || isKept[from]);
        var kept = links.FindAll(link => isKept[link.To]);
        return new DriftTree(kept, kept.Sum(link => values[link.To] - costPerMetre * link.Length));
    }

    /// <summary>
    /// The cluster of each stope of a tree: itself, and the stopes beyond it that pay once it is reached.
    /// </summary>
    private ILookup<int, int> ClustersOf(List<DriftLink> links)
    {
        var profits = SubtreeProfits(links);
        // A stope belongs to its parent's cluster only where its own branch pays.
        var parents = links.ToDictionary(
            link => link.To,
            link => profits[link.To] > 0 ? link.From : DriftRoutes.Access
        );
        List<(int Root, int Member)> memberships = [];
        foreach (var link in links)
        {
            for (var root = link.To; root != DriftRoutes.Access; root = parents[root])
                memberships.Add((root, link.To));
        }
        return memberships.ToLookup(membership => membership.Root, membership => membership.Member);
    }
}
