using System.Globalization;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Starters;

/// <summary>
/// A synthetic copper-gold deposit: a steep, plunging sulphide lens with a smaller one in its hangingwall, cut by a
/// barren dyke. As in a typical export, only mineralised blocks are listed.
/// </summary>
/// <remarks>
/// The coefficients describe no real deposit, and serve only to make a plausible one. Positions are in metres from
/// <see cref="Origin"/>.
/// </remarks>
internal static class ExampleMine
{
    public const string ProjectName = "project.toml";

    private const double BlockSize = 2.5;

    /// <summary>Blocks are listed out to this fraction of a lens's semi-axes beyond its contact.</summary>
    private const double HaloWidth = 0.45;

    /// <summary>The allowance, beyond the halo, for the noise that is added to a lens's contact.</summary>
    private const double ContactNoiseMargin = 0.2;

    private static readonly Point3 Origin = new(512_000, 7_204_000, 590);
    private static readonly Point3 ModelSize = new(200, 150, 130);

    private static readonly Lens[] Lenses =
    [
        new Lens(new Point3(98, 62, 68), Strike: 75, Dip: 72, Plunge: 18, new Point3(84, 60, 12), CopperGrade: 2.3),
        new Lens(new Point3(128, 106, 82), Strike: 68, Dip: 78, Plunge: 10, new Point3(42, 36, 7), CopperGrade: 2.9),
    ];

    public static OutputFile[] Files() =>
        [OutputFile.Text("blocks.csv", WriteBlocks), new OutputFile(ProjectName, WriteProject)];

    private static void WriteProject(Stream stream)
    {
        using var project = typeof(ExampleMine).Assembly.GetManifestResourceStream("example.toml")!;
        project.CopyTo(stream);
    }

    private static void WriteBlocks(TextWriter text)
    {
        var random = new Random(7);
        var contactNoise = new RandomField(random, wavelength: 70);
        var copperNoise = new RandomField(random, wavelength: 35);
        var goldNoise = new RandomField(random, wavelength: 25);
        text.WriteLine("x,y,z,cu,au,density,class");
        foreach (var centre in BlockCentres().Where(IsNearLens))
        {
            var lens = Lenses.MaxBy(candidate => candidate.RelativeDepth(centre))!;
            var depth = lens.RelativeDepth(centre) + 0.09 * contactNoise.ValueAt(centre);
            if (depth < -HaloWidth)
                continue;

            var sulphide = SulphideFraction(centre, depth);
            var nugget = 0.25 * (random.NextDouble() - 0.5);
            var copper = lens.CopperGrade * sulphide * Math.Exp(0.3 * copperNoise.ValueAt(centre) + nugget);
            var gold = 0.35 * copper * Math.Exp(0.45 * goldNoise.ValueAt(centre) + (centre.Z - 65) / 150);
            var density = 2.72 + 0.6 * sulphide + 0.08 * copper;
            var category = ResourceCategory(centre, depth);
            var (x, y, z) = Origin + centre;
            text.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{x:F2},{y:F2},{z:F2},{copper:F3},{gold:F3},{density:F2},{category}"
                )
            );
        }
    }

    private static IEnumerable<Point3> BlockCentres() =>
        from i in Enumerable.Range(0, (int)(ModelSize.X / BlockSize))
        from j in Enumerable.Range(0, (int)(ModelSize.Y / BlockSize))
        from k in Enumerable.Range(0, (int)(ModelSize.Z / BlockSize))
        select new Point3(i + 0.5, j + 0.5, k + 0.5) * BlockSize;

    private static bool IsNearLens(Point3 position) =>
        Lenses.Any(lens => lens.RelativeDepth(position) > -HaloWidth - ContactNoiseMargin);

    /// <summary>Rises along a logistic curve, from the halo to the core of a lens. The dyke has almost none.</summary>
    private static double SulphideFraction(Point3 position, double depth)
    {
        var offsetFromDyke = position.X - 62 - 0.25 * (position.Z - 65) + 0.3 * (position.Y - 55);
        if (Math.Abs(offsetFromDyke) < 3)
            return 0.01;
        return 0.06 + 0.94 / (1 + Math.Exp(-(depth - 0.12) / 0.09));
    }

    /// <summary>Confidence is highest in the upper core of a lens, and lowest at depth and in the outer halo.</summary>
    private static string ResourceCategory(Point3 position, double depth)
    {
        if (position.Z < 35 || depth < -0.2)
            return "inferred";
        return position.Z > 72 && depth > 0.1 ? "measured" : "indicated";
    }

    /// <summary>An ellipsoid of ore. Angles are in degrees.</summary>
    /// <param name="SemiAxes">Along the plunge, across it in the plane of the lens, and through the lens.</param>
    /// <param name="CopperGrade">The typical grade of its core, in per cent.</param>
    private sealed record Lens(
        Point3 Centre,
        double Strike,
        double Dip,
        double Plunge,
        Point3 SemiAxes,
        double CopperGrade
    )
    {
        private readonly Frame _frame = Rotation.FromAngles([Strike - 90, -Dip, Plunge], "zxz") with
        {
            Origin = Centre,
        };

        /// <summary>
        /// How far a position is inside the lens: 1 at its centre, 0 at its contact, negative outside.
        /// </summary>
        public double RelativeDepth(Point3 position)
        {
            var local = _frame.ToLocal(position);
            return 1 - new Point3(local.X / SemiAxes.X, local.Y / SemiAxes.Y, local.Z / SemiAxes.Z).Length;
        }
    }

    /// <summary>Smooth noise with a mean of 0 and a variance of 1, made by adding random plane waves.</summary>
    private sealed class RandomField
    {
        /// <summary>Enough waves that no single one shows in the sum.</summary>
        private const int WaveCount = 24;

        private readonly Wave[] _waves = new Wave[WaveCount];

        /// <param name="wavelength">The typical length of a wave, in metres.</param>
        public RandomField(Random random, double wavelength)
        {
            for (var n = 0; n < WaveCount; n++)
            {
                var direction = new Point3(
                    random.NextDouble() - 0.5,
                    random.NextDouble() - 0.5,
                    random.NextDouble() - 0.5
                );
                var phase = random.NextDouble() * Math.Tau;
                _waves[n] = new Wave(direction * (2 * Math.Tau / wavelength), phase);
            }
        }

        public double ValueAt(Point3 position) =>
            _waves.Sum(wave => Math.Cos(wave.WaveVector.Dot(position) + wave.Phase)) * Math.Sqrt(2.0 / WaveCount);

        private readonly record struct Wave(Point3 WaveVector, double Phase);
    }
}
