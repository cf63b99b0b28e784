namespace StopeGrid.Solver.Tests;

public sealed class ValidationTests
{
    private static readonly RaiseProblem Valid = Problems.Patchy(1, rings: 2, sectors: 4, levels: 3);

    [Fact]
    public void A_malformed_problem_is_refused()
    {
        AssertRefused(Valid with { Rings = 0 });
        AssertRefused(Valid with { Levels = 4 });
        AssertRefused(Valid with { Links = [new Link(1, 0, [1, 1])] });
        AssertRefused(Valid with { Links = [new Link(1, 0, [-1])] });
        AssertRefused(Valid with { Limits = [1] });
        AssertRefused(Valid with { StepCharge = -1 });
        AssertRefused(Valid with { Values = [long.MinValue, .. Valid.Values[1..]] });
        AssertRefused(Valid with { Values = [RaiseLimits.MaxMagnitude, .. Valid.Values[1..]] });
    }

    [Fact]
    public void A_gap_that_is_not_a_number_is_refused() => AssertRefused(Valid, new RaiseOptions { Gap = double.NaN });

    private static void AssertRefused(RaiseProblem problem, RaiseOptions? options = null) =>
        Assert.Throws<ArgumentException>(() =>
            RaiseSolver.Solve(problem, options ?? new RaiseOptions(), TestContext.Current.CancellationToken)
        );
}
