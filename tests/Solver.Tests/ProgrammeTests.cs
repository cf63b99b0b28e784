using Google.OrTools.ModelBuilder;
using StopeGrid.Solver.Mip;

namespace StopeGrid.Solver.Tests;

public sealed class ProgrammeTests
{
    [Fact]
    public void One_column_has_the_rows_of_the_papers_equations_and_every_digit_of_its_values()
    {
        Assert.Equal(
            """
            Maximize
             value:
             + 123456789012345 x_0_0_0
             - 7654321 x_0_0_1
             + 5 x_0_0_2
             + 0 a_0_0_0
             + 0 a_0_0_1
             + 0 a_0_0_2
            Subject To
             r1: + x_0_0_1 - x_0_0_0 - a_0_0_0 <= 0
             r2: + x_0_0_2 - x_0_0_1 - a_0_0_1 <= 0
             r3: + x_0_0_0 + a_0_0_1 <= 1

            """,
            Export(new RaiseProblem(1, 1, 3, [123456789012345, -7654321, 5], []), asMps: false).Split("Bounds")[0]
        );
    }

    [Fact]
    public void The_rows_counted_are_the_rows_written()
    {
        for (var seed = 0; seed < 300; seed++)
        {
            var programme = new Programme(Problems.Tiny(seed, (Convexity)(seed % 3)));
            var rows = 0L;
            programme.Write((_, _) => rows++, new Deadline(null, TestContext.Current.CancellationToken));
            Assert.Equal((seed, rows), (seed, programme.Rows));
        }
    }

    [Fact]
    public void Another_reader_finds_the_optimum_in_the_mps_file()
    {
        for (var seed = 0; seed < 60; seed++)
        {
            var problem = Problems.Tiny(seed, (Convexity)(seed % 3));
            var model = new Model();
            if (RaiseLimits.Magnitude(problem) > 1_000_000)
                continue;
            Assert.True(model.ImportFromMpsString(Export(problem, asMps: true)));
            var solver = new Google.OrTools.ModelBuilder.Solver("scip");
            Assert.Equal(SolveStatus.OPTIMAL, solver.Solve(model));
            Assert.Equal(PlainRules.Optimum(problem), solver.ObjectiveValue, 1e-6);
        }
    }

    [Fact]
    public void A_programme_that_would_not_fit_is_refused_with_its_size_and_a_remedy()
    {
        var tall = new RaiseProblem(1, 8, 100_000, new long[800_000], []);
        var refusal = Assert.Throws<InsufficientMemoryException>(() =>
            RaiseSolver.Solve(tall, new RaiseOptions() { Engine = Engine.Mip }, TestContext.Current.CancellationToken)
        );
        Assert.Contains("39,999,600,000 rows and 1,600,000 variables", refusal.Message);
        Assert.Contains("Use the fast engine", refusal.Message);
    }

    private static string Export(RaiseProblem problem, bool asMps)
    {
        using var text = new StringWriter { NewLine = "\n" };
        ProgrammeExport.Write(text, problem, asMps, TestContext.Current.CancellationToken);
        return text.ToString();
    }
}
