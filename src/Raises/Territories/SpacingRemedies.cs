using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using static System.FormattableString;

namespace StopeGrid.Raises.Territories;

/// <summary>What can be changed so that two given raises have room for their cores and a pillar.</summary>
internal static class SpacingRemedies
{
    /// <summary>
    /// A sentence that lists remedies, each of which is enough by itself. Its figures are rounded to the safe side.
    /// </summary>
    /// <param name="first">The index of one of the two raises.</param>
    /// <param name="second">The index of the other.</param>
    /// <param name="room">
    /// The minimum horizontal distance from either raise to the pillar; NaN where the two coincide.
    /// </param>
    public static string For(Design design, Raise[] raises, int first, int second, double room)
    {
        List<string> remedies = double.IsNaN(room) ? ["Remove one of them"] : RemediesInPlan(design, room);

        var (lower, upper) = raises[first].Bottom.Z < raises[second].Bottom.Z ? (first, second) : (second, first);
        var roof = Math.Round(raises[upper].Bottom.Z - design.Layout.SillPillar, Stope.Decimals);
        if (roof - raises[lower].Bottom.Z >= design.Radial.MinHeight)
            remedies.Add(Invariant($"end raise {lower + 1} at an elevation of {roof}"));
        return string.Join(", or ", remedies) + ".";
    }

    private static List<string> RemediesInPlan(Design design, double room)
    {
        var shortfall = 2 * (RadialGeometry.CoreClearance(design) - room);
        List<string> remedies = [Invariant($"Move them {RoundUpToTenth(shortfall)} m further apart in plan")];
        var pillar = RoundDownToTenth(design.Layout.Pillar - shortfall);
        if (pillar >= 0)
            remedies.Add(Invariant($"lower layout.pillar to {pillar}"));
        var width = RoundDownToTenth(RadialGeometry.MaxCoreWidth(design, room));
        if (width > 0)
            remedies.Add(Invariant($"lower stope.min_width to {width}"));
        return remedies;
    }

    private static double RoundUpToTenth(double metres) =>
        Math.Ceiling(10 * (metres + GeometryPrecision.ElevationTolerance)) / 10;

    private static double RoundDownToTenth(double metres) =>
        Math.Floor(10 * (metres - GeometryPrecision.ElevationTolerance)) / 10;
}
