using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The fence that a power diagram puts between two weighted raises. It leans with them where both ask for that.
/// </summary>
internal static class PowerDiagram
{
    /// <summary>Run over rise. A smaller tilt gains too little to repay the wider pillar.</summary>
    private const float MinTilt = 0.2f;

    /// <summary>
    /// True where one raise lies over the other, as in two parallel veins, and not beside it along one.
    /// </summary>
    public static bool LeanAcross(TrialRaise a, TrialRaise b)
    {
        var apart = b.Middle - a.Middle;
        var across = Vector2.Dot(apart, a.Lean + b.Lean) / 2;
        return across * across > MinTilt * MinTilt * apart.LengthSquared();
    }

    /// <summary>
    /// Its direction, its tilt and its distance from the middle of the first raise. It leaves each its core, and gives
    /// neither more than it can reach. Null where two cores and a pillar do not fit.
    /// </summary>
    public static (Vector2 Normal, float Tilt, float Distance)? Between(
        PanelLattice ground,
        TrialRaise mine,
        TrialRaise theirs
    )
    {
        var lean =
            mine.TiltsPillars && theirs.TiltsPillars && LeanAcross(mine, theirs)
                ? (mine.Lean + theirs.Lean) / 2
                : Vector2.Zero;
        var apart = theirs.Middle - mine.Middle - lean * (theirs.Level - mine.Level);
        var length = apart.Length();
        var normal = apart / length;
        var tilt = -Vector2.Dot(normal, lean);
        var room = length - ground.PillarWidth(tilt);
        var myCore = ground.CoreToward(mine, normal, tilt);
        var theirCore = ground.CoreToward(theirs, normal, tilt);
        if (!(room >= myCore + theirCore))
            return null;
        var least = float.MaxNative(myCore, room - theirs.Reach);
        var most = float.MinNative(room - theirCore, mine.Reach);
        var even = (room + (mine.Weight - theirs.Weight) / length) / 2;
        return (normal, tilt, float.MinNative(float.MaxNative(even, least), float.MaxNative(least, most)));
    }
}
