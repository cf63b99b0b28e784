using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Stress;

/// <summary>Divides an outline into boundary elements.</summary>
internal static class BoundaryMesh
{
    /// <summary>A corner that turns by more than 30° is sharp. The stress changes quickly near it.</summary>
    private const double SharpCosine = 0.866;

    /// <summary>
    /// A corner is dropped if its triangle's area is no more than this fraction of the square of an element's length.
    /// Such a corner lies on a straight side, and would only force an extra element.
    /// </summary>
    private const double NegligibleArea = 1e-4;

    /// <summary>
    /// The ends of about <paramref name="elementCount"/> elements, anticlockwise. Elements are shorter toward sharp
    /// corners. Every side gets at least one, so a detailed outline gets more than were asked for. An outline with more
    /// than twice as many sides is first simplified to that number.
    /// </summary>
    public static Point2[] PlaceNodes(Point2[] outline, int elementCount)
    {
        var elementLength = Outline.Perimeter(outline) / elementCount;
        var anticlockwise = Outline.Area(outline) > 0 ? outline : [.. outline.Reverse()];
        var corners = Outline.Simplify(anticlockwise, 2 * elementCount, NegligibleArea * elementLength * elementLength);

        var nodes = new List<Point2>();
        for (var n = 0; n < corners.Count; n++)
        {
            var side = SideFrom(corners, n);
            var sharpStart = IsSharp(corners, n);
            var sharpEnd = IsSharp(corners, n + 1);
            var count = CountElements(side.Length / elementLength, sharpStart, sharpEnd);
            for (var element = 0; element < count; element++)
                nodes.Add(corners[n] + side * ApplyCosineSpacing((double)element / count, sharpStart, sharpEnd));
        }
        return [.. nodes];
    }

    private static Point2 SideFrom(List<Point2> corners, int corner) =>
        corners[(corner + 1) % corners.Count] - corners[corner % corners.Count];

    private static bool IsSharp(List<Point2> corners, int corner)
    {
        var before = SideFrom(corners, corner + corners.Count - 1);
        var after = SideFrom(corners, corner);
        return before.Dot(after) < SharpCosine * before.Length * after.Length;
    }

    /// <summary>The number of elements on a side. Each sharp end adds up to one.</summary>
    /// <param name="evenCount">The side's length over that of an average element.</param>
    private static int CountElements(double evenCount, bool sharpStart, bool sharpEnd)
    {
        var sharpEnds = (sharpStart ? 1 : 0) + (sharpEnd ? 1 : 0);
        var extraPerEnd = Math.Min(1, evenCount / 2);
        return Math.Max(1, (int)Math.Round(evenCount + extraPerEnd * sharpEnds));
    }

    /// <summary>Moves an evenly spaced fraction of a side toward the side's sharp ends.</summary>
    private static double ApplyCosineSpacing(double fraction, bool sharpStart, bool sharpEnd) =>
        (sharpStart, sharpEnd) switch
        {
            (true, true) => (1 - double.CosPi(fraction)) / 2,
            (true, false) => 1 - double.CosPi(fraction / 2),
            (false, true) => double.SinPi(fraction / 2),
            (false, false) => fraction,
        };
}
