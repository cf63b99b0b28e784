namespace StopeGrid.Planning.Drifts;

/// <summary>The way to one stope, from another or from <see cref="DriftRoutes.Access"/>.</summary>
internal readonly record struct DriftLink(int From, int To, double Length);

/// <summary>Links that each come after the one leading to their start.</summary>
/// <param name="Profit">The stopes' prizes less the cost of the links.</param>
internal sealed record DriftTree(List<DriftLink> Links, double Profit)
{
    public IEnumerable<int> Stopes => Links.Select(link => link.To);
}

/// <summary>
/// Chooses the stopes to join: spans a set, cuts off the branches that lose, and tries sets one stope or cluster away.
/// </summary>
internal sealed class TreeSearch(DriftRoutes ways, double[] prizes, double costPerMetre, CancellationToken cancellation)
{
    private const double Gain = 1e-3;

    /// <summary>
    /// Pairs of stopes looked at, past which the search settles for what it has: a few seconds' work.
    /// </summary>
    private const long MaxWork = 500_000_000;

    private long _work;

    /// <summary>How many stopes no drift can reach. It is known after <see cref="Best"/>.</summary>
    public int Unreachable { get; private set; }

    public DriftTree Best()
    {
        var all = Span(Enumerable.Range(0, prizes.Length));
        Unreachable = prizes.Length - all.Count;
        var clusters = Clusters(all);
        var best = Prune(all);
        for (var before = double.NegativeInfinity; best.Profit > before + Gain && _work < MaxWork; )
        {
            before = best.Profit;
            best = Better(best, best.Stopes);
            foreach (var stope in best.Stopes.ToList())
            {
                // Leaving a stope out saves at most the links that meet there.
                if (
                    prizes[stope]
                    < costPerMetre
                        * best.Links.Where(link => link.From == stope || link.To == stope).Sum(link => link.Length)
                )
                {
                    best = Better(best, best.Stopes.Where(other => other != stope));
                }
            }
            foreach (var stope in all.Select(link => link.To).Except(best.Stopes).ToList())
                best = Better(best, best.Stopes.Union(clusters[stope]));
        }
        return best;
    }

    private DriftTree Better(DriftTree best, IEnumerable<int> stopes) =>
        _work < MaxWork && Prune(Span(stopes)) is var tree && tree.Profit > best.Profit + Gain ? tree : best;

    /// <summary>Prim's least spanning tree of those stopes that can be reached.</summary>
    private List<DriftLink> Span(IEnumerable<int> stopes)
    {
        cancellation.ThrowIfCancellationRequested();
        DriftLink[] waiting =
        [
            .. stopes.Select(stope => new DriftLink(DriftRoutes.Access, stope, ways.FromAccess(stope))),
        ];
        _work += (long)waiting.Length * waiting.Length;
        List<DriftLink> links = [];
        for (var count = waiting.Length; count > 0; )
        {
            var nearest = 0;
            for (var n = 1; n < count; n++)
                nearest = waiting[n].Length < waiting[nearest].Length ? n : nearest;
            var link = waiting[nearest];
            if (double.IsInfinity(link.Length))
                break;
            links.Add(link);
            waiting[nearest] = waiting[--count];
            foreach (ref var other in waiting.AsSpan(0, count))
            {
                if (ways.Between(link.To, other.To, other.Length) is var length && length < other.Length)
                    other = new DriftLink(link.To, other.To, length);
            }
        }
        return links;
    }

    /// <summary>
    /// For each stope of a tree, the most that it and what lies beyond it can earn, net of the link to it.
    /// </summary>
    private double[] Earnings(List<DriftLink> links)
    {
        var earnings = new double[prizes.Length];
        foreach (var (from, to, length) in Enumerable.Reverse(links))
        {
            earnings[to] += prizes[to] - costPerMetre * length;
            if (from != DriftRoutes.Access)
                earnings[from] += Math.Max(0, earnings[to]);
        }
        return earnings;
    }

    /// <summary>The best part of a tree, exactly.</summary>
    private DriftTree Prune(List<DriftLink> links)
    {
        var earnings = Earnings(links);
        var isKept = new bool[prizes.Length];
        foreach (var (from, to, _) in links)
            isKept[to] = earnings[to] > 0 && (from == DriftRoutes.Access || isKept[from]);
        var kept = links.FindAll(link => isKept[link.To]);
        return new DriftTree(kept, kept.Sum(link => prizes[link.To] - costPerMetre * link.Length));
    }

    /// <summary>Each stope of a tree, with those beyond it that pay once it is reached.</summary>
    private ILookup<int, int> Clusters(List<DriftLink> links)
    {
        var earnings = Earnings(links);
        var before = links.ToDictionary(
            link => link.To,
            link => earnings[link.To] > 0 ? link.From : DriftRoutes.Access
        );
        IEnumerable<int> Heads(int stope)
        {
            for (; stope != DriftRoutes.Access; stope = before[stope])
                yield return stope;
        }
        return links
            .SelectMany(link => Heads(link.To), (link, head) => (head, link.To))
            .ToLookup(pair => pair.head, pair => pair.To);
    }
}
