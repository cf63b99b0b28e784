namespace StopeGrid.Mining.Geometry;

/// <summary>
/// A local coordinate system, such as a block model's: an origin and three right-handed, orthonormal axes, all given in
/// world coordinates.
/// </summary>
internal sealed record Frame(Point3 Origin, Point3 U, Point3 V, Point3 W)
{
    public static readonly Frame World = new(default, new Point3(1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 1));

    internal bool IsRotated => U != World.U || V != World.V || W != World.W;

    public Point3 ToWorld(Point3 local) => Origin + U * local.X + V * local.Y + W * local.Z;

    public Point3 ToLocal(Point3 world) => ToLocalDirection(world - Origin);

    /// <summary>Converts a displacement from world axes to the frame's axes. The origin plays no part.</summary>
    public Point3 ToLocalDirection(Point3 displacement) =>
        new(displacement.Dot(U), displacement.Dot(V), displacement.Dot(W));
}
