using StopeGrid.Layouts;
using StopeGrid.Layouts.Figures;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Planning;
using StopeGrid.Planning.Results;
using StopeGrid.Verification;

namespace StopeGrid.Application.Verifying;

/// <summary>
/// The figures of the rock that a verified layout sends to the mill. They are not independent of the planner, because
/// the planner's own routine builds the overbreak.
/// </summary>
/// <param name="Diluted">The rock after overbreak and mining recovery; null where the design has neither.</param>
/// <param name="Warnings">The warnings that solving gives about such figures, such as a loss once diluted.</param>
internal sealed record MillFigures(RockFigures? Diluted, IReadOnlyList<string> Warnings)
{
    public static async Task<MillFigures> MeasureAsync(
        BlockModel model,
        Design design,
        VerificationResult check,
        int threads,
        CancellationToken cancellation
    )
    {
        var economicModel = design.Price(model);
        var dispatcher = new WorkDispatcher(model, new ThreadPoolExecutor(threads));
        var finisher = new LayoutFinisher(model, design with { Categories = [] }, dispatcher);
        var stopes = await finisher.AddOverbreakAsync(check.Measured, cancellation);

        // The ore that is left unmined plays no part in these figures.
        var layout = new MineLayout(stopes, OreValue: 0, PillarOreValue: 0) { DriftCost = check.DriftCost };
        string[] warnings = [.. FigureWarnings.On(layout, economicModel, design)];
        return new MillFigures(ComputeDilutedFigures(layout, design), warnings);
    }

    /// <summary>
    /// Gives a warning for each diluted total that a layout claims and that differs from the measured one. These are
    /// not violations, because another program may build its overbreak in another way.
    /// </summary>
    public IEnumerable<string> FindDisagreements(Claims claims, Design design)
    {
        if (Diluted is null)
            return [];
        var differences = new FigureCheck(design.Economics).CheckClaims(claims, Diluted.Contents, Diluted.Value);
        return differences.Select(difference => $"Once diluted, the layout {difference.Message}.");
    }

    private static RockFigures? ComputeDilutedFigures(MineLayout layout, Design design)
    {
        if (Stope.DilutedTotal(layout.Stopes) is not { } rock || layout.DilutedValue is not { } value)
            return null;

        // The value is the layout's own, because verify prints it unrounded and the order of its terms shows.
        return new RockFigures(rock, design.Economics.Metals, layout.Cost) { Value = value };
    }
}
