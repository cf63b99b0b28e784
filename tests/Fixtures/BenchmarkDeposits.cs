using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Fixtures;

/// <summary>A synthetic deposit, to be mined under <see cref="Deposits.Design"/>.</summary>
/// <param name="MaxLean">The degrees by which its raises may lean.</param>
/// <param name="Generate">Makes its blocks from a seed.</param>
internal sealed record BenchmarkDeposit(string Name, double MaxLean, Func<int, BlockModel> Generate);

/// <summary>
/// The synthetic copper deposits of docs/benchmarks/comparison.md, on which the tests also hold the layout's value to a
/// floor. Blocks are 2.5 m cubes. The break-even grade is 0.56%.
/// </summary>
internal static class BenchmarkDeposits
{
    public static readonly BenchmarkDeposit Lenses = new("lenses", MaxLean: 0, seed => Pods(seed, columns: 2, rows: 2));

    public static readonly BenchmarkDeposit Vein = new("vein", MaxLean: 30, GenerateVein);

    public static readonly BenchmarkDeposit Massive = new("massive", MaxLean: 0, GenerateMassive);

    public static readonly BenchmarkDeposit District = new("district", MaxLean: 0, seed =>
        Pods(seed, columns: 8, rows: 6)
    );

    public static readonly IReadOnlyList<BenchmarkDeposit> All = [Lenses, Vein, Massive, District];

    /// <summary>The grade of the waste that is listed round the ore, in percent.</summary>
    private const double HaloGrade = 0.2;

    /// <summary>Three levels of <see cref="Deposits.Design"/>.</summary>
    private const double Height = 90;

    private static Point3 Block => new(2.5, 2.5, 2.5);

    /// <summary>Steep, ragged pods, 70 m to 100 m long, each at a strike of its own in a square of a grid.</summary>
    private static BlockModel Pods(int seed, int columns, int rows)
    {
        const double Square = 130;
        const double HaloDepth = -0.25;
        const double MaxRaggedness = 0.5;
        var random = new Random(seed);
        var raggedness = new RandomField(random, range: 14);
        var richness = new RandomField(random, range: 18);
        Pod[] pods = [.. Enumerable.Range(0, columns * rows).Select(_ => Pod.Draw(random))];

        double? GradeAt(Point3 place)
        {
            var pod = pods[(int)(place.X / Square) * rows + (int)(place.Y / Square)];
            var fromCentre = new Point3(
                place.X % Square - Square / 2,
                place.Y % Square - Square / 2,
                place.Z - Height / 2
            );
            var smoothDepth = pod.DepthAt(fromCentre);
            if (smoothDepth < HaloDepth - MaxRaggedness)
                return null;
            var depth = smoothDepth + Math.Clamp(0.15 * raggedness.At(place), -MaxRaggedness, MaxRaggedness);
            if (depth < HaloDepth)
                return null;
            return depth < 0 ? HaloGrade : Lognormal(median: 0.9 + 0.6 * depth, 0.3 * richness.At(place));
        }

        return Deposits.Of(new Point3(columns * Square, rows * Square, Height), Block, GradeAt);
    }

    /// <summary>
    /// A vein about 9 m wide that pinches and swells. It dips 68° and strikes 20° off the blocks' axis.
    /// </summary>
    private static BlockModel GenerateVein(int seed)
    {
        const double HaloWidth = 4;
        var random = new Random(seed);
        var swelling = new RandomField(random, range: 35);
        var richness = new RandomField(random, range: 25);
        var strikeSlope = Math.Tan(double.DegreesToRadians(20));
        var dipSlope = 1 / Math.Tan(double.DegreesToRadians(68));

        double? GradeAt(Point3 place)
        {
            var offset = Math.Abs(place.Y - 15 - strikeSlope * place.X - dipSlope * place.Z);
            var halfWidth = Math.Clamp(4.5 + 1.5 * swelling.At(place), 2, 8);
            if (offset > halfWidth + HaloWidth)
                return null;
            return offset > halfWidth ? HaloGrade : Lognormal(median: 1.4, 0.3 * richness.At(place));
        }

        return Deposits.Of(new Point3(220, 150, Height), Block, GradeAt);
    }

    /// <summary>One wide body, two levels high, whose grade wanders round the break-even grade.</summary>
    private static BlockModel GenerateMassive(int seed)
    {
        var random = new Random(seed);
        var trend = new RandomField(random, range: 30);
        var detail = new RandomField(random, range: 8);

        double? GradeAt(Point3 place) => Lognormal(median: 0.6, 0.4 * trend.At(place) + 0.2 * detail.At(place));

        return Deposits.Of(new Point3(150, 110, 60), Block, GradeAt);
    }

    /// <summary>Rounded as a file of the deposit gives it.</summary>
    private static double Lognormal(double median, double deviate) => Math.Round(median * Math.Exp(deviate), 3);

    /// <summary>An ellipsoid that leans across its strike.</summary>
    /// <param name="Lean">Run over rise.</param>
    private sealed record Pod(Point2 Strike, double Lean, double HalfLength, double HalfWidth, double HalfHeight)
    {
        public static Pod Draw(Random random) =>
            new(
                Strike: Point2.FromAngle(random.Between(0, Math.PI)),
                Lean: random.Between(-0.25, 0.25),
                HalfLength: random.Between(35, 50),
                HalfWidth: random.Between(9, 15),
                HalfHeight: random.Between(30, 42)
            );

        /// <summary>1 at the centre, 0 on the surface, and negative outside.</summary>
        public double DepthAt(Point3 fromCentre)
        {
            var along = Strike.Dot(fromCentre.Plan);
            var across = Strike.Cross(fromCentre.Plan) - Lean * fromCentre.Z;
            return 1 - new Point3(along / HalfLength, across / HalfWidth, fromCentre.Z / HalfHeight).Length;
        }
    }
}
