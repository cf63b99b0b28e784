using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks that each stope's raise lies along one of the given raises, where the design allows no others. A given raise
/// may be left unused.
/// </summary>
internal static class GivenRaiseCheck
{
    public static IEnumerable<Violation> Check(IEnumerable<DrawnStope> stopes, Design design)
    {
        if (!design.UsesOnlyGivenRaises)
            yield break;
        foreach (var stope in stopes.Where(stope => stope.HasRaise))
        {
            if (!design.Raises.Any(given => LiesAlong(stope.Raise, given)))
                yield return new Violation(Rule.GivenRaise, "is not on one of the given raises") { Stope = stope.Id };
        }
    }

    private static bool LiesAlong(Raise raise, Raise given)
    {
        var axis = Face.Segment(given.Bottom, given.Top);
        bool IsOnAxis(Point3 end) => Distances.Between(axis, Face.Point(end)) <= Tolerances.Length;
        return IsOnAxis(raise.Bottom) && IsOnAxis(raise.Top);
    }
}
