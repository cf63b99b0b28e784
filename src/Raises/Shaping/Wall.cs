using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Solver;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The wall all round a stope: one vertex on each ray of a <see cref="CylindricalGrid"/>, joined by triangular facets.
/// </summary>
internal sealed class Wall(CylindricalGrid grid, double[] reaches)
{
    /// <summary>Two parts of a wall face each other if the cosine between them is more than this, about 37°.</summary>
    private const double MinFacingCosine = 0.8;

    private readonly double _footwallRun = grid.Rules.FootwallRun();
    private readonly double _hangingwallRun = grid.Rules.HangingwallRun();

    public CylindricalGrid Grid => grid;

    /// <summary>The reach of each vertex, at <see cref="CylindricalGrid.IndexOf"/>.</summary>
    public double[] Reaches => reaches;

    public double ReachAt(int sector, int row) => reaches[grid.IndexOf(sector, row)];

    /// <summary>For each sector, a copy of its reaches from the floor to the roof.</summary>
    public IEnumerable<double[]> ReachesBySector() => reaches.Chunk(grid.Rows);

    public WallEdge Edge(int sector, int row) =>
        new(grid, sector, ReachAt(sector, row), ReachAt(grid.Next(sector), row));

    public Wall Copy() => new(grid, [.. reaches]);

    /// <summary>The mean perimeter times the height, in square metres.</summary>
    public double Area()
    {
        var totalLength = 0.0;
        for (var sector = 0; sector < grid.Sectors; sector++)
        {
            for (var row = 0; row < grid.Rows; row++)
                totalLength += Edge(sector, row).Length;
        }
        return totalLength / grid.Rows * grid.Raise.Height;
    }

    /// <summary>
    /// The distance from a vertex, along the wall's inward normal, to a part of the wall that faces it. It is infinite
    /// where none does, and where the wall's tangent passes too far from the raise to be the side of a protrusion.
    /// </summary>
    public LocalWidth WidthAt(int sector, int row)
    {
        var vertex = VertexInPlan(sector, row);
        var tangent = VertexInPlan(grid.Next(sector), row) - VertexInPlan(grid.Previous(sector), row);
        tangent *= 1 / tangent.Length;
        if (vertex.Cross(tangent) >= grid.Rules.MinWidth)
            return LocalWidth.Infinite;

        // Go round the row to the first edge that crosses the normal. Its ends are relative to the vertex.
        Point2 start = default;
        for (var other = grid.Next(sector); other != sector; other = grid.Next(other))
        {
            var end = VertexInPlan(other, row) - vertex;
            if (start.Dot(tangent) > 0 && end.Dot(tangent) <= 0)
            {
                var reversedEdge = start - end;
                var crossing = start + (end - start) * (start.Dot(tangent) / reversedEdge.Dot(tangent));
                var facesVertex = reversedEdge.Dot(tangent) > MinFacingCosine * reversedEdge.Length;
                return facesVertex && tangent.Cross(crossing) > 0
                    ? new LocalWidth(crossing.Length, grid.Rays[sector].Cross(tangent))
                    : LocalWidth.Infinite;
            }
            start = end;
        }
        return LocalWidth.Infinite;
    }

    /// <summary>
    /// A wall inside this one that is parallel to the raise. It obeys the wall angles and the rules' convexity.
    /// </summary>
    public Wall InscribePrism()
    {
        double[] outline = [.. ReachesBySector().Select(sectorReaches => sectorReaches.Min())];
        if (grid.Rules.Convexity == Convexity.Rings)
            MakeRingsConvex(outline);
        return new Wall(grid, [.. outline.SelectMany(reach => Enumerable.Repeat(reach, grid.Rows))]);
    }

