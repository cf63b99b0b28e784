using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Graph;

/// <summary>
/// A solid projected onto a vertical plane, sampled at evenly spaced heights. X runs along the plane's heading and Y is
/// up, both in metres.
/// </summary>
/// <param name="Corners">The outline: up the side that the heading points to, and then down the other side.</param>
internal sealed record Silhouette(Point2[] Corners)
{
    /// <summary>The number of heights sampled: the floor, the roof, and every twentieth of the way between.</summary>
    private const int SampleCount = 21;

    /// <summary>The end samples lie this many metres inside the solid, so that they are sure to meet it.</summary>
    private const double Inset = 1e-6;

    /// <summary>The profile of the side that the heading points to.</summary>
    public Point2[] ForwardProfile => Corners[..SampleCount];

    /// <summary>The profile of the other side, mirrored so that its X too increases into the rock.</summary>
    public Point2[] BackwardProfile => [.. Corners[SampleCount..].Select(point => point with { X = -point.X })];

    /// <param name="heading">A unit vector in plan.</param>
    public static Silhouette Of(Mesh solid, Point2 heading)
    {
        var extent = solid.Extent();
        var spacing = (extent.Size.Z - 2 * Inset) / (SampleCount - 1);

        // Y is measured in spacings here, so that sample n lies at Y = n.
        var projected = Array.ConvertAll(solid.Vertices, vertex => new Point2(
            (vertex - extent.Min).Plan.Dot(heading),
            (vertex.Z - extent.Min.Z - Inset) / spacing
        ));
        var (minX, maxX) = MeasureSamples(solid, projected);

        var corners = new Point2[2 * SampleCount];
        for (var sample = 0; sample < SampleCount; sample++)
        {
            // A sample that falls between two separate parts of the solid is given no width.
            var meetsSolid = minX[sample] <= maxX[sample];
            corners[sample] = new Point2(meetsSolid ? maxX[sample] : projected[0].X, sample * spacing);
            corners[^(sample + 1)] = new Point2(meetsSolid ? minX[sample] : projected[0].X, sample * spacing);
        }
        return new Silhouette(corners);
    }

    /// <summary>The range of X over which the solid's edges cross the height of each sample.</summary>
    private static (double[] MinX, double[] MaxX) MeasureSamples(Mesh solid, Point2[] projected)
    {
        double[] minX = [.. Enumerable.Repeat(double.MaxValue, SampleCount)];
        double[] maxX = [.. Enumerable.Repeat(double.MinValue, SampleCount)];
        for (var corner = 0; corner < solid.Corners.Length; corner++)
        {
            var nextCorner = corner % 3 == 2 ? corner - 2 : corner + 1;
            var from = projected[solid.Corners[corner]];
            var to = projected[solid.Corners[nextCorner]];

            // A closed solid has every edge once in each direction, so the rising ones are enough.
            if (from.Y >= to.Y)
                continue;

            var firstSample = Math.Max(0, (int)Math.Ceiling(from.Y));
            for (var sample = firstSample; sample <= to.Y && sample < SampleCount; sample++)
            {
                var x = double.Lerp(from.X, to.X, (sample - from.Y) / (to.Y - from.Y));
                minX[sample] = Math.Min(minX[sample], x);
                maxX[sample] = Math.Max(maxX[sample], x);
            }
        }
        return (minX, maxX);
    }
}
