using StopeGrid.Formats.Raises;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// The paper's cells round the raise of a <see cref="Deposit"/>. A cell needs one sector to each side.
/// </summary>
internal sealed record Cylinder(int Rings, int Sectors, int Levels, int Up, int Down)
{
    /// <summary>Degrees.</summary>
    public double HangingwallAngle => Dip(Up);

    /// <summary>Degrees.</summary>
    public double FootwallAngle => Dip(Down);

    /// <summary>The width, in metres, to which the cone that leads to an outermost cell opens.</summary>
    public double Width => Math.PI * Deposit.Radius * Rings / Sectors;

    private double RingWidth => (double)Deposit.Radius / Rings;

    private double LevelHeight => (double)Deposit.Height / Levels;

    /// <summary>
    /// The grid with about this ring width whose walls are no flatter, and whose cones no narrower, than the rules.
    /// </summary>
    public static Cylinder For(double ringWidth, double minWidth, double footwallAngle, double hangingwallAngle)
    {
        var rings = (int)Math.Round(Deposit.Radius / ringWidth);
        var flat = new Cylinder(
            rings,
            (int)(Math.PI * Deposit.Radius * rings / minWidth),
            Deposit.Height * rings / Deposit.Radius,
            0,
            0
        );
        return flat with { Up = LevelsFor(hangingwallAngle), Down = LevelsFor(footwallAngle) };

        int LevelsFor(double angle) =>
            Enumerable.Range(1, flat.Levels).First(levels => flat.Dip(levels) >= angle - 1e-9);
    }

    /// <summary>Each cell takes the grade at its centre. Values are in cents.</summary>
    public ProblemFile Cut(Deposit deposit)
    {
        var values = new long[Rings * Sectors * Levels];
        for (var cell = 0; cell < values.Length; cell++)
        {
            var radius = (cell / Levels / Sectors + 0.5) * RingWidth;
            var angle = (cell / Levels % Sectors + 0.5) * Math.Tau / Sectors;
            var centre = new Point3(
                radius * Math.Cos(angle),
                radius * Math.Sin(angle),
                (cell % Levels + 0.5) * LevelHeight
            );
            values[cell] = (long)
                Math.Round(100 * deposit.Value(centre) * radius * Math.Tau / Sectors * RingWidth * LevelHeight);
        }

        return new ProblemFile(Rings, Sectors, Levels, 1, Up, Down, values);
    }

    /// <summary>Whether a point lies in a mined cell.</summary>
    public bool Mines(int[] reach, Point3 at)
    {
        var sector = (int)((Math.Atan2(at.Y, at.X) / Math.Tau + 1) * Sectors) % Sectors;
        return double.Hypot(at.X, at.Y) < reach[sector * Levels + (int)(at.Z / LevelHeight)] * RingWidth;
    }

    private double Dip(int levels) => double.RadiansToDegrees(Math.Atan2(levels * LevelHeight, RingWidth));
}
