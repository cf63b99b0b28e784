using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Divides the ground between weighted raises. A point belongs to the raise for which its squared distance less the
/// raise's weight is least, so two raises are divided by a plane. A pillar is centred on that plane.
/// </summary>
internal static class PowerDiagram
{
    /// <summary>Run over rise. A smaller tilt gains too little to repay the wider pillar.</summary>
    private const float MinTilt = 0.2f;

    /// <summary>
    /// True where two raises lean along the line between them, so that one lies over the other, as in two parallel
    /// veins. It is false for raises that are side by side in one vein.
    /// </summary>
    public static bool CanTiltPillar(TrialRaise first, TrialRaise second)
    {
        var separation = second.Middle - first.Middle;
        var leanTimesDistance = Vector2.Dot(separation, first.Lean + second.Lean) / 2;
        return leanTimesDistance * leanTimesDistance > MinTilt * MinTilt * separation.LengthSquared();
    }

    /// <summary>
    /// The face that bounds a raise's territory toward another raise. The pillar is moved off the diagram's plane where
    /// that would cut either core, or would give one stope ground that only the other can reach.
    /// </summary>
    /// <returns>Null where two cores and a pillar do not fit between the raises.</returns>
    public static PillarFace? FaceToward(PanelLattice lattice, TrialRaise own, TrialRaise other)
    {
        var isTilted = own.AllowsTiltedPillars && other.AllowsTiltedPillars && CanTiltPillar(own, other);
        var pillarLean = isTilted ? (own.Lean + other.Lean) / 2 : Vector2.Zero;
        var separation = other.Middle - own.Middle - pillarLean * (other.MiddleElevation - own.MiddleElevation);
        var spacing = separation.Length();
        var normal = separation / spacing;
        var tilt = -Vector2.Dot(normal, pillarLean);

        var sharedWidth = spacing - lattice.PillarWidth(tilt);
        var ownCore = lattice.MinFaceDistance(own, normal, tilt);
        var otherCore = lattice.MinFaceDistance(other, normal, tilt);

        // Raises that coincide have a normal of NaN, which also makes this false.
        var coresFit = sharedWidth >= ownCore + otherCore;
        if (!coresFit)
            return null;

        var minDistance = float.MaxNative(ownCore, sharedWidth - other.PlanRadius);
        var maxDistance = float.MinNative(sharedWidth - otherCore, own.PlanRadius);
        var powerDistance = (sharedWidth + (own.Weight - other.Weight) / spacing) / 2;
        var distance = float.MinNative(
            float.MaxNative(powerDistance, minDistance),
            float.MaxNative(minDistance, maxDistance)
        );
        return new PillarFace(normal, tilt, distance);
    }
}
