using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Results;

namespace StopeGrid.Report.Data;

/// <summary>The value of all the model's ore, and the losses that leave the layout's designed value.</summary>
/// <param name="Ore">Includes the ore in zones and above the ground.</param>
/// <param name="Left">One for each <see cref="UnminedReason"/>, in their order.</param>
/// <param name="Dilution">What the waste inside the stopes loses.</param>
/// <param name="StopeCosts">One for each kind of cost that is charged on a stope.</param>
internal sealed record ValueFlow(double Ore, OreLeft[] Left, double Dilution, StopeCostData[] StopeCosts, double Drifts)
{
    public static ValueFlow Of(MineLayout layout, Economics economics, UnminedOre unmined)
    {
        OreLeft[] left =
        [
            .. Enum.GetValues<UnminedReason>()
                .Select(reason => new OreLeft(EnumWords.Of(reason), reason.Describe(), unmined.ValueOf(reason))),
        ];
        var mined = layout.Total();
        StopeCostData[] stopeCosts =
        [
            .. economics.StopeCosts.Select(cost => new StopeCostData(
                char.ToUpperInvariant(cost.Label[0]) + cost.Label[1..],
                layout.ChargeFor(cost)
            )),
        ];
        return new ValueFlow(layout.OreValue, left, mined.OreValue - mined.Value, stopeCosts, layout.DriftCost);
    }

    /// <summary>A block's reason as a page has it: 1 + its place in <see cref="Left"/>, or 0 for none.</summary>
    public static int CodeOf(UnminedReason? reason) => reason is { } known ? 1 + (int)known : 0;
}

/// <summary>The value of the ore that is left for one reason.</summary>
/// <param name="Reason">The word that the page picks its colour by.</param>
internal sealed record OreLeft(string Reason, string Name, double Value);

/// <summary>One kind of cost that is charged on a stope, summed over the layout's stopes.</summary>
/// <param name="Name">A plural label, such as "Raises".</param>
internal sealed record StopeCostData(string Name, double Value);
