using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>The zones of the stability graph, from best to worst.</summary>
internal enum GraphZone
{
    Stable,
    Transitional,
    Caving,
}

/// <summary>The orientation of a set of joints.</summary>
/// <param name="Dip">Degrees from horizontal.</param>
/// <param name="DipDirection">Degrees clockwise from north.</param>
internal sealed record JointSet(double Dip, double DipDirection);

/// <summary>
/// The Mathews–Potvin stability graph: two curves of hydraulic radius against the stability number N′ = Q′·A·B·C. The
/// three arrays have the same length, which is at least two.
/// </summary>
/// <param name="Numbers">Stability numbers, in increasing order.</param>
/// <param name="Stable">For each number, the hydraulic radius in metres at which the stable zone ends.</param>
/// <param name="Caved">For each number, the hydraulic radius in metres at which the caving zone begins.</param>
internal sealed record StabilityGraph(double[] Numbers, double[] Stable, double[] Caved)
{
    /// <summary>The curves of Potvin (1988), from a second-hand digitising.</summary>
    public static readonly StabilityGraph Potvin = new(
        Numbers: [0.1, 0.3, 1, 3, 10, 30, 100],
        Stable: [1.4, 1.9, 2.6, 3.7, 5.9, 9.3, 13.9],
        Caved: [3.1, 3.7, 4.6, 5.8, 8.4, 12.2, 17.6]
    );

    /// <summary>The Q system counts any lower RQD as this.</summary>
    private const double MinRqd = 10;

    /// <summary>Angles between a joint set and a face, in degrees.</summary>
    private static readonly double[] JointAngles = [0, 10, 30, 60, 90];

    /// <summary>Factor B at each of <see cref="JointAngles"/>.</summary>
    private static readonly double[] JointFactors = [0.3, 0.2, 0.2, 0.8, 1];

    /// <summary>The rock quality Q′ = (RQD / Jn)·(Jr / Ja).</summary>
    public static double QPrime(double rqd, double jn, double jr, double ja) => Math.Max(MinRqd, rqd) / jn * (jr / ja);

    /// <summary>The rock stress factor A. It is 1 for a face that is not in compression.</summary>
    public static double StressFactor(double intactStrength, double inducedStress) =>
        inducedStress > 0 ? Math.Clamp(0.1125 * intactStrength / inducedStress - 0.125, 0.1, 1) : 1;

    /// <summary>The joint orientation factor B, for a face with the given unit normal.</summary>
    public static double JointFactor(JointSet joints, Point3 normal)
    {
        var dipDirection = Point2.FromAngle(double.DegreesToRadians(90 - joints.DipDirection));
        var pole = (dipDirection * double.SinPi(joints.Dip / 180)).AtElevation(double.CosPi(joints.Dip / 180));
        var angleToFace = 180 * double.AcosPi(Math.Min(1, Math.Abs(pole.Dot(normal))));
        return Interpolate(JointAngles, JointFactors, angleToFace, scale: angle => angle);
    }

    /// <summary>The gravity factor C for falls and slabbing, for a face with the given dip in degrees.</summary>
    public static double GravityFactor(double dip) => 8 - 6 * double.CosPi(dip / 180);

    /// <summary>
    /// The hydraulic radius at which the stable or the transitional zone ends. It is interpolated in the logarithm of
    /// the stability number. Above the last point it is constant, and below the first it follows the power law through
    /// the first two points.
    /// </summary>
    public double MaxRadius(GraphZone zone, double stabilityNumber)
    {
        var radii = zone == GraphZone.Stable ? Stable : Caved;
        if (stabilityNumber >= Numbers[0])
            return Interpolate(Numbers, radii, stabilityNumber, scale: Math.Log);

        var exponent = Math.Log(radii[1] / radii[0]) / Math.Log(Numbers[1] / Numbers[0]);
        return radii[0] * Math.Pow(stabilityNumber / Numbers[0], exponent);
    }

    public GraphZone ZoneOf(double stabilityNumber, double hydraulicRadius)
    {
        if (hydraulicRadius <= MaxRadius(GraphZone.Stable, stabilityNumber))
            return GraphZone.Stable;
        if (hydraulicRadius <= MaxRadius(GraphZone.Transitional, stabilityNumber))
            return GraphZone.Transitional;
        return GraphZone.Caving;
    }

    /// <summary>Interpolates linearly in scale(x). Past the last point, the result is the last y.</summary>
    private static double Interpolate(double[] xs, double[] ys, double x, Func<double, double> scale)
    {
        for (var n = 1; n < xs.Length; n++)
        {
            if (xs[n] >= x)
            {
                var fraction = (scale(x) - scale(xs[n - 1])) / (scale(xs[n]) - scale(xs[n - 1]));
                return double.Lerp(ys[n - 1], ys[n], fraction);
            }
        }
        return ys[^1];
    }
}
