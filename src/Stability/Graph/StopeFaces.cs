using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Graph;

/// <summary>Finds the strike, the roof and the four walls of a solid of any shape.</summary>
internal static class StopeFaces
{
    /// <summary>
    /// A later azimuth replaces an earlier one as the strike only if the stope is narrower by this many metres.
    /// Otherwise rounding error would choose the strike of a round stope.
    /// </summary>
    private const double WidthTolerance = 1e-3;

    /// <summary>
    /// Two side walls overhang equally if the Z of their normals differs by less than this. The one to the right of the
    /// strike is then the hangingwall.
    /// </summary>
    private const double OverhangTolerance = 1e-6;

    /// <summary>
    /// Finds the strike, to the nearest degree: the unit vector in plan across which the stope is narrowest, once the
    /// lean of its axis is removed.
    /// </summary>
    public static Point2 FindStrike(Raise axis, Mesh solid)
    {
        var offsetsFromAxis = Array.ConvertAll(solid.Vertices, vertex => vertex.Plan - axis.PlanPositionAt(vertex.Z));
        var strike = default(Point2);
        var minWidth = double.MaxValue;
        for (var azimuth = 0; azimuth < 180; azimuth++)
        {
            var heading = Bearing(azimuth);
            var width = WidthAcross(heading, offsetsFromAxis);
            if (width < minWidth - WidthTolerance)
            {
                strike = heading;
                minWidth = width;
            }
        }
        return strike;
    }

    /// <summary>The unit vector at an azimuth in degrees, clockwise from north.</summary>
    public static Point2 Bearing(double azimuth) => new(double.SinPi(azimuth / 180), double.CosPi(azimuth / 180));

    /// <summary>The unit vector a quarter turn clockwise from the strike.</summary>
    public static Point2 AcrossStrike(Point2 strike) => new(strike.Y, -strike.X);

    /// <summary>The five faces, in the order of <see cref="FaceKind"/>.</summary>
    public static Face[] Of(Mesh solid, Point2 strike)
    {
        var right = AcrossStrike(strike);
        var longSection = Silhouette.Of(solid, strike);
        var crossSection = Silhouette.Of(solid, right);

        var rightWall = FitWall(FaceKind.Hangingwall, right, crossSection.ForwardProfile, longSection);
        var leftWall = FitWall(FaceKind.Hangingwall, right * -1, crossSection.BackwardProfile, longSection);
        var rightOverhangs = rightWall.Normal.Z >= leftWall.Normal.Z - OverhangTolerance;
        var hangingwall = rightOverhangs ? rightWall : leftWall;
        var footwall = (rightOverhangs ? leftWall : rightWall) with { Kind = FaceKind.Footwall };
        return
        [
            Face.Roof(RoofPatches.MaxHydraulicRadius(solid)),
            hangingwall,
            footwall,
            FitWall(FaceKind.FirstEnd, strike, longSection.ForwardProfile, crossSection),
            FitWall(FaceKind.SecondEnd, strike * -1, longSection.BackwardProfile, crossSection),
        ];
    }

    private static double WidthAcross(Point2 heading, Point2[] points)
    {
        var min = double.MaxValue;
        var max = double.MinValue;
        foreach (var point in points)
        {
            min = double.MinNative(min, heading.Cross(point));
            max = double.MaxNative(max, heading.Cross(point));
        }
        return max - min;
    }

    /// <summary>
    /// Fits a plane to a wall's profile by least squares, and takes the wall to be the stope's whole silhouette
    /// projected horizontally onto that plane.
    /// </summary>
    /// <param name="outward">The unit vector in plan that points through the wall into the rock.</param>
    /// <param name="profile">The wall seen edge on, with X along <paramref name="outward"/>.</param>
    /// <param name="silhouette">The stope seen along <paramref name="outward"/>.</param>
    private static Face FitWall(FaceKind kind, Point2 outward, Point2[] profile, Silhouette silhouette)
    {
        var meanHeight = profile.Average(point => point.Y);
        var covariance = profile.Sum(point => point.X * (point.Y - meanHeight));
        var variance = profile.Sum(point => (point.Y - meanHeight) * (point.Y - meanHeight));
        var lean = covariance / variance;

        var dipLengthPerHeight = Math.Sqrt(1 + lean * lean);
        var wall = Array.ConvertAll(silhouette.Corners, point => point with { Y = point.Y * dipLengthPerHeight });
        var normal = outward.AtElevation(-lean) * (1 / dipLengthPerHeight);
        return new Face(kind, normal, Outline.Area(wall) / Outline.Perimeter(wall));
    }
}
