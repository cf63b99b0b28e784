using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Drifts;

/// <summary>
/// Shortens a network by letting drifts fork between stopes: two that meet at under 120° share a stretch.
/// </summary>
internal static class Junctions
{
    /// <summary>Metres that a new junction must save to be worth driving.</summary>
    private const double WorthAFork = 0.5;

    /// <summary>Metres that moving a junction must save.</summary>
    private const double WorthAMove = 0.001;

    public static IEnumerable<Drift> Shorten(IEnumerable<Point3[]> routes, ZoneProjection obstacles)
    {
        var network = new Network();
        foreach (var (from, to) in routes.SelectMany(route => route.Zip(route.Skip(1))))
            network.Join(from, to);
        var ends = network.Places.ToHashSet();
        for (var changed = true; changed; )
        {
            changed = false;
            foreach (var place in network.Places.ToList())
                changed |= ends.Contains(place) ? Fork(network, place, obstacles) : Move(network, place, obstacles);
        }
        return network.Drifts;
    }

    private static bool Fork(Network network, Point3 place, ZoneProjection obstacles)
    {
        var around = network.Around(place);
        var forks =
            from i in Enumerable.Range(0, around.Count)
            from j in Enumerable.Range(0, i)
            let three = new[] { place, around[i], around[j] }
            where three.All(corner => corner.Z == place.Z)
            let junction = Fermat(three)
            let saving = Reach(place, three) - Reach(junction, three)
            where saving > WorthAFork && three.All(corner => obstacles.IsClear(corner, junction))
            orderby saving descending
            select (three, junction);
        if (forks.FirstOrDefault() is not ({ } corners, var fork))
            return false;
        network.Rejoin(place, fork, corners);
        return true;
    }

    private static bool Move(Network network, Point3 junction, ZoneProjection obstacles)
    {
        Point3[] corners = [.. network.Around(junction)];
        if (corners.Length != 3)
            return false;
        var better = Fermat(corners);
        if (
            Reach(junction, corners) - Reach(better, corners) < WorthAMove
            || !corners.All(corner => obstacles.IsClear(corner, better))
        )
        {
            return false;
        }
        network.Rejoin(junction, better, corners);
        return true;
    }

    private static double Reach(Point3 from, Point3[] corners) => corners.Sum(corner => (corner - from).Length);

    /// <summary>
    /// The point whose distances to three corners on one level have the least sum, rounded as coordinates are written.
    /// </summary>
    private static Point3 Fermat(Point3[] corners)
    {
        var sum = default(Point2);
        var weights = 0.0;
        for (var n = 0; n < 3; n++)
        {
            var one = (corners[(n + 1) % 3] - corners[n]).Plan;
            var other = (corners[(n + 2) % 3] - corners[n]).Plan;

            // In proportion to sin(angle + 60°) over the side opposite.
            var openness = Math.Abs(one.Cross(other)) + Math.Sqrt(3) * one.Dot(other);
            if (openness <= 0)
                return corners[n];
            sum += (corners[n] - corners[0]).Plan * (1 / openness);
            weights += 1 / openness;
        }
        var point = corners[0].Plan + sum * (1 / weights);
        return new Point3(Math.Round(point.X, Stope.Decimals), Math.Round(point.Y, Stope.Decimals), corners[0].Z);
    }

    /// <summary>Places and the straight drifts between them, each held once.</summary>
    private sealed class Network
    {
        private readonly OrderedDictionary<Point3, List<Point3>> _around = [];

        public IEnumerable<Point3> Places => _around.Keys;

        public IEnumerable<Drift> Drifts =>
            from place in _around
            from other in place.Value
            where _around.IndexOf(place.Key) < _around.IndexOf(other)
            select new Drift(place.Key, other);

        public List<Point3> Around(Point3 place)
        {
            _around.TryAdd(place, []);
            return _around[place];
        }

        public void Join(Point3 a, Point3 b)
        {
            if (a == b || Around(a).Contains(b))
                return;
            Around(a).Add(b);
            Around(b).Add(a);
        }

        /// <summary>Has the corners meet at another place.</summary>
        public void Rejoin(Point3 old, Point3 place, Point3[] corners)
        {
            foreach (var corner in corners)
            {
                Around(old).Remove(corner);
                Around(corner).Remove(old);
            }
            foreach (var corner in corners)
                Join(place, corner);
        }
    }
}
