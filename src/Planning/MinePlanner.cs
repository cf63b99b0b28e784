using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning.Choosing;
using StopeGrid.Planning.Levels;
using StopeGrid.Planning.Results;
using StopeGrid.Planning.Rock;
using StopeGrid.Planning.Territories;
using StopeGrid.Planning.Work;
using StopeGrid.Solver;
using StopeGrid.Stability;

namespace StopeGrid.Planning;

/// <summary>Lays out a whole mine, handing the heavy work to a crew.</summary>
internal sealed class MinePlanner
{
    /// <summary>
    /// Under a time limit, searches with these shares of the effort come first, so that there is soon a layout to
    /// return.
    /// </summary>
    private static readonly double[] QuickShares = [0.01, 0.1];

    private readonly Design _design;
    private readonly EconomicBlockModel _economicModel;
    private readonly LayoutFinisher _finisher;
    private readonly Territory[] _given;
    private readonly OreMap? _ore;
    private readonly LevelPlan? _levels;
    private readonly WorkDispatcher _dispatcher;
    private readonly CancellationToken _cancellation;

    private MinePlanner(
        BlockModel model,
        Design design,
        IWorkExecutor executor,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        if (Scales.CoreRoom(design) > design.Stope.MaxRadius)
        {
            throw new InputException(
                "The core is a polygon round stope.min_width, and its corners pass stope.max_radius. "
                    + FormattableString.Invariant(
                        $"Lower the width, or raise the radius to {Math.Ceiling(100 * Scales.CoreRoom(design)) / 100} m."
                    )
            );
        }
        _design =
            design.Solver.Engine == Engine.Flow
                ? design with
                {
                    Stope = design.Stope with { Convexity = Convexity.None },
                }
                : design;
        _economicModel = design.Price(model);
        _given = GivenRaises.Territories(design);
        _cancellation = cancellation;
        if (design.Ground is { } ground)
            GroundModel.Check(ground, model);
        var rasteriser = new ExclusionRasteriser(model, model.Extent(), design);
        _dispatcher = new WorkDispatcher(model, rasteriser, executor, progress);
        _finisher = new LayoutFinisher(_economicModel, _design, _dispatcher);
        if (_given.Length > 0 && !design.Search.AddRaises)
            return;
        using var stage = _dispatcher.Stage("Choosing levels");
        _ore = new OreMap(_economicModel, design, rasteriser, cancellation);
        _levels = new LevelPlan(_ore, design, cancellation);
    }

    /// <param name="deadline">
    /// When to stop improving and return the best layout so far; null for never. Work that the crew has saved is used
    /// even after it, so a job that is resumed late still gets the layout that it had reached.
    /// </param>
    /// <param name="progress">Called from any thread.</param>
    /// <exception cref="InputException">The design does not fit the model.</exception>
    public static async Task<MineLayout> PlanAsync(
        BlockModel model,
        Design design,
        IWorkExecutor executor,
        DateTimeOffset? deadline,
        IProgress<PlanProgress>? progress,
        CancellationToken cancellation
    )
    {
        // A job may be resumed after its deadline with nothing saved. Its first search then gets the time limit afresh,
        // since an empty layout would be a false answer.
        var afresh = DateTimeOffset.UtcNow + design.Search.TimeLimit;
        using var firstLimit = LimitAt(afresh > deadline ? afresh : deadline, cancellation);
        using var limit = LimitAt(deadline, cancellation);
        var planner = new MinePlanner(model, design, executor, progress, cancellation);
        var layout = await planner.PlanAsync(isTimed: deadline is not null, firstLimit.Token, limit.Token);
        return layout with { Warnings = [.. Remarks.On(design), .. layout.Warnings] };
    }

    private static CancellationTokenSource LimitAt(DateTimeOffset? deadline, CancellationToken cancellation)
    {
        // A timer cannot be set much further ahead than this.
        const double MaxDays = 40;
        var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        if (deadline - DateTimeOffset.UtcNow is not { } left)
            return limit;
        if (left > TimeSpan.Zero)
            limit.CancelAfter(TimeSpan.FromDays(Math.Min(left.TotalDays, MaxDays)));
        else
            limit.Cancel();
        return limit;
    }

    /// <param name="firstLimit">Ends the first search.</param>
    /// <param name="limit">Ends every other search.</param>
    private async Task<MineLayout> PlanAsync(bool isTimed, CancellationToken firstLimit, CancellationToken limit)
    {
        var full = NewCampaign("", _design);
        var shares = isTimed && _levels is not null ? QuickShares : [];
        RaiseLayoutSearch[] campaigns =
        [
            .. shares.Select((share, n) => NewCampaign($"quick{n}-", AtEffort(share))),
            full,
        ];
        foreach (var campaign in campaigns)
        {
            if (!await campaign.RunAsync(_given, campaign == campaigns[0] ? firstLimit : limit))
                return await FinishAsync(campaigns.MaxBy(tried => tried.Value)!, cutShort: true, limit);
        }
        if (!_design.EnforcesStability)
            return await FinishAsync(full, cutShort: false, limit);

        // This search only measures what the limits cost, so the layout is complete whether or not it finishes.
        var unlimited = NewCampaign("free-", _design with { Ground = null });
        var isMeasured = await unlimited.RunAsync(_given, limit);
        var layout = await FinishAsync(full, cutShort: false, limit);
        return isMeasured
            ? layout with
            {
                StabilityCost = Math.Max(0, unlimited.Value - full.Value),
            }
            : layout with
            {
                Warnings = [.. layout.Warnings, Remarks.StabilityCostNotMeasured],
            };
    }

    private RaiseLayoutSearch NewCampaign(string name, Design design) =>
        new(name, design, _levels, _dispatcher, _cancellation);

    private Design AtEffort(double share) =>
        _design with
        {
            Search = _design.Search with { Effort = share * _design.Search.Effort },
        };

    private async Task<MineLayout> FinishAsync(RaiseLayoutSearch campaign, bool cutShort, CancellationToken limit)
    {
        Stope[] chosen = [.. campaign.Stopes.Select(candidate => candidate.Stope)];
        var layout = await _finisher.FinishAsync(chosen, _cancellation);
        var cause = new EmptyLayoutCause(_economicModel, _design, relaxed => TryAsync(relaxed, limit));
        return layout with
        {
            CutShort = cutShort,
            WhyEmpty = layout.Stopes.Count > 0 ? null : await cause.FindAsync(layout, chosen.Length, cutShort),
            Warnings = [.. campaign.Warnings, .. Remarks.OnLeftOut(layout, chosen, _given), .. layout.Warnings],
        };
    }

    /// <summary>
    /// The stopes that a quick search finds under other rules; null where time ran out before it found any.
    /// </summary>
    private async Task<Stope[]?> TryAsync(Design design, CancellationToken limit)
    {
        var quick = design with { Search = AtEffort(QuickShares[0]).Search };
        var campaign = new RaiseLayoutSearch(
            "relaxed-",
            quick,
            new LevelPlan(_ore!, quick, _cancellation),
            _dispatcher,
            _cancellation
        );
        var isComplete = await campaign.RunAsync([], limit);
        return isComplete || campaign.Stopes.Count > 0
            ? [.. campaign.Stopes.Select(candidate => candidate.Stope)]
            : null;
    }
}
