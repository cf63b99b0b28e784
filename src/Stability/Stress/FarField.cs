namespace StopeGrid.Stability.Stress;

/// <summary>
/// The stress before mining on a vertical section, at height 0. Stresses are in MPa, with compression positive.
/// </summary>
/// <param name="Horizontal">The horizontal stress in the plane of the section.</param>
/// <param name="OutOfPlane">The horizontal stress normal to the section.</param>
internal readonly record struct FarField(double Horizontal, double Vertical, double OutOfPlane)
{
    /// <summary>
    /// The depth of height 0 below the surface, in metres. All three stresses are then proportional to depth. Null for
    /// stress that is the same at every height.
    /// </summary>
    public double? Depth { get; init; }

    /// <summary>The stress before mining at a height in metres.</summary>
    public StressState At(double height)
    {
        var scale = Depth is { } depth ? 1 - height / depth : 1;
        return new StressState(
            Mean: scale * (Horizontal + Vertical) / 2,
            Deviator: scale * (Vertical - Horizontal) / 2,
            OutOfPlane: scale * OutOfPlane
        );
    }
}
