namespace StopeGrid.Solver;

/// <summary>
/// A precedence that is repeated at every cell: cell (r, s, z) can be mined only if cell (r − drop, s +
/// <see cref="Sectors"/>, z + <see cref="Levels"/>) is mined too. Sectors wrap round the circle. The link does not
/// apply to a cell from which it would lead below ring 0 or outside the levels.
/// </summary>
/// <param name="Drops">
/// How many rings inward the needed cell lies, zero or more: either one number for all cells, or one for each ring and
/// sector at <c>r * sectors + s</c>.
/// </param>
public sealed record Link(int Sectors, int Levels, IReadOnlyList<int> Drops)
{
    /// <param name="column">The ring and sector that the link leaves, as <c>r * sectors + s</c>.</param>
    internal int DropAt(int column) => Drops[Drops.Count == 1 ? 0 : column];
}
