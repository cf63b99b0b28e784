using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Planning;
using StopeGrid.Planning.Results;
using StopeGrid.Verification;

namespace StopeGrid.Client.Running;

/// <summary>What a checked layout sends to the mill. Its overbreak is built by the planner's own routine.</summary>
/// <param name="Diluted">The rock after overbreak and mining recovery; null where the design has neither.</param>
/// <param name="DilutedValue">Net of raises and drifts.</param>
/// <param name="Warnings">Those that <c>solve</c> gives about such figures.</param>
internal sealed record MillFigures(Contents? Diluted, double? DilutedValue, IReadOnlyList<string> Warnings)
{
    public static MillFigures Of(
        BlockModel model,
        Design design,
        VerificationResult verdict,
        CancellationToken cancellation
    )
    {
        var economicModel = design.Price(model);
        var dispatcher = new WorkDispatcher(model, new ThreadPoolExecutor(Environment.ProcessorCount));
        var finisher = new LayoutFinisher(model, design with { Categories = [] }, dispatcher);
        var stopes = finisher.AddOverbreakAsync(verdict.Measured, cancellation).GetAwaiter().GetResult();

        // The ore that is left plays no part in these figures.
        var layout = new MineLayout(stopes, OreValue: 0, PillarOreValue: 0) { DriftCost = verdict.DriftCost };
        return new MillFigures(
            Stope.DilutedTotal(stopes),
            layout.DilutedValue,
            [.. FigureWarnings.On(layout, economicModel, design)]
        );
    }

    /// <summary>
    /// A warning for each claimed total that is not the measured one. These are not faults, because another program may
    /// build its overbreak in another way.
    /// </summary>
    public IEnumerable<string> Disagreements(Claims claims, Design design)
    {
        if (Diluted is not { } rock || DilutedValue is not { } value)
            return [];
        var faults = new FigureCheck(design.Economics).Claimed(claims, rock, value);
        return faults.Select(fault => $"Once diluted, the layout {fault.Message}.");
    }
}
