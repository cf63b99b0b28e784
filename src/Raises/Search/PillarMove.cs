namespace StopeGrid.Raises.Search;

/// <summary>The kinds of move that the <see cref="PillarAnnealer"/> proposes for a pillar.</summary>
internal enum PillarMove
{
    /// <summary>Moves the pillar along its normal.</summary>
    Slide,

    /// <summary>Turns the pillar in plan about a point of it.</summary>
    Rotate,

    /// <summary>Sets the tilt to zero.</summary>
    MakeVertical,

    /// <summary>Tilts the pillar to follow the mean lean of its two raises.</summary>
    FollowLean,

    /// <summary>Changes the tilt by a random step.</summary>
    StepTilt,
}
