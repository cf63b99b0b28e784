using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning.Dilution;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Results;

namespace StopeGrid.Planning;

/// <summary>
/// Makes a layout of chosen stopes, whichever method chose them. It adds their drifts, stability and overbreak, and
/// accounts for the ore that is left.
/// </summary>
internal sealed class LayoutFinisher
{
    private readonly EconomicBlockModel _economicModel;
    private readonly Design _design;
    private readonly WorkDispatcher _dispatcher;
    private readonly Evaluator _evaluator;
    private readonly Lazy<ExcludedGround> _excluded;

    /// <exception cref="Mining.InputException">The design names a column that the model lacks.</exception>
    public LayoutFinisher(BlockModel model, Design design, WorkDispatcher dispatcher)
    {
        _economicModel = design.Price(model);
        _design = design;
        _dispatcher = dispatcher;
        _evaluator = new Evaluator(_economicModel, design.Categories);
        _excluded = new Lazy<ExcludedGround>(() => new ExcludedGround(model, design));
    }

    /// <param name="name">Gives the stopes that pay for their drifts their ids and their final order.</param>
    public async Task<MineLayout> FinishAsync(
        IReadOnlyList<Stope> chosen,
        Func<IReadOnlyList<Stope>, IReadOnlyList<Stope>> name,
        CancellationToken cancellation
    )
    {
        using var stage = _dispatcher.BeginStage("Finishing the layout");
        var drifts = DriftPlanner.Join(_economicModel.Model, _design, chosen, cancellation);
        var named = name(drifts.Stopes);
        var analysed = await AddStabilityAsync(named, cancellation);
        var diluted = await AddOverbreakAsync(analysed, cancellation);
        var layout = OreAccount.Layout(
            _economicModel,
            _design,
            _excluded.Value,
            drifts with
            {
                Stopes = diluted,
            },
            cancellation
        );
        return layout with
        {
            Warnings = [.. DesignWarnings.On(drifts), .. FigureWarnings.On(layout, _economicModel, _design)],
        };
    }

    /// <summary>The stopes with their diluted figures, where the design has overbreak or a mining recovery.</summary>
    public async Task<IReadOnlyList<Stope>> AddOverbreakAsync(
        IReadOnlyList<Stope> stopes,
        CancellationToken cancellation
    )
    {
        if (_design.Overbreak is not { } overbreak)
            return stopes;

        // A stope's overbreak depends on its neighbours and on the zones' solids, which are too large to send to
        // workers.
        var model = new OverbreakModel(stopes, overbreak, _excluded.Value, _evaluator);
        Task<Stope> DiluteAsync(int index) => _dispatcher.RunLocallyAsync(() => model.Dilute(index), cancellation);
        return await Task.WhenAll(Enumerable.Range(0, stopes.Count).Select(DiluteAsync));
    }

    private async Task<IReadOnlyList<Stope>> AddStabilityAsync(
        IReadOnlyList<Stope> stopes,
        CancellationToken cancellation
    )
    {
        if (_design.Ground is not { } rules)
            return stopes;

        async Task<Stope> AnalyseAsync(Stope stope)
        {
            var request = new StabilityRequest(rules, stope.Solid);
            return stope with { Stability = await _dispatcher.ExecuteAsync(stope.Id, request, cancellation) };
        }
        return await Task.WhenAll(stopes.Select(AnalyseAsync));
    }
}
