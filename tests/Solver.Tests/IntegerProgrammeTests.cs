using Google.OrTools.ModelBuilder;
using StopeGrid.Solver.Mip;

namespace StopeGrid.Solver.Tests;

public sealed class IntegerProgrammeTests
{
    [Fact]
    public void One_column_has_the_rows_of_the_papers_equations_and_every_digit_of_its_values()
    {
        var column = new RaiseProblem(Rings: 1, Sectors: 1, Levels: 3, [123456789012345, -7654321, 5], Links: []);

        var objectiveAndRows = Export(column, asMps: false).Split("Bounds")[0];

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
            objectiveAndRows
        );
    }

    [Fact]
    public void The_rows_counted_are_the_rows_written()
    {
        var deadline = new Deadline(limit: null, TestContext.Current.CancellationToken);
        foreach (var tiny in TinyCase.First(300))
        {
            var programme = new IntegerProgramme(tiny.Problem);
            var rows = 0L;
            programme.TryWriteRows((_, _) => rows++, deadline);
            Assert.Equal((tiny.Seed, rows), (tiny.Seed, programme.RowCount));
        }
    }

    [Fact]
    public void Another_reader_finds_the_optimum_in_the_mps_file()
    {
        foreach (var tiny in TinyCase.First(60).Where(tiny => tiny.HasSmallValues))
        {
            var model = new Model();
            Assert.True(model.ImportFromMpsString(Export(tiny.Problem, asMps: true)));
            var solver = new Google.OrTools.ModelBuilder.Solver("scip");
            Assert.Equal(SolveStatus.OPTIMAL, solver.Solve(model));
            Assert.Equal(tiny.Optimum, solver.ObjectiveValue, 1e-6);
        }
    }

    [Fact]
    public void A_programme_that_would_not_fit_is_refused_with_its_size_and_a_remedy()
    {
        var tall = new RaiseProblem(Rings: 1, Sectors: 8, Levels: 100_000, new long[800_000], Links: []);

        var exception = Assert.Throws<InsufficientMemoryException>(() =>
            RaiseSolver.Solve(tall, new RaiseOptions { Engine = Engine.Mip }, TestContext.Current.CancellationToken)
        );

        Assert.Contains("39,999,600,000 rows and 1,600,000 variables", exception.Message);
        Assert.Contains("Use the fast engine", exception.Message);
    }

    private static string Export(RaiseProblem problem, bool asMps)
    {
        using var text = new StringWriter { NewLine = "\n" };
        ProgrammeExport.Write(text, problem, asMps, TestContext.Current.CancellationToken);
        return text.ToString();
    }
}
