using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Site;

/// <summary>A mesh to draw in the report, which may have been simplified.</summary>
/// <param name="CellSize">The cell size in metres of the grid that it was simplified on, or null if it was not.</param>
internal sealed record DrawnMesh(Mesh Mesh, double? CellSize);
