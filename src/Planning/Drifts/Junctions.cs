using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>
/// Shortens a network by adding Steiner points: where two drifts meet at under 120°, they share a stretch and then
/// fork.
/// </summary>
internal static class Junctions
{
    /// <summary>Metres that a new junction must save to be worth driving.</summary>
    private const double MinSavingToAdd = 0.5;

    /// <summary>Metres that moving a junction must save. The search ends when no move saves this much.</summary>
    private const double MinSavingToMove = 0.001;

    /// <param name="routes">The corners of each drift.</param>
    public static IEnumerable<Drift> Shorten(IEnumerable<Point3[]> routes, ZoneProjection zones)
    {
        var network = new DriftNetwork();
        foreach (var (from, to) in routes.SelectMany(route => route.Zip(route.Skip(1))))
            network.Connect(from, to);

        var fixedPoints = network.Points.ToHashSet();
        bool hasChanged;
        do
        {
            hasChanged = false;
            foreach (var point in network.Points.ToList())
            {
                hasChanged |= fixedPoints.Contains(point)
                    ? TryAddJunction(network, point, zones)
                    : TryMoveJunction(network, point, zones);
            }
        } while (hasChanged);
        return network.Drifts;
    }

    /// <summary>Gives a junction to the pair of level drifts at a point that gains most by one.</summary>
    private static bool TryAddJunction(DriftNetwork network, Point3 point, ZoneProjection zones)
    {
        var neighbours = network.NeighboursOf(point);
        Point3[]? bestEnds = null;
        var bestSaving = MinSavingToAdd;
        for (var first = 0; first < neighbours.Count; first++)
        {
            for (var second = 0; second < first; second++)
            {
                Point3[] ends = [point, neighbours[first], neighbours[second]];
                if (ends.Any(end => end.Z != point.Z))
                    continue;
                var junction = FermatPoint(ends);
                var saving = TotalLength(point, ends) - TotalLength(junction, ends);
                if (saving > bestSaving && ends.All(end => zones.IsClear(end, junction)))
                {
                    bestEnds = ends;
                    bestSaving = saving;
                }
            }
        }
        if (bestEnds is null)
            return false;
        network.MoveJunction(point, FermatPoint(bestEnds), bestEnds);
        return true;
    }

    private static bool TryMoveJunction(DriftNetwork network, Point3 junction, ZoneProjection zones)
    {
        Point3[] ends = [.. network.NeighboursOf(junction)];
        if (ends.Length != 3)
            return false;
        var better = FermatPoint(ends);
        var saving = TotalLength(junction, ends) - TotalLength(better, ends);
        if (saving < MinSavingToMove || !ends.All(end => zones.IsClear(end, better)))
            return false;
        network.MoveJunction(junction, better, ends);
        return true;
    }

    private static double TotalLength(Point3 from, Point3[] ends) => ends.Sum(end => (end - from).Length);

    /// <summary>
    /// The point whose distances to three corners on one level have the least sum, rounded as coordinates are written.
    /// </summary>
    private static Point3 FermatPoint(Point3[] corners)
    {
        var weightedSum = default(Point2);
        var totalWeight = 0.0;
        for (var corner = 0; corner < 3; corner++)
        {
            var firstSide = (corners[(corner + 1) % 3] - corners[corner]).Plan;
            var secondSide = (corners[(corner + 2) % 3] - corners[corner]).Plan;
            // A corner's barycentric weight is the opposite side over sin(angle + 60°). At 120° or more it is the
            // answer.
            var inverseWeight = Math.Abs(firstSide.Cross(secondSide)) + Math.Sqrt(3) * firstSide.Dot(secondSide);
            if (inverseWeight <= 0)
                return corners[corner];
            weightedSum += (corners[corner] - corners[0]).Plan * (1 / inverseWeight);
            totalWeight += 1 / inverseWeight;
        }
        var point = corners[0].Plan + weightedSum * (1 / totalWeight);
        return new Point3(Math.Round(point.X, Stope.Decimals), Math.Round(point.Y, Stope.Decimals), corners[0].Z);
    }
}
