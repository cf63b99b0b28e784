using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Territories;

/// <summary>A raise and its territory: the ground behind all of its fences.</summary>
internal sealed record Territory(Raise Raise, IReadOnlyList<HalfSpace> HalfSpaces)
{
    /// <summary>How far from the raise the territory reaches, where that is less than the rules allow.</summary>
    public double? Radius { get; init; }

    /// <summary>True where the stope may end below the top of the raise, if that pays better.</summary>
    public bool RoofMayDrop { get; init; }

    /// <summary>The same line of raise, ending at another elevation.</summary>
    public Territory WithRoof(double roof) =>
        this with
        {
            Raise = Raise with { Top = Scales.Rounded(Raise.At(roof).At(roof)) },
        };
}

/// <summary>One face of a pillar. The stope keeps to points p where <c>Normal · p + Tilt · z ≤ Offset</c>.</summary>
/// <param name="Normal">A unit vector in plan, pointing into the pillar.</param>
internal readonly record struct HalfSpace(Point2 Normal, double Offset, double Tilt = 0)
{
    /// <summary>The level distance from a point to the fence; negative beyond it.</summary>
    public double Room(Point3 point) => Offset - Normal.Dot(point.Plan) - Tilt * point.Z;
}
