using StopeGrid.Solver.Proofs;

namespace StopeGrid.Solver.Tests;

public sealed class CertificateTests
{
    [Theory]
    [InlineData(Convexity.None)]
    [InlineData(Convexity.Vertical)]
    [InlineData(Convexity.Rings)]
    public void The_checker_confirms_the_bound_wherever_the_engine_stops(Convexity convexity)
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var problem =
                seed % 8 == 0 ? Problems.Noise(new Random(seed), 3, 6, 5, convexity) : Problems.Tiny(seed, convexity);
            var (solution, certificate) = Solve(problem, seed % 3 == 0 ? seed % 7 * 30 : null);
            Assert.Equal(solution.Bound, certificate.Bound);
            Assert.Equal((seed, null), (seed, Fault(problem, solution, certificate)));
        }
    }

    [Fact]
    public void The_checker_confirms_branches_and_wedges()
    {
        var branched = 0;
        var wedged = 0;
        for (var seed = 0; seed < 8; seed++)
        {
            var problem = Problems.Pods(seed) with { StepCharge = seed % 2 * 3, FirstConvexRing = seed / 6 };
            var (solution, certificate) = Solve(problem, null);
            Assert.Equal(
                (seed, solution.Value, null),
                (seed, certificate.Bound, Fault(problem, solution, certificate))
            );
            Assert.NotNull(Fault(problem, solution, certificate with { Bound = solution.Value - 1 }));
            branched += certificate.Wedges.Count(wedge => wedge.Proof.Split is not null);
            wedged += certificate.Wedges.Count - 1;
        }

        Assert.True(
            branched > 0 && wedged > 0,
            $"The problems are too easy: {branched} searches branched, and {wedged} wedges were cut."
        );
    }

    [Fact]
    public void No_made_up_certificate_proves_less_than_the_optimum()
    {
        var accepted = 0;
        for (var seed = 0; seed < 600; seed++)
        {
            var random = new Random(seed);
            var problem = Problems.Tiny(seed, (Convexity)(seed % 3));
            var optimum = PlainRules.Optimum(problem);
            var empty = new int[problem.Sectors * problem.Levels];
            var cut = random.Next(problem.Sectors);
            for (var attempt = 0; attempt < 10; attempt++)
            {
                var forged = new Certificate(
                    optimum - 1,
                    Flows(),
                    cut == 0
                        ? [new WedgeProof(0, problem.Sectors, Proof(2))]
                        : [new WedgeProof(0, cut, Proof(2)), new WedgeProof(cut, problem.Sectors - cut, Proof(2))]
                );
                var checker = new CertificateChecker(problem, TestContext.Current.CancellationToken);
                Assert.NotNull(checker.Fault(empty, 0, forged));
                accepted += checker.Fault(empty, 0, forged with { Bound = long.MaxValue }) is null ? 1 : 0;
            }

            FlowSet[] Flows() =>
                random.Next(4) > 0
                    ? []
                    :
                    [
                        new FlowSet(
                            (FlowKind)random.Next(3),
                            random.Next(2),
                            [random.Next(problem.Values.Length)],
                            [random.Next(-20, 100)]
                        ),
                    ];

            Proof Proof(int depth) =>
                depth == 0 || random.Next(2) == 0
                    ? new Proof() { Flows = Flows(), Scale = random.Next(1, 3) }
                    : new Proof()
                    {
                        Split = new Split(
                            random.Next(problem.Sectors),
                            random.Next(problem.Levels),
                            random.Next(2) == 0 ? null : random.Next(problem.Rings)
                        ),
                        Low = Proof(depth - 1),
                        High = Proof(depth - 1),
                    };
        }

        Assert.True(accepted > 1200, $"Only {accepted} of the certificates were well formed.");
    }

    [Fact]
    public void The_checker_refuses_a_shape_that_breaks_a_rule()
    {
        var problem = new RaiseProblem(2, 1, 3, [1, 1, 1, 1, 1, 1], [new Link(0, 1, [1])]);
        var checker = new CertificateChecker(problem, TestContext.Current.CancellationToken);
        var certificate = Solve(problem, null).Certificate;
        Assert.Null(checker.Fault([2, 1, 0], 3, certificate));
        Assert.Equal("the shape is not worth the stated value", checker.Fault([2, 1, 0], 4, certificate));
        Assert.Equal("the shape breaks a link", checker.Fault([2, 0, 0], 2, certificate));
        Assert.Equal("the shape has a hollow", checker.Fault([2, 1, 2], 5, certificate));
        Assert.Equal("the shape does not fit the grid", checker.Fault([3, 3, 3], 6, certificate));
    }

    private static string? Fault(RaiseProblem problem, RaiseSolution solution, Certificate certificate) =>
        new CertificateChecker(problem, TestContext.Current.CancellationToken).Fault(
            solution.Reach,
            solution.Value,
            certificate
        );

    private static (RaiseSolution Solution, Certificate Certificate) Solve(RaiseProblem problem, int? steps)
    {
        Certificate? certificate = null;
        var solution = RaiseSolver.Solve(
            problem,
            new RaiseOptions() { Gap = 0, StepLimit = steps },
            new SolveWatch(Certified: given => certificate = given),
            TestContext.Current.CancellationToken
        );
        return (solution, certificate!);
    }
}
