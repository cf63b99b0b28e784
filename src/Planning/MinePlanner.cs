using System.Globalization;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Choosing;
using StopeGrid.Planning.Dilution;
using StopeGrid.Planning.Drifts;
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
    /// Under a time limit, searches with these shares of the effort come first, so that there is soon a layout to return.
    /// </summary>
    private static readonly double[] QuickShares = [0.01, 0.1];

    private readonly Design _design;
    private readonly Orebody _orebody;
    private readonly Evaluator _evaluator;
    private readonly Plot[] _given;
    private readonly LevelPlan? _levels;
    private readonly Foreman _foreman;
    private readonly CancellationToken _cancellation;

    private MinePlanner(BlockModel model, Design design, ICrew crew, IProgress<PlanProgress>? progress, CancellationToken cancellation)
    {
        if (Scales.CoreRoom(design) > design.Stope.MaxRadius)
        {
            throw new InputException("The core is a polygon round stope.min_width, and its corners pass stope.max_radius. " +
                FormattableString.Invariant(
                    $"Lower the width, or raise the radius to {Math.Ceiling(100 * Scales.CoreRoom(design)) / 100} m."));
        }
        _design = design.Solver.Engine == Engine.Flow ? design with { Stope = design.Stope with { Convexity = Convexity.None } } : design;
        (_orebody, _given, _cancellation) = (design.Value(model), GivenRaises.Plots(design), cancellation);
        _evaluator = new(_orebody, design.Categories);
        if (design.Ground is { } ground)
            GroundModel.Check(ground, model);
        var keepouts = new KeepoutMap(
            model, Enumerable.Range(0, model.Count).Select(model.WorldBoxOf).Aggregate(Bounds.Empty, (a, b) => a.With(b)), design);
        _foreman = new(model, keepouts, crew, progress);
        using var stage = _foreman.Stage("Choosing levels");
        _levels = _given.Length == 0 || design.Search.AddRaises
            ? new(new(_orebody, design, keepouts, cancellation), design, cancellation)
            : null;
    }

    /// <param name="deadline">When to stop improving and return the best layout so far; null for never.</param>
    /// <param name="progress">Called from any thread.</param>
    /// <exception cref="InputException">The design does not fit the model.</exception>
    public static async Task<MineLayout> PlanAsync(
        BlockModel model, Design design, ICrew crew, DateTimeOffset? deadline, IProgress<PlanProgress>? progress,
        CancellationToken cancellation)
    {
        var layout = await new MinePlanner(model, design, crew, progress, cancellation).PlanAsync(deadline);
        return layout with { Warnings = [.. Remarks.On(design), .. layout.Warnings] };
    }

    private async Task<MineLayout> PlanAsync(DateTimeOffset? deadline)
    {
        using var time = CancellationTokenSource.CreateLinkedTokenSource(_cancellation);
        if (deadline - DateTimeOffset.UtcNow is { } left)
            time.CancelAfter(TimeSpan.FromDays(Math.Clamp(left.TotalDays, 0, 40)));
        Campaign Of(string name, Design design) => new(name, design, _levels, _foreman);
        var quick = QuickShares.Where(_ => deadline is not null && _levels is not null)
            .Select((share, n) =>
                Of($"quick{n}-", _design with { Search = _design.Search with { Effort = share * _design.Search.Effort } })).ToList();
        var (full, unlimited) = (Of("", _design), _design.EnforcesStability ? Of("free-", _design with { Ground = null }) : null);
        try
        {
            foreach (var campaign in quick.Append(full).Append(unlimited).OfType<Campaign>())
                await campaign.RunAsync(_given, time.Token);
        }
        catch (OperationCanceledException) when (time.IsCancellationRequested && !_cancellation.IsCancellationRequested)
        {
            return await FinishAsync(quick.Append(full).MaxBy(campaign => campaign.Value)!, cutShort: true);
        }

        // A limit that passed while the last choice was being made has thrown nothing, but may have changed that choice.
        var layout = await FinishAsync(full, time.IsCancellationRequested);
        return layout with { StabilityCost = unlimited is null ? null : Math.Max(0, unlimited.Value - full.Value) };
    }

    private async Task<MineLayout> FinishAsync(Campaign campaign, bool cutShort)
    {
        using var stage = _foreman.Stage("Finishing the layout");
        Stope[] chosen = [.. campaign.Stopes.Select(candidate => candidate.Stope)];
        var drifts = DriftPlanner.Join(_orebody.Model, _design, chosen, _cancellation);
        var digits = $"D{Math.Max(3, $"{drifts.Stopes.Count}".Length)}";
        Stope[] stopes =
        [
            .. drifts.Stopes.OrderBy(stope => (stope.Level, stope.Raise.Bottom.X, stope.Raise.Bottom.Y))
                .Select((stope, n) => stope with { Id = "S" + (n + 1).ToString(digits, CultureInfo.InvariantCulture) }),
        ];
        if (_design.Ground is not null)
            stopes = await Task.WhenAll(stopes.Select(stope => _foreman.AnalyseAsync(_design, stope, _cancellation)));
        if (_design.Overbreak is { } overbreak)
            stopes = Skins.Dilute(stopes, overbreak, _evaluator, _cancellation);

        return OreAccount.Layout(_orebody, drifts with { Stopes = stopes }, _design.Layout, _cancellation) with
        {
            CutShort = cutShort,
            WhyEmpty = stopes.Length > 0 ? null : Remarks.WhyEmpty(_orebody, _design, chosen.Length, cutShort),
            Warnings = [.. campaign.Warnings, .. Remarks.On(drifts, chosen, _given)],
        };
    }
}
