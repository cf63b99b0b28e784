using System.CommandLine;
using StopeGrid.Client.Shell;

namespace StopeGrid.Benchmarks;

internal static class Program
{
    private static Task<int> Main(string[] args) => CommandRunner.RunAsync(Root(), args);

    private static RootCommand Root() =>
        new("Measures the figures in docs/benchmarks. Each prints Markdown tables.")
        {
            Clusters.ClusterBenchmark.Create(),
            Comparisons.ComparisonBenchmark.Create(),
            Comparisons.DepositFiles.Create(),
            Raises.SpeedBenchmark.Create(),
            Raises.Timing.CreateChildCommand(),
            Raises.FlowBenchmark.Create(),
            Raises.PaperTables.Create(),
            Ground.Hourglass.Create(),
            Ground.AnalysisTime.Create(),
            Ground.AnalysisTime.Child(),
            Reading.ReadingBenchmark.Create(),
            Reading.ReadingBenchmark.Child(),
        };
}
