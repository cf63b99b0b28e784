using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>
/// The line that best fits a solid from floor to roof. The analysis uses it in place of the raise, because a file of
/// solids has no raises.
/// </summary>
internal static class StopeAxis
{
    /// <summary>The least-squares line of plan position against elevation, over the volume of the solid.</summary>
    public static Raise Of(Mesh solid)
    {
        // Each triangle forms a tetrahedron with the centre of the extent. The sums are six times the integrals, over
        // the solid, of 1, of position, and of position times height. The six cancels in their ratios.
        var extent = solid.Extent();
        var volume = 0.0;
        var firstMoment = default(Point3);
        var productMoment = default(Point3);
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            var (a, b, c) = solid.Triangle(triangle);
            a -= extent.Centre;
            b -= extent.Centre;
            c -= extent.Centre;
            var determinant = a.Dot(b.Cross(c));
            var cornerSum = a + b + c;
            volume += determinant;
            firstMoment += cornerSum * (determinant / 4);
            productMoment += (a * a.Z + b * b.Z + c * c.Z + cornerSum * cornerSum.Z) * (determinant / 20);
        }
        var centroid = firstMoment * (1 / volume);
        var covarianceWithHeight = productMoment * (1 / volume) - centroid * centroid.Z;

        Point3 AxisAt(double elevation)
        {
            var aboveCentroid = elevation - extent.Centre.Z - centroid.Z;
            var shift = covarianceWithHeight.Plan * (aboveCentroid / covarianceWithHeight.Z);
            return (extent.Centre.Plan + centroid.Plan + shift).AtElevation(elevation);
        }

        return new Raise(AxisAt(extent.Min.Z), AxisAt(extent.Max.Z));
    }
}
