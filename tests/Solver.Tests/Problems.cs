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

    /// <summary>Noise on a grid that is small enough for brute force.</summary>
    public static RaiseProblem Tiny(int seed, Convexity convexity)
    {
        var (rings, sectors, levels) = TinyGrids[seed % TinyGrids.Length];
        return Noise(seed, rings, sectors, levels, convexity);
    }

    /// <summary>
    /// Values with no pattern, which is the worst case for the relaxation: mixed, tied, all waste, all ore, or near the
    /// limit. The links, the limits, the first convex ring and the step charge are random too.
    /// </summary>
    public static RaiseProblem Noise(int seed, int rings, int sectors, int levels, Convexity convexity)
    {
        var random = new Random(seed);
        var cells = rings * sectors * levels;
        var huge = RaiseLimits.MaxMagnitude / cells / 2;
        var (minValue, maxValue) = random.Next(10) switch
        {
            0 => (-1L, 1L),
            1 => (-9, 0),
            2 => (0, 9),
            3 => (-huge, huge),
            _ => (-100, 100),
        };
        var values = Generate(cells, _ => random.NextInt64(minValue, maxValue + 1));
        var links = Generate(random.Next(5), _ => NextLink());
        return new RaiseProblem(rings, sectors, levels, values, links)
        {
            Convexity = convexity,
            FirstConvexRing = OneIn(3) ? random.Next(rings + 1) : 0,
            Limits = OneIn(3) ? Generate(sectors * levels, _ => NextLimit()) : null,
            StepCharge = OneIn(3) ? random.NextInt64(maxValue / 4 + 2) : 0,
        };

        bool OneIn(int count) => random.Next(count) == 0;

        int NextLimit() => OneIn(4) ? random.Next(rings + 1) : rings + 1;

        Link NextLink()
        {
            var sectorOffset = random.Next(-2, 3);
            var levelOffset = random.Next(-2, 3);
            var dropCount = OneIn(2) ? 1 : rings * sectors;
            return new Link(sectorOffset, levelOffset, Generate(dropCount, _ => OneIn(6) ? 0 : random.Next(1, 3)));
        }
    }

    /// <summary>Smooth patches of ore, with links to each neighbouring sector and level.</summary>
    public static RaiseProblem Patchy(int seed, int rings, int sectors, int levels)
    {
        var random = new Random(seed);
        var waves = Generate(12, _ => new Wave(NextNumber(), NextNumber(), NextNumber(), NextNumber()));
        var values = new long[rings * sectors * levels];
        for (var cell = 0; cell < values.Length; cell++)
        {
            var radius = (cell / levels / sectors + 0.5) / rings;
            var angle = Math.Tau * (cell / levels % sectors) / sectors;
            var x = radius * Math.Cos(angle);
            var y = radius * Math.Sin(angle);
            var z = 2.0 * (cell % levels) / levels;
            values[cell] = (long)(1000 * radius * waves.Sum(wave => wave.At(x, y, z)));
        }

        Link[] links = [new Link(1, 0, [1]), new Link(-1, 0, [1]), new Link(0, 1, [1]), new Link(0, -1, [1])];
        return new RaiseProblem(rings, sectors, levels, values, links);

        double NextNumber() => 16 * random.NextDouble() - 8;
    }

    /// <summary>
    /// Two opposite quarters of the circle with rich pods in waste, and plain waste between them. The relaxation stalls
    /// in each of those quarters.
    /// </summary>
    public static RaiseProblem Pods(int seed)
    {
        const int Sectors = 48;
        const int Levels = 12;
        var random = new Random(seed);
        var problem = Patchy(seed, rings: 5, Sectors, Levels);
        return problem with { Values = Generate(problem.Values.Length, NextValue) };

        long NextValue(int cell)
        {
            var sector = cell / Levels % Sectors;
            var hasPods = sector % (Sectors / 2) < Sectors / 4;
            return hasPods && random.Next(4) == 0 ? random.Next(400) : -50;
        }
    }

    /// <summary>
    /// A problem such as the mine planner makes: fine rings, drops that differ by sector, limits from a vertical plane,
    /// and a step charge.
    /// </summary>
    public static RaiseProblem Planned(int seed, int rings = 32, int sectors = 64, int levels = 10)
    {
        var random = new Random(seed);
        var dipDirection = Math.Tau * random.NextDouble();
        var planeDirection = Math.Tau * random.NextDouble();
        return Patchy(seed, rings, sectors, levels) with
        {
            Links =
            [
                new Link(1, 0, [2]),
                new Link(-1, 0, [2]),
                new Link(0, 1, Drops(mean: 5, amplitude: 1.5)),
                new Link(0, -1, Drops(mean: 3, amplitude: -1.5)),
            ],
            Limits = Generate(sectors * levels, ray => RingsToPlane(sector: ray / levels)),
            StepCharge = 60,
        };

        int[] Drops(double mean, double amplitude) =>
            Generate(rings * sectors, i => (int)(mean + amplitude * Math.Cos(Math.Tau * i / sectors + dipDirection)));

        // The plane is at 0.6 of the grid's radius.
        int RingsToPlane(int sector) =>
            (int)(rings * 0.6 / Math.Max(0.6, Math.Cos(Math.Tau * sector / sectors + planeDirection)));
    }

    private static T[] Generate<T>(int count, Func<int, T> create) => [.. Enumerable.Range(0, count).Select(create)];

    private sealed record Wave(double X, double Y, double Z, double Phase)
    {
        public double At(double x, double y, double z) => Math.Cos(X * x + Y * y + Z * z + Phase);
    }
}
