using Riok.Mapperly.Abstractions;
using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;

namespace StopeGrid.Jobs.Formats;

/// <summary>Maps a layout to its stored form, and back.</summary>
[Mapper]
internal static partial class LayoutMapper
{
    public static partial StoredLayout ToStored(MineLayout layout);

    public static partial MineLayout ToDomain(StoredLayout stored);

    [MapProperty(nameof(Stope.Charges), nameof(StoredStope.RaiseCost), Use = nameof(RaiseChargeOf))]
    [MapProperty(nameof(Stope.Charges), nameof(StoredStope.OtherCharges), Use = nameof(OtherChargesOf))]
    private static partial StoredStope ToStored(Stope stope);

    [MapperIgnoreSource(nameof(StoredStope.RaiseCost))]
    [MapperIgnoreSource(nameof(StoredStope.OtherCharges))]
    [MapPropertyFromSource(nameof(Stope.Charges), Use = nameof(ChargesOf))]
    private static partial Stope ToDomain(StoredStope stored);

    /// <summary>Every stope that a job lays out has the proof of its family.</summary>
    private static StoredProof ToStored(ShapeProof? proof) => ToStoredProof((RadialProof)proof!);

    public static ShapeProof ToDomain(StoredProof stored) => ToRadialProof(stored);

    private static partial StoredProof ToStoredProof(RadialProof proof);

    private static partial RadialProof ToRadialProof(StoredProof stored);

    [UserMapping(Default = false)]
    private static double RaiseChargeOf(IReadOnlyList<Charge> charges) =>
        charges.Where(charge => charge.Name == StopeCost.RaiseName).Sum(charge => charge.Amount);

    [UserMapping(Default = false)]
    public static IReadOnlyList<StoredCharge>? OtherChargesOf(IReadOnlyList<Charge> charges)
    {
        var others = charges.Where(charge => charge.Name != StopeCost.RaiseName).ToList();
        return others.Count > 0 ? [.. others.Select(charge => new StoredCharge(charge.Name, charge.Amount))] : null;
    }

    [UserMapping(Default = false)]
    public static IReadOnlyList<Charge> ChargesOf(StoredStope stored)
    {
        var others = (stored.OtherCharges ?? []).Select(charge => new Charge(charge.Name, charge.Amount));
        return [new Charge(StopeCost.RaiseName, stored.RaiseCost), .. others];
    }
}
