using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks that drifts, taken as lines, join the floor of every stope to an access point, and keep out of zones.
/// </summary>
internal static class DriftCheck
{
    /// <summary>Metres within which a drift meets another, a floor or an access point.</summary>
    private const double Meets = 0.05;

    public static double Cost(IEnumerable<Drift> drifts, DriftRules rules) =>
        rules.Cost * drifts.Sum(drift => (drift.To - drift.From).Length);

    public static IEnumerable<Violation> Access(
        IEnumerable<(string Id, Shell Solid)> stopes,
        IReadOnlyList<Drift> drifts,
        DriftRules rules
    )
    {
        var reached = Reached([.. drifts.Select(Line)], rules);
        var tree = new BoxTree([.. reached.Select(line => line.Extent)]);
        foreach (var (id, solid) in stopes)
        {
            var floor = solid.Extent.Min.Z;
            var faces = solid
                .Find(box => box.Min.Z < floor + Tolerances.Length)
                .ConvertAll(triangle => solid[triangle])
                .FindAll(face => face.Extent.Max.Z < floor + Tolerances.Length);
            var ways = tree.Find(solid.Extent.Grown(Meets, Meets).Overlaps)
                .Select(line => reached[line])
                .Concat(rules.Access.Select(access => Line(new Drift(access.At(floor), access.At(floor)))));
            if (!ways.Any(way => faces.Exists(face => Distances.Between(face, way) <= Meets)))
            {
                yield return new Violation(Rule.Drift, "is not joined to an access point by drifts at its floor")
                {
                    Stope = id,
                };
            }
        }
    }

    /// <summary>Drifts may not enter a zone. The stand-off binds only stopes.</summary>
    public static IEnumerable<Violation> Zones(
        IReadOnlyList<Drift> drifts,
        IEnumerable<(Zone Zone, ZoneCheck Check)> zones
    ) =>
        from zone in zones
        from drift in drifts
            .Where(drift => zone.Check.Distance(Lifted(drift), Tolerances.Hair) < Tolerances.Hair)
            .Take(1)
        select new Violation(
            Rule.Drift,
            $"has a drift that {(zone.Zone.KeepInside ? "leaves" : "enters")} zone \"{zone.Zone.Name}\", from {SurfaceCheck.Place(drift.From)}"
        );

    private static Face Line(Drift drift) => new(drift.From, drift.To, drift.To);

    /// <summary>Just off its floor, which may rest on a zone.</summary>
    private static Shell Lifted(Drift drift) =>
        new(
            new Mesh(
                [drift.From + new Point3(0, 0, Tolerances.Length), drift.To + new Point3(0, 0, Tolerances.Length)],
                [0, 1, 1]
            )
        );

    private static List<Face> Reached(Face[] lines, DriftRules rules)
    {
        var tree = new BoxTree(Array.ConvertAll(lines, line => line.Extent));
        var isReached = Array.ConvertAll(lines, line =>
            rules.Access.Any(access =>
                Distances.NearestToOrigin(line.A.Plan - access, line.B.Plan - access).Length <= Meets
            )
        );
        List<Face> reached = [.. lines.Where((_, n) => isReached[n])];
        for (var n = 0; n < reached.Count; n++)
        {
            foreach (var other in tree.Find(reached[n].Extent.Grown(Meets, Meets).Overlaps))
            {
                if (isReached[other] || Distances.Between(reached[n], lines[other]) > Meets)
                    continue;
                isReached[other] = true;
                reached.Add(lines[other]);
            }
        }
        return reached;
    }
}
