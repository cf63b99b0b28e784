using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks how stopes stand to one another: their levels, their given raises and the pillars between them.
/// </summary>
internal static class SpacingCheck
{
    public static IEnumerable<Violation> Levels(IReadOnlyList<(string Id, double Floor)> stopes, LayoutRules rules)
    {
        if (stopes.Count == 0 || (rules.Levels.Count == 0 && rules.LevelSpacing is null))
            return [];
        double Off(double floor, double origin) =>
            rules.Levels.Count > 0
                ? rules.Levels.Min(level => Math.Abs(floor - level))
                : Math.Abs(Math.IEEERemainder(floor - origin, rules.LevelSpacing.GetValueOrDefault()));

        // With no origin given, the levels are those that most stopes are on.
        var origin = rules.LevelOrigin
            ?? stopes
                .Select(stope => stope.Floor)
                .Distinct()
                .MaxBy(floor => stopes.Count(stope => Off(stope.Floor, floor) <= Tolerances.Length));
        return from stope in stopes
            let off = Off(stope.Floor, origin)
            where off > Tolerances.Length
            select Violation.Of(Rule.Level, $"has its floor at {stope.Floor:0.00}, {off:0.00} m off the levels") with
            {
                Stope = stope.Id,
            };
    }

    /// <summary>
    /// Where raises are given and none may be added, each stope's raise lies along one of them. One may be left unused.
    /// </summary>
    public static IEnumerable<Violation> GivenRaises(IEnumerable<DrawnStope> stopes, Design design)
    {
        static bool Passes(Raise given, Point3 end) =>
            Distances.Between(new Face(given.Bottom, given.Top, given.Top), new Face(end, end, end))
            <= Tolerances.Length;
        return from stope in design.UsesOnlyGivenRaises ? stopes : []
            where !design.Raises.Any(given => Passes(given, stope.Raise.Bottom) && Passes(given, stope.Raise.Top))
            select new Violation(Rule.GivenRaise, "is not on one of the given raises") { Stope = stope.Id };
    }

    /// <summary>One fault for each pair that is too close, under the later of the two.</summary>
    /// <param name="stopes">Solids drawn in by <see cref="Tolerances.Contact"/>.</param>
    /// <param name="indices">Those of the stopes, in order.</param>
    public static IEnumerable<Violation> Pillars(
        IReadOnlyList<(string Id, Shell Solid)> stopes,
        ParallelQuery<int> indices,
        LayoutRules rules
    )
    {
        var tree = new BoxTree([.. stopes.Select(stope => stope.Solid.Extent)]);
        return indices.SelectMany(later =>
            from earlier in tree.Find(stopes[later].Solid.Extent.Grown(rules.Pillar, rules.SillPillar).Overlaps).Order()
            where earlier < later
            let fault = Pillar(stopes[later].Solid, stopes[earlier].Solid, stopes[earlier].Id, rules)
            where fault is not null
            select fault with
            {
                Stope = stopes[later].Id,
            }
        );
    }

    private static Violation? Pillar(Shell solid, Shell other, string name, LayoutRules rules)
    {
        var pillar = Tolerances.Clearance(rules.Pillar);
        var sill = Tolerances.Clearance(rules.SillPillar);
        var apart = solid.PlanDistanceTo(other, sill, pillar);
        if (apart >= Tolerances.Hair && apart < pillar)
            return Violation.Of(Rule.Pillar, $"is {apart:0.00} m from {name} in plan; the pillar is {rules.Pillar} m");
        if (
            solid.Holds(other.AnyCorner)
            || other.Holds(solid.AnyCorner)
            || (apart < pillar && solid.DistanceTo(other, Tolerances.Hair) < Tolerances.Hair)
        )
        {
            return new Violation(Rule.Pillar, $"overlaps {name}");
        }
        return apart < pillar
            ? Violation.Of(Rule.Pillar, $"is over or under {name} without a sill pillar of {rules.SillPillar} m")
            : null;
    }
}
