namespace StopeGrid.Mining.Geometry;

/// <summary>A plane with coordinates of its own: an origin, and two unit axes at right angles.</summary>
internal readonly record struct SlicePlane(Point3 Origin, Point3 Across, Point3 Up)
{
    /// <summary>A horizontal plane, whose coordinates are east and north of <paramref name="origin"/>.</summary>
    public static SlicePlane Horizontal(Point3 origin) => new(origin, new Point3(1, 0, 0), new Point3(0, 1, 0));

    /// <summary>
    /// A vertical plane, whose coordinates are along the unit vector <paramref name="heading"/> and up.
    /// </summary>
    public static SlicePlane Vertical(Point3 origin, Point2 heading) =>
        new(origin, heading.AtElevation(0), new Point3(0, 0, 1));

    public Point3 ToWorld(Point2 point) => Origin + Across * point.X + Up * point.Y;

    public Point2 Project(Point3 world) => new((world - Origin).Dot(Across), (world - Origin).Dot(Up));
}
