namespace StopeGrid.Mining.Geometry;

/// <summary>A position or a displacement in metres. In world coordinates X is east, Y is north and Z is up.</summary>
public readonly record struct Point3(double X, double Y, double Z)
{
    internal double Length => Math.Sqrt(Dot(this));

    /// <summary>The projection on the horizontal plane.</summary>
    internal Point2 Plan => new(X, Y);

    /// <summary>Adds two vectors.</summary>
    public static Point3 operator +(Point3 a, Point3 b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    /// <summary>Subtracts one vector from another.</summary>
    public static Point3 operator -(Point3 a, Point3 b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    /// <summary>Scales a vector.</summary>
    public static Point3 operator *(Point3 a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    internal static Point3 Min(Point3 a, Point3 b) => new(Math.Min(a.X, b.X), Math.Min(a.Y, b.Y), Math.Min(a.Z, b.Z));

    internal static Point3 Max(Point3 a, Point3 b) => new(Math.Max(a.X, b.X), Math.Max(a.Y, b.Y), Math.Max(a.Z, b.Z));

    /// <summary>The coordinate on an axis: 0 for X, 1 for Y and 2 for Z.</summary>
    internal double Coordinate(int axis)
    {
        if (axis == 0)
            return X;
        return axis == 1 ? Y : Z;
    }

    internal double Dot(Point3 other) => X * other.X + Y * other.Y + Z * other.Z;

    internal Point3 Cross(Point3 other) =>
        new(Y * other.Z - Z * other.Y, Z * other.X - X * other.Z, X * other.Y - Y * other.X);
}
