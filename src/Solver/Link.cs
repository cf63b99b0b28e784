namespace StopeGrid.Solver;

/// <summary>
/// A family of precedences: cell (r, s, z) needs cell (r − drop, s + <see cref="Sectors"/>, z + <see cref="Levels"/>).
/// Sectors wrap round the circle. A need that falls below ring 0, or outside the levels, is no need.
/// </summary>
/// <param name="Drops">
/// Rings dropped, zero or more: one number for every cell, or one for each ring and sector at <c>r * sectors + s</c>.
/// </param>
public sealed record Link(int Sectors, int Levels, IReadOnlyList<int> Drops);
