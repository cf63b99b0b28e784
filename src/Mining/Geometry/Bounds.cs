namespace StopeGrid.Mining.Geometry;

/// <summary>An axis-aligned box, in world coordinates or in those of a block model's frame.</summary>
internal readonly record struct Bounds(Point3 Min, Point3 Max)
{
    /// <summary>The box that contains no point. It is the starting value for accumulating a bounding box.</summary>
    public static readonly Bounds Empty = new(
        new Point3(double.MaxValue, double.MaxValue, double.MaxValue),
        new Point3(double.MinValue, double.MinValue, double.MinValue)
    );

    internal Point3 Size => Max - Min;

    internal Point3 Centre => (Min + Max) * 0.5;

    internal double Volume => Size.X * Size.Y * Size.Z;

    public static Bounds Of(IEnumerable<Point3> points) => points.Aggregate(Empty, (box, point) => box.Union(point));

    public static Bounds Of((Point3 A, Point3 B, Point3 C) triangle) =>
        new Bounds(triangle.A, triangle.A).Union(triangle.B).Union(triangle.C);

    /// <summary>The smallest box that contains this box and a point.</summary>
    public Bounds Union(Point3 point) => new(Point3.Min(Min, point), Point3.Max(Max, point));

    /// <summary>The smallest box that contains both boxes.</summary>
    public Bounds Union(Bounds other) => new(Point3.Min(Min, other.Min), Point3.Max(Max, other.Max));

    /// <summary>The box expanded on every side, by one margin along X and Y and by another along Z.</summary>
    public Bounds Expanded(double plan, double height) =>
        new(Min - new Point3(plan, plan, height), Max + new Point3(plan, plan, height));

    /// <summary>True if the boxes overlap or touch.</summary>
    public bool Overlaps(Bounds other) =>
        Min.X <= other.Max.X
        && other.Min.X <= Max.X
        && Min.Y <= other.Max.Y
        && other.Min.Y <= Max.Y
        && Min.Z <= other.Max.Z
        && other.Min.Z <= Max.Z;

    /// <summary>One of the eight corners, numbered from 0 with X changing fastest and Z slowest.</summary>
    public Point3 Corner(int n) =>
        new(n % 2 == 0 ? Min.X : Max.X, n / 2 % 2 == 0 ? Min.Y : Max.Y, n < 4 ? Min.Z : Max.Z);

    /// <summary>The bounding box of this box after an affine transform.</summary>
    public Bounds Transformed(Func<Point3, Point3> map)
    {
        var box = Empty;
        for (var corner = 0; corner < 8; corner++)
            box = box.Union(map(Corner(corner)));
        return box;
    }
}
