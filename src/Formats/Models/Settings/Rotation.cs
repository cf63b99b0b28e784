using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Settings;

/// <summary>Turns between the angles that mining packages quote and a frame's axes.</summary>
internal static class Rotation
{
    /// <summary>Leapfrog's azimuth, dip and pitch, and Datamine's usual order.</summary>
    public const string UsualAxes = "zxz";

    /// <summary>
    /// Each turn is clockwise as seen from the positive end of its axis, and about the axis as the earlier turns left
    /// it.
    /// </summary>
    /// <param name="axes">A letter for each angle: x, y or z; any other skips it.</param>
    public static Frame Of(IEnumerable<double> degrees, string axes)
    {
        var frame = Frame.World;
        foreach (var (angle, axis) in degrees.Zip(axes))
        {
            var (sin, cos) = double.SinCosPi(angle / 180);
            (Point3, Point3) Turn(Point3 a, Point3 b) => (a * cos - b * sin, a * sin + b * cos);
            var u = frame.U;
            var v = frame.V;
            var w = frame.W;
            if (axis == 'x')
                (v, w) = Turn(v, w);
            else if (axis == 'y')
                (w, u) = Turn(w, u);
            else if (axis == 'z')
                (u, v) = Turn(u, v);
            frame = new Frame(default, u, v, w);
        }
        return frame;
    }

    /// <summary>The azimuth, dip and pitch in degrees that give these axes.</summary>
    public static double[] Angles(Frame frame)
    {
        var tilt = frame.W.Plan.Length;
        double[] radians =
            tilt < 1e-9
                ? [Math.Atan2(-frame.U.Y, frame.U.X), frame.W.Z > 0 ? 0 : Math.PI, 0]
                : [Math.Atan2(frame.W.X, frame.W.Y), Math.Atan2(tilt, frame.W.Z), Math.Atan2(frame.U.Z, -frame.V.Z)];
        return Array.ConvertAll(radians, angle => Math.Round(double.RadiansToDegrees(angle), 6) + 0.0);
    }
}
