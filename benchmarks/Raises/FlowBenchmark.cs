using System.CommandLine;
using Google.OrTools.Graph;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Raises;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// Times the flow engine beside OR-Tools' maximum flow. Each is timed from the values to the optimum, the building of
/// its graph included.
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
            string[] columns = ["Problem", "Value", "OR-Tools", "Flow engine", "Ratio"];
            MarkdownTable.Start("Maximum closure, in processor time", columns);
            foreach (var problem in problems.Open(parsed, scratch))
                PrintRow(problem.Name, ProblemFile.Read(problem.Path, Console.Error.WriteLine).ToRaiseProblem());
        });
        return command;
    }

    private static void PrintRow(string name, RaiseProblem problem)
    {
        var options = new RaiseOptions { Engine = Engine.Flow };
        var orTools = Timing.MeasureWarm(() => SolveByMaximumFlow(problem));
        var engine = Timing.MeasureWarm(() => RaiseSolver.Solve(problem, options));
        if (engine.Value != orTools.Value)
        {
            throw new InvalidOperationException(
                $"On {name} the flow engine found {engine.Value}, and OR-Tools {orTools.Value}."
            );
        }

        MarkdownTable.Row(
            name,
            $"{engine.Value:N0}",
            $"{1000 * orTools.CpuSeconds:N1} ms",
            $"{1000 * engine.CpuSeconds:N2} ms",
            $"{orTools.CpuSeconds / engine.CpuSeconds:F1}"
        );
    }

    // Picard's network: an arc from the source to each ore cell, one from each waste cell to the sink, and one for each
    // link, with a capacity too great to be in a minimum cut. Only the value is returned, without the shape.
    private static RaiseSolution SolveByMaximumFlow(RaiseProblem problem)
    {
        var values = problem.Values;
        var levels = problem.Levels;
        var rays = problem.Sectors * problem.Levels;
        var source = values.Length;
        var sink = values.Length + 1;
        var oreValue = values.Sum(value => Math.Max(0, value));
        var linkCapacity = oreValue + 1;
        Link[] links = [new Link(Sectors: 0, Levels: 0, Drops: [1]), .. problem.Links];
        using var network = new MaxFlow();

        // This arc makes both nodes exist, even if there is no ore or no waste.
        network.AddArcWithCapacity(source, sink, 0);
        for (var cell = 0; cell < values.Length; cell++)
        {
            if (values[cell] > 0)
                network.AddArcWithCapacity(source, cell, values[cell]);
            else
                network.AddArcWithCapacity(cell, sink, -values[cell]);

            var (ring, ray) = Math.DivRem(cell, rays);
            var (s, z) = Math.DivRem(ray, levels);
            foreach (var link in links)
            {
                var sector = (s + link.Sectors + problem.Sectors) % problem.Sectors;
                var level = z + link.Levels;
                if (ring > 0 && level >= 0 && level < levels)
                    network.AddArcWithCapacity(cell, (ring - 1) * rays + sector * levels + level, linkCapacity);
            }
        }

        if (network.Solve(source, sink) != MaxFlow.Status.OPTIMAL)
            throw new InvalidOperationException("OR-Tools found no maximum flow.");
        var optimum = oreValue - network.OptimalFlow();
        return new RaiseSolution(Reach: [], Value: optimum, Bound: optimum, StopReason.Optimal, Steps: 0);
    }
}
