using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using static System.FormattableString;

namespace StopeGrid.Raises.Territories;

/// <summary>What can be changed so that two given raises have room for their cores and a pillar.</summary>
internal static class SpacingRemedies
{
    /// <summary>
    /// A sentence with only those remedies that would each be enough. Its figures are rounded to the safe side.
    /// </summary>
    /// <param name="room">The least level distance from either raise to the pillar; NaN where the two coincide.</param>
    public static string For(Design design, Raise[] raises, int first, int second, double room)
    {
        var coreRoom = Scales.CoreRoom(design);
        var pillar = design.Layout.Pillar;
        List<string> remedies = [];
        if (double.IsNaN(room))
        {
            remedies.Add("Remove one of them");
        }
        else
        {
            var lacking = 2 * (coreRoom - room);
            remedies.Add(Invariant($"Move them {Above(lacking)} m further apart in plan"));
            if (Below(pillar - lacking) is >= 0 and var narrower)
                remedies.Add(Invariant($"lower layout.pillar to {narrower}"));
            if (Below(Scales.WidestCore(design, room)) is > 0 and var width)
                remedies.Add(Invariant($"lower stope.min_width to {width}"));
        }

        var (lower, upper) = raises[first].Bottom.Z < raises[second].Bottom.Z ? (first, second) : (second, first);
        var roof = Math.Round(raises[upper].Bottom.Z - design.Layout.SillPillar, Stope.Decimals);
        if (roof - raises[lower].Bottom.Z >= design.Radial.MinHeight)
            remedies.Add(Invariant($"end raise {lower + 1} at an elevation of {roof}"));
        return string.Join(", or ", remedies) + ".";
    }

    private static double Above(double metres) =>
        Math.Ceiling(10 * (metres + GeometryPrecision.ElevationTolerance)) / 10;

    private static double Below(double metres) => Math.Floor(10 * (metres - GeometryPrecision.ElevationTolerance)) / 10;
}
