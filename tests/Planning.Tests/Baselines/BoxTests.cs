using StopeGrid.Baselines;
using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Baselines;

[Trait("Tier", "Slow")]
public sealed class BoxTests
{
    /// <summary>Stopes of one height, from 5 m to 16 m long.</summary>
    private static readonly Design SmallStopes = Deposits.Design with
    {
        Economics = Deposits.Design.Economics with { StopeCosts = [StopeCost.Raise(100)] },
        Stope = new RadialShape
        {
            MaxRadius = 8.75,
            MinWidth = 5,
            MinHeight = 10,
            MaxHeight = 10,
        },
        Layout = Deposits.Design.Layout with { Pillar = 2.5 },
    };

    public static TheoryData<int> Seeds => [1, 2, 3];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_value_of_a_box_matches_the_exact_evaluation_of_its_solid(int seed)
    {
        var model = RandomModel(seed, 20, 15);
        var rules = CreateRules(model);
        var evaluator = new Evaluator(SmallStopes.Price(model), []);
        var sample = PayingBoxes(rules).Where((_, index) => index % 37 == 0);
        const double RaiseCost = 100 * 10;

        Assert.All(sample, box =>
            Assert.Equal(
                evaluator.Evaluate(rules.Lattice.SolidOf(box)).Value - RaiseCost,
                rules.Value(box),
                tolerance: 1
            )
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Greedy_boxes_match_taking_every_box_in_order_of_value(int seed)
    {
        var rules = CreateRules(RandomModel(seed, 30, 15));
        List<Box> expected = [];
        foreach (var box in PayingBoxes(rules).OrderByDescending(box => rules.Value(box)))
        {
            if (!expected.Exists(taken => rules.Conflict(box, taken)))
                expected.Add(box);
        }

        Assert.Equal(expected, GreedyBoxes.Place(rules, TestContext.Current.CancellationToken).Boxes);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Annealing_finds_the_optimum_of_a_single_row(int seed)
    {
        // No two boxes fit side by side, so the best layout is a longest path along the row.
        var rules = CreateRules(RandomModel(seed, 80, 5));
        var best = new double[rules.Lattice.AllCells.I1 + 1];
        var boxesByEnd = PayingBoxes(rules).ToLookup(box => box.I1);
        for (var end = 1; end < best.Length; end++)
        {
            best[end] = boxesByEnd[end]
                .Select(box => rules.Value(box) + best[Math.Max(0, box.I0 - rules.Pillar.I)])
                .Append(best[end - 1])
                .Max();
        }

        var annealed = new BoxAnnealer(rules, seed).Run([], 50_000, TestContext.Current.CancellationToken);

        Assert.InRange(annealed.TotalValue() / best[^1], 0.995, 1 + 1e-9);
    }

    private static BlockModel RandomModel(int seed, double length, double width)
    {
        var random = new Random(seed);
        return Deposits.Of(new Point3(length, width, 10), new Point3(2.5, 2.5, 10), _ => 1.6 * random.NextDouble());
    }

    private static BoxRules CreateRules(BlockModel model)
    {
        var economicModel = SmallStopes.Price(model);
        var region = OreRegion.Split(economicModel, SmallStopes, Deposits.Origin.Z).Single();
        return new BoxRules(
            economicModel,
            SmallStopes,
            new LayoutCheck(model, SmallStopes),
            region,
            BoxFrame.AlignedWithBlocks(economicModel, SmallStopes, region),
            TestContext.Current.CancellationToken
        );
    }

    private static List<Box> PayingBoxes(BoxRules rules)
    {
        var corners = rules.Lattice.AllCells with { K1 = 1 };
        var sizes = new Box(1, rules.MaxSize.I + 1, 1, rules.MaxSize.J + 1, 1, rules.Lattice.AllCells.K1 + 1);
        List<Box> boxes =
        [
            .. from corner in corners.Cells()
            from size in sizes.Cells()
            let box = new Box(corner.I, corner.I + size.I, corner.J, corner.J + size.J, 0, size.K)
            where rules.Value(box) > 0
            select box,
        ];
        Assert.NotEmpty(boxes);
        return boxes;
    }
}
