using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Territories;

/// <summary>
/// A raise and the ground that its stope may take, which is the intersection of some half-spaces. Each of those ends at
/// the face of a pillar, so stopes can be shaped independently in their territories.
/// </summary>
internal sealed record Territory(Raise Raise, IReadOnlyList<HalfSpace> HalfSpaces)
{
    /// <summary>The greatest reach from the raise, in metres; null where it is that of the rules.</summary>
    public double? Radius { get; init; }

    /// <summary>True where the stope may end below the top of the raise, if that pays better.</summary>
    public bool RoofMayDrop { get; init; }

    /// <summary>The territory with its raise shortened or extended along its line, to end at an elevation.</summary>
    public Territory WithRoof(double roof)
    {
        var top = GeometryPrecision.Round(Raise.PlanPositionAt(roof).AtElevation(roof));
        return this with { Raise = Raise with { Top = top } };
    }
}
