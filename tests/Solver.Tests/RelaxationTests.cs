using StopeGrid.Solver.Fast;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Tests;

public sealed class RelaxationTests
{
    [Fact]
    public void An_iteration_allocates_nothing()
    {
        const int Iterations = 2000;
        using var workspace = new Workspace();
        var precedence = new Precedence(Problems.Planned(1, 8, 16, 10) with { Convexity = Convexity.Rings });
        var maxReach = Presolve.FindMaxReach(precedence);
        var graph = new ColumnGraph(precedence, maxReach, workspace);
        var deadline = new Deadline(limit: null, TestContext.Current.CancellationToken);
        using var relaxation = Relaxation.Create(precedence, graph, workspace, threads: 1, doublePrecision: false);
        relaxation.SetSubproblem(Subproblem.CreateRoot(precedence, maxReach));
        relaxation.Iterate(1, deadline);

        var bytesBefore = GC.GetAllocatedBytesForCurrentThread();
        var completed = relaxation.Iterate(Iterations, deadline);
        var bytesAllocated = GC.GetAllocatedBytesForCurrentThread() - bytesBefore;

        // The call itself allocates a little. One object in each iteration would be many bytes for each.
        Assert.Equal(Iterations, completed);
        Assert.InRange(bytesAllocated, 0, Iterations);
    }
}
