using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// The morphological opening of a stope: the part that a level disc of the minimum width can cover, as it moves out
/// from the raise without crossing the wall. Each row is opened separately.
/// </summary>
internal static class MorphologicalOpening
{
    /// <summary>The disc is made smaller by this share, so that it fits a part of exactly the minimum width.</summary>
    private const double RadiusTolerance = 0.005;

    public static Wall Of(Wall wall)
    {
        var grid = wall.Grid;
        var radius = grid.Rules.MinWidth / 2 * (1 - RadiusTolerance);
        var reaches = new double[grid.VertexCount];
        var edges = new WallEdge[grid.Sectors];
        for (var row = 0; row < grid.Rows; row++)
        {
            for (var sector = 0; sector < grid.Sectors; sector++)
                edges[sector] = wall.Edge(sector, row);

            var centres = PlaceDiscs(grid, edges, radius);
            for (var sector = 0; sector < grid.Sectors; sector++)
            {
                var covered = CoveredReach(grid, grid.Rays[sector], centres, radius);
                reaches[grid.IndexOf(sector, row)] = Math.Min(covered, edges[sector].StartReach);
            }
        }
        return new Wall(grid, reaches);
    }

    /// <summary>
    /// The centres of discs that touch the wall: the furthest on each ray, and one against the middle of each edge
    /// where it fits.
    /// </summary>
    private static List<Point2> PlaceDiscs(CylindricalGrid grid, WallEdge[] edges, double radius)
    {
        var centres = new List<Point2>(2 * grid.Sectors);
        foreach (var ray in grid.Rays)
            centres.Add(ray * DistanceToContact(grid, edges, ray, radius));

        for (var sector = 0; sector < edges.Length; sector++)
        {
            var edge = edges[sector];
            var middle = grid.Rays[sector] * edge.StartReach + edge.Direction * (edge.Length / 2);
            var inward = new Point2(-edge.Direction.Y, edge.Direction.X);
            var centre = middle + inward * radius;

            // The disc touches this edge, so a slightly smaller one is tested.
            if (DiscFits(grid, edges, centre, radius * (1 - 2 * RadiusTolerance)))
                centres.Add(centre);
        }
        return centres;
    }

    /// <summary>How far along a ray the discs cover, as each is swept straight from the raise to its centre.</summary>
    private static double CoveredReach(CylindricalGrid grid, Point2 ray, List<Point2> centres, double radius)
    {
        var maxReach = grid.MinReach;
        foreach (var centre in centres)
        {
            var along = ray.Dot(centre);
            if (along > 0)
            {
                // The ray leaves the swept area through its round end, or through its straight side.
                var across = Math.Abs(ray.Cross(centre));
                var sweepLength = centre.Length;
                var leavesThroughEnd = radius * along > across * sweepLength;
                var reach = leavesThroughEnd
                    ? along + Math.Sqrt(radius * radius - across * across)
                    : radius * sweepLength / across;
                maxReach = Math.Max(maxReach, reach);
            }
        }
        return maxReach;
    }

    private static bool DiscFits(CylindricalGrid grid, WallEdge[] edges, Point2 centre, double radius)
    {
        for (var sector = 0; sector < edges.Length; sector++)
        {
            ref readonly var edge = ref edges[sector];
            var fromStart = centre - grid.Rays[sector] * edge.StartReach;
            var alongEdge = double.ClampNative(fromStart.Dot(edge.Direction), 0, edge.Length);
            var fromEdge = fromStart - edge.Direction * alongEdge;
            if (fromEdge.Dot(fromEdge) < radius * radius)
                return false;
        }
        return true;
    }

    /// <summary>How far the disc's centre can move along a ray before the disc touches a vertex or an edge.</summary>
    private static double DistanceToContact(CylindricalGrid grid, WallEdge[] edges, Point2 ray, double radius)
    {
        var distance = double.MaxValue;
        for (var sector = 0; sector < edges.Length; sector++)
        {
            ref readonly var edge = ref edges[sector];
            var vertex = grid.Rays[sector] * edge.StartReach;
            var along = ray.Dot(vertex);
            var across = Math.Abs(ray.Cross(vertex));
            if (along > 0 && across < radius)
                distance = Math.Min(distance, along - Math.Sqrt(radius * radius - across * across));

            var approachRate = ray.Cross(edge.Direction);
            if (approachRate <= 0)
                continue;

            // The disc touches the edge's line here. That counts only if it touches between the edge's ends.
            var distanceToLine = (edge.DistanceFromRaise - radius) / approachRate;
            var alongEdge = (ray * distanceToLine - vertex).Dot(edge.Direction);
            if (distanceToLine > 0 && alongEdge >= 0 && alongEdge <= edge.Length)
                distance = Math.Min(distance, distanceToLine);
        }
        return distance;
    }
}
