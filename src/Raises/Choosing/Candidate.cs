using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Choosing;

/// <summary>A shaped stope that may go into the layout.</summary>
/// <param name="panel">The panel that it was found in; null for a given raise.</param>
internal sealed class Candidate(Territory territory, Stope stope, int? panel)
{
    public Territory Territory => territory;

    public Stope Stope => stope;

    public int? Panel => panel;

    public Footprint Footprint { get; } = Footprint.Of(stope.Solid.Vertices);

    /// <summary>False only where the two are sure to keep a pillar apart.</summary>
    public bool Clashes(Candidate other, LayoutRules rules) =>
        Footprint.IsBeside(other.Footprint.Floor, other.Footprint.Roof, rules) && !IsClearOf(other, rules);

    /// <summary>True where a pillar of any height could stand between the two.</summary>
    public bool IsClearOf(Candidate other, LayoutRules rules) =>
        !Footprint.Extent.Grown(rules.Pillar, double.MaxValue).Overlaps(other.Footprint.Extent)
        || PartingFrom(other, rules).Fits;

    /// <summary>
    /// The roomiest of the best upright pillar and the tilted ones that either was shaped against. Both stopes get the
    /// same answer.
    /// </summary>
    public PillarPlane PartingFrom(Candidate other, LayoutRules rules)
    {
        static (double, double, double) Rank(Footprint footprint) =>
            (footprint.Hull[0].X, footprint.Hull[0].Y, footprint.Floor);
        if (Rank(other.Footprint).CompareTo(Rank(Footprint)) < 0)
            return other.PartingFrom(this, rules).Reversed;
        var (normal, gap) = Footprint.Separation(other.Footprint);
        return Tilted(other, rules)
            .Concat(other.Tilted(this, rules).Select(parting => parting.Reversed))
            .Prepend(new PillarPlane(normal, 0, gap - rules.Pillar))
            .MaxBy(parting => parting.Spare);
    }

    /// <summary>
    /// The fence that keeps another stope a pillar, and some metres more, short of this one, which is the parting's
    /// second.
    /// </summary>
    public HalfSpace FenceFacing(PillarPlane parting, LayoutRules rules, double more) =>
        new(
            parting.Normal,
            stope.Solid.Vertices.Min(parting.Across) - PillarPlane.Width(rules, parting.Tilt) - more,
            parting.Tilt
        );

    private IEnumerable<PillarPlane> Tilted(Candidate other, LayoutRules rules) =>
        from halfSpace in territory.HalfSpaces
        where halfSpace.Tilt != 0
        let way = new PillarPlane(halfSpace.Normal, halfSpace.Tilt, 0)
        where way.Across(other.Stope.Raise.Bottom) > way.Across(stope.Raise.Bottom)
        select way with
        {
            Spare = other.FenceFacing(way, rules, 0).Offset - stope.Solid.Vertices.Max(way.Across),
        };
}
