namespace StopeGrid.Mining.Geometry;

/// <summary>
/// A position or a displacement in a plane, in metres: east and north in plan, across and up in section.
/// </summary>
internal readonly record struct Point2(double X, double Y)
{
    internal double Length => Math.Sqrt(Dot(this));

    public static Point2 operator +(Point2 a, Point2 b) => new(a.X + b.X, a.Y + b.Y);

    public static Point2 operator -(Point2 a, Point2 b) => new(a.X - b.X, a.Y - b.Y);

    public static Point2 operator *(Point2 a, double factor) => new(a.X * factor, a.Y * factor);

    /// <summary>The unit vector at an angle in radians, anticlockwise from X.</summary>
    public static Point2 FromAngle(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    public double Dot(Point2 other) => X * other.X + Y * other.Y;

    /// <summary>The Z of the cross product: positive if the other vector is anticlockwise from this one.</summary>
    public double Cross(Point2 other) => X * other.Y - Y * other.X;

    /// <summary>This position in plan, at an elevation.</summary>
    public Point3 AtElevation(double z) => new(X, Y, z);
}
