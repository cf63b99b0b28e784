using StopeGrid.Mining.Geometry;

namespace StopeGrid.Benchmarks.Raises;

internal enum Ore
{
    /// <summary>One rich, dipping body, in place of the paper's real deposit.</summary>
    Lens,

    /// <summary>Ore at the floor and the roof with a thin waist, as the paper's deposit 1.</summary>
    Hourglass,

    /// <summary>Small rich pods in waste, as the paper's deposit 2.</summary>
    Scattered,

    /// <summary>Grades that wander about the cut-off.</summary>
    Patchy,
}

/// <summary>A seeded model of 1 m blocks round a raise at x = y = 0, priced by the paper's Table 1.</summary>
internal sealed class Deposit
{
    public const int Radius = 18;
    public const int Height = 26;

    /// <summary>Percent.</summary>
    public const double Cutoff = 0.5;

    private const int Width = 2 * Radius;
    private const double Density = 2.3;
    private const double Cost = 50;

    // $10 a kilogram at 90% recovery.
    private const double RevenuePerPercent = 90;

    private readonly double[] _grades;

    public Deposit(Ore ore, int seed)
    {
        var random = new Random(seed * 4 + (int)ore);
        var broad = Field(random, 4);
        var local = Field(random, 1);
        Ore = ore;
        _grades =
        [
            .. Centres.Select(
                (at, block) => Grade(ore, at - new Point3(0, 0, Height / 2.0), broad[block], local[block])
            ),
        ];
    }

    public static IEnumerable<Point3> Centres =>
        Enumerable
            .Range(0, Width * Width * Height)
            .Select(block => new Point3(
                block % Width - Radius + 0.5,
                block / Width % Width - Radius + 0.5,
                block / (Width * Width) + 0.5
            ));

    public Ore Ore { get; }

    /// <summary>Percent, in the block that holds the point.</summary>
    public double Grade(Point3 at) =>
        _grades[((int)at.Z * Width + (int)(at.Y + Radius)) * Width + (int)(at.X + Radius)];

    /// <summary>Dollars a cubic metre.</summary>
    public double Value(Point3 at) => Density * (RevenuePerPercent * Grade(at) - Cost);

    private static double Grade(Ore ore, Point3 at, double broad, double local) =>
        ore switch
        {
            Ore.Lens => 1.9
                * Math.Exp(
                    0.25 * broad
                        + 0.2 * local
                        - 1.3 * Math.Pow(new Point3(at.X / 16, (at.Y + 0.3 * at.Z) / 9, at.Z / 16).Length, 3)
                ),
            Ore.Hourglass => double.Hypot(at.X, at.Y) < 4 + 0.95 * Math.Abs(at.Z) + 0.7 * broad
                ? 1.1 + 0.15 * local
                : 0.05,
            Ore.Scattered => local > 0.3 + double.Hypot(at.X, at.Y) / 25 ? 2.4 : 0.05,
            _ => 0.5 * Math.Exp(0.6 * broad + 0.35 * local),
        };

    // White noise, blurred by two moving averages along each axis, and scaled to mean 0 and variance 1.
    private static double[] Field(Random random, int blur)
    {
        var field = Centres.Select(_ => random.NextDouble() - 0.5).ToArray();
        foreach (var step in (int[])[1, 1, Width, Width, Width * Width, Width * Width])
        {
            var rough = field;
            field =
            [
                .. rough.Select(
                    (_, i) =>
                        Enumerable
                            .Range(-blur, 2 * blur + 1)
                            .Sum(k => rough[(i + k * step + rough.Length) % rough.Length])
                ),
            ];
        }

        var mean = field.Average();
        var deviation = Math.Sqrt(field.Average(value => (value - mean) * (value - mean)));
        return [.. field.Select(value => (value - mean) / deviation)];
    }
}
