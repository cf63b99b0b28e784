using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Territories;

/// <summary>A raise and its territory: the ground behind all of its fences.</summary>
internal sealed record Territory(Raise Raise, IReadOnlyList<HalfSpace> HalfSpaces)
{
    /// <summary>How far from the raise the territory reaches, where that is less than the rules allow.</summary>
    public double? Radius { get; init; }

    /// <summary>True where the stope may end below the top of the raise, if that pays better.</summary>
    public bool RoofMayDrop { get; init; }

    /// <summary>The same line of raise, ending at another elevation.</summary>
    public Territory WithRoof(double roof) =>
        this with
        {
            Raise = Raise with { Top = GeometryPrecision.Round(Raise.At(roof).At(roof)) },
        };
}
