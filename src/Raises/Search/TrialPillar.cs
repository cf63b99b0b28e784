using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The middle plane of the pillar between two raises of a <see cref="PillarLayout"/>. Coordinates are metres from the
/// <see cref="PanelLattice.Origin"/>.
/// </summary>
internal sealed class TrialPillar(int first, int second, float elevation)
{
    /// <summary>The index of the raise that the normal points away from.</summary>
    public int First => first;

    /// <summary>The index of the raise that the normal points toward.</summary>
    public int Second => second;

    /// <summary>The elevation at which the plane passes through <see cref="Centre"/>.</summary>
    public float Elevation => elevation;

    /// <summary>A point of the plane, in plan.</summary>
    public Vector2 Centre { get; set; }

    /// <summary>A unit vector in plan.</summary>
    public Vector2 Normal { get; set; }

    /// <summary>The metres by which the plane moves against its normal for each metre of height.</summary>
    public float Tilt { get; set; }

    /// <summary>The index of the raise on the other side from a raise.</summary>
    public int Opposite(int raise) => raise == first ? second : first;
}
