using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The near face of a pillar, as seen from one trial raise. It is the search's single-precision form of a half-space.
/// </summary>
/// <param name="Normal">A unit vector in plan, pointing into the pillar.</param>
/// <param name="Tilt">The metres by which the face moves against its normal for each metre of height.</param>
/// <param name="Distance">The level distance to the face from the middle of the raise.</param>
internal readonly record struct PillarFace(Vector2 Normal, float Tilt, float Distance);
