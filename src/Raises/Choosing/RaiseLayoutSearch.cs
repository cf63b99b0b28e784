using System.Collections.Concurrent;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Search;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Levels;
using StopeGrid.Searching.Spacing;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// One search for a layout: rounds that find raises, shape them and choose among old and new, and then a revisit of
/// each stope. Wherever the time limit stops it, <see cref="Stopes"/> is a valid layout.
/// </summary>
/// <param name="name">Sets its pieces apart from those of the job's other campaigns.</param>
/// <param name="job">Cancelled when the layout is no longer wanted.</param>
internal sealed class RaiseLayoutSearch(
    string name,
    Design design,
    Territory[] given,
    LevelPlan? levels,
    RadialDispatcher dispatcher,
    CancellationToken job
) : IStopeSearch
{
    /// <summary>Trial moves for each site with ore, at an effort of 1.</summary>
    private const double MovesPerSite = 1000;

    private const int Starts = 3;
    private const int Rounds = 2;
    private const int MinMoves = 2000;

    /// <summary>
    /// No one price on grade and waste suits every part of a mine, so the searches take these in turn.
    /// </summary>
    private static readonly double[] QuotaPrices = [0, 1, 4, 16];

    /// <summary>
    /// The penalties on lacking the least tonnage, which the searches also take in turn. A high one keeps to stopes
    /// that surely meet it. A low one tries more stopes, which may just meet it once their pillars are refined.
    /// </summary>
    private static readonly float[] ShortfallPenalties = [4, 0.5f, 0.25f];

    /// <summary>The general solvers are too slow for every candidate, so they shape only the chosen stopes.</summary>
    private readonly Design _trial =
        design.Radial.Solver.Engine == Engine.Mip
            ? design.WithSolver(new SolverSettings { Gap = design.Radial.Solver.Gap })
            : design;
    private readonly StopeObjective _objective = design.CreateObjective();
    private readonly List<string> _warnings = [];
    private readonly List<Candidate> _given = [];
    private List<Candidate> _found = [];

    /// <summary>Given raises first, in their order.</summary>
    public IReadOnlyList<Stope> Stopes => [.. Chosen.Select(candidate => candidate.Stope)];

    /// <summary>Why each given raise that has no stope has none.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    private IReadOnlyList<Candidate> Chosen => [.. _given, .. _found];

    public async Task<bool> RunAsync(CancellationToken limit)
    {
        try
        {
            if (given.Length > 0)
                await ShapeGivenAsync(given, limit);
            if (levels is not null)
                await FindAsync(levels, limit);
            await RevisitAsync(limit);
            if (design.Radial.Solver.Engine == Engine.Mip)
                await ReshapeAsync(limit);
        }
        catch (OperationCanceledException) when (limit.IsCancellationRequested && !job.IsCancellationRequested)
        {
            return false;
        }
        job.ThrowIfCancellationRequested();
        return true;
    }

    /// <summary>A panel's share of the work: the large need it to settle, and the rich repay it.</summary>
    private static double Weight(Panel panel) => Math.Sqrt(panel.Sites.Length * panel.Worth);

    private async Task ShapeGivenAsync(Territory[] territories, CancellationToken cancellation)
    {
        using var stage = dispatcher.BeginStage("Shaping the given raises");
        var shaped = territories
            .Select((territory, n) => dispatcher.ShapeAsync($"{name}given-{n}", design, territory, cancellation))
            .ToList();
        try
        {
            await Task.WhenAll(shaped);
        }
        finally
        {
            foreach (var (n, task) in shaped.Index().Where(raise => raise.Item.IsCompletedSuccessfully))
            {
                if (task.Result is { } stope && _objective.Qualifies(stope))
                {
                    _given.Add(new Candidate(territories[n], stope, null));
                    continue;
                }
                _warnings.Add(
                    FormattableString.Invariant($"Raise {n + 1} of [[raises]] is left out: ")
                        + (
                            task.Result is { } poor
                                ? FormattableString.Invariant($"its best stope loses {-poor.Value:N0}.")
                                : "no stope round it both pays and keeps to the zones, the cover and the limits on grade, waste, tonnes and stability."
                        )
                );
            }
        }
    }

    /// <summary>
    /// The first round starts afresh several times. Later ones start from the stopes chosen, with the other panels'
    /// stopes fixed.
    /// </summary>
    private async Task FindAsync(LevelPlan plan, CancellationToken cancellation)
    {
        // Effort buys starts and rounds slowly, and moves with the rest.
        var breadth = Math.Pow(design.Search.Effort, 0.25);
        var fewest = _objective.Limits.Any(limit => limit.IsRatio) ? QuotaPrices.Length : 1;
        var starts = (int)Math.Max(fewest, Math.Round(Starts * breadth));
        var rounds = (int)Math.Max(2, Math.Round(Rounds * breadth));
        var stackings = plan.Stackings(starts);
        var moves =
            design.Search.Effort
            * MovesPerSite
            * stackings[0].Sum(panel => panel.Sites.Length)
            / stackings[0].Sum(Weight)
            / (starts + rounds - 1);
        Panel[] all = [.. stackings.SelectMany(stacking => stacking).Distinct()];
        var numbers = all.Index().ToDictionary(panel => panel.Item, panel => panel.Index);
        for (var round = 0; round < rounds && stackings[0].Count > 0; round++)
        {
            using var stage = dispatcher.BeginStage($"Finding and shaping raises, round {round + 1} of {rounds}");
            var used = stackings[0]
                .Select(panel => numbers[panel])
                .Union(_found.Select(candidate => candidate.Panel!.Value));
            var searches =
                round == 0
                    ? stackings.SelectMany(
                        (stacking, start) => stacking.Select(panel => new PanelSearch(numbers[panel], panel, start))
                    )
                    : used.Select(n => new PanelSearch(n, plan.Widened(all[n]), 0));
            await SearchAsync(round, searches, moves, cancellation);
        }
    }

    /// <param name="moves">For each unit of a panel's weight.</param>
    private async Task SearchAsync(
        int round,
        IEnumerable<PanelSearch> searches,
        double moves,
        CancellationToken cancellation
    )
    {
        var stopes = Chosen;
        var own = _found.ToLookup(candidate => candidate.Panel);
        var near = new Neighbourhood(stopes.Select(candidate => candidate.Footprint.Extent), design.Layout);
        var fresh = new ConcurrentDictionary<(int Start, int, int), Candidate>();
        async Task SearchPanelAsync(PanelSearch search)
        {
            var (number, panel, start) = search;
            var key = $"{name}{round}-{number}-{start}";
            var seed = unchecked(design.Search.Seed * 1_000_003 + round * 100_003 + number * 101 + start);
            var order = new PanelSearchRequest(_trial, panel, (long)Math.Max(MinMoves, moves * Weight(panel)), seed)
            {
                QuotaPrice = QuotaPrices[(round + start) % QuotaPrices.Length],
                ShortfallPenalty = ShortfallPenalties[(round + start) % ShortfallPenalties.Length],
                Start = [.. own[number].Select(candidate => candidate.Stope.Raise)],
                Neighbours =
                [
                    .. near.Near(panel.Reach(design.Radial))
                        .Where(n => stopes[n].Panel != number)
                        .Select(n => stopes[n].Footprint),
                ],
            };
            await Task.WhenAll(
                (await dispatcher.SearchAsync(key, order, cancellation)).Territories.Select(
                    async (territory, n) =>
                    {
                        if (
                            await dispatcher.ShapeAsync($"{key}-{n}", _trial, territory, cancellation) is { } stope
                            && _objective.Qualifies(stope)
                        )
                        {
                            fresh[(start, number, n)] = new Candidate(territory, stope, number);
                        }
                    }
                )
            );
        }
        try
        {
            // The longest first, so that no worker is left with one at the end.
            await Task.WhenAll(searches.OrderByDescending(search => Weight(search.Panel)).Select(SearchPanelAsync));
        }
        finally
        {
            // One start at a time: between two layouts the relaxation is integral, so the choice stays quick in a large
            // mine. The time limit does not cut it short, since a resumed job must make the same choice to reuse its
            // later work.
            foreach (
                var start in fresh.OrderBy(found => found.Key).GroupBy(found => found.Key.Start, found => found.Value)
            )
            {
                _found = Selection.Best(_found, start, design.Layout, job);
            }
        }
    }

    private async Task RevisitAsync(CancellationToken cancellation)
    {
        using var stage = dispatcher.BeginStage("Taking walls up to the pillars");
        Candidate[] stopes = [.. Chosen];
        var reaches = Array.ConvertAll(stopes, own => TerritoryExpansion.Reach(own.Stope.Raise, design));
        var near = new Neighbourhood(reaches, design.Layout);
        async Task GrowAsync(int n)
        {
            var own = stopes[n];
            Candidate[] neighbours =
            [
                .. near.Near(reaches[n]).Where(other => other != n).Select(other => stopes[other]),
            ];
            var tried = await Task.WhenAll(
                TerritoryExpansion
                    .Territories(own, neighbours, design)
                    .Select(
                        async (territory, t) =>
                            await dispatcher.ShapeAsync(
                                $"{name}again-{n}-{t}",
                                own.Panel is null ? design : _trial,
                                territory,
                                cancellation
                            )
                                is { } stope
                                ? new Candidate(territory, stope, own.Panel)
                                : own
                    )
            );
            stopes[n] = tried.Prepend(own).MaxBy(candidate => candidate.Stope.Value)!;
        }
        try
        {
            foreach (var wave in Graphs.GreedyColouring(Enumerable.Range(0, stopes.Length), n => near.Near(reaches[n])))
                await Task.WhenAll(wave.Select(GrowAsync));
        }
        finally
        {
            Replace(stopes);
        }
    }

    /// <summary>
    /// Shapes each found stope with the engine that was asked for, in a territory that reaches halfway to its
    /// neighbours.
    /// </summary>
    private async Task ReshapeAsync(CancellationToken cancellation)
    {
        using var stage = dispatcher.BeginStage("Solving the integer programmes");
        var stopes = Chosen;
        var reaches = stopes.Select(own => TerritoryExpansion.Reach(own.Stope.Raise, design)).ToList();
        var near = new Neighbourhood(reaches, design.Layout);
        Replace(
            await Task.WhenAll(
                stopes.Select(
                    async (own, n) =>
                    {
                        var neighbours = near.Near(reaches[n])
                            .Where(other => other != n)
                            .Select(other => stopes[other]);
                        var territory = TerritoryExpansion.Fenced(own, own.Stope.Raise, neighbours, design, share: 0.5);
                        return
                            own.Panel is not null
                            && await dispatcher.ShapeAsync($"{name}exact-{n}", design, territory, cancellation)
                                is { } stope
                            && _objective.Qualifies(stope)
                            ? new Candidate(territory, stope, own.Panel)
                            : own;
                    }
                )
            )
        );
    }

    private void Replace(Candidate[] stopes)
    {
        _given.Clear();
        _given.AddRange(stopes.Where(candidate => candidate.Panel is null));
        _found = [.. stopes.Where(candidate => candidate.Panel is not null)];
    }

    /// <param name="Number">The panel's, which its stopes keep.</param>
    private sealed record PanelSearch(int Number, Panel Panel, int Start);
}
