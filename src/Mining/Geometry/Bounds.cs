namespace StopeGrid.Mining.Geometry;

/// <summary>A box along the axes of whichever frame its corners are in.</summary>
internal readonly record struct Bounds(Point3 Min, Point3 Max)
{
    /// <summary>Holds nothing, and overlaps nothing.</summary>
    public static readonly Bounds Empty = new(
        new Point3(double.MaxValue, double.MaxValue, double.MaxValue),
        new Point3(double.MinValue, double.MinValue, double.MinValue)
    );

    internal Point3 Size => Max - Min;

    internal Point3 Centre => (Min + Max) * 0.5;

    internal double Volume => Size.X * Size.Y * Size.Z;

    public static Bounds Of(IEnumerable<Point3> points) => points.Aggregate(Empty, (box, point) => box.With(point));

    public static Bounds Of((Point3 A, Point3 B, Point3 C) triangle) =>
        new Bounds(triangle.A, triangle.A).With(triangle.B).With(triangle.C);

    public Bounds With(Point3 point) => new(Point3.Min(Min, point), Point3.Max(Max, point));

    public Bounds With(Bounds other) => new(Point3.Min(Min, other.Min), Point3.Max(Max, other.Max));

    public Bounds Grown(double plan, double height) =>
        new(Min - new Point3(plan, plan, height), Max + new Point3(plan, plan, height));

    /// <summary>True where the boxes share a point, on their faces too.</summary>
    public bool Overlaps(Bounds other) =>
        Min.X <= other.Max.X
        && other.Min.X <= Max.X
        && Min.Y <= other.Max.Y
        && other.Min.Y <= Max.Y
        && Min.Z <= other.Max.Z
        && other.Min.Z <= Max.Z;

    /// <summary>One of the eight, from 0, with X changing fastest.</summary>
    public Point3 Corner(int n) =>
        new(n % 2 == 0 ? Min.X : Max.X, n / 2 % 2 == 0 ? Min.Y : Max.Y, n < 4 ? Min.Z : Max.Z);

    /// <summary>The box that holds this one's corners after a linear map.</summary>
    public Bounds Mapped(Func<Point3, Point3> map)
    {
        var box = Empty;
        for (var corner = 0; corner < 8; corner++)
            box = box.With(map(Corner(corner)));
        return box;
    }
}
