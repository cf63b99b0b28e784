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

public sealed class BoxTests
{
    /// <summary>Stopes of one height, from 5 m to 16 m long.</summary>
    private static readonly Design Small = Deposits.Design with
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
    public void A_box_is_worth_what_the_evaluator_finds_in_its_solid(int seed)
    {
        var model = Patchy(seed, 20, 15);
        var rules = Rules(model);
        var evaluator = new Evaluator(Small.Price(model), []);

        Assert.All(Paying(rules).Where((_, n) => n % 37 == 0), box =>
            Assert.Equal(evaluator.Evaluate(rules.Lattice.Solid(box)).Value - 100 * 10, rules.Value(box), tolerance: 1)
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Greedy_boxes_are_those_of_sorting_every_box(int seed)
    {
        var rules = Rules(Patchy(seed, 30, 15));
        List<Box> plain = [];
        foreach (var box in Paying(rules).OrderByDescending(box => rules.Value(box)))
        {
            if (!plain.Exists(taken => rules.Clash(box, taken)))
                plain.Add(box);
        }

        Assert.Equal(plain, GreedyBoxes.Place(rules, TestContext.Current.CancellationToken));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Annealing_finds_the_optimum_of_a_single_row(int seed)
    {
        // No two boxes fit side by side, so the best layout is a longest path along the row.
        var rules = Rules(Patchy(seed, 80, 5));
        var best = new double[rules.Lattice.Whole.I1 + 1];
        var ending = Paying(rules).ToLookup(box => box.I1);
        for (var end = 1; end < best.Length; end++)
        {
            best[end] = ending[end]
                .Select(box => rules.Value(box) + best[Math.Max(0, box.I0 - rules.Gap.I)])
                .Append(best[end - 1])
                .Max();
        }

        var (_, value) = new BoxAnnealer(rules, seed).Run([], 50_000, TestContext.Current.CancellationToken);

        Assert.InRange(value / best[^1], 0.995, 1 + 1e-9);
    }

    private static BlockModel Patchy(int seed, double length, double width)
    {
        var random = new Random(seed);
        return Deposits.Of(new Point3(length, width, 10), new Point3(2.5, 2.5, 10), _ => 1.6 * random.NextDouble());
    }

    private static BoxRules Rules(BlockModel model)
    {
        var economicModel = Small.Price(model);
        var region = OreRegion.Split(economicModel, Small, Deposits.Origin.Z).Single();
        return new BoxRules(
            economicModel,
            Small,
            new LayoutCheck(model, Small),
            region,
            BoxFrame.OnBlocks(economicModel, Small, region),
            TestContext.Current.CancellationToken
        );
    }

    private static List<Box> Paying(BoxRules rules)
    {
        List<Box> boxes =
        [
            .. from corner in (rules.Lattice.Whole with { K1 = 1 }).EachCell()
            from size in new Box(1, rules.Widest.I + 1, 1, rules.Widest.J + 1, 1, rules.Lattice.Whole.K1 + 1).EachCell()
            let box = new Box(corner.I, corner.I + size.I, corner.J, corner.J + size.J, 0, size.K)
            where rules.Value(box) > 0
            select box,
        ];
        Assert.NotEmpty(boxes);
        return boxes;
    }
}
