using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>
/// The rock that breaks beyond a designed stope, and the ore that is lost. It changes only the diluted figures. A
/// vertical wall sheds the mean of the two depths.
/// </summary>
/// <param name="Hangingwall">The depth of rock that falls from overhanging walls, in metres.</param>
/// <param name="Footwall">The depth of rock that is dug from walls that broken rock rests on, in metres.</param>
/// <param name="Recovery">The share of the broken rock that reaches the mill.</param>
internal sealed record Overbreak(double Hangingwall, double Footwall, double Recovery)
{
    /// <summary>No overbreak and no loss, which is the default of each figure.</summary>
    internal static readonly Overbreak None = new(Hangingwall: 0, Footwall: 0, Recovery: 1);

    internal static readonly NumberKey HangingwallKey = new("dilution.hangingwall", "m", NumberRange.From(0).To(10));
    internal static readonly NumberKey FootwallKey = new("dilution.footwall", "m", NumberRange.From(0).To(10));
    internal static readonly NumberKey RecoveryKey = new(
        "dilution.mining_recovery",
        NumberRange.FractionUnit,
        NumberRange.Above(0).To(1)
    );

    public IReadOnlyList<DesignError> Validate() =>
        [.. HangingwallKey.Check(Hangingwall), .. FootwallKey.Check(Footwall), .. RecoveryKey.Check(Recovery)];
}
