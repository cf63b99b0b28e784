using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Verification;

/// <summary>
/// What the check found. The figures are measured from the solids, and leave out any that is not closed.
/// </summary>
/// <param name="Value">Net of raises and drifts.</param>
/// <param name="ThinShare">
/// The share of the volume that no level disc of the least width, lying inside its stope, can cover.
/// </param>
internal sealed record VerificationResult(
    IReadOnlyList<Violation> Violations,
    int Stopes,
    Contents Total,
    double Value,
    double DriftCost,
    double ThinShare
)
{
    /// <summary>
    /// Rules of the design that were not checked: for want of raises or drifts, or as stability limits that are not
    /// enforced.
    /// </summary>
    public IReadOnlyList<Rule> Unchecked { get; init; } = [];

    /// <summary>The stopes whose solids are closed, with the rock that was measured in them.</summary>
    public IReadOnlyList<Stope> Measured { get; init; } = [];
}
