using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// Ore whose boxes cannot come within a pillar of another region's, so that it is laid out by itself.
/// </summary>
/// <param name="Ore">The blocks that pay their own way.</param>
/// <param name="Floors">The elevations that a floor may have, in ascending order.</param>
/// <param name="Fence">No box leaves it.</param>
internal sealed record OreRegion(int[] Ore, double[] Floors, Bounds Fence)
{
    /// <param name="origin">One of the levels, or one of the elevations that free floors are tried at.</param>
    public static OreRegion[] Split(EconomicBlockModel economicModel, Design design, double origin)
    {
        var model = economicModel.Model;
        var ore = Enumerable
            .Range(0, model.Count)
            .Where(block => economicModel.Value(block) > 0)
            .Select(block => (block, Box: model.WorldBoxOf(block)))
            .ToList();
        if (ore.Count == 0)
            return [];
        var height = design.Radial.MaxHeight;
        var step = design.Layout.LevelSpacing ?? Steps.Upward(design);
        var floors =
            design.Layout.Levels.Count > 0
                ? design.Layout.Levels.Order()
                : ore.Select(block => (block.Box.Min.Z, Top: block.Box.Max.Z))
                    .Distinct()
                    .SelectMany(span =>
                        Between(Math.Floor((span.Z - height - origin) / step) + 1, (span.Top - origin) / step)
                    )
                    .Distinct()
                    .Order()
                    .Select(level => origin + level * step);
        return
        [
            .. from tier in Tiers(floors, height + design.Layout.SillPillar)
            let within = ore.FindAll(block => block.Box.Max.Z > tier[0] && block.Box.Min.Z < tier[^1] + height)
            from body in Bodies(within.Select(block => block.Box), design.Radial.MaxRadius, design.Layout.Pillar)
            select new OreRegion(
                [.. within.Where(block => block.Box.Overlaps(body)).Select(block => block.block)],
                [.. tier],
                new Bounds(body.Min with { Z = tier[0] }, body.Max with { Z = tier[^1] + height })
            ),
        ];
    }

    private static IEnumerable<int> Between(double first, double end) =>
        Enumerable.Range((int)first, Math.Max(0, (int)(Math.Ceiling(end) - first)));

    /// <summary>Runs of floors whose stopes can meet those of the next.</summary>
    private static List<List<double>> Tiers(IEnumerable<double> floors, double apart)
    {
        List<List<double>> tiers = [];
        foreach (var floor in floors)
        {
            if (tiers.Count == 0 || floor - tiers[^1][^1] >= apart - 1e-6)
                tiers.Add([]);
            tiers[^1].Add(floor);
        }
        return tiers;
    }

    /// <summary>Boxes that hold all the blocks with a margin, and stand a pillar apart in plan.</summary>
    private static List<Bounds> Bodies(IEnumerable<Bounds> blocks, double margin, double pillar)
    {
        List<Bounds> bodies = [];
        foreach (var block in blocks)
        {
            var body = block.Grown(margin, 1e6);
            while (bodies.FindIndex(body.Grown(pillar, 0).Overlaps) is >= 0 and var near)
            {
                body = body.With(bodies[near]);
                bodies.RemoveAt(near);
            }
            bodies.Add(body);
        }
        return bodies;
    }
}
