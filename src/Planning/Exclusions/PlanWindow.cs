using Clipper2Lib;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>
/// A box in which level outlines are clipped. Clipper works in integers, so outlines are held in tenths of a millimetre
/// from the box's south-west corner.
/// </summary>
internal sealed record PlanWindow(Bounds Box)
{
    private const double UnitsPerMetre = 1e4;

    /// <summary>The whole window, as one outline.</summary>
    public Paths64 Whole() => [Path([Box.Corner(0).Plan, Box.Corner(1).Plan, Box.Corner(3).Plan, Box.Corner(2).Plan])];

    /// <param name="corners">In world metres.</param>
    public Path64 Path(IEnumerable<Point2> corners) =>
        [.. corners.Select(corner => (corner - Box.Min.Plan) * UnitsPerMetre).Select(at => new Point64(at.X, at.Y))];

    /// <summary>The corners of an outline, in world metres.</summary>
    public List<Point2> Corners(Path64 path) =>
        path.ConvertAll(point => Box.Min.Plan + new Point2(point.X, point.Y) * (1 / UnitsPerMetre));
}
