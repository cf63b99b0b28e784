using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Planning.Tests.Choosing;

public class SelectionTests
{
    [Fact]
    public void The_choice_is_the_best_of_all_sets_without_a_clash() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var count = random.Next(1, 12);
                double[] values = [.. Enumerable.Range(0, count).Select(_ => 1000.0 * random.Next(1, 9))];
                var pairs = (
                    from a in Enumerable.Range(0, count)
                    from b in Enumerable.Range(0, a)
                    where random.Next(3) == 0
                    select (1 << a) | (1 << b)
                ).ToList();
                List<int>[] clashes =
                [
                    .. values.Select(
                        (_, a) => Enumerable.Range(0, count).Where(b => pairs.Contains((1 << a) | (1 << b))).ToList()
                    ),
                ];
                bool IsValid(int set) => pairs.TrueForAll(pair => (set & pair) != pair);
                double Value(int set) => values.Where((_, n) => (set >> n & 1) == 1).Sum();

                var chosen = IndependentSet
                    .Heaviest([.. Enumerable.Range(0, count)], values, clashes, [], CancellationToken.None)
                    .Sum(n => 1 << n);

                Assert.True(IsValid(chosen));
                Assert.Equal(Enumerable.Range(0, 1 << count).Where(IsValid).Max(Value), Value(chosen));
            },
            cases: 40
        );

    [Fact]
    public void A_neighbourhood_finds_what_a_scan_finds() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                Bounds Box(double size) =>
                    random.Point(100) is var corner ? Bounds.Of([corner, corner + random.Point(size)]) : default;
                Bounds[] boxes = [.. Enumerable.Range(0, 200).Select(_ => Box(25))];
                var asked = Box(90);

                Assert.Equal(
                    Enumerable
                        .Range(0, boxes.Length)
                        .Where(n => boxes[n].Overlaps(asked.Grown(5, 5 - GeometryPrecision.ElevationTolerance))),
                    new Neighbourhood(boxes, Deposits.Design.Layout).Near(asked)
                );
            },
            cases: 40
        );
}