    /// <summary>
    /// Which diagonal divides a <see cref="WallQuad"/>. It is the one that keeps the wall angles better, or where they
    /// do equally well, the one that makes the quad bulge outward.
    /// </summary>
    public bool UsesRisingDiagonal(int sector, int layer)
    {
        var quad = new WallQuad(Edge(sector, layer), Edge(sector, layer + 1), grid.LayerHeight);
        var risingExcess = quad.Rising.Excess(_footwallRun, _hangingwallRun);
        var fallingExcess = quad.Falling.Excess(_footwallRun, _hangingwallRun);
        if (risingExcess != fallingExcess)
            return risingExcess < fallingExcess;
        return quad.Rising.Lower >= quad.Falling.Lower;
    }

    /// <summary>The closed solid in world coordinates, with coplanar facets merged and vertices rounded.</summary>
    public Mesh ToSolid()
    {
        var merged = FacetMerger.Merge(Triangulate());
        var vertices = Array.ConvertAll(merged.Vertices, vertex => GeometryPrecision.Round(vertex + grid.Raise.Bottom));
        return merged with { Vertices = vertices };
    }

    /// <summary>The position of a vertex relative to the raise at the same row.</summary>
    private Point2 VertexInPlan(int sector, int row) => grid.Rays[sector] * ReachAt(sector, row);

    /// <summary>Cuts an outline back so that, beyond ρ, it only falls from its longest ray to its shortest.</summary>
    private void MakeRingsConvex(double[] outline)
    {
        var longest = Array.IndexOf(outline, outline.Max());
        var shortest = Array.IndexOf(outline, outline.Min());
        void CutBack(Func<int, int> neighbourOf)
        {
            for (var sector = longest; sector != shortest; sector = neighbourOf(sector))
            {
                var neighbour = neighbourOf(sector);
                outline[neighbour] = Math.Min(outline[neighbour], Math.Max(outline[sector], grid.Rules.Rho));
            }
        }

        CutBack(grid.Next);
        CutBack(grid.Previous);
    }

    /// <summary>The wall, the floor and the roof as one mesh, relative to the bottom of the raise.</summary>
    private Mesh Triangulate()
    {
        var floorCentre = grid.VertexCount;
        var roofCentre = floorCentre + 1;
        var vertices = new Point3[grid.VertexCount + 2];
        vertices[floorCentre] = grid.CentreAt(0);
        vertices[roofCentre] = grid.CentreAt(grid.Layers);

        // There are two triangles for each vertex of the wall.
        var corners = new List<int>(2 * 3 * grid.VertexCount);
        for (var sector = 0; sector < grid.Sectors; sector++)
        {
            for (var row = 0; row < grid.Rows; row++)
                vertices[grid.IndexOf(sector, row)] = grid.CentreAt(row) + VertexInPlan(sector, row).AtElevation(0);

            var next = grid.Next(sector);
            corners.AddRange(floorCentre, grid.IndexOf(next, 0), grid.IndexOf(sector, 0));
            for (var layer = 0; layer < grid.Layers; layer++)
                AddQuad(corners, sector, layer);
            corners.AddRange(roofCentre, grid.IndexOf(sector, grid.Layers), grid.IndexOf(next, grid.Layers));
        }
        return new Mesh(vertices, [.. corners]);
    }

    private void AddQuad(List<int> corners, int sector, int layer)
    {
        var lowerStart = grid.IndexOf(sector, layer);
        var lowerEnd = grid.IndexOf(grid.Next(sector), layer);
        var upperStart = lowerStart + 1;
        var upperEnd = lowerEnd + 1;
        if (UsesRisingDiagonal(sector, layer))
            corners.AddRange(lowerStart, lowerEnd, upperEnd, lowerStart, upperEnd, upperStart);
        else
            corners.AddRange(lowerStart, lowerEnd, upperStart, lowerEnd, upperEnd, upperStart);
    }
}

/// <summary>The width of a stope at one vertex of its wall.</summary>
/// <param name="Width">Metres.</param>
/// <param name="Gradient">The width gained for each metre by which the vertex's reach grows.</param>
internal readonly record struct LocalWidth(double Width, double Gradient)
{
    public static LocalWidth Infinite => new(double.PositiveInfinity, Gradient: 0);
}
