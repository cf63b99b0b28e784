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
            var problem = seed % 8 == 0 ? Problems.Noise(seed, 3, 6, 5, convexity) : Problems.Tiny(seed, convexity);
            var (solution, certificate) = Solve(problem, stepLimit: seed % 3 == 0 ? seed % 7 * 30 : null);
            Assert.Equal(solution.Bound, certificate.Bound);
            Assert.Equal((seed, null), (seed, FindError(problem, solution, certificate)));
        }
    }

    [Fact]
    public void The_checker_confirms_branches_and_wedges()
    {
        var branchedSearches = 0;
        var extraWedges = 0;
        for (var seed = 0; seed < 8; seed++)
        {
            var problem = Problems.Pods(seed) with { StepCharge = seed % 2 * 3, FirstConvexRing = seed / 6 };
            var (solution, certificate) = Solve(problem);
            var error = FindError(problem, solution, certificate);
            Assert.Equal((seed, solution.Value, null), (seed, certificate.Bound, error));
            Assert.NotNull(FindError(problem, solution, certificate with { Bound = solution.Value - 1 }));
            branchedSearches += certificate.Wedges.Count(wedge => wedge.Proof.Split is not null);
            extraWedges += certificate.Wedges.Count - 1;
        }

        Assert.True(
            branchedSearches > 0 && extraWedges > 0,
            $"The problems are too easy: {branchedSearches} searches branched, and {extraWedges} wedges were cut."
        );
    }

    [Fact]
    public void No_forged_certificate_proves_less_than_the_optimum()
    {
        var wellFormed = 0;
        foreach (var (seed, problem, optimum) in TinyCase.First(600))
        {
            var forger = new CertificateForger(problem, seed);
            var checker = new CertificateChecker(problem, TestContext.Current.CancellationToken);
            var emptyShape = new int[problem.Sectors * problem.Levels];
            for (var attempt = 0; attempt < 10; attempt++)
            {
                var forged = forger.Next(bound: optimum - 1);
                Assert.NotNull(checker.FindError(emptyShape, 0, forged));
                if (checker.FindError(emptyShape, 0, forged with { Bound = long.MaxValue }) is null)
                    wellFormed++;
            }
        }

        Assert.True(wellFormed > 1200, $"Only {wellFormed} of the certificates were well formed.");
    }

    [Fact]
    public void The_checker_refuses_a_shape_that_breaks_a_rule()
    {
        var problem = new RaiseProblem(Rings: 2, Sectors: 1, Levels: 3, [1, 1, 1, 1, 1, 1], [new Link(0, 1, [1])]);
        var checker = new CertificateChecker(problem, TestContext.Current.CancellationToken);
        var certificate = Solve(problem).Certificate;

        Assert.Null(checker.FindError([2, 1, 0], 3, certificate));
        Assert.Equal("the shape is not worth the stated value", checker.FindError([2, 1, 0], 4, certificate));
        Assert.Equal("the shape breaks a link", checker.FindError([2, 0, 0], 2, certificate));
        Assert.Equal("the shape has a hollow", checker.FindError([2, 1, 2], 5, certificate));
        Assert.Equal("the shape does not fit the grid", checker.FindError([3, 3, 3], 6, certificate));
    }

    private static string? FindError(RaiseProblem problem, RaiseSolution solution, Certificate certificate)
    {
        var checker = new CertificateChecker(problem, TestContext.Current.CancellationToken);
        return checker.FindError(solution.Reach, solution.Value, certificate);
    }

    private static CertifiedSolution Solve(RaiseProblem problem, int? stepLimit = null)
    {
        Certificate? certificate = null;
        var solution = RaiseSolver.Solve(
            problem,
            new RaiseOptions { Gap = 0, StepLimit = stepLimit },
            new SolveCallbacks(Certified: given => certificate = given),
            TestContext.Current.CancellationToken
        );
        return new CertifiedSolution(solution, certificate!);
    }

    private sealed record CertifiedSolution(RaiseSolution Solution, Certificate Certificate);
}
