using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability;

/// <summary>
/// The stress before mining. The vertical stress is the weight of the overburden, and the two horizontal stresses are
/// proportional to it. Either <see cref="Depth"/> or <see cref="SurfaceElevation"/> is given.
/// </summary>
internal sealed record InSituStress
{
    /// <summary>The depth of every stope in metres, for stress that is the same everywhere.</summary>
    public double? Depth { get; init; }

    /// <summary>The elevation of a horizontal ground surface, for stress that grows with depth.</summary>
    public double? SurfaceElevation { get; init; }

    /// <summary>The unit weight of the overburden, in MN/m³.</summary>
    public double UnitWeight { get; init; } = 0.026;

    /// <summary>The ratio of the major horizontal stress to the vertical stress.</summary>
    public double MajorRatio { get; init; } = 1.5;

    /// <summary>The ratio of the minor horizontal stress to the vertical stress.</summary>
    public double MinorRatio { get; init; } = 1.2;

    /// <summary>
    /// The direction of the major horizontal stress, in degrees clockwise from north; null for across each stope's
    /// strike.
    /// </summary>
    public double? MajorAzimuth { get; init; }

    /// <summary>
    /// The depth of a stope's middle, in metres. A stope that would break the surface is taken to just reach it.
    /// </summary>
    /// <param name="elevation">The elevation of the stope's middle.</param>
    /// <param name="height">The height of the stope.</param>
    public double DepthOf(double elevation, double height) =>
        Depth ?? Math.Max(SurfaceElevation!.Value - elevation, height / 2);

    /// <summary>Resolves the stress onto a vertical section.</summary>
    /// <param name="heading">The unit vector in plan along which the section runs.</param>
    /// <param name="strike">The unit vector along the stope's strike.</param>
    /// <param name="depth">The depth of the section's height 0, in metres.</param>
    public FarField ResolveOnto(Point2 heading, Point2 strike, double depth)
    {
        // The cosine of the angle between the section and the major horizontal stress.
        var cosine = MajorAzimuth is { } azimuth ? heading.Dot(StopeFaces.Bearing(azimuth)) : heading.Cross(strike);
        var vertical = UnitWeight * depth;
        var inPlane = vertical * double.Lerp(MinorRatio, MajorRatio, cosine * cosine);
        var outOfPlane = vertical * double.Lerp(MajorRatio, MinorRatio, cosine * cosine);
        var growsWithDepth = Depth is null;
        return new FarField(inPlane, vertical, outOfPlane) { Depth = growsWithDepth ? depth : null };
    }
}
