using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>
/// The line that best fits a solid from floor to roof. It stands in for the raise, which a file of solids does not
/// show.
/// </summary>
internal static class StopeAxis
{
    /// <summary>Through the centroid, leaning by the regression of place on height over the volume.</summary>
    public static Raise Of(Mesh solid)
    {
        var extent = solid.Extent();
        var volume = 0.0;
        var first = default(Point3);
        var byHeight = default(Point3);
        for (var facet = 0; facet < solid.TriangleCount; facet++)
        {
            var (a, b, c) = solid.Triangle(facet);
            a = a - extent.Centre;
            b = b - extent.Centre;
            c = c - extent.Centre;
            var share = a.Dot(b.Cross(c));
            var sum = a + b + c;
            volume = volume + share;
            first = first + sum * (share / 4);
            byHeight += (a * a.Z + b * b.Z + c * c.Z + sum * sum.Z) * (share / 20);
        }
        var centroid = first * (1 / volume);
        var covariance = byHeight * (1 / volume) - centroid * centroid.Z;
        Point2 Place(double z) =>
            extent.Centre.Plan + centroid.Plan + covariance.Plan * ((z - extent.Centre.Z - centroid.Z) / covariance.Z);
        return new Raise(Place(extent.Min.Z).At(extent.Min.Z), Place(extent.Max.Z).At(extent.Max.Z));
    }
}
