using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>A shaped stope that may go into the layout, with the territory that it was shaped in.</summary>
internal sealed class Candidate(Territory territory, Stope stope, int? panelNumber)
{
    public Territory Territory => territory;

    public Stope Stope => stope;

    /// <summary>The number of the panel in which its raise was found; null where the user gave the raise.</summary>
    public int? PanelNumber => panelNumber;

    public bool IsGiven => panelNumber is null;

    public Footprint Footprint { get; } = Footprint.Of(stope.Solid.Vertices);

    /// <summary>False only where a pillar or a sill pillar is sure to fit between the two stopes.</summary>
    public bool ConflictsWith(Candidate other, LayoutRules rules) =>
        Footprint.IsBeside(other.Footprint.Floor, other.Footprint.Roof, rules) && !IsClearOf(other, rules);

    /// <summary>True where a pillar of unlimited height fits between the two stopes.</summary>
    public bool IsClearOf(Candidate other, LayoutRules rules)
    {
        var withinPillar = Footprint.Extent.Expanded(rules.Pillar, double.MaxValue);
        return !withinPillar.Overlaps(other.Footprint.Extent) || BestPillarToward(other, rules).Fits;
    }

    /// <summary>
    /// The pillar with the most slack between this stope and another. Those tried are the best vertical one, and the
    /// tilted ones that either stope was shaped against.
    /// </summary>
    public PillarPlane BestPillarToward(Candidate other, LayoutRules rules)
    {
        // A pair is always computed in the same order, so that rounding and ties give both stopes the same pillar.
        if (other.SortKey().CompareTo(SortKey()) < 0)
            return other.BestPillarToward(this, rules).Reversed;
        var (normal, gap) = Footprint.Separation(other.Footprint);
        PillarPlane[] pillars =
        [
            new PillarPlane(normal, Tilt: 0, Slack: gap - rules.Pillar),
            .. TiltedPillarsToward(other, rules),
            .. other.TiltedPillarsToward(this, rules).Select(pillar => pillar.Reversed),
        ];
        return pillars.MaxBy(pillar => pillar.Slack);
    }

    /// <summary>The half-space that keeps another stope a pillar away from this one.</summary>
    /// <param name="pillar">Its normal points from the other stope toward this one.</param>
    /// <param name="margin">Metres to leave besides the pillar.</param>
    public HalfSpace HalfSpaceClearOf(PillarPlane pillar, LayoutRules rules, double margin)
    {
        var nearestOffset = stope.Solid.Vertices.Min(pillar.OffsetOf);
        var faceOffset = nearestOffset - PillarPlane.Width(rules, pillar.Tilt) - margin;
        return new HalfSpace(pillar.Normal, faceOffset, pillar.Tilt);
    }

    private (double X, double Y, double Z) SortKey() => (Footprint.Hull[0].X, Footprint.Hull[0].Y, Footprint.Floor);

    /// <summary>A pillar parallel to each tilted face of this territory that points toward the other stope.</summary>
    private IEnumerable<PillarPlane> TiltedPillarsToward(Candidate other, LayoutRules rules)
    {
        foreach (var halfSpace in territory.HalfSpaces.Where(halfSpace => halfSpace.Tilt != 0))
        {
            var pillar = new PillarPlane(halfSpace.Normal, halfSpace.Tilt, Slack: 0);
            var pointsTowardOther = pillar.OffsetOf(other.Stope.Raise.Bottom) > pillar.OffsetOf(stope.Raise.Bottom);
            if (!pointsTowardOther)
                continue;
            var faceOffset = other.HalfSpaceClearOf(pillar, rules, margin: 0).Offset;
            yield return pillar with
            {
                Slack = faceOffset - stope.Solid.Vertices.Max(pillar.OffsetOf),
            };
        }
    }
}
