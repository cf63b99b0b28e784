using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Stability.Tests;

/// <summary>
/// Outlines and solids for the tests. Every solid is 25 m high, and the centre of its floor is 50 m east, 20 m north
/// and 10 m up from <see cref="Deposits.Origin"/>.
/// </summary>
internal static class Shapes
{
    private const double Height = 25;

    public static Point2[] Ellipse(double semiAxisX, double semiAxisY, int corners)
    {
        Point2 CornerAt(int n) =>
            new(semiAxisX * double.CosPi(2.0 * n / corners), semiAxisY * double.SinPi(2.0 * n / corners));

        return [.. Enumerable.Range(0, corners).Select(CornerAt)];
    }

    /// <summary>A box that is long to the east and leans to the north, and is then rotated.</summary>
    /// <param name="rotation">Degrees anticlockwise.</param>
    /// <param name="lean">Run over rise.</param>
    public static Mesh Box(double length, double width, double rotation = 0, double lean = 0)
    {
        var min = new Point3(-length / 2, -width / 2, 0);
        var max = new Point3(length / 2, width / 2, Height);
        var box = Mesh.Box(new Bounds(min, max));
        return box with { Vertices = Array.ConvertAll(box.Vertices, vertex => ToWorld(vertex, rotation, lean)) };
    }

    /// <summary>The line from the centre of the floor to the centre of the roof of a <see cref="Box"/>.</summary>
    public static Raise Axis(double rotation = 0, double lean = 0) =>
        new(ToWorld(default, rotation, lean), ToWorld(new Point3(0, 0, Height), rotation, lean));

    /// <summary>A stope round a vertical raise, with 64 sectors and 11 rings of vertices.</summary>
    /// <param name="radiusAt">Gives the radius from an angle in radians and a height above the floor.</param>
    public static Mesh RadialStope(Func<double, double, double> radiusAt)
    {
        const int Sectors = 64;
        const int Rings = 11;
        const int FloorCentre = Sectors * Rings;
        const int RoofCentre = FloorCentre + 1;
        var raise = Axis();
        var vertices = new List<Point3>();
        var corners = new List<int>();
        for (var ring = 0; ring < Rings; ring++)
        {
            var height = Height / (Rings - 1) * ring;
            for (var sector = 0; sector < Sectors; sector++)
            {
                var angle = Math.Tau * sector / Sectors;
                vertices.Add(raise.Bottom + (Point2.FromAngle(angle) * radiusAt(angle, height)).AtElevation(height));

                var here = ring * Sectors + sector;
                var next = ring * Sectors + (sector + 1) % Sectors;
                if (ring < Rings - 1)
                    corners.AddRange(here, next, next + Sectors, here, next + Sectors, here + Sectors);
                else
                    corners.AddRange(here, next, RoofCentre);
                if (ring == 0)
                    corners.AddRange(next, here, FloorCentre);
            }
        }
        return new Mesh([.. vertices, raise.Bottom, raise.Top], [.. corners]);
    }

    private static Point3 ToWorld(Point3 local, double rotation, double lean)
    {
        var along = Point2.FromAngle(double.DegreesToRadians(rotation));
        var across = new Point2(-along.Y, along.X);
        var plan = along * local.X + across * (local.Y + lean * local.Z);
        return Deposits.Origin + new Point3(50, 20, 10) + plan.AtElevation(local.Z);
    }
}
