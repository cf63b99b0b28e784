using StopeGrid.Layouts;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>A stope whose solid is closed, with what the check measured of it.</summary>
/// <param name="ShrunkSolid">The solid, shrunk by <see cref="Tolerances.Contact"/>.</param>
/// <param name="Floor">The elevation of the lowest point of the solid as it was drawn.</param>
/// <param name="ThinShare">The fraction of its volume that is thinner than the minimum width.</param>
internal sealed record MeasuredStope(Stope Stope, Shell ShrunkSolid, double Floor, double ThinShare)
{
    public string Id => Stope.Id;
}
