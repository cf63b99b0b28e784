using System.CommandLine;
using Google.OrTools.Graph;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Raises;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// The flow engine beside OR-Tools' maximum flow. Each is timed from the values to the optimum, graph building
/// included.
/// </summary>
internal static class FlowBenchmark
{
    public static Command Create()
    {
        var command = new Command("flow", "The flow engine beside OR-Tools' maximum flow.");
        var problems = new ProblemSet(command);
        command.SetAction(parsed =>
        {
            using var scratch = new Scratch();
            MarkdownTable.Start(
                "Maximum closure, in processor time",
                "Problem",
                "Value",
                "OR-Tools",
                "Flow engine",
                "Ratio"
            );
            foreach (var each in problems.Open(parsed, scratch))
                Compare(each.Name, ProblemFile.Read(each.Path, Console.Error.WriteLine).Problem());
        });
        return command;
    }

    private static void Compare(string name, RaiseProblem problem)
    {
        var theirs = Timing.Warm(() => Timing.Once(() => ByMaximumFlow(problem)));
        var ours = Timing.Warm(() =>
            Timing.Once(() => RaiseSolver.Solve(problem, new RaiseOptions() { Engine = Engine.Flow }))
        );
        if (ours.Value != theirs.Value)
        {
            throw new InvalidOperationException(
                $"On {name} the flow engine found {ours.Value}, and OR-Tools {theirs.Value}."
            );
        }
        MarkdownTable.Row(
            name,
            $"{ours.Value:N0}",
            $"{1000 * theirs.CpuSeconds:N1} ms",
            $"{1000 * ours.CpuSeconds:N2} ms",
            $"{theirs.CpuSeconds / ours.CpuSeconds:F1}"
        );
    }

    // Picard's network: ore hangs from the source, waste from the sink, and no cut can afford a link.
    private static RaiseSolution ByMaximumFlow(RaiseProblem problem)
    {
        var values = problem.Values;
        var levels = problem.Levels;
        var places = problem.Sectors * problem.Levels;
        var source = values.Length;
        var sink = values.Length + 1;
        var ore = values.Sum(value => Math.Max(0, value));
        Link[] links = [new Link(0, 0, [1]), .. problem.Links];
        using var network = new MaxFlow();
        network.AddArcWithCapacity(source, sink, 0);
        for (var cell = 0; cell < values.Length; cell++)
        {
            network.AddArcWithCapacity(
                values[cell] > 0 ? source : cell,
                values[cell] > 0 ? cell : sink,
                Math.Abs(values[cell])
            );
            var ring = cell / places;
            var s = cell % places / levels;
            var z = cell % levels;
            foreach (var link in links)
            {
                var sector = (s + link.Sectors + problem.Sectors) % problem.Sectors;
                if (ring > 0 && (uint)(z + link.Levels) < levels)
                    network.AddArcWithCapacity(cell, (ring - 1) * places + sector * levels + z + link.Levels, ore + 1);
            }
        }

        if (network.Solve(source, sink) != MaxFlow.Status.OPTIMAL)
            throw new InvalidOperationException("OR-Tools found no maximum flow.");
        return new RaiseSolution([], ore - network.OptimalFlow(), ore - network.OptimalFlow(), StopReason.Optimal, 0);
    }
}
