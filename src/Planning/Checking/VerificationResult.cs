using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Planning.Checking;

/// <summary>The rules that a layout is checked against. `verify --json` prints these names in snake case.</summary>
internal enum Rule
{
    Closure,
    OneShell,
    DegenerateFace,
    SelfCrossing,
    Raise,
    GivenRaise,
    Lean,
    Height,
    Radius,
    Core,
    Thin,
    Footwall,
    Hangingwall,
    Convexity,
    RingConvexity,
    Funnel,
    Level,
    Pillar,
    Zone,
    Cover,
    Grade,
    Waste,
    Tonnes,
    Stability,
    Drift,
    Reported,
}

/// <summary>One broken rule.</summary>
/// <param name="Message">What is wrong, as a sentence without its subject.</param>
internal sealed record Violation(Rule Rule, string Message)
{
    /// <summary>The stope at fault; null where it is the layout as a whole.</summary>
    public string? Stope { get; init; }

    public static Violation Of(Rule rule, FormattableString message) => new(rule, FormattableString.Invariant(message));

    public override string ToString() => $"{Stope ?? "The layout"} {Message}";
}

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
