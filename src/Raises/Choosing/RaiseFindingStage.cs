using StopeGrid.Searching.Levels;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// The stage that finds raises, one <see cref="SearchRound"/> at a time. The first round makes several independent
/// starts. Each later round searches each panel once more, from the stopes that were chosen. This class plans the
/// rounds and divides the effort among them.
/// </summary>
internal sealed class RaiseFindingStage(SearchContext context, LevelPlan levels, CancellationToken jobCancellation)
{
    // The work at an effort of 1, a heuristic value. The moves are for each site with ore, over all starts and rounds.
    private const double MovesPerSite = 1000;
    private const int DefaultStarts = 3;
    private const int DefaultRounds = 2;

    /// <summary>Starts and rounds grow as this power of the effort, so that most of it buys longer searches.</summary>
    private const double BreadthExponent = 0.25;

    /// <summary>The second round is the first in which a panel is searched against its neighbours' stopes.</summary>
    private const int MinRounds = 2;

    /// <summary>Even the smallest panel gets this many moves in each search.</summary>
    private const int MinMoves = 2000;

    public async Task RunAsync(CancellationToken cancellation)
    {
        var effort = context.Design.Search.Effort;
        var breadth = Math.Pow(effort, BreadthExponent);
        var starts = (int)Math.Max(MinStarts(), Math.Round(DefaultStarts * breadth));
        var rounds = (int)Math.Max(MinRounds, Math.Round(DefaultRounds * breadth));
        var panelsByStart = levels.Alternatives(starts);
        var bestPanels = panelsByStart[0];
        if (bestPanels.Count == 0)
            return;

        var totalMoves = effort * MovesPerSite * bestPanels.Sum(panel => panel.Sites.Length);
        var searchesPerPanel = starts + rounds - 1;
        var movesPerWeight = totalMoves / bestPanels.Sum(WeightOf) / searchesPerPanel;
        var plan = new Plan(panelsByStart, movesPerWeight);
        for (var round = 0; round < rounds; round++)
        {
            var stageName = $"Finding and shaping raises, round {round + 1} of {rounds}";
            using var stage = context.Dispatcher.BeginStage(stageName);
            var searches = round == 0 ? FirstSearches(plan) : LaterSearches(plan);

            // The longest searches go first, so that no worker is left with one at the end.
            PanelSearch[] longestFirst = [.. searches.OrderByDescending(search => WeightOf(search.Panel))];
            await new SearchRound(context, round, jobCancellation).RunAsync(longestFirst, cancellation);
        }
    }

    /// <summary>
    /// A panel's share of the moves. A large panel needs more to converge, and a rich one repays them.
    /// </summary>
    private static double WeightOf(Panel panel) => Math.Sqrt(panel.Sites.Length * panel.EstimatedValue);

    private static IEnumerable<PanelSearch> FirstSearches(Plan plan)
    {
        foreach (var (start, panels) in plan.PanelsByStart.Index())
        {
            foreach (var panel in panels)
                yield return new PanelSearch(plan.NumberOf(panel), panel, start, plan.MovesFor(panel));
        }
    }

    /// <summary>
    /// One search of each panel of the first start, and of each other panel that has a chosen stope. The floors nearby
    /// are open to its raises.
    /// </summary>
    private IEnumerable<PanelSearch> LaterSearches(Plan plan)
    {
        var ofFirstStart = plan.PanelsByStart[0].Select(plan.NumberOf);
        var withStopes = context.Chosen.Select(candidate => candidate.PanelNumber).OfType<int>();
        foreach (var number in ofFirstStart.Union(withStopes))
        {
            var panel = levels.Widened(plan.Panels[number]);
            yield return new PanelSearch(number, panel, Start: 0, plan.MovesFor(panel));
        }
    }

    /// <summary>With a limit on grade or waste, there is a start for each price that is tried on it.</summary>
    private int MinStarts() => context.Objective.Limits.Any(limit => limit.IsRatio) ? SearchRound.LimitPriceCount : 1;

    /// <summary>The panels of all starts, numbered, and the moves that each is given.</summary>
    private sealed class Plan
    {
        private readonly Dictionary<Panel, int> _numbers;
        private readonly double _movesPerWeight;

        public Plan(List<Panel>[] panelsByStart, double movesPerWeight)
        {
            PanelsByStart = panelsByStart;
            Panels = [.. panelsByStart.SelectMany(panels => panels).Distinct()];
            _numbers = Panels.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
            _movesPerWeight = movesPerWeight;
        }

        public List<Panel>[] PanelsByStart { get; }

        /// <summary>By number. A panel that several starts share is listed once.</summary>
        public Panel[] Panels { get; }

        public int NumberOf(Panel panel) => _numbers[panel];

        public long MovesFor(Panel panel) => (long)Math.Max(MinMoves, _movesPerWeight * WeightOf(panel));
    }
}
