using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Evaluation;

namespace StopeGrid.Baselines;

/// <summary>
/// The ways of laying out a mine that are compared. <c>compare</c> takes and prints these names in kebab case.
/// </summary>
internal enum Method
{
    /// <summary>Topal and Sens: the most valuable box that still fits, again and again.</summary>
    GreedyBoxes,

    /// <summary>Upright boxes on the blocks' axes, annealed.</summary>
    OptimisedBoxes,

    /// <summary>Annealed in half the step, and turned and leaned to follow the ore of each region.</summary>
    FittedBoxes,
    Stopegrid,

    /// <summary>Bai's shapes: the planner's own search, with each raise solved by maximum flow alone.</summary>
    NoConvexity,
    FloatingStope,

    /// <summary>The maximum value neighbourhood.</summary>
    Neighbourhood,
}

/// <summary>What one method made of the deposit, measured from its solids.</summary>
/// <param name="Value">Net of raises and drifts, of which an envelope has none.</param>
/// <param name="Layout">Null for an envelope, which is not divided into stopes.</param>
/// <param name="Broken">The rules that the layout check found broken.</param>
internal sealed record MethodResult(double Value, Contents Rock, MineLayout? Layout, IReadOnlyList<Rule> Broken)
{
    public Method Method { get; init; }

    public TimeSpan Time { get; init; }

    public bool IsMineable => Layout is not null && Broken.Count == 0;
}
