using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Baselines;

/// <summary>The result of one method on a deposit, measured from its solids.</summary>
/// <param name="Value">Net of stope costs and drifts. An envelope is charged for neither.</param>
/// <param name="Layout">Null for an envelope, which is not divided into stopes.</param>
/// <param name="BrokenRules">The rules that the independent check found the layout to break.</param>
internal sealed record MethodResult(double Value, Contents Rock, MineLayout? Layout, IReadOnlyList<Rule> BrokenRules)
{
    public Method Method { get; init; }

    /// <summary>The time that the method took, without the independent check.</summary>
    public TimeSpan Time { get; init; }

    public bool IsMineable => Layout is not null && BrokenRules.Count == 0;
}
