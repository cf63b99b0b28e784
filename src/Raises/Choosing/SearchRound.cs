using System.Collections.Concurrent;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Search;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Levels;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>One search of one panel in a round.</summary>
/// <param name="Start">Which of the round's independent starts it belongs to, from 0.</param>
internal sealed record PanelSearch(int PanelNumber, Panel Panel, int Start, long Moves);

/// <summary>
/// One round of the <see cref="RaiseFindingStage"/>. It searches panels in parallel, shapes a stope in each territory
/// that they find, and selects the best layout from those stopes and the ones already chosen. Each search starts from
/// its own panel's stopes, and treats all the others as fixed.
/// </summary>
internal sealed class SearchRound
{
    /// <summary>
    /// The prices on the limits on grade and waste. No one price suits every part of a mine, so the starts and rounds
    /// take these in turn.
    /// </summary>
    private static readonly double[] LimitPrices = [0, 1, 4, 16];

    /// <summary>
    /// The penalties on lacking the minimum tonnage, which are also taken in turn. A high one keeps to stopes that
    /// surely meet it. A low one tries more stopes, which may just meet it once their pillars are refined.
    /// </summary>
    private static readonly float[] ShortfallPenalties = [4, 0.5f, 0.25f];

    private readonly SearchContext _context;
    private readonly int _round;
    private readonly CancellationToken _jobCancellation;

    // The layout before this round, with an index of its stopes by place and another by panel.
    private readonly IReadOnlyList<Candidate> _previous;
    private readonly Neighbourhood _neighbourhood;
    private readonly ILookup<int?, Candidate> _previousByPanel;

    /// <summary>The key orders the candidates, so that the order in which work finishes does not matter.</summary>
    private readonly ConcurrentDictionary<(int Start, int PanelNumber, int Territory), Candidate> _candidates = new();

    /// <param name="round">Counted from 0.</param>
    public SearchRound(SearchContext context, int round, CancellationToken jobCancellation)
    {
        _context = context;
        _round = round;
        _jobCancellation = jobCancellation;
        _previous = context.Chosen;
        var extents = _previous.Select(candidate => candidate.Footprint.Extent);
        _neighbourhood = new Neighbourhood(extents, context.Design.Layout);
        _previousByPanel = _previous.ToLookup(candidate => candidate.PanelNumber);
    }

    public static int LimitPriceCount => LimitPrices.Length;

    public async Task RunAsync(IReadOnlyList<PanelSearch> searches, CancellationToken cancellation)
    {
        try
        {
            await Task.WhenAll(searches.Select(search => SearchAndShapeAsync(search, cancellation)));
        }
        finally
        {
            SelectLayout();
        }
    }

    private async Task SearchAndShapeAsync(PanelSearch search, CancellationToken cancellation)
    {
        var key = $"{_context.KeyPrefix}{_round}-{search.PanelNumber}-{search.Start}";

        async Task ShapeAsync(Territory territory, int index)
        {
            var design = _context.CandidateDesign;
            var stope = await _context.Dispatcher.ShapeAsync($"{key}-{index}", design, territory, cancellation);
            if (stope is null || !_context.Objective.Qualifies(stope))
                return;
            var candidate = new Candidate(territory, stope, search.PanelNumber);
            _candidates[(search.Start, search.PanelNumber, index)] = candidate;
        }

        var result = await _context.Dispatcher.SearchAsync(key, CreateRequest(search), cancellation);
        await Task.WhenAll(result.Territories.Select(ShapeAsync));
    }

    private PanelSearchRequest CreateRequest(PanelSearch search)
    {
        var fixedNeighbours = _neighbourhood
            .Near(search.Panel.StopeBounds(_context.Design.Radial))
            .Select(index => _previous[index])
            .Where(candidate => candidate.PanelNumber != search.PanelNumber);
        var turn = _round + search.Start;
        return new PanelSearchRequest(_context.CandidateDesign, search.Panel, search.Moves, SeedOf(search))
        {
            LimitPrice = LimitPrices[turn % LimitPrices.Length],
            ShortfallPenalty = ShortfallPenalties[turn % ShortfallPenalties.Length],
            Start = [.. _previousByPanel[search.PanelNumber].Select(candidate => candidate.Stope.Raise)],
            Neighbours = [.. fixedNeighbours.Select(candidate => candidate.Footprint)],
        };
    }

    /// <summary>The multipliers are primes of different sizes, so that two searches seldom share a seed.</summary>
    private int SeedOf(PanelSearch search) =>
        unchecked(_context.Design.Search.Seed * 1_000_003 + _round * 100_003 + search.PanelNumber * 101 + search.Start);

    /// <summary>
    /// Merges the candidates into the layout one start at a time. The conflicts between two valid layouts form a
    /// bipartite graph, whose linear relaxation is integral, so the selection stays quick in a large mine. The time
    /// limit does not cut it short, because a resumed job must select the same stopes to reuse its later work.
    /// </summary>
    private void SelectLayout()
    {
        List<Candidate> found = [.. _previous.Where(candidate => !candidate.IsGiven)];
        var byStart = _candidates.OrderBy(entry => entry.Key).GroupBy(entry => entry.Key.Start, entry => entry.Value);
        foreach (var candidates in byStart)
            found = Selection.SelectBest(found, candidates, _context.Design.Layout, _jobCancellation);
        _context.Chosen = [.. _previous.Where(candidate => candidate.IsGiven), .. found];
    }
}
