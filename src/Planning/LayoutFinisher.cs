using System.Globalization;
using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning.Dilution;
using StopeGrid.Planning.Drifts;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Results;
using StopeGrid.Planning.Work;

namespace StopeGrid.Planning;

/// <summary>
/// Makes a layout of chosen stopes: their drifts, names, stability and overbreak, and the ore that is left.
/// </summary>
/// <exception cref="Mining.InputException">The design reports by a column that the model lacks.</exception>
internal sealed class LayoutFinisher(EconomicBlockModel economicModel, Design design, WorkDispatcher dispatcher)
{
    private readonly Evaluator _evaluator = new(economicModel, design.Categories);

    public async Task<MineLayout> FinishAsync(Stope[] chosen, CancellationToken cancellation)
    {
        using var stage = dispatcher.Stage("Finishing the layout");
        var drifts = DriftPlanner.Join(economicModel.Model, design, chosen, cancellation);
        var stopes = Named(drifts.Stopes);
        if (design.Ground is not null)
            stopes = await Task.WhenAll(stopes.Select(stope => dispatcher.AnalyseAsync(design, stope, cancellation)));
        var excluded = new ExcludedGround(economicModel.Model, design);
        if (design.Overbreak is { } overbreak)
        {
            var skins = new OverbreakModel(stopes, overbreak, excluded, _evaluator);
            stopes = await Task.WhenAll(
                stopes.Select((_, n) => dispatcher.RunHereAsync(() => skins.Dilute(n), cancellation))
            );
        }

        var layout = OreAccount.Layout(economicModel, design, excluded, drifts with { Stopes = stopes }, cancellation);
        return layout with { Warnings = [.. Remarks.On(drifts), .. FigureWarnings.On(layout, economicModel, design)] };
    }

    private static Stope[] Named(IReadOnlyList<Stope> stopes)
    {
        var digits = $"D{Math.Max(3, $"{stopes.Count}".Length)}";
        return
        [
            .. stopes
                .OrderBy(stope => (stope.Level, stope.Raise.Bottom.X, stope.Raise.Bottom.Y))
                .Select((stope, n) => stope with { Id = "S" + (n + 1).ToString(digits, CultureInfo.InvariantCulture) }),
        ];
    }
}
