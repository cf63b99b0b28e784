using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Verification;

/// <summary>
/// What the check found. The figures are measured from the solids, and leave out any solid that is not closed.
/// </summary>
/// <param name="Violations">In the order of the stopes, followed by those of the layout as a whole.</param>
/// <param name="StopeCount">The number of stopes, including those that are not closed.</param>
/// <param name="Value">Net of stope costs and drifts.</param>
/// <param name="ThinShare">The fraction of the total volume that is thinner than the minimum width.</param>
internal sealed record VerificationResult(
    IReadOnlyList<Violation> Violations,
    int StopeCount,
    Contents Total,
    double Value,
    double DriftCost,
    double ThinShare
)
{
    /// <summary>
    /// The rules of the design that were not checked: those that need raises or drifts which the layout does not show,
    /// and stability limits that are not enforced.
    /// </summary>
    public IReadOnlyList<Rule> UncheckedRules { get; init; } = [];

    /// <summary>The stopes whose solids are closed, with the rock that was measured in them.</summary>
    public IReadOnlyList<Stope> Measured { get; init; } = [];
}
