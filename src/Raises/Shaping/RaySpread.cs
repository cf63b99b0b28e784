using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Shaping;

/// <summary>Chooses the directions of a fan's rays.</summary>
internal static class RaySpread
{
    /// <summary>No ray is moved to within this many radians of another.</summary>
    private const double Closest = 0.01;

    public static double[] Even(int sectors) => [.. Enumerable.Range(0, sectors).Select(s => Math.Tau * s / sectors)];

    /// <summary>
    /// Half the rays go evenly by angle, and half evenly along a rough outline, so that a long narrow stope has
    /// vertices at its ends. Then a ray goes to each corner of the territory, which a chord would cut off.
    /// </summary>
    /// <param name="outline">A reach for each of the rough fan's rays.</param>
    public static double[] Along(
        CylindricalGrid rough,
        double[] outline,
        IReadOnlyList<HalfSpace> halfSpaces,
        int sectors
    )
    {
        double[] sides =
        [
            .. outline.Select(
                (reach, s) => (rough.Rays[rough.Next(s)] * outline[rough.Next(s)] - rough.Rays[s] * reach).Length
            ),
        ];
        var perimeter = sides.Sum();
        var angles = new double[sectors];
        var ray = 0;
        var passed = 0.0;
        for (var s = 0; s < sides.Length; s++)
        {
            var share = sectors * (sides[s] / perimeter + rough.Wedges[s] / Math.Tau) / 2;
            for (; ray < sectors && ray < passed + share; ray++)
                angles[ray] = rough.Angles[s] + rough.Wedges[s] * (ray - passed) / share;
            passed += share;
        }

        var moved = new List<int>();
        foreach (var corner in Corners(rough, halfSpaces))
        {
            double Turn(int s) => Math.IEEERemainder(Math.Atan2(corner.Y, corner.X) - angles[s], Math.Tau);
            var nearest = Enumerable.Range(0, sectors).MinBy(s => Math.Abs(Turn(s)));
            if (
                moved.Contains(nearest)
                || Enumerable.Range(0, sectors).Any(s => s != nearest && Math.Abs(Turn(s)) < Closest)
            )
            {
                continue;
            }
            angles[nearest] += Turn(nearest);
            moved.Add(nearest);
        }
        return angles;
    }

    /// <summary>Where two fences meet within reach, seen from the middle of the raise.</summary>
    private static IEnumerable<Point2> Corners(CylindricalGrid fan, IReadOnlyList<HalfSpace> halfSpaces)
    {
        var middle = fan.Raise.Middle;
        var near = halfSpaces
            .Select(halfSpace => (halfSpace.Normal, Room: halfSpace.Room(middle)))
            .Where(halfSpace => halfSpace.Room < fan.Rules.MaxRadius)
            .ToList();
        return from a in near
            from b in near
            let sine = a.Normal.Cross(b.Normal)
            where sine > 0.05
            let corner = new Point2(
                a.Room * b.Normal.Y - b.Room * a.Normal.Y,
                b.Room * a.Normal.X - a.Room * b.Normal.X
            ) * (1 / sine)
            where
                corner.Length < fan.Rules.MaxRadius
                && near.TrueForAll(halfSpace => halfSpace.Normal.Dot(corner) <= halfSpace.Room + 1e-6)
            select corner;
    }
}
