namespace StopeGrid.Solver.Tests;

/// <summary>Seeded problems that use every feature of <see cref="RaiseProblem"/>.</summary>
internal static class Problems
{
    private static readonly (int Rings, int Sectors, int Levels)[] TinyGrids =
    [
        (1, 1, 1),
        (1, 4, 3),
        (1, 2, 6),
        (4, 1, 5),
        (3, 6, 1),
        (2, 2, 4),
        (2, 4, 2),
        (2, 3, 3),
        (3, 2, 3),
        (1, 5, 2),
        (2, 1, 9),
    ];

    /// <summary>Small enough for brute force.</summary>
    public static RaiseProblem Tiny(int seed, Convexity convexity)
    {
        var random = new Random(seed);
        var (rings, sectors, levels) = TinyGrids[seed % TinyGrids.Length];
        return Noise(random, rings, sectors, levels, convexity);
    }

    /// <summary>
    /// Values with no pattern, which is the worst case for the relaxation: mixed, tied, all waste, all ore, or near the
    /// limit.
    /// </summary>
    public static RaiseProblem Noise(Random random, int rings, int sectors, int levels, Convexity convexity)
    {
        var cells = rings * sectors * levels;
        var huge = RaiseLimits.MaxMagnitude / cells / 2;
        var (least, most) = random.Next(10) switch
        {
            0 => (-1L, 1L),
            1 => (-9, 0),
            2 => (0, 9),
            3 => (-huge, huge),
            _ => (-100, 100),
        };
        var values = Many(cells, () => random.NextInt64(least, most + 1));
        var links = Many(random.Next(5), () =>
            new Link(
                random.Next(-2, 3),
                random.Next(-2, 3),
                Many(random.Next(2) == 0 ? 1 : rings * sectors, () => random.Next(6) == 0 ? 0 : random.Next(1, 3))
            )
        );
        return new RaiseProblem(rings, sectors, levels, values, links)
        {
            Convexity = convexity,
            FirstConvexRing = random.Next(3) == 0 ? random.Next(rings + 1) : 0,
            Limits =
                random.Next(3) == 0
                    ? Many(sectors * levels, () => random.Next(4) == 0 ? random.Next(rings + 1) : rings + 1)
                    : null,
            StepCharge = random.Next(3) == 0 ? random.NextInt64(most / 4 + 2) : 0,
        };
    }

    /// <summary>Smooth patches of ore, with links to each neighbouring sector and level.</summary>
    public static RaiseProblem Patchy(int seed, int rings, int sectors, int levels)
    {
        var random = new Random(seed);
        var waves = Many(12, () => Many(4, () => 16 * random.NextDouble() - 8));
        var values = new long[rings * sectors * levels];
        for (var cell = 0; cell < values.Length; cell++)
        {
            var radius = (cell / levels / sectors + 0.5) / rings;
            var angle = Math.Tau * (cell / levels % sectors) / sectors;
            var x = radius * Math.Cos(angle);
            var y = radius * Math.Sin(angle);
            var z = 2.0 * (cell % levels) / levels;
            values[cell] = (long)(
                1000 * radius * waves.Sum(wave => Math.Cos(wave[0] * x + wave[1] * y + wave[2] * z + wave[3]))
            );
        }

        return new RaiseProblem(
            rings,
            sectors,
            levels,
            values,
            [new Link(1, 0, [1]), new Link(-1, 0, [1]), new Link(0, 1, [1]), new Link(0, -1, [1])]
        );
    }

    /// <summary>
    /// Stretches of rich pods in waste, with plain waste between them. The relaxation stalls on each stretch.
    /// </summary>
    public static RaiseProblem Pods(int seed)
    {
        var random = new Random(seed);
        var plain = Patchy(seed, 5, 48, 12);
        return plain with
        {
            Values =
            [
                .. Each(plain.Values.Length, cell =>
                    cell / 12 % 24 < 12 && random.Next(4) == 0 ? random.Next(400) : -50
                ),
            ],
        };
    }

    /// <summary>
    /// As the mine planner makes them: fine rings, drops that differ by sector, a fence and a step charge.
    /// </summary>
    public static RaiseProblem Planned(int seed, int rings = 32, int sectors = 64, int levels = 10)
    {
        var random = new Random(seed);
        var patchy = Patchy(seed, rings, sectors, levels);
        var lean = Math.Tau * random.NextDouble();
        var fence = Math.Tau * random.NextDouble();
        int[] Drops(double mean, double swing) =>
            [.. Each(rings * sectors, i => (int)(mean + swing * Math.Cos(Math.Tau * i / sectors + lean)))];
        return patchy with
        {
            Links =
            [
                new Link(1, 0, [2]),
                new Link(-1, 0, [2]),
                new Link(0, 1, Drops(5, 1.5)),
                new Link(0, -1, Drops(3, -1.5)),
            ],
            Limits =
            [
                .. Each(sectors * levels, place =>
                    (int)(rings * 0.6 / Math.Max(0.6, Math.Cos(Math.Tau * (place / levels) / sectors + fence)))
                ),
            ],
            StepCharge = 60,
        };
    }

    private static IEnumerable<int> Each(int count, Func<int, int> make) => Enumerable.Range(0, count).Select(make);

    private static T[] Many<T>(int count, Func<T> make) => [.. Enumerable.Range(0, count).Select(_ => make())];
}
