using StopeGrid.Mining.Geometry;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>The form of a generated deposit. The paper is that of Nelis et al. (2016).</summary>
internal enum Ore
{
    /// <summary>One rich, dipping body, in place of the paper's real deposit.</summary>
    Lens,

    /// <summary>Ore at the floor and the roof with a thin waist, like the paper's deposit 1.</summary>
    Hourglass,

    /// <summary>Small rich pods in waste, like the paper's deposit 2.</summary>
    Scattered,

    /// <summary>Grades that vary smoothly about the cut-off.</summary>
    Patchy,
}

/// <summary>A seeded model of 1 m blocks round a raise at x = y = 0, priced by the paper's Table 1.</summary>
internal sealed class Deposit
{
    /// <summary>In metres, from the raise to each side of the model.</summary>
    public const int Radius = 18;

    /// <summary>In metres.</summary>
    public const int Height = 26;

    /// <summary>In percent.</summary>
    public const double CutoffGrade = 0.5;

    private const int Width = 2 * Radius;
    private const double TonnesPerCubicMetre = 2.3;
    private const double CostPerTonne = 50;

    // For each tonne: 10 kg of metal at $10 a kilogram and 90% recovery.
    private const double RevenuePerPercent = 90;

    // In percent: the grade of the rock round the hourglass and the pods.
    private const double WasteGrade = 0.05;

    // In blocks each way: the smoothing of the two random fields from which the grades are made.
    private const int BroadSmoothing = 4;
    private const int LocalSmoothing = 1;

    // Each kind of deposit has its own random stream for each seed.
    private const int StreamsPerSeed = 4;

    private readonly double[] _grades;

    public Deposit(Ore kind, int seed)
    {
        var random = new Random(seed * StreamsPerSeed + (int)kind);
        var broad = CreateRandomField(random, BroadSmoothing);
        var local = CreateRandomField(random, LocalSmoothing);
        var middle = new Point3(0, 0, Height / 2.0);
        _grades = [.. Centres.Select((centre, i) => GenerateGrade(kind, centre - middle, broad[i], local[i]))];
    }

    /// <summary>The centres of the blocks, with x varying fastest and z slowest.</summary>
    public static IEnumerable<Point3> Centres => Enumerable.Range(0, Width * Width * Height).Select(CentreOf);

    /// <summary>In percent, for the block that holds the point.</summary>
    public double Grade(Point3 point) =>
        _grades[((int)point.Z * Width + (int)(point.Y + Radius)) * Width + (int)(point.X + Radius)];

    /// <summary>In dollars a cubic metre.</summary>
    public double ValueAt(Point3 point) => TonnesPerCubicMetre * (RevenuePerPercent * Grade(point) - CostPerTonne);

    private static Point3 CentreOf(int block) =>
        new(block % Width - Radius + 0.5, block / Width % Width - Radius + 0.5, block / (Width * Width) + 0.5);

    // The offset is from the middle of the raise. The numbers here define the deposits, and are heuristic.
    private static double GenerateGrade(Ore kind, Point3 offset, double broad, double local)
    {
        var distanceFromRaise = double.Hypot(offset.X, offset.Y);
        switch (kind)
        {
            case Ore.Lens:
                var scaledOffset = new Point3(offset.X / 16, (offset.Y + 0.3 * offset.Z) / 9, offset.Z / 16);
                return 1.9 * Math.Exp(0.25 * broad + 0.2 * local - 1.3 * Math.Pow(scaledOffset.Length, 3));
            case Ore.Hourglass:
                var oreRadius = 4 + 0.95 * Math.Abs(offset.Z) + 0.7 * broad;
                return distanceFromRaise < oreRadius ? 1.1 + 0.15 * local : WasteGrade;
            case Ore.Scattered:
                var isInPod = local > 0.3 + distanceFromRaise / 25;
                return isInPod ? 2.4 : WasteGrade;
            default:
                return 0.5 * Math.Exp(0.6 * broad + 0.35 * local);
        }
    }

    // White noise, smoothed by two moving sums along each axis, and scaled to mean 0 and variance 1.
    private static double[] CreateRandomField(Random random, int smoothing)
    {
        var field = Centres.Select(_ => random.NextDouble() - 0.5).ToArray();
        int[] axisStrides = [1, Width, Width * Width];
        foreach (var stride in axisStrides)
        {
            field = MovingSum(field, stride, smoothing);
            field = MovingSum(field, stride, smoothing);
        }

        var mean = field.Average();
        var deviation = Math.Sqrt(field.Average(value => (value - mean) * (value - mean)));
        return [.. field.Select(value => (value - mean) / deviation)];
    }

    private static double[] MovingSum(double[] field, int stride, int blocksEachWay)
    {
        var sums = new double[field.Length];
        for (var i = 0; i < field.Length; i++)
        {
            for (var k = -blocksEachWay; k <= blocksEachWay; k++)
                sums[i] += field[(i + k * stride + field.Length) % field.Length];
        }

        return sums;
    }
}
