using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>Works out a model's axes from its centres: neighbouring blocks of one size lie along them.</summary>
internal static class RotationFinder
{
    private const int Seeds = 8;
    private const int Neighbours = 160;
    private const int Candidates = 200;

    /// <summary>
    /// Null where no blocks are neighbours. The caller must still check the axes against every block.
    /// </summary>
    public static Frame? Find(RawBlocks blocks)
    {
        var pairs = Pairs(blocks);
        if (Commonest(pairs, _ => true, null) is not { } first)
            return null;
        var a = Unit(first);
        var slack = 0.1 * first.Length;
        var second = Commonest(pairs, step => Math.Abs(step.Dot(a)) < 2 * slack && step.Length > 5 * slack, slack);
        if ((second ?? (Math.Abs(a.Z) < 0.02 ? Frame.World.W : null)) is not { } across)
            return null;
        var b = Unit(across - a * across.Dot(a));

        // Of the 24 ways to name the three directions, the one under which the sizes fit, and then the nearest to the
        // world's.
        Point3[] directions = [a, b, a.Cross(b), a * -1, b * -1, b.Cross(a)];
        var few = pairs.Where((_, n) => n % (pairs.Length / 5000 + 1) == 0).ToArray();
        var axes = (
            from u in directions
            from v in directions
            where Math.Abs(u.Dot(v)) < 0.5
            select new Frame(default, u, v, u.Cross(v))
        ).MaxBy(frame =>
            (few.Count(pair => SharesFace(frame.Turn(pair.Step), pair.Size)), frame.U.X + frame.V.Y + 1.01 * frame.W.Z)
        )!;

        var size = blocks.Sample.CountBy(blocks.SizeOf).MaxBy(same => same.Value).Key;
        double Step(Point3 axis, double known) =>
            known > 0
                ? known
                : Commonest(pairs, step => step.Cross(axis).Length < 2 * slack, slack)?.Length ?? double.NaN;
        return new RotationRefiner(
            [.. blocks.Sample.Where(row => blocks.SizeOf(row).Equals(size)).Select(blocks.At)],
            axes,
            [Step(axes.U, size.X), Step(axes.V, size.Y), Step(axes.W, size.Z)]
        ).Refine();
    }

    private static Point3 Unit(Point3 direction) => direction * (1 / direction.Length);

    private static bool IsNear(double length, double size) => Math.Abs(length - size) < Lattice.Rounding * size;

    private static bool SharesFace(Point3 step, Point3 size) =>
        Enumerable
            .Range(0, 3)
            .Any(axis => IsNear(Math.Abs(step.Along(axis)), size.Along(axis)) && IsNear(step.Length, size.Along(axis)));

    /// <summary>Steps between blocks of one size that could be neighbours, the shortest first.</summary>
    private static Pair[] Pairs(RawBlocks blocks)
    {
        const double Least = 0.05;
        List<Pair> pairs = [];
        var seeds = blocks.Count <= Neighbours ? 1 : Seeds;
        foreach (
            var near in Enumerable
                .Range(0, seeds)
                .Select(n => Around(blocks, blocks.Sample[(2 * n + 1) * blocks.Sample.Length / (2 * seeds)]))
        )
        {
            foreach (var (n, row) in near.Index())
            {
                var size = blocks.SizeOf(row);
                pairs.AddRange(
                    from other in near.Take(n)
                    where blocks.SizeOf(other).Equals(size)
                    let step = blocks.At(other) - blocks.At(row)
                    let length = step.Length
                    where
                        length > Least
                        && (
                            double.IsNaN(size.Length)
                            || IsNear(length, size.X)
                            || IsNear(length, size.Y)
                            || IsNear(length, size.Z)
                        )
                    select new Pair(step, length, size)
                );
            }
        }
        return [.. pairs.OrderBy(pair => pair.Length)];
    }

    private static int[] Around(RawBlocks blocks, int seed)
    {
        blocks.Cancellation.ThrowIfCancellationRequested();
        var centre = blocks.At(seed);
        var nearest = new PriorityQueue<int, double>();
        var reach = double.MaxValue;
        for (var row = 0; row < blocks.Count; row++)
        {
            var step = blocks.At(row) - centre;
            if (step.Dot(step) >= reach)
                continue;
            nearest.Enqueue(row, -step.Dot(step));
            if (nearest.Count > Neighbours && nearest.TryDequeue(out _, out var farthest))
                reach = -farthest;
        }
        return [.. nearest.UnorderedItems.Select(item => item.Element)];
    }

    /// <summary>The shortest allowed step that is not a rarity, as the mean of all that are like it.</summary>
    private static Point3? Commonest(Pair[] pairs, Func<Point3, bool> allowed, double? slack)
    {
        var kept = pairs.Where(pair => allowed(pair.Step)).ToArray();
        List<(Point3 Mean, int Count)> groups = [];
        foreach (var pair in kept.Take(Candidates))
        {
            var within = slack ?? 0.1 * pair.Length;
            Point3 Facing(Point3 step) => step.Dot(pair.Step) < 0 ? step * -1 : step;
            bool IsLike(Point3 step) => (Facing(step) - pair.Step).Length <= within;
            if (groups.Exists(group => IsLike(group.Mean)))
                continue;
            var like = kept.TakeWhile(other => other.Length <= pair.Length + within)
                .Select(other => other.Step)
                .Where(IsLike)
                .ToList();
            groups.Add(
                (like.Aggregate(default(Point3), (sum, step) => sum + Facing(step)) * (1.0 / like.Count), like.Count)
            );
        }
        var most = groups.Select(group => group.Count).DefaultIfEmpty().Max();
        return most == 0 ? null : groups.First(group => 4 * group.Count >= most).Mean;
    }

    private readonly record struct Pair(Point3 Step, double Length, Point3 Size);
}
