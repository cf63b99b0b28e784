using System.CommandLine;
using StopeGrid.Application.Comparing;
using StopeGrid.Baselines;
using StopeGrid.Client.Printing;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Starters;
using StopeGrid.Hosting.Embedded;

namespace StopeGrid.Benchmarks.Comparisons;

/// <summary>
/// What <c>stopegrid compare</c> finds on the example mine, the synthetic deposits and other projects, side by side.
/// </summary>
internal static class ComparisonBenchmark
{
    public static Command Create()
    {
        var words = new Argument<string[]>("PROJECTS")
        {
            Description = "Project files, each followed by any section.key=VALUE for it alone.",
        };
        var command = new Command(
            "comparison",
            "The classic methods beside StopeGrid, on the example mine, the synthetic deposits and any other projects."
        )
        {
            words,
        };
        command.SetAction((parsed, cancellation) => RunAsync(parsed.GetValue(words) ?? [], cancellation));
        return command;
    }

    private static async Task RunAsync(string[] words, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        StarterFiles.Write(scratch.Folder, ExampleMine.Files(), [], force: false, cancellation);
        List<(string Name, string Path, List<string> Settings)> projects =
        [
            ("example", scratch.PathOf(ExampleMine.ProjectName), []),
        ];
        // The district is for timing only. The classic methods would take too long on it.
        foreach (var deposit in BenchmarkDeposits.All.Where(deposit => deposit != BenchmarkDeposits.District))
            projects.Add((deposit.Name, MineFiles.Write(scratch.Folder, deposit, seed: 1), []));
        foreach (var word in words)
        {
            if (word.Contains('=', StringComparison.Ordinal))
                projects[^1].Settings.Add(word);
            else
                projects.Add((Path.GetFileNameWithoutExtension(word), word, []));
        }

        await using var silo = new EmbeddedSilo(Environment.ProcessorCount);
        List<Mine> mines = [];
        foreach (
            var (name, project) in projects.ConvertAll(each => (each.Name, Project.Read(each.Path, each.Settings)))
        )
        {
            var (model, _) = project.ReadModel(cancellation);
            var comparison = new Comparison(model, project.Design, Environment.ProcessorCount, cancellation);
            List<MethodResult> results = [];
            foreach (var method in Enum.GetValues<Method>())
            {
                results.Add(
                    await comparison.RunAsync(method, design =>
                        silo.SolveAsync(name, model, design, null, cancellation)
                    )
                );
            }
            mines.Add(new Mine(name, results, comparison.ComputeUpperBound()));
            await Console.Error.WriteLineAsync($"{name}\n{new ComparisonTable(results, mines[^1].Bound).FormatText()}");
        }
        Print(mines);
    }

    private static void Print(List<Mine> mines)
    {
        void Table(string title, Func<MethodResult, string> cell)
        {
            MarkdownTable.Start(title, ["Method", .. mines.Select(mine => mine.Name)]);
            foreach (var method in Enum.GetValues<Method>())
                Row(MethodNames.TitleOf(method), mine => cell(mine[method]));
        }
        void Row(string title, Func<Mine, string> cell) => MarkdownTable.Row([title, .. mines.Select(cell)]);

        Table("Value, in millions", result => $"{result.Value / 1e6:F2}{(result.IsMineable ? "" : " †")}");
        Row("Upper bound", mine => $"{mine.Bound / 1e6:F2}");
        Row("StopeGrid / best boxes", mine => $"{mine[Method.Stopegrid].Value / mine.BestBoxes:F3}");
        Row("StopeGrid / upper bound", mine => $"{mine[Method.Stopegrid].Value / mine.Bound:F3}");
        Console.WriteLine("\n† Not mineable: an envelope, or a layout that breaks a rule.");
        Table("Dilution", result => $"{100 * result.Rock.Dilution:F1}%");
    }

    private sealed record Mine(string Name, List<MethodResult> Results, double Bound)
    {
        /// <summary>The value of the best of the box methods.</summary>
        public double BestBoxes =>
            Results.Where(result => result.Method < Method.Stopegrid).Max(result => result.Value);

        public MethodResult this[Method method] => Results.Single(result => result.Method == method);
    }
}
