using StopeGrid.Layouts;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Levels;

/// <summary>One level of one body of ore.</summary>
/// <param name="Height">The greatest height of its stopes, which leaves a sill pillar under the next level.</param>
/// <param name="Value">A rough estimate of the ore that it can mine.</param>
internal sealed record Level(double Floor, double Height, double Value);

/// <summary>Chooses the levels from which one body of ore is mined.</summary>
internal sealed class LevelStacker(StopeRules rules, LayoutRules layout)
{
    /// <summary>
    /// A floor counts as different from another where they are more than a level's full height divided by this apart.
    /// A heuristic: nearer floors would give much the same stopes.
    /// </summary>
    private const int DistinctFloorsInLevel = 5;

    /// <summary>The elevations in a range that a stope may stand on, lowest first.</summary>
    /// <param name="grid">Not used where the design lists its levels.</param>
    public double[] FloorsBetween(double low, double high, FloorGrid grid)
    {
        var floors =
            layout.Levels.Count > 0
                ? layout.Levels.Where(level => level >= low && level <= high).Order()
                : grid.Between(low, high);
        return [.. floors.Select(floor => Math.Round(floor, Stope.Decimals)).Distinct()];
    }

    /// <summary>
    /// The levels, a sill pillar apart, that mine the most of a body, lowest first. This is a dynamic programme from
    /// the top down: the best stack above a floor either skips that floor, or has a level on it and goes on from a
    /// higher one.
    /// </summary>
    /// <param name="avoided">No floor is near one of theirs.</param>
    public List<Level> BestStack(OreColumn[] body, FloorGrid grid, IReadOnlyList<Level> avoided)
    {
        var floors = CandidateFloors(body, grid, avoided);
        var bestFrom = new LevelStack[floors.Length + 1];
        for (var floor = floors.Length - 1; floor >= 0; floor--)
        {
            bestFrom[floor] = bestFrom[floor + 1];
            var height = 0.0;
            for (var next = floor + 1; next <= floors.Length && height < rules.MaxHeight; next++)
            {
                height = next < floors.Length ? HeightBetween(floors[floor], floors[next]) : rules.MaxHeight;
                if (height < rules.MinHeight - GeometryPrecision.WallClearance)
                    continue;
                var level = LevelOf(body, floors[floor], height);
                var value = level.Value + bestFrom[next].Value;
                if (level.Value > 0 && value > bestFrom[floor].Value)
                    bestFrom[floor] = new LevelStack(value, level, next);
            }
        }

        List<Level> levels = [];
        for (var stack = bestFrom[0]; stack.Lowest is not null; stack = bestFrom[stack.NextFloor])
            levels.Add(stack.Lowest);
        return levels;
    }

    private double[] CandidateFloors(OreColumn[] body, FloorGrid grid, IReadOnlyList<Level> avoided)
    {
        var lowest = body.Min(column => column.Low) - rules.MaxHeight;
        var highest = body.Max(column => column.High);
        var minDistance = (rules.MaxHeight + layout.SillPillar) / DistinctFloorsInLevel;
        bool IsDistinct(double floor) => avoided.All(level => Math.Abs(level.Floor - floor) > minDistance);
        return Array.FindAll(FloorsBetween(lowest, highest, grid), IsDistinct);
    }

    /// <summary>The greatest height of a stope that leaves a sill pillar under the next floor.</summary>
    private double HeightBetween(double floor, double nextFloor)
    {
        var room = nextFloor - floor - layout.SillPillar;
        return room > rules.MaxHeight - GeometryPrecision.WallClearance ? rules.MaxHeight : room;
    }

    private Level LevelOf(OreColumn[] body, double floor, double height) =>
        new(floor, height, body.Sum(column => column.EstimateValue(floor, rules.MinHeight, height)));

    /// <summary>The best levels from one floor up. The default is no levels at all.</summary>
    /// <param name="NextFloor">The index of the floor from which the stack goes on above its lowest level.</param>
    private readonly record struct LevelStack(double Value, Level? Lowest, int NextFloor);
}
