using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability.Graph;

/// <summary>The faces of a stope that are rated.</summary>
internal enum FaceKind
{
    Roof,
    Hangingwall,
    Footwall,

    /// <summary>The end wall that the strike direction points to.</summary>
    FirstEnd,
    SecondEnd,
}

/// <summary>One face of a stope, taken as a plane.</summary>
/// <param name="Normal">The unit vector into the rock.</param>
/// <param name="HydraulicRadius">The face's area over its perimeter, in metres.</param>
internal sealed record Face(FaceKind Kind, Point3 Normal, double HydraulicRadius)
{
    /// <summary>Degrees from horizontal.</summary>
    public double Dip => 180 * double.AcosPi(Math.Min(1, Math.Abs(Normal.Z)));

    public bool IsRoof => Kind == FaceKind.Roof;

    public bool IsEndWall => Kind is FaceKind.FirstEnd or FaceKind.SecondEnd;

    /// <summary>The property by which a user limits this face's hydraulic radius directly.</summary>
    public RockProperty MaxRadiusProperty => IsRoof ? RockProperty.MaxRoofRadius : RockProperty.MaxWallRadius;

    /// <summary>A roof, which is always taken to be horizontal.</summary>
    public static Face Roof(double hydraulicRadius) => new(FaceKind.Roof, new Point3(0, 0, 1), hydraulicRadius);
}
