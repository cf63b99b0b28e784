using StopeGrid.Formats.Text;
using StopeGrid.Layouts.Figures;
using StopeGrid.Planning.Results;

namespace StopeGrid.Report.Data;

/// <summary>The value of all the model's ore, and the losses that leave the layout's designed value.</summary>
/// <param name="Ore">Includes the ore in zones and above the ground.</param>
/// <param name="Left">One for each <see cref="UnminedReason"/>, in their order.</param>
/// <param name="Dilution">What the waste inside the stopes loses.</param>
/// <param name="StopeCosts">One for each kind of cost that is charged on a stope.</param>
internal sealed record ValueFlow(double Ore, OreLeft[] Left, double Dilution, StopeCostData[] StopeCosts, double Drifts)
{
    public static ValueFlow Of(LayoutFigures figures, UnminedOre unmined)
    {
        var mine = figures.Mine;
        return new ValueFlow(
            figures.OreValue,
            [.. Enum.GetValues<UnminedReason>().Select(reason => OreLeft.Of(reason, unmined))],
            mine.Designed.DilutionLoss,
            [.. mine.StopeCosts.Select(StopeCostData.Of)],
            mine.DriftCost
        );
    }

    /// <summary>
    /// The page's code for why a block is left: 1 + the reason's index in <see cref="Left"/>, or 0 for none.
    /// </summary>
    public static int CodeOf(UnminedReason? reason) => reason is { } known ? 1 + (int)known : 0;
}

/// <summary>The value of the ore that is left for one reason.</summary>
/// <param name="Reason">The word that the page picks its colour by.</param>
internal sealed record OreLeft(string Reason, string Name, double Value)
{
    public static OreLeft Of(UnminedReason reason, UnminedOre unmined) =>
        new(EnumWords.Of(reason), reason.Describe(), unmined.ValueOf(reason));
}

/// <summary>One kind of cost that is charged on a stope, summed over the layout's stopes.</summary>
/// <param name="Name">A plural label, such as "Raises".</param>
internal sealed record StopeCostData(string Name, double Value)
{
    public static StopeCostData Of(CostFigures cost) =>
        new(char.ToUpperInvariant(cost.Label[0]) + cost.Label[1..], cost.Amount);
}
