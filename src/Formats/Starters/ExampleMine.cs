using System.Globalization;
using StopeGrid.Formats.Results;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Starters;

/// <summary>
/// A made-up copper-gold deposit: a steep, plunging sulphide lens with a smaller one in its hangingwall, cut by a
/// barren dyke. As in a usual export, only mineralised rock is listed.
/// </summary>
internal static class ExampleMine
{
    public const string ProjectName = "project.toml";

    private const double Block = 2.5;
    private const double Halo = 0.45;

    private static readonly Point3 Corner = new(512_000, 7_204_000, 590);
    private static readonly Point3 Extent = new(200, 150, 130);

    private static readonly Lens[] Lenses =
    [
        new Lens(new Point3(98, 62, 68), Strike: 75, Dip: 72, Plunge: 18, new Point3(84, 60, 12), Copper: 2.3),
        new Lens(new Point3(128, 106, 82), Strike: 68, Dip: 78, Plunge: 10, new Point3(42, 36, 7), Copper: 2.9),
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
        Field walls = new(random, 70);
        Field copper = new(random, 35);
        Field gold = new(random, 25);
        text.WriteLine("x,y,z,cu,au,density,class");
        foreach (var at in Centres().Where(at => Lenses.Any(lens => lens.Depth(at) > -Halo - 0.2)))
        {
            var lens = Lenses.MaxBy(near => near.Depth(at))!;
            var depth = lens.Depth(at) + 0.09 * walls.At(at);
            if (depth < -Halo)
                continue;
            var dyke = Math.Abs(at.X - 62 - 0.25 * (at.Z - 65) + 0.3 * (at.Y - 55)) < 3;
            var sulphide = dyke ? 0.01 : 0.06 + 0.94 / (1 + Math.Exp(-(depth - 0.12) / 0.09));
            var cu = lens.Copper * sulphide * Math.Exp(0.3 * copper.At(at) + 0.25 * (random.NextDouble() - 0.5));
            var au = 0.35 * cu * Math.Exp(0.45 * gold.At(at) + (at.Z - 65) / 150);
            var category =
                at.Z < 35 || depth < -0.2 ? "inferred"
                : at.Z > 72 && depth > 0.1 ? "measured"
                : "indicated";
            var world = Corner + at;
            text.WriteLine(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"{world.X:F2},{world.Y:F2},{world.Z:F2},{cu:F3},{au:F3},{2.72 + 0.6 * sulphide + 0.08 * cu:F2},{category}"
                )
            );
        }
    }

    private static IEnumerable<Point3> Centres() =>
        from i in Enumerable.Range(0, (int)(Extent.X / Block))
        from j in Enumerable.Range(0, (int)(Extent.Y / Block))
        from k in Enumerable.Range(0, (int)(Extent.Z / Block))
        select new Point3(i + 0.5, j + 0.5, k + 0.5) * Block;

    /// <param name="Reach">
    /// Half the length along the plunge, across it in the lens's plane, and through the lens.
    /// </param>
    private sealed record Lens(Point3 Centre, double Strike, double Dip, double Plunge, Point3 Reach, double Copper)
    {
        private readonly Frame _frame = Models.Settings.Rotation.Of([Strike - 90, -Dip, Plunge], "zxz") with
        {
            Origin = Centre,
        };

        /// <summary>1 at the middle, 0 at the wall, and negative outside.</summary>
        public double Depth(Point3 at)
        {
            var local = _frame.ToLocal(at);
            return 1 - new Point3(local.X / Reach.X, local.Y / Reach.Y, local.Z / Reach.Z).Length;
        }
    }

    /// <summary>
    /// Smooth noise with a mean of 0 and a variance of 1: a sum of waves about <paramref name="wavelength"/> metres
    /// long.
    /// </summary>
    private sealed class Field(Random random, double wavelength)
    {
        private const int Waves = 24;

        private readonly (Point3 Number, double Phase)[] _waves =
        [
            .. Enumerable
                .Range(0, Waves)
                .Select(_ =>
                    (
                        new Point3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5)
                            * (2 * Math.Tau / wavelength),
                        random.NextDouble() * Math.Tau
                    )
                ),
        ];

        public double At(Point3 at) =>
            _waves.Sum(wave => Math.Cos(wave.Number.Dot(at) + wave.Phase)) * Math.Sqrt(2.0 / Waves);
    }
}
