using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Estimates a model's axes from its centres. The offset between two adjacent blocks of one size lies along an axis, so
/// the shortest common offsets give the axes roughly, and <see cref="RotationRefiner"/> makes them accurate.
/// </summary>
internal static class RotationFinder
{
    /// <summary>Offsets are collected round this many blocks. Each costs a pass over the model.</summary>
    private const int SeedCount = 8;

    /// <summary>
    /// The number of blocks that are taken round each seed. It must be enough to reach a neighbour along the longest
    /// side of a flat block, and the cost grows as its square.
    /// </summary>
    private const int NeighbourhoodSize = 160;

    /// <summary>Only this many of the shortest offsets may start a cluster, to bound the time.</summary>
    private const int MaxClusterSeeds = 200;

    /// <summary>About how many pairs vote on which direction is which axis, to bound the time.</summary>
    private const int MaxVotingPairs = 5000;

    /// <summary>Centres that are no farther apart than this are duplicates, and give no direction.</summary>
    private const double MinOffsetLength = 0.05;

    /// <summary>Offsets are alike if they differ by no more than this fraction of the shortest common one.</summary>
    private const double ClusterRadiusFraction = 0.1;

    /// <summary>
    /// A cluster is ignored if the largest has over this many times its members. A rule of thumb, so that a few
    /// mistyped centres do not give an axis.
    /// </summary>
    private const int MaxClusterSizeRatio = 4;

    /// <summary>A unit vector whose vertical part is less than this, about 1°, is taken as horizontal.</summary>
    private const double MaxHorizontalSine = 0.02;

    /// <summary>Slightly over 1, so that of two frames equally near the world's, the one with W upward wins.</summary>
    private const double UpwardWeight = 1.01;

    /// <summary>
    /// The estimated axes; null if too few blocks are neighbours. The caller must check them against every block.
    /// </summary>
    public static Frame? Find(RawBlocks blocks)
    {
        var pairs = FindNearbyPairs(blocks);
        if (FindShortestCommonOffset(pairs, clusterRadius: null) is not { } firstOffset)
            return null;
        var radius = ClusterRadiusFraction * firstOffset.Length;
        var firstDirection = Normalise(firstOffset);
        if (FindPerpendicular(pairs, firstDirection, radius) is not { } secondDirection)
            return null;
        var axes = AssignAxes(firstDirection, secondDirection, pairs);

        var commonestSize = blocks.SampleRows.CountBy(blocks.SizeOf).MaxBy(sizeCount => sizeCount.Value).Key;
        double StepAlong(Point3 direction, double size) => size > 0 ? size : EstimateStep(pairs, direction, radius);
        double[] steps =
        [
            StepAlong(axes.U, commonestSize.X),
            StepAlong(axes.V, commonestSize.Y),
            StepAlong(axes.W, commonestSize.Z),
        ];

        // Equals, unlike ==, takes two unknown sizes as equal.
        var rows = blocks.SampleRows.Where(row => blocks.SizeOf(row).Equals(commonestSize));
        return new RotationRefiner([.. rows.Select(blocks.PositionOf)], axes, steps).Refine();
    }

    private static Point3 Normalise(Point3 vector) => vector * (1 / vector.Length);

    /// <summary>
    /// A unit vector along a second axis. If the blocks form a single horizontal line, it is the vertical. Null if
    /// there is no evidence for one.
    /// </summary>
    private static Point3? FindPerpendicular(BlockPair[] pairs, Point3 direction, double radius)
    {
        // The offset must be about square to the first direction, and at least half as long as the first offset.
        bool IsAcross(BlockPair pair) =>
            Math.Abs(pair.Offset.Dot(direction)) < 2 * radius && pair.Distance > 5 * radius;
        var offset = FindShortestCommonOffset(Array.FindAll(pairs, IsAcross), radius);
        if (offset is null && Math.Abs(direction.Z) < MaxHorizontalSine)
            offset = Frame.World.W;
        if (offset is not { } across)
            return null;
        return Normalise(across - direction * across.Dot(direction));
    }

    /// <summary>The spacing of the blocks along a direction; NaN if no two lie along it.</summary>
    private static double EstimateStep(BlockPair[] pairs, Point3 direction, double radius)
    {
        var parallel = Array.FindAll(pairs, pair => pair.Offset.Cross(direction).Length < 2 * radius);
        return FindShortestCommonOffset(parallel, radius)?.Length ?? double.NaN;
    }

    /// <summary>
    /// Chooses among the 24 right-handed frames that have two given perpendicular directions as axes. The one in which
    /// the most pairs share a face wins, and a tie goes to the one nearest to the world's axes.
    /// </summary>
    private static Frame AssignAxes(Point3 first, Point3 second, BlockPair[] pairs)
    {
        Point3[] directions = [first, second, first.Cross(second), first * -1, second * -1, second.Cross(first)];
        var frames =
            from u in directions
            from v in directions
            where Math.Abs(u.Dot(v)) < 0.5
            select new Frame(default, u, v, u.Cross(v));

        var interval = pairs.Length / MaxVotingPairs + 1;
        var voters = pairs.Where((_, n) => n % interval == 0).ToArray();
        int CountSharedFaces(Frame frame) =>
            voters.Count(pair => SharesFace(frame.ToLocalDirection(pair.Offset), pair.Size));
        static double NearnessToWorld(Frame frame) => frame.U.X + frame.V.Y + UpwardWeight * frame.W.Z;
        return frames.MaxBy(frame => (CountSharedFaces(frame), NearnessToWorld(frame)))!;
    }

