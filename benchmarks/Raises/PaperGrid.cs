using StopeGrid.Formats.Raises;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// The cylindrical grid of Nelis et al. (2016) round the raise of a <see cref="Deposit"/>. In the ring inward of it, a
/// cell needs one sector to each side, <c>Up</c> levels above and <c>Down</c> levels below.
/// </summary>
internal sealed record PaperGrid(int Rings, int Sectors, int Levels, int Up, int Down)
{
    public const double CentsPerDollar = 100;

    // In degrees. It lets a wall at exactly the minimum angle pass in spite of rounding.
    private const double AngleTolerance = 1e-9;

    /// <summary>In degrees.</summary>
    public double HangingwallAngle => WallAngle(Up);

    /// <summary>In degrees.</summary>
    public double FootwallAngle => WallAngle(Down);

    /// <summary>In metres: the greatest width of the cells that an outermost cell needs.</summary>
    public double Width => Math.PI * Deposit.Radius * Rings / Sectors;

    private double RingWidth => (double)Deposit.Radius / Rings;

    private double LevelHeight => (double)Deposit.Height / Levels;

    /// <summary>
    /// Returns a grid with about this ring width, whose wall angles and width are at least those given.
    /// </summary>
    public static PaperGrid Create(double ringWidth, double minWidth, double footwallAngle, double hangingwallAngle)
    {
        var rings = (int)Math.Round(Deposit.Radius / ringWidth);
        var sectors = (int)(Math.PI * Deposit.Radius * rings / minWidth);
        var levels = Deposit.Height * rings / Deposit.Radius;
        var grid = new PaperGrid(rings, sectors, levels, Up: 0, Down: 0);
        return grid with { Up = grid.LevelsPerRing(hangingwallAngle), Down = grid.LevelsPerRing(footwallAngle) };
    }

    /// <summary>
    /// Returns the problem for a deposit. Each cell takes the grade at its centre, and is valued in cents.
    /// </summary>
    public ProblemFile Discretise(Deposit deposit)
    {
        var values = new long[Rings * Sectors * Levels];
        for (var cell = 0; cell < values.Length; cell++)
        {
            var radius = (cell / Levels / Sectors + 0.5) * RingWidth;
            var angle = (cell / Levels % Sectors + 0.5) * Math.Tau / Sectors;
            var height = (cell % Levels + 0.5) * LevelHeight;
            var centre = new Point3(radius * Math.Cos(angle), radius * Math.Sin(angle), height);
            var centsPerCubicMetre = CentsPerDollar * deposit.ValueAt(centre);
            values[cell] = (long)Math.Round(centsPerCubicMetre * radius * Math.Tau / Sectors * RingWidth * LevelHeight);
        }

        return new ProblemFile(Rings, Sectors, Levels, Side: 1, Up, Down, values);
    }

    /// <summary>Whether a point lies in a mined cell of the shape.</summary>
    public bool IsMined(int[] reach, Point3 point)
    {
        var sector = (int)((Math.Atan2(point.Y, point.X) / Math.Tau + 1) * Sectors) % Sectors;
        var level = (int)(point.Z / LevelHeight);
        return double.Hypot(point.X, point.Y) < reach[sector * Levels + level] * RingWidth;
    }

    private double WallAngle(int levelsPerRing) =>
        double.RadiansToDegrees(Math.Atan2(levelsPerRing * LevelHeight, RingWidth));

    private int LevelsPerRing(double minAngle) =>
        Enumerable.Range(1, Levels).First(levels => WallAngle(levels) >= minAngle - AngleTolerance);
}
