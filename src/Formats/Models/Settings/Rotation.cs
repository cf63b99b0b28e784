using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Settings;

/// <summary>Converts between the rotation angles that mining packages quote and the axes of a frame.</summary>
internal static class Rotation
{
    /// <summary>The axes of Leapfrog's azimuth, dip and pitch, which are also Datamine's default.</summary>
    public const string DefaultAxes = "zxz";

    /// <summary>Below this sine of the dip, azimuth and pitch are about one axis and cannot be told apart.</summary>
    private const double MinDipSine = 1e-9;

    /// <summary>Angles are rounded to this many decimals, which moves a point 10 km away by under 0.1 mm.</summary>
    private const int AngleDecimals = 6;

    /// <summary>
    /// The world's axes after a series of rotations. Each is clockwise as seen from the positive end of its axis, and
    /// is about that axis as the earlier rotations left it.
    /// </summary>
    /// <param name="axes">A letter for each angle: x, y or z. Any other letter skips the angle.</param>
    public static Frame FromAngles(IEnumerable<double> degrees, string axes)
    {
        var u = Frame.World.U;
        var v = Frame.World.V;
        var w = Frame.World.W;
        foreach (var (angle, axis) in degrees.Zip(axes))
        {
            if (axis == 'x')
                (v, w) = RotateInPlane(v, w, angle);
            else if (axis == 'y')
                (w, u) = RotateInPlane(w, u, angle);
            else if (axis == 'z')
                (u, v) = RotateInPlane(u, v, angle);
        }
        return new Frame(default, u, v, w);
    }

    /// <summary>The azimuth, dip and pitch, in degrees, that give a frame's axes.</summary>
    public static double[] ToAngles(Frame frame)
    {
        var dipSine = frame.W.Plan.Length;
        if (dipSine < MinDipSine)
        {
            var levelAzimuth = Math.Atan2(-frame.U.Y, frame.U.X);
            return [ToRoundedDegrees(levelAzimuth), frame.W.Z > 0 ? 0 : 180, 0];
        }
        var azimuth = Math.Atan2(frame.W.X, frame.W.Y);
        var dip = Math.Atan2(dipSine, frame.W.Z);
        var pitch = Math.Atan2(frame.U.Z, -frame.V.Z);
        return [ToRoundedDegrees(azimuth), ToRoundedDegrees(dip), ToRoundedDegrees(pitch)];
    }

    /// <summary>Rotates two perpendicular axes in their own plane, so that the second moves toward the first.</summary>
    private static (Point3 First, Point3 Second) RotateInPlane(Point3 first, Point3 second, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        return (first * cos - second * sin, first * sin + second * cos);
    }

    /// <summary>Adding zero turns a negative zero, which would print as "-0", into zero.</summary>
    private static double ToRoundedDegrees(double radians) =>
        Math.Round(double.RadiansToDegrees(radians), AngleDecimals) + 0.0;
}
