using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Graph;

/// <summary>The faces of a stope. The first end wall is the one that the strike points to.</summary>
internal enum FaceKind
{
    Roof,
    Hangingwall,
    Footwall,
    FirstEnd,
    SecondEnd,
}

/// <summary>One face of a stope, taken as a plane.</summary>
/// <param name="Normal">The unit vector into the rock.</param>
/// <param name="Radius">The hydraulic radius: area over perimeter, in metres.</param>
internal sealed record Face(FaceKind Kind, Point3 Normal, double Radius)
{
    /// <summary>Degrees from horizontal.</summary>
    public double Dip => 180 * double.AcosPi(Math.Min(1, Math.Abs(Normal.Z)));
}

/// <summary>Reads a roof and four walls off a solid of any shape.</summary>
internal static class StopeFaces
{
    /// <summary>Facets that overhang and dip under 30° are roof.</summary>
    public const double RoofCosine = 0.866;

    private const int Levels = 21;

    /// <summary>
    /// The unit vector, to the nearest degree, across which the stope is narrowest once its lean is taken out.
    /// </summary>
    public static Point2 Strike(Raise axis, Mesh solid)
    {
        var upright = Array.ConvertAll(solid.Vertices, vertex => vertex.Plan - axis.At(vertex.Z));
        var strike = default(Point2);
        var narrowest = double.MaxValue;
        for (var azimuth = 0; azimuth < 180; azimuth++)
        {
            var heading = Bearing(azimuth);
            var low = double.MaxValue;
            var high = double.MinValue;
            foreach (var point in upright)
            {
                low = double.MinNative(low, heading.Cross(point));
                high = double.MaxNative(high, heading.Cross(point));
            }
            // A round stope has no strike: the margin keeps rounding from choosing one.
            if (high - low < narrowest - 1e-3)
            {
                strike = heading;
                narrowest = high - low;
            }
        }
        return strike;
    }

    /// <summary>The unit vector at an azimuth in degrees, clockwise from north.</summary>
    public static Point2 Bearing(double azimuth) => new(double.SinPi(azimuth / 180), double.CosPi(azimuth / 180));

    /// <summary>The five faces, in the order of <see cref="FaceKind"/>.</summary>
    public static Face[] Of(Mesh solid, Point2 strike)
    {
        var right = new Point2(strike.Y, -strike.X);
        var along = Silhouette(solid, strike);
        var across = Silhouette(solid, right);
        var one = Wall(FaceKind.Hangingwall, right, across[..Levels], along);
        var other = Wall(FaceKind.Hangingwall, right * -1, Far(across), along);
        var (hangingwall, footwall) = one.Normal.Z >= other.Normal.Z - 1e-6 ? (one, other) : (other, one);
        return
        [
            new Face(FaceKind.Roof, new Point3(0, 0, 1), RoofRadius(solid)),
            hangingwall,
            footwall with
            {
                Kind = FaceKind.Footwall,
            },
            Wall(FaceKind.FirstEnd, strike, along[..Levels], across),
            Wall(FaceKind.SecondEnd, strike * -1, Far(along), across),
        ];
    }

    private static Point2[] Far(Point2[] silhouette) =>
        [.. silhouette[Levels..].Select(point => point with { X = -point.X })];

    /// <summary>
    /// The wall is the stope's whole silhouette, laid on the plane that best fits the wall's profile.
    /// </summary>
    private static Face Wall(FaceKind kind, Point2 outward, Point2[] profile, Point2[] silhouette)
    {
        var middle = profile.Average(point => point.Y);
        var run =
            profile.Sum(point => point.X * (point.Y - middle))
            / profile.Sum(point => (point.Y - middle) * (point.Y - middle));
        var stretch = Math.Sqrt(1 + run * run);
        var wall = Array.ConvertAll(silhouette, point => point with { Y = point.Y * stretch });
        return new Face(kind, outward.At(-run) * (1 / stretch), Outline.Area(wall) / Outline.Perimeter(wall));
    }

    /// <summary>
    /// How far the solid reaches along a heading at each of the levels going up, then against it going down.
    /// </summary>
    private static Point2[] Silhouette(Mesh solid, Point2 heading)
    {
        const double Hair = 1e-6;
        var extent = solid.Extent();
        var step = (extent.Size.Z - 2 * Hair) / (Levels - 1);
        var points = Array.ConvertAll(solid.Vertices, v => new Point2(
            (v - extent.Min).Plan.Dot(heading),
            (v.Z - extent.Min.Z - Hair) / step
        ));
        double[] high = [.. Enumerable.Repeat(double.MinValue, Levels)];
        double[] low = [.. Enumerable.Repeat(double.MaxValue, Levels)];
        for (var corner = 0; corner < solid.Corners.Length; corner++)
        {
            // A closed solid has every edge once in each direction, so the rising ones are enough.
            var from = points[solid.Corners[corner]];
            var to = points[solid.Corners[corner % 3 == 2 ? corner - 2 : corner + 1]];
            for (
                var level = Math.Max(0, (int)Math.Ceiling(from.Y));
                level <= to.Y && level < Levels && from.Y < to.Y;
                level++
            )
            {
                var x = double.Lerp(from.X, to.X, (level - from.Y) / (to.Y - from.Y));
                low[level] = Math.Min(low[level], x);
                high[level] = Math.Max(high[level], x);
            }
        }
        // A level between two parts of a solid meets nothing.
        Point2 At(double[] side, int level) => new(low[level] <= high[level] ? side[level] : points[0].X, level * step);
        return [.. Enumerable.Range(0, 2 * Levels).Select(n => n < Levels ? At(high, n) : At(low, 2 * Levels - 1 - n))];
    }

    /// <summary>The greatest hydraulic radius of any connected patch of roof.</summary>
    private static double RoofRadius(Mesh solid)
    {
        var owners = new Dictionary<(Point3 From, Point3 To), int>();
        var unvisited = new SortedDictionary<int, double>();
        for (var facet = 0; facet < solid.TriangleCount; facet++)
        {
            var (a, b, c) = solid.Triangle(facet);
            var normal = (b - a).Cross(c - a);
            if (normal.Z > RoofCosine * normal.Length)
            {
                unvisited[facet] = normal.Length / 2;
                owners[(a, b)] = facet;
                owners[(b, c)] = facet;
                owners[(c, a)] = facet;
            }
        }
        var greatest = 0.0;
        while (unvisited.Count > 0)
        {
            var area = 0.0;
            var perimeter = 0.0;
            var patch = new Stack<int>([unvisited.First().Key]);
            while (patch.TryPop(out var facet))
            {
                if (!unvisited.TryGetValue(facet, out var own))
                    continue;
                unvisited.Remove(facet);
                area += own;
                var (a, b, c) = solid.Triangle(facet);
                foreach (var (from, to) in (ReadOnlySpan<(Point3, Point3)>)[(a, b), (b, c), (c, a)])
                {
                    if (owners.TryGetValue((to, from), out var neighbour))
                        patch.Push(neighbour);
                    else
                        perimeter += (to - from).Length;
                }
            }
            greatest = perimeter > 0 ? Math.Max(greatest, area / perimeter) : greatest;
        }
        return greatest;
    }
}
