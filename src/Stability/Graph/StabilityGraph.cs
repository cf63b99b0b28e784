using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>The zones of the stability graph, from best to worst.</summary>
internal enum GraphZone
{
    Stable,
    Transitional,
    Caving,
}

/// <summary>A set of joints. Degrees; the direction of dip is clockwise from north.</summary>
internal sealed record JointSet(double Dip, double DipDirection);

/// <summary>
/// Two curves of hydraulic radius in metres, against stability numbers N′ that rise. There are two points at least.
/// </summary>
internal sealed record StabilityGraph(double[] Numbers, double[] Stable, double[] Caved)
{
    /// <summary>The curves of Potvin (1988).</summary>
    public static readonly StabilityGraph Potvin = new(
        [0.1, 0.3, 1, 3, 10, 30, 100],
        [1.4, 1.9, 2.6, 3.7, 5.9, 9.3, 13.9],
        [3.1, 3.7, 4.6, 5.8, 8.4, 12.2, 17.6]
    );

    private static readonly double[] JointAngles = [0, 10, 30, 60, 90];
    private static readonly double[] JointFactors = [0.3, 0.2, 0.2, 0.8, 1];

    /// <summary>Q′. As in the Q system, an RQD under 10 counts as 10.</summary>
    public static double Quality(double rqd, double jn, double jr, double ja) => Math.Max(10, rqd) / jn * (jr / ja);

    /// <summary>Factor A. A face that is not in compression has 1.</summary>
    public static double StressFactor(double intactStrength, double inducedStress) =>
        inducedStress > 0 ? Math.Clamp(0.1125 * intactStrength / inducedStress - 0.125, 0.1, 1) : 1;

    /// <summary>Factor B, for a face with this unit normal.</summary>
    public static double JointFactor(JointSet joints, Point3 normal)
    {
        var pole = (
            Point2.Heading(double.DegreesToRadians(90 - joints.DipDirection)) * double.SinPi(joints.Dip / 180)
        ).At(double.CosPi(joints.Dip / 180));
        return Interpolate(
            JointAngles,
            JointFactors,
            180 * double.AcosPi(Math.Min(1, Math.Abs(pole.Dot(normal)))),
            angle => angle
        );
    }

    /// <summary>Factor C for falls and slabbing, by the face's dip in degrees.</summary>
    public static double GravityFactor(double dip) => 8 - 6 * double.CosPi(dip / 180);

    /// <summary>The hydraulic radius at which the stable or the transitional zone ends.</summary>
    public double Limit(GraphZone zone, double number)
    {
        var radii = zone == GraphZone.Stable ? Stable : Caved;
        // Ground better than the graph covers earns nothing more; in worse ground the curve goes on falling, as a
        // power.
        return number >= Numbers[0]
            ? Interpolate(Numbers, radii, number, Math.Log)
            : radii[0]
                * Math.Pow(number / Numbers[0], Math.Log(radii[1] / radii[0]) / Math.Log(Numbers[1] / Numbers[0]));
    }

    public GraphZone ZoneOf(double number, double radius) =>
        radius <= Limit(GraphZone.Stable, number) ? GraphZone.Stable
        : radius <= Limit(GraphZone.Transitional, number) ? GraphZone.Transitional
        : GraphZone.Caving;

    private static double Interpolate(double[] xs, double[] ys, double x, Func<double, double> scale)
    {
        for (var n = 1; n < xs.Length; n++)
        {
            if (xs[n] >= x)
                return double.Lerp(ys[n - 1], ys[n], (scale(x) - scale(xs[n - 1])) / (scale(xs[n]) - scale(xs[n - 1])));
        }
        return ys[^1];
    }
}
