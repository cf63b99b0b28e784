using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks the pillars between stopes. Two stopes are too close where a point of one is both within the pillar width in
/// plan, and within the sill pillar in height, of a point of the other.
/// </summary>
internal sealed class PillarCheck(IReadOnlyList<MeasuredStope> stopes, LayoutRules rules)
{
    private readonly BoxTree _tree = new([.. stopes.Select(stope => stope.ShrunkSolid.Extent)]);

    /// <summary>Checks one stope against those before it in the list, so that each pair is reported once.</summary>
    public IEnumerable<Violation> CheckAgainstEarlier(int index)
    {
        var stope = stopes[index];
        var surroundings = stope.ShrunkSolid.Extent.Expanded(rules.Pillar, rules.SillPillar);
        foreach (var earlier in _tree.Find(surroundings.Overlaps).Where(other => other < index).Order())
        {
            if (CheckPair(stope.ShrunkSolid, stopes[earlier].ShrunkSolid, stopes[earlier].Id) is { } violation)
            {
                yield return violation with
                {
                    Stope = stope.Id,
                };
            }
        }
    }

    private Violation? CheckPair(Shell solid, Shell other, string otherId)
    {
        var minPillar = Tolerances.MinClearance(rules.Pillar);
        var minSill = Tolerances.MinClearance(rules.SillPillar);
        var planDistance = solid.PlanDistanceTo(other, maxHeightGap: minSill, limit: minPillar);
        var isTooClose = planDistance < minPillar;
        if (isTooClose && planDistance >= Tolerances.Epsilon)
        {
            return Violation.Of(
                Rule.Pillar,
                $"is {planDistance:0.00} m from {otherId} in plan; the pillar is {rules.Pillar} m"
            );
        }

        // The distances are between surfaces, so they do not reveal a stope that lies wholly inside the other.
        var isEitherInside = solid.Contains(other.AnyVertex) || other.Contains(solid.AnyVertex);
        if (isEitherInside || (isTooClose && SurfacesIntersect(solid, other)))
            return new Violation(Rule.Pillar, $"overlaps {otherId}");
        if (!isTooClose)
            return null;
        return Violation.Of(Rule.Pillar, $"is over or under {otherId} without a sill pillar of {rules.SillPillar} m");
    }

    private static bool SurfacesIntersect(Shell solid, Shell other) =>
        solid.DistanceTo(other, Tolerances.Epsilon) < Tolerances.Epsilon;
}
