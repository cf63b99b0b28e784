using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// A part of the ore that can be laid out on its own, because its boxes cannot conflict with those of another region.
/// </summary>
/// <param name="OreBlocks">The indices of its blocks that have a positive value.</param>
/// <param name="Floors">The elevations that a floor may have, in ascending order.</param>
/// <param name="Bounds">Every box of the region lies within these, in world coordinates.</param>
internal sealed record OreRegion(int[] OreBlocks, double[] Floors, Bounds Bounds)
{
    /// <summary>Metres of rounding error allowed in the distance between two floors.</summary>
    private const double Tolerance = 1e-6;

    /// <summary>
    /// Metres added above and below a box, so that only its position in plan decides what it overlaps.
    /// </summary>
    private const double UnlimitedHeight = 1e6;

    /// <summary>Divides the ore into regions: first by elevation, and then in plan.</summary>
    /// <param name="origin">The elevation of one level, or of one of the floors tried where floors are free.</param>
    public static OreRegion[] Split(EconomicBlockModel economicModel, Design design, double origin)
    {
        var model = economicModel.Model;
        var ore = Enumerable
            .Range(0, model.Count)
            .Where(block => economicModel.Value(block) > 0)
            .Select(block => new OreBlock(block, model.WorldBoxOf(block)))
            .ToList();
        if (ore.Count == 0)
            return [];

        var rules = design.Radial;
        var regions = new List<OreRegion>();
        foreach (var floors in GroupFloors(ListFloors(ore, design, origin), rules.MaxHeight + design.Layout.SillPillar))
        {
            var bottom = floors[0];
            var top = floors[^1] + rules.MaxHeight;
            var blocks = ore.FindAll(block => block.Bounds.Max.Z > bottom && block.Bounds.Min.Z < top);
            foreach (var cluster in ClusterInPlan(blocks, margin: rules.MaxRadius, design.Layout.Pillar))
            {
                var indices = blocks.Where(block => block.Bounds.Overlaps(cluster)).Select(block => block.Index);
                var bounds = new Bounds(cluster.Min with { Z = bottom }, cluster.Max with { Z = top });
                regions.Add(new OreRegion([.. indices], [.. floors], bounds));
            }
        }
        return [.. regions];
    }

    /// <summary>
    /// The listed levels, or else the evenly spaced floors from which a stope can take ore. Ascending.
    /// </summary>
    private static IEnumerable<double> ListFloors(List<OreBlock> ore, Design design, double origin)
    {
        if (design.Layout.Levels.Count > 0)
            return design.Layout.Levels.Order();
        var maxHeight = design.Radial.MaxHeight;
        var spacing = design.Layout.LevelSpacing ?? Steps.Vertical(design);
        var levels = new SortedSet<int>();
        foreach (var (bottom, top) in ore.Select(block => (block.Bounds.Min.Z, block.Bounds.Max.Z)).Distinct())
        {
            var firstLevel = (int)Math.Floor((bottom - maxHeight - origin) / spacing) + 1;
            var endLevel = (int)Math.Ceiling((top - origin) / spacing);
            for (var level = firstLevel; level < endLevel; level++)
                levels.Add(level);
        }
        return levels.Select(level => origin + level * spacing);
    }

    /// <summary>Splits ascending floors into groups wherever two are at least a given distance apart.</summary>
    private static List<List<double>> GroupFloors(IEnumerable<double> floors, double separation)
    {
        List<List<double>> groups = [];
        foreach (var floor in floors)
        {
            if (groups.Count == 0 || floor - groups[^1][^1] >= separation - Tolerance)
                groups.Add([]);
            groups[^1].Add(floor);
        }
        return groups;
    }

    /// <summary>
    /// Bounds that contain all the blocks with a margin, and that are more than a pillar apart in plan.
    /// </summary>
    private static List<Bounds> ClusterInPlan(List<OreBlock> blocks, double margin, double pillar)
    {
        List<Bounds> clusters = [];
        int FindClusterNear(Bounds bounds) => clusters.FindIndex(bounds.Expanded(pillar, 0).Overlaps);
        foreach (var block in blocks)
        {
            var cluster = block.Bounds.Expanded(margin, UnlimitedHeight);
            for (var near = FindClusterNear(cluster); near >= 0; near = FindClusterNear(cluster))
            {
                cluster = cluster.Union(clusters[near]);
                clusters.RemoveAt(near);
            }
            clusters.Add(cluster);
        }
        return clusters;
    }

    private readonly record struct OreBlock(int Index, Bounds Bounds);
}