    private static bool MatchesSize(double length, double size) =>
        Math.Abs(length - size) < Lattice.PositionTolerance * size;

    /// <summary>True if an offset, in the model's axes, is one block size along a single axis.</summary>
    private static bool SharesFace(Point3 offset, Point3 size) =>
        Axis.All.Any(axis =>
            MatchesSize(Math.Abs(offset.Coordinate(axis)), size.Coordinate(axis))
            && MatchesSize(offset.Length, size.Coordinate(axis))
        );

    /// <summary>Pairs of blocks of one size that could be adjacent, the closest first.</summary>
    private static BlockPair[] FindNearbyPairs(RawBlocks blocks)
    {
        List<BlockPair> pairs = [];
        var seedCount = blocks.Count <= NeighbourhoodSize ? 1 : SeedCount;
        for (var seed = 0; seed < seedCount; seed++)
        {
            var evenlySpaced = (2 * seed + 1) * blocks.SampleRows.Length / (2 * seedCount);
            var neighbourhood = FindNearestRows(blocks, blocks.SampleRows[evenlySpaced]);
            AddPairsAmong(neighbourhood, blocks, pairs);
        }
        return [.. pairs.OrderBy(pair => pair.Distance)];
    }

    private static void AddPairsAmong(int[] rows, RawBlocks blocks, List<BlockPair> pairs)
    {
        foreach (var (n, row) in rows.Index())
        {
            var size = blocks.SizeOf(row);
            foreach (var other in rows.AsSpan(0, n))
            {
                var offset = blocks.PositionOf(other) - blocks.PositionOf(row);
                var distance = offset.Length;
                if (blocks.SizeOf(other).Equals(size) && CouldBeAdjacent(distance, size))
                    pairs.Add(new BlockPair(offset, distance, size));
            }
        }
    }

    private static bool CouldBeAdjacent(double distance, Point3 size)
    {
        var isSizeUnknown = double.IsNaN(size.Length);
        var matchesSide =
            MatchesSize(distance, size.X) || MatchesSize(distance, size.Y) || MatchesSize(distance, size.Z);
        return distance > MinOffsetLength && (isSizeUnknown || matchesSide);
    }

    /// <summary>
    /// The <see cref="NeighbourhoodSize"/> rows whose blocks are nearest to a seed, which is among them.
    /// </summary>
    private static int[] FindNearestRows(RawBlocks blocks, int seedRow)
    {
        blocks.Cancellation.ThrowIfCancellationRequested();
        var centre = blocks.PositionOf(seedRow);

        // Priorities are negated, so that the farthest block is the first to leave the queue.
        var nearest = new PriorityQueue<int, double>();
        var maxSquaredDistance = double.MaxValue;
        for (var row = 0; row < blocks.Count; row++)
        {
            var offset = blocks.PositionOf(row) - centre;
            var squaredDistance = offset.Dot(offset);
            if (squaredDistance >= maxSquaredDistance)
                continue;
            nearest.Enqueue(row, -squaredDistance);
            if (nearest.Count > NeighbourhoodSize && nearest.TryDequeue(out _, out var priority))
                maxSquaredDistance = -priority;
        }
        return [.. nearest.UnorderedItems.Select(item => item.Element)];
    }

    /// <summary>
    /// Clusters the offsets of the pairs, and returns the mean of the shortest cluster that is not rare; null if there
    /// are no pairs.
    /// </summary>
    /// <param name="pairs">The closest first.</param>
    /// <param name="clusterRadius">Null to scale the radius of each cluster to the length of its offset.</param>
    private static Point3? FindShortestCommonOffset(BlockPair[] pairs, double? clusterRadius)
    {
        List<Cluster> clusters = [];
        foreach (var seed in pairs.Take(MaxClusterSeeds))
        {
            var radius = clusterRadius ?? ClusterRadiusFraction * seed.Distance;
            if (!clusters.Exists(cluster => IsAlike(cluster.Mean, seed.Offset, radius)))
                clusters.Add(BuildCluster(seed, pairs, radius));
        }
        if (clusters.Count == 0)
            return null;
        var maxCount = clusters.Max(cluster => cluster.Count);
        return clusters.First(cluster => MaxClusterSizeRatio * cluster.Count >= maxCount).Mean;
    }

    private static Cluster BuildCluster(BlockPair seed, BlockPair[] pairs, double radius)
    {
        Point3 sum = default;
        var count = 0;
        foreach (var pair in pairs.TakeWhile(pair => pair.Distance <= seed.Distance + radius))
        {
            if (IsAlike(pair.Offset, seed.Offset, radius))
            {
                sum += OrientLike(pair.Offset, seed.Offset);
                count++;
            }
        }
        return new Cluster(sum * (1.0 / count), count);
    }

    /// <summary>True if an offset, or its opposite, is within a radius of another.</summary>
    private static bool IsAlike(Point3 offset, Point3 other, double radius) =>
        (OrientLike(offset, other) - other).Length <= radius;

    /// <summary>An offset or its opposite, whichever points the same way as another.</summary>
    private static Point3 OrientLike(Point3 offset, Point3 other) => offset.Dot(other) < 0 ? offset * -1 : offset;

    /// <summary>Two blocks of one size.</summary>
    /// <param name="Offset">From one centre to the other.</param>
    /// <param name="Distance">The length of that offset.</param>
    private readonly record struct BlockPair(Point3 Offset, double Distance, Point3 Size);

    private readonly record struct Cluster(Point3 Mean, int Count);
}
