using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Planning.Results;
using StopeGrid.Stability;

namespace StopeGrid.Planning;

/// <summary>
/// Lays out a whole mine. It decides which searches to run and when to stop them, and then finishes the best layout.
/// The design's shape family does the searching.
/// </summary>
internal sealed class MinePlanner
{
    /// <summary>
    /// Under a time limit, searches with these shares of the effort come first, so that there is soon a layout to
    /// return.
    /// </summary>
    private static readonly double[] QuickEffortShares = [0.01, 0.1];

    private readonly BlockModel _model;
    private readonly Design _design;
    private readonly WorkDispatcher _dispatcher;
    private readonly LayoutFinisher _finisher;
    private readonly IStopeFinder _finder;
    private readonly CancellationToken _cancellation;

    private MinePlanner(BlockModel model, Design design, WorkDispatcher dispatcher, CancellationToken cancellation)
    {
        _model = model;
        _design = design;
        _dispatcher = dispatcher;
        _cancellation = cancellation;
        _finisher = new LayoutFinisher(model, design, dispatcher);
        if (design.Ground is { } ground)
            GroundModel.Check(ground, model);
        _finder = design.Stope.Family.CreateFinder(model, design, dispatcher, cancellation);
    }

    /// <param name="deadline">
    /// When to stop improving and return the best layout so far; null for never. Results that the executor has saved
    /// are used even after it, so a job that is resumed late still gets the layout that it had reached.
    /// </param>
    /// <param name="progress">Called from any thread.</param>
    /// <param name="clock">Tells when the deadline has passed; null for the system's clock.</param>
    /// <exception cref="InputException">The design does not fit the model.</exception>
    public static async Task<MineLayout> PlanAsync(
        BlockModel model,
        Design design,
        IWorkExecutor executor,
        DateTimeOffset? deadline,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation,
        TimeProvider? clock = null
    )
    {
        design.ThrowIfInvalid();
        clock ??= TimeProvider.System;
        // A job may be resumed after its deadline with nothing saved. Its first search then gets the whole time limit
        // again, since an empty layout would be a false answer.
        var renewedDeadline = clock.GetUtcNow() + design.Search.TimeLimit;
        var firstDeadline = renewedDeadline > deadline ? renewedDeadline : deadline;
        using var firstLimit = new TimeLimit(firstDeadline, clock, cancellation);
        using var limit = new TimeLimit(deadline, clock, cancellation);

        var planner = new MinePlanner(model, design, new WorkDispatcher(model, executor, progress), cancellation);
        var layout = await planner.PlanAsync(isTimed: deadline is not null, firstLimit.Token, limit.Token);
        return layout with { Warnings = [.. DesignWarnings.On(design), .. layout.Warnings] };
    }

    private static double ValueOf(IStopeSearch search) => search.Stopes.Sum(stope => stope.Value);

    private static Design AtEffortShare(Design design, double share) =>
        design with
        {
            Search = design.Search with { Effort = share * design.Search.Effort },
        };

    /// <param name="firstLimit">Ends the first search.</param>
    /// <param name="limit">Ends every other search.</param>
    private async Task<MineLayout> PlanAsync(bool isTimed, CancellationToken firstLimit, CancellationToken limit)
    {
        var fullSearch = _finder.CreateSearch("", _design);
        IStopeSearch[] searches = isTimed && _finder.UsesEffort ? [.. QuickSearches(), fullSearch] : [fullSearch];
        foreach (var search in searches)
        {
            var isComplete = await search.RunAsync(search == searches[0] ? firstLimit : limit);
            if (!isComplete)
                return await FinishAsync(searches.MaxBy(ValueOf)!, cutShort: true, limit);
        }
        return _design.EnforcesStability
            ? await FinishWithStabilityCostAsync(fullSearch, limit)
            : await FinishAsync(fullSearch, cutShort: false, limit);
    }

    private IEnumerable<IStopeSearch> QuickSearches() =>
        QuickEffortShares.Select(
            (share, index) => _finder.CreateSearch($"quick{index}-", AtEffortShare(_design, share))
        );

    /// <summary>
    /// Searches once more without the stability limits, to measure what they cost. The layout is complete whether or
    /// not that search finishes.
    /// </summary>
    private async Task<MineLayout> FinishWithStabilityCostAsync(IStopeSearch search, CancellationToken limit)
    {
        var unlimitedSearch = _finder.CreateSearch("free-", _design with { Ground = null });
        var isMeasured = await unlimitedSearch.RunAsync(limit);
        var layout = await FinishAsync(search, cutShort: false, limit);
        if (!isMeasured)
            return layout with { Warnings = [.. layout.Warnings, DesignWarnings.StabilityCostNotMeasured] };
        return layout with { StabilityCost = Math.Max(0, ValueOf(unlimitedSearch) - ValueOf(search)) };
    }

    private async Task<MineLayout> FinishAsync(IStopeSearch search, bool cutShort, CancellationToken limit)
    {
        var chosen = search.Stopes;
        var layout = await _finisher.FinishAsync(chosen, StopeNames.ByLevel, _cancellation);
        var leftOut = DesignWarnings.OnLeftOut(layout, chosen, _design.Raises);
        layout = layout with { CutShort = cutShort, Warnings = [.. search.Warnings, .. leftOut, .. layout.Warnings] };
        if (layout.Stopes.Count > 0)
            return layout;

        var cause = new EmptyLayoutCause(_design.Price(_model), _design, relaxed => SearchQuicklyAsync(relaxed, limit));
        return layout with { WhyEmpty = await cause.FindAsync(layout, chosen.Count, cutShort) };
    }

    /// <summary>
    /// The stopes that a quick search finds under other rules; null where time ran out before it found any.
    /// </summary>
    private async Task<Stope[]?> SearchQuicklyAsync(Design design, CancellationToken limit)
    {
        var family = design.Stope.Family;
        var quickDesign = family.WithQuickestMethod(AtEffortShare(design, QuickEffortShares[0])) with { Raises = [] };
        var finder = family.CreateFinder(_model, quickDesign, _dispatcher, _cancellation);
        var search = finder.CreateSearch("relaxed-", quickDesign);
        var isComplete = await search.RunAsync(limit);
        return isComplete || search.Stopes.Count > 0 ? [.. search.Stopes] : null;
    }
}
