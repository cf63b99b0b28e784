using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Shaping;

/// <summary>Finds and trims what a level disc of the least width cannot reach in a stope.</summary>
internal static class ThinParts
{
    /// <summary>The disc is made smaller by this share, so that a limb of just the least width lets it pass.</summary>
    private const double Play = 0.005;

    /// <summary>
    /// The share of a stope's volume that the disc cannot reach, and the share that four square corners would be.
    /// </summary>
    public static (double Thin, double Corners) Share(Wall wall)
    {
        var area = Areas(wall).Sum();
        var width = wall.Fan.Rules.MinWidth;
        return (1 - Areas(Reached(wall)).Sum() / area, (1 - Math.PI / 4) * width * width / area);
    }

    /// <summary>A prism with its thin parts cut back until they are at most this share of it.</summary>
    public static Wall Trimmed(Wall prism, double most)
    {
        var thin = Share(prism).Thin;
        var kept = Math.Min(1, most / (1 - most) * (1 - thin) / Math.Max(most, thin));
        return new Wall(
            prism.Fan,
            [.. Reached(prism).Reach.Zip(prism.Reach, (open, all) => double.Lerp(open, all, kept))]
        );
    }

    /// <summary>
    /// The directions of the limbs that hold most of what is thin. A limb juts out further than any corner of 60° or
    /// more.
    /// </summary>
    public static List<Point2> Limbs(Wall wall)
    {
        var opened = Reached(wall);
        double[] thin = [.. Areas(wall).Zip(Areas(opened), (all, open) => all - open)];
        double[] juts =
        [
            .. wall.Reach.Zip(opened.Reach, (all, open) => all - open).Chunk(wall.Fan.Rows).Select(ray => ray.Max()),
        ];
        var rays = wall.Fan.Rays;
        var least = 0.15 * thin.Sum();
        var limbs = new List<Point2>();
        while (true)
        {
            var limb = rays.Select(axis =>
                    Enumerable.Range(0, rays.Length).Where(s => rays[s].Dot(axis) > 0.85).ToList()
                )
                .MaxBy(near => near.Sum(s => thin[s]))!;
            if (limb.Sum(s => thin[s]) <= least)
                return limbs;
            var middle = limb.Aggregate(default(Point2), (sum, s) => sum + rays[s] * thin[s]);
            if (limb.Max(s => juts[s]) > wall.Fan.Rules.MinWidth / 2)
                limbs.Add(middle * (1 / middle.Length));
            limb.ForEach(s => thin[s] = 0);
        }
    }

    /// <summary>The part that the disc can reach.</summary>
    private static Wall Reached(Wall wall)
    {
        var fan = wall.Fan;
        var reach = new double[wall.Reach.Length];
        var radius = fan.Rules.MinWidth / 2 * (1 - Play);
        for (var row = 0; row < fan.Rows; row++)
        {
            WallEdge[] edges = [.. Enumerable.Range(0, fan.Sectors).Select(s => wall.Edge(s, row))];
            Point2[] centres =
            [
                .. fan.Rays.Select(ray => ray * Slide(fan, edges, ray, radius)),
                .. edges
                    .Select(
                        (edge, s) =>
                            fan.Rays[s] * edge.First
                            + edge.Heading * (edge.Length / 2)
                            + new Point2(-edge.Heading.Y, edge.Heading.X) * radius
                    )
                    .Where(centre => Fits(fan, edges, centre, radius * (1 - 2 * Play))),
            ];
            for (var s = 0; s < fan.Sectors; s++)
            {
                var furthest = fan.Core;
                foreach (var centre in centres)
                {
                    // The ray leaves the disc's path through its round end, or through its side.
                    var along = fan.Rays[s].Dot(centre);
                    var aside = Math.Abs(fan.Rays[s].Cross(centre));
                    var length = centre.Length;
                    if (along > 0)
                    {
                        furthest = Math.Max(
                            furthest,
                            radius * along > aside * length
                                ? along + Math.Sqrt(radius * radius - aside * aside)
                                : radius * length / aside
                        );
                    }
                }
                reach[s * fan.Rows + row] = Math.Min(furthest, edges[s].First);
            }
        }
        return new Wall(fan, reach);
    }

    /// <summary>For each ray, the mean plan area round it.</summary>
    private static IEnumerable<double> Areas(Wall wall) =>
        wall
            .Reach.Chunk(wall.Fan.Rows)
            .Select(
                (ray, s) =>
                    ray.Average(reach => reach * reach)
                    / 4
                    * (wall.Fan.Wedges[s] + wall.Fan.Wedges[wall.Fan.Previous(s)])
            );

    private static bool Fits(CylindricalGrid fan, WallEdge[] edges, Point2 centre, double radius)
    {
        for (var s = 0; s < edges.Length; s++)
        {
            var offset = centre - fan.Rays[s] * edges[s].First;
            offset -= edges[s].Heading * double.ClampNative(offset.Dot(edges[s].Heading), 0, edges[s].Length);
            if (offset.Dot(offset) < radius * radius)
                return false;
        }
        return true;
    }

    /// <summary>How far the disc goes along a ray before it meets a vertex or an edge.</summary>
    private static double Slide(CylindricalGrid fan, WallEdge[] edges, Point2 ray, double radius)
    {
        var distance = double.MaxValue;
        for (var s = 0; s < edges.Length; s++)
        {
            var edge = edges[s];
            var vertex = fan.Rays[s] * edges[s].First;
            if (ray.Dot(vertex) > 0 && Math.Abs(ray.Cross(vertex)) is var aside && aside < radius)
                distance = Math.Min(distance, ray.Dot(vertex) - Math.Sqrt(radius * radius - aside * aside));
            if (
                ray.Cross(edge.Heading) is > 0 and var closing
                && (edge.Clearance - radius) / closing is > 0 and var meets
                && (ray * meets - vertex).Dot(edge.Heading) is >= 0 and var along
                && along <= edge.Length
            )
            {
                distance = Math.Min(distance, meets);
            }
        }
        return distance;
    }
}
