using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Mining.Validation;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests;

/// <summary>
/// A second shape family, written against the contract alone, gets all the stages that are not about shape.
/// </summary>
public sealed class ShapeFamilyTests
{
    private static readonly BlockModel Model = Deposits.Of(new Point3(70, 15, 15), new Point3(5, 5, 5), at =>
        at.X < 40 ? 2 : 0.1
    );

    private static readonly Design Cubes = Deposits.Design with
    {
        Stope = new CubeRules
        {
            MinWidth = 6,
            MinHeight = CubeRules.Side,
            MaxHeight = CubeRules.Side,
        },
        Overbreak = new Overbreak(0.5, 0.5, 0.9),
        Drifts = new DriftRules(100, [Deposits.Origin.Plan]),
        Ground = Grounds.Graph with { Enforce = false },
    };

    [Fact]
    public async Task Its_stopes_are_named_joined_analysed_diluted_and_checked()
    {
        var layout = await InlineExecutor.PlanAsync(Model, Cubes);

        Assert.Equal(["S001", "S002"], layout.Stopes.Select(stope => stope.Id));
        Assert.All(layout.Stopes, stope => Assert.Equal(15 * 15 * 15 * 351 - 15 * 1500, stope.Value, tolerance: 0.01));
        Assert.All(layout.Stopes, stope => Assert.True(stope is { Diluted: not null, Stability: not null }));
        Assert.NotEmpty(layout.Drifts);
        Assert.Contains("Cubes are for testing.", layout.Warnings);
        Assert.Empty(LayoutCheck.Run(Model, Cubes, layout).Violations);
    }

    [Fact]
    public void The_check_applies_its_rules_and_not_the_radial_ones()
    {
        var slab = Shapes.Box(east: 60, north: 15, up: 15);

        Assert.Equal([Rule.Radius], Shapes.BrokenRules(Cubes with { Drifts = null }, slab with { Id = "slab" }));
        Assert.Equal(
            "slab is no cube",
            Shapes.Check(Cubes, new DrawnLayout([slab with { Id = "slab" }])).Violations[0].ToString()
        );
    }

    private sealed record CubeRules : StopeRules
    {
        public const double Side = 15;

        internal override IShapeFamily Family => new CubeFamily();

        internal override double MaxReach => Side / Math.Sqrt(2);

        internal override string MaxReachKey => "stope.side";

        internal override double MaxRaiseLean => 0;

        protected override IReadOnlyList<DesignError> ValidateFamilyRules() => [];
    }

    private sealed class CubeFamily : IShapeFamily, IShapeCheck
    {
        public IReadOnlyList<Rule> RulesNeedingRaise => [];

        public IStopeFinder CreateFinder(
            BlockModel model,
            Design design,
            WorkDispatcher dispatcher,
            CancellationToken jobCancellation
        ) => new CubeFinder(dispatcher);

        public IShapeCheck CreateCheck(Design design) => this;

        public IEnumerable<string> WarningsAbout(Design design) => ["Cubes are for testing."];

        public Design WithQuickestMethod(Design design) => design;

        public IEnumerable<Violation> Check(Mesh solid, Raise raise) =>
            solid.Extent().Size.X > CubeRules.Side + 0.01 ? [new Violation(Rule.Radius, "is no cube")] : [];
    }

    private sealed class CubeFinder(WorkDispatcher dispatcher) : IStopeFinder
    {
        public bool UsesEffort => false;

        public IStopeSearch CreateSearch(string keyPrefix, Design design) =>
            new CubeSearch(keyPrefix, design, dispatcher);
    }

    private sealed class CubeSearch(string keyPrefix, Design design, WorkDispatcher dispatcher) : IStopeSearch
    {
        public IReadOnlyList<Stope> Stopes { get; private set; } = [];

        public IReadOnlyList<string> Warnings => [];

        public async Task<bool> RunAsync(CancellationToken timeLimit)
        {
            Task<Stope> TryAsync(int place) =>
                dispatcher.ExecuteAsync(
                    $"{keyPrefix}{place}",
                    new CubeRequest(design.WithoutSite(), East: 20 * place),
                    timeLimit
                );

            var cubes = await Task.WhenAll(Enumerable.Range(0, 3).Select(TryAsync));
            Stopes = [.. cubes.Where(design.CreateObjective().Qualifies)];
            return true;
        }
    }

    private sealed record CubeRequest(Design Design, double East) : WorkRequest<Stope>
    {
        internal override string Kind => "cube";

        internal override Bounds BlockWindow => Cube.Solid.Extent();

        private DrawnStope Cube => Shapes.Box(East, 0, 0, CubeRules.Side, CubeRules.Side, CubeRules.Side);

        public override Stope Execute(BlockModel blocks, CancellationToken cancellation)
        {
            var rock = new Evaluator(Design.Price(blocks), []).Evaluate(Cube.Solid);
            return Design.CreateObjective().Appraise(Cube.Raise, Cube.Solid, rock);
        }
    }
}
