namespace StopeGrid.Baselines;

/// <summary>The moves of <see cref="BoxAnnealer"/>.</summary>
internal enum BoxMove
{
    /// <summary>Adds a box of random size at a random position.</summary>
    Add,

    /// <summary>Removes a random box.</summary>
    Remove,

    /// <summary>Applies one or more <see cref="BoxAdjustment"/>s to a random box.</summary>
    Adjust,
}

/// <summary>
/// The ways in which one box can be resized or shifted, which are all equally likely. The annealer draws them by their
/// numbers, so reordering them changes its results. Those that change the level come last, so that they can be left out
/// where there is only one.
/// </summary>
internal enum BoxAdjustment
{
    MoveLowerFaceI,
    MoveUpperFaceI,
    MoveLowerFaceJ,
    MoveUpperFaceJ,
    ShiftAlongI,
    ShiftAlongJ,
    MoveRoof,

    /// <summary>Moves the floor to another level, and leaves the roof.</summary>
    MoveFloor,

    /// <summary>Moves the floor to another level, and the roof by the same number of planes.</summary>
    ShiftLevel,
}
