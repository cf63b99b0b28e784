using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>A level edge of a wall. It starts on one sector's ray, and ends on the next ray anticlockwise.</summary>
internal readonly struct WallEdge
{
    // The components along the edge's outward normal of its two rays, and of the raise's lean.
    private readonly double _startRayOutward;
    private readonly double _endRayOutward;
    private readonly double _leanOutward;

    public WallEdge(CylindricalGrid grid, int sector, double startReach, double endReach)
    {
        var startRay = grid.Rays[sector];
        var endRay = grid.Rays[grid.Next(sector)];
        var edge = endRay * endReach - startRay * startReach;
        StartReach = startReach;
        EndReach = endReach;
        Length = edge.Length;
        Direction = edge * (1 / Length);
        _startRayOutward = startRay.Cross(Direction);
        _endRayOutward = endRay.Cross(Direction);
        _leanOutward = grid.Lean.Cross(Direction);
    }

    public double StartReach { get; }

    public double EndReach { get; }

    public double Length { get; }

    /// <summary>The unit vector from its start to its end.</summary>
    public Point2 Direction { get; }

    /// <summary>The distance from the raise to the line that the edge lies on.</summary>
    public double DistanceFromRaise => StartReach * _startRayOutward;

    /// <summary>The outward run over rise of a facet that has this edge, and a second edge on the start ray.</summary>
    /// <param name="gradient">The growth of the reach along that second edge, for each metre of height.</param>
    public double RunWithStartGradient(double gradient) => _leanOutward + _startRayOutward * gradient;

    /// <summary>As <see cref="RunWithStartGradient"/>, for a second edge on the end ray.</summary>
    public double RunWithEndGradient(double gradient) => _leanOutward + _endRayOutward * gradient;
}
