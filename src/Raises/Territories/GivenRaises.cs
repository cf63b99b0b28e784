using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Searching.Spacing;
using static System.FormattableString;

namespace StopeGrid.Raises.Territories;

/// <summary>
/// Divides the ground between the raises that the user gives. <see cref="Design.Validate"/> has checked each raise
/// against the rules that all shape families share. What is checked here is that a radial stope's core fits.
/// </summary>
internal static class GivenRaises
{
    /// <summary>A lean may pass its limit by this much run over rise, which allows for rounded coordinates.</summary>
    private const double LeanTolerance = 1e-4;

    /// <summary>A territory for each given raise, bounded by a pillar halfway to each of its neighbours.</summary>
    /// <exception cref="InputException">
    /// A raise leans further than the wall angles allow, or two leave no room for a pillar.
    /// </exception>
    public static Territory[] Territories(Design design)
    {
        var raises = design.Raises.Select(Round).ToArray();
        var halfSpaces = Array.ConvertAll(raises, _ => new List<HalfSpace>());
        for (var later = 0; later < raises.Length; later++)
        {
            CheckLean(design.Radial, raises[later], number: later + 1);
            for (var earlier = 0; earlier < later; earlier++)
            {
                if (!CanStopesMeet(design, raises[earlier], raises[later]))
                    continue;
                var (earlierFace, laterFace) = PillarFaces(design, raises[earlier], raises[later]);
                var room = Math.Min(Room(earlierFace, raises[earlier]), Room(laterFace, raises[later]));
                if (double.IsNaN(room) || room < RadialGeometry.CoreClearance(design))
                {
                    throw new InputException(
                        $"Raises {earlier + 1} and {later + 1} of [[raises]] "
                            + "leave no room for their cores and a pillar. "
                            + SpacingRemedies.For(design, raises, earlier, later, room)
                    );
                }
                halfSpaces[earlier].Add(earlierFace);
                halfSpaces[later].Add(laterFace);
            }
        }
        return [.. raises.Zip(halfSpaces, (raise, faces) => new Territory(raise, faces))];
    }

    private static Raise Round(Raise raise) =>
        new(GeometryPrecision.Round(raise.Bottom), GeometryPrecision.Round(raise.Top));

    /// <summary>The core leans with its raise, so the wall angles limit the lean too.</summary>
    private static void CheckLean(RadialRules rules, Raise raise, int number)
    {
        if (raise.Lean.Length <= rules.MaxLeanRun() + LeanTolerance)
            return;
        var lean = double.RadiansToDegrees(Math.Atan(raise.Lean.Length));
        var maxLean = double.RadiansToDegrees(Math.Atan(rules.MaxLeanRun()));
        throw new InputException(
            Invariant($"Raise {number} of [[raises]] leans {lean:0.0#}°, ")
                + Invariant($"but stope.max_lean and the wall angles allow {maxLean:0.0#}°. ")
                + "Stand it up, or change those."
        );
    }

    /// <summary>The minimum horizontal distance from a raise to a pillar's face.</summary>
    private static double Room(HalfSpace face, Raise raise) =>
        Math.Min(face.Clearance(raise.Bottom), face.Clearance(raise.Top));

    /// <summary>False where the raises are so far apart, in height or in plan, that no pillar is needed.</summary>
    private static bool CanStopesMeet(Design design, Raise first, Raise second)
    {
        var verticalGap = Math.Max(first.Bottom.Z, second.Bottom.Z) - Math.Min(first.Top.Z, second.Top.Z);
        if (verticalGap >= design.Layout.SillPillar - GeometryPrecision.ElevationTolerance)
            return false;
        var middle = MiddleElevation(first, second);
        var distance = (second.PlanPositionAt(middle) - first.PlanPositionAt(middle)).Length;
        var maxDistance =
            2 * design.Radial.MaxRadius
            + design.Layout.Pillar
            + (first.Top - first.Bottom).Plan.Length
            + (second.Top - second.Bottom).Plan.Length
            + design.Layout.SillPillar;
        return distance <= maxDistance;
    }

    /// <summary>
    /// The two faces of a pillar that stands halfway between two raises and has their mean lean. The faces hold NaN
    /// where the raises coincide.
    /// </summary>
    private static (HalfSpace First, HalfSpace Second) PillarFaces(Design design, Raise first, Raise second)
    {
        var middle = MiddleElevation(first, second);
        var offset = second.PlanPositionAt(middle) - first.PlanPositionAt(middle);
        var normal = offset * (1 / offset.Length);
        var tilt = -normal.Dot(first.Lean + second.Lean) / 2;
        var centre = normal.Dot(first.PlanPositionAt(middle) + offset * 0.5) + tilt * middle;
        var halfWidth = PillarPlane.Width(design.Layout, tilt) / 2;
        return (
            new HalfSpace(normal, centre - halfWidth, tilt),
            new HalfSpace(normal * -1, -centre - halfWidth, -tilt)
        );
    }

    /// <summary>The middle of the elevations that two raises share, or of the gap between them.</summary>
    private static double MiddleElevation(Raise first, Raise second) =>
        (Math.Max(first.Bottom.Z, second.Bottom.Z) + Math.Min(first.Top.Z, second.Top.Z)) / 2;
}
