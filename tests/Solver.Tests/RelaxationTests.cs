using StopeGrid.Solver.Fast;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Tests;

public sealed class RelaxationTests
{
    [Fact]
    public void A_step_allocates_nothing()
    {
        using var workspace = new Workspace();
        var precedence = new Precedence(Problems.Planned(1, 8, 16, 10) with { Convexity = Convexity.Rings });
        var ceiling = Presolve.Ceiling(precedence);
        var deadline = new Deadline(null, TestContext.Current.CancellationToken);
        using var relaxation = Relaxation.Create(
            precedence,
            new ColumnGraph(precedence, ceiling, workspace),
            workspace,
            threads: 1,
            precise: false
        );
        relaxation.Enter(Region.Whole(precedence, ceiling));
        relaxation.Run(1, deadline);

        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(2000, relaxation.Run(2000, deadline));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2000);
    }
}
