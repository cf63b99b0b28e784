namespace StopeGrid.Raises.Search;

/// <summary>A raise in the integer coordinates of a <see cref="PanelLattice"/>.</summary>
/// <param name="X">
/// Lattice steps east of the origin. It is measured at half the panel's height, so that a change of
/// <paramref name="Layers"/> does not move the line of a leaning raise.
/// </param>
/// <param name="Y">Lattice steps north of the origin, at the same height.</param>
/// <param name="Floor">An index into the panel's floors.</param>
/// <param name="Layers">The height of the raise, in layers.</param>
/// <param name="LeanX">The eastward lean, in lean steps.</param>
/// <param name="LeanY">The northward lean, in lean steps.</param>
internal readonly record struct LatticePosition(int X, int Y, int Floor, int Layers, int LeanX, int LeanY);
