namespace StopeGrid.Baselines;

/// <summary>
/// The layout methods that are compared. <c>compare</c> reads and prints these names in kebab case, so renaming one
/// changes the command.
/// </summary>
internal enum Method
{
    /// <summary>The method of Topal and Sens, which repeatedly takes the most valuable box that still fits.</summary>
    GreedyBoxes,

    /// <summary>Upright boxes aligned with the blocks, optimised by simulated annealing.</summary>
    OptimisedBoxes,

    /// <summary>Annealed boxes in half the step, rotated and leaned to follow the ore of each region.</summary>
    FittedBoxes,

    /// <summary>The planner, with the design as it is.</summary>
    Stopegrid,

    /// <summary>Bai's shapes: the planner's own search, with each raise solved by maximum flow alone.</summary>
    NoConvexity,

    /// <summary>The outer envelope of Alford's floating stope.</summary>
    FloatingStope,

    /// <summary>The envelope of Ataee-pour's maximum value neighbourhood.</summary>
    Neighbourhood,
}
