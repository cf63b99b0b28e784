namespace StopeGrid.Mining.Geometry;

/// <summary>The opening that a stope is blasted toward. It runs from the stope's floor to its roof.</summary>
public sealed record Raise(Point3 Bottom, Point3 Top)
{
    internal double Height => Top.Z - Bottom.Z;

    internal double Length => (Top - Bottom).Length;

    internal Point3 Middle => (Bottom + Top) * 0.5;

    /// <summary>The horizontal offset per metre of height, east and north.</summary>
    internal Point2 Lean => (Top - Bottom).Plan * (1 / Height);

    /// <summary>The position of the raise in plan, at an elevation.</summary>
    internal Point2 PlanPositionAt(double z) => Bottom.Plan + Lean * (z - Bottom.Z);
}
