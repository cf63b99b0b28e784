using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks that drifts join the floor of every stope to an access point, and stay out of zones. A drift is treated as a
/// line segment with no width.
/// </summary>
internal static class DriftCheck
{
    /// <summary>A drift joins another drift, a floor or an access point that is within this many metres.</summary>
    private const double JunctionTolerance = 0.05;

    public static double Cost(IEnumerable<Drift> drifts, DriftRules rules) =>
        rules.Cost * drifts.Sum(drift => (drift.To - drift.From).Length);

    /// <summary>One violation for each stope whose floor is not joined to an access point.</summary>
    public static IEnumerable<Violation> CheckAccess(
        IEnumerable<MeasuredStope> stopes,
        IReadOnlyList<Drift> drifts,
        DriftRules rules
    )
    {
        var connected = FindConnectedSegments(drifts, rules);
        var tree = new BoxTree([.. connected.Select(segment => segment.Extent)]);
        foreach (var stope in stopes)
        {
            var extent = stope.ShrunkSolid.Extent;
            var floorFaces = FindFloorFaces(stope.ShrunkSolid);
            bool JoinsFloor(Face entry) => floorFaces.Exists(face => Joins(face, entry));

            // An access point is a position in plan that serves every level, so a stope on top of one needs no drift.
            var accessPoints = rules.Access.Select(access => Face.Point(access.AtElevation(extent.Min.Z)));
            var nearbySegments = FindNear(tree, extent).Select(index => connected[index]);
            if (!nearbySegments.Concat(accessPoints).Any(JoinsFloor))
            {
                const string Message = "is not joined to an access point by drifts at its floor";
                yield return new Violation(Rule.Drift, Message) { Stope = stope.Id };
            }
        }
    }

    /// <summary>
    /// One violation for each zone whose forbidden ground a drift enters. A zone's stand-off applies only to stopes.
    /// </summary>
    public static IEnumerable<Violation> CheckZones(IReadOnlyList<Drift> drifts, IEnumerable<ZoneCheck> zones)
    {
        foreach (var zone in zones)
        {
            foreach (var drift in drifts.Where(drift => Enters(drift, zone)).Take(1))
            {
                var start = Positions.Format(drift.From);
                yield return new Violation(Rule.Drift, $"has a drift that {zone.DescribeCrossing()}, from {start}");
            }
        }
    }

    private static bool Enters(Drift drift, ZoneCheck zone)
    {
        // The floor of a drift may rest on top of a zone, so the line that is tested is slightly above the floor.
        var lift = new Point3(0, 0, Tolerances.Length);
        var line = new Shell(new Mesh([drift.From + lift, drift.To + lift], [0, 1, 1]));
        return zone.DistanceToForbiddenGround(line, Tolerances.Epsilon) < Tolerances.Epsilon;
    }

    private static List<Face> FindFloorFaces(Shell solid)
    {
        var maxZ = solid.Extent.Min.Z + Tolerances.Length;
        return solid.FindFaces(box => box.Min.Z < maxZ).FindAll(face => face.Extent.Max.Z < maxZ);
    }

    /// <summary>The drifts that lead to an access point, found by breadth-first search.</summary>
    private static List<Face> FindConnectedSegments(IReadOnlyList<Drift> drifts, DriftRules rules)
    {
        Face[] segments = [.. drifts.Select(drift => Face.Segment(drift.From, drift.To))];
        var tree = new BoxTree(Array.ConvertAll(segments, segment => segment.Extent));
        var isConnected = Array.ConvertAll(segments, segment => JoinsAccessPoint(segment, rules));
        List<Face> connected = [.. segments.Where((_, index) => isConnected[index])];
        for (var next = 0; next < connected.Count; next++)
        {
            foreach (var other in FindNear(tree, connected[next].Extent))
            {
                if (isConnected[other] || Distances.Between(connected[next], segments[other]) > JunctionTolerance)
                    continue;
                isConnected[other] = true;
                connected.Add(segments[other]);
            }
        }
        return connected;
    }

    private static List<int> FindNear(BoxTree tree, Bounds box) =>
        tree.Find(box.Expanded(JunctionTolerance, JunctionTolerance).Overlaps);

    private static bool Joins(Face a, Face b) => Distances.Between(a, b) <= JunctionTolerance;

    private static bool JoinsAccessPoint(Face segment, DriftRules rules) =>
        rules.Access.Any(access =>
            Distances.NearestToOrigin(segment.A.Plan - access, segment.B.Plan - access).Length <= JunctionTolerance
        );
}
