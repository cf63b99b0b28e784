using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Planning.Tests.Choosing;

public class SelectionTests
{
    /// <summary>A set of nodes is a bit mask here, so that every set can be tried.</summary>
    [Fact]
    public void The_selection_is_the_best_of_all_sets_without_a_conflict() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var count = random.Next(1, 12);
                List<int> nodes = [.. Enumerable.Range(0, count)];
                double[] values = [.. nodes.Select(_ => 1000.0 * random.Next(1, 9))];
                var conflictingPairs = RandomPairs(random, count);
                List<int> ConflictsOf(int node) => nodes.FindAll(other => conflictingPairs.Contains(Pair(node, other)));
                bool IsValid(int set) => conflictingPairs.TrueForAll(pair => (set & pair) != pair);
                double ValueOf(int set) => nodes.Where(node => (set & (1 << node)) != 0).Sum(node => values[node]);
                List<int>[] conflicts = [.. nodes.Select(ConflictsOf)];

                var selected = IndependentSet.FindMaxWeight(nodes, values, conflicts, [], CancellationToken.None);

                var selectedSet = selected.Sum(node => 1 << node);
                var bestValue = Enumerable.Range(0, 1 << count).Where(IsValid).Max(ValueOf);
                Assert.True(IsValid(selectedSet));
                Assert.Equal(bestValue, ValueOf(selectedSet));
            },
            cases: 40
        );

    [Fact]
    public void A_neighbourhood_finds_what_a_scan_finds() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                Bounds[] boxes = [.. Enumerable.Range(0, 200).Select(_ => RandomBox(random, maxSize: 25))];
                var query = RandomBox(random, maxSize: 90);

                var found = new Neighbourhood(boxes, Deposits.Design.Layout).Near(query);

                var withinPillars = query.Expanded(5, 5 - GeometryPrecision.ElevationTolerance);
                var scanned = Enumerable.Range(0, boxes.Length).Where(index => boxes[index].Overlaps(withinPillars));
                Assert.Equal(scanned, found);
            },
            cases: 40
        );

    private static int Pair(int first, int second) => (1 << first) | (1 << second);

    /// <summary>About a third of all the pairs of nodes.</summary>
    private static List<int> RandomPairs(Random random, int count)
    {
        List<int> pairs = [];
        for (var first = 0; first < count; first++)
        {
            for (var second = 0; second < first; second++)
            {
                if (random.Next(3) == 0)
                    pairs.Add(Pair(first, second));
            }
        }
        return pairs;
    }

    private static Bounds RandomBox(Random random, double maxSize)
    {
        var corner = random.Point(100);
        return Bounds.Of([corner, corner + random.Point(maxSize)]);
    }
}
