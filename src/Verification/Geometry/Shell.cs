using StopeGrid.Mining.Geometry;

namespace StopeGrid.Verification.Geometry;

/// <summary>A mesh that answers questions of distance and, where it is closed, of containment.</summary>
internal sealed class Shell(Mesh mesh)
{
    private readonly BoxTree _tree = new([.. Face.All(mesh).Select(face => face.Extent)]);

    public Mesh Mesh => mesh;

    public Bounds Extent => _tree.Extent;

    /// <summary>A point on the surface.</summary>
    public Point3 AnyCorner => mesh.Vertices[mesh.Corners[0]];

    public Face this[int triangle] => Face.Of(mesh, triangle);

    /// <inheritdoc cref="BoxTree.Find(Func{Bounds, bool})"/>
    public List<int> Find(Func<Bounds, bool> near) => _tree.Find(near);

    /// <summary>
    /// True where a line straight up from the point leaves the surface more or less often than it enters. So solids
    /// that overlap hold their union.
    /// </summary>
    public bool Holds(Point3 point)
    {
        var line = new Bounds(point, point with { Z = double.MaxValue });
        return Find(line.Overlaps)
                .Select(triangle => this[triangle])
                .Sum(face =>
                {
                    var side = IsLeft(face.A - point, face.B - point);
                    var crosses =
                        side == IsLeft(face.B - point, face.C - point)
                        && side == IsLeft(face.C - point, face.A - point)
                        && face.HeightAt(point.Plan) > point.Z;
                    return !crosses ? 0
                        : side ? 1
                        : -1;
                }) != 0;
    }

    /// <summary>
    /// The least distance in space between two surfaces, or <paramref name="limit"/> where that is less.
    /// </summary>
    public double DistanceTo(Shell other, double limit) => Least(other, limit, gap => gap.Length, Distances.Between);

    /// <summary>
    /// As <see cref="DistanceTo"/>, but in plan, between parts at most <paramref name="window"/> apart in height.
    /// </summary>
    public double PlanDistanceTo(Shell other, double window, double limit) =>
        Least(
            other,
            limit,
            gap => gap.Z <= window ? gap.Plan.Length : double.PositiveInfinity,
            (a, b) => Distances.InPlan(a, b, window)
        );

    /// <summary>
    /// Which side of an edge the origin is on. A tie goes as if the origin were a hair to the east, and less to the
    /// north.
    /// </summary>
    private static bool IsLeft(Point3 from, Point3 to)
    {
        var turn = from.Plan.Cross(to.Plan);
        return turn != 0 ? turn > 0
            : from.Y != to.Y ? from.Y > to.Y
            : to.X > from.X;
    }

    private double Least(Shell other, double limit, Func<Point3, double> atLeast, Func<Face, Face, double> exact)
    {
        var least = limit;
        foreach (var mine in Find(box => atLeast(BoxTree.Gap(box, other.Extent)) < limit))
        {
            var face = this[mine];
            var extent = face.Extent;
            foreach (var theirs in other.Find(box => atLeast(BoxTree.Gap(box, extent)) < least))
                least = Math.Min(least, exact(face, other[theirs]));
        }
        return least;
    }
}
