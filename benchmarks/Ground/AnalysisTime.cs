using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using StopeGrid.Client.Shell;
using StopeGrid.Fixtures;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Benchmarks.Ground;

/// <summary>
/// What the analysis of every stope adds to a whole <c>solve</c>. Each run has a process of its own, so neither warms
/// the other.
/// </summary>
internal static class AnalysisTime
{
    private const string ChildName = "time-solve";

    /// <summary>
    /// Every analysis is on, in the paper's poor rock, whose large failed zones take the longest to measure.
    /// </summary>
    private static readonly string[] Rock =
    [
        "depth=450",
        "intact_strength=100",
        "gsi=30",
        "mi=25",
        "q_prime=4",
        "max_failed_depth=5",
    ];

    public static Command Create()
    {
        var project = new Argument<string>("PROJECT") { Description = "A project file with no [rock] table." };
        var command = new Command("analysis-time", "Solve a mine without and with the stability analysis.") { project };
        command.SetAction((parsed, cancellation) => RunAsync(parsed.GetRequiredValue(project), cancellation));
        return command;
    }

    /// <summary>Runs <c>solve</c>, and prints its times last.</summary>
    public static Command Child()
    {
        var words = new Argument<string[]>("words");
        var command = new Command(ChildName) { words };
        command.Hidden = true;
        command.SetAction(
            async (parsed, _) =>
            {
                var clock = Stopwatch.StartNew();
                var lastStage = 0.0;
                var stages = Tracing.Source;
                static double Cpu() => Environment.CpuUsage.TotalTime.TotalSeconds;
                static bool Analyses(Activity span) =>
                    span.OperationName.StartsWith("finishing", StringComparison.Ordinal);
                using var listener = new ActivityListener
                {
                    ShouldListenTo = source => source == stages,
                    Sample = (ref _) => ActivitySamplingResult.AllData,
                    ActivityStarted = span => lastStage -= Analyses(span) ? Cpu() : 0,
                    ActivityStopped = span => lastStage += Analyses(span) ? Cpu() : 0,
                };
                ActivitySource.AddActivityListener(listener);
                var code = await CommandRunner.RunAsync(
                    Client.Program.CreateRootCommand(),
                    ["solve", .. parsed.GetRequiredValue(words)]
                );
                Console.WriteLine(JsonSerializer.Serialize<double[]>([clock.Elapsed.TotalSeconds, Cpu(), lastStage]));
                return code;
            }
        );
        return command;
    }

    private static async Task RunAsync(string project, CancellationToken cancellation)
    {
        MarkdownTable.Start(
            $"The analysis of {Path.GetFileName(project)}",
            "Run",
            "Stopes",
            "Wall (s)",
            "CPU (s)",
            "CPU in the analysing stage (s)"
        );
        var plain = await TimeAsync("without [rock]", project, [], cancellation);
        var analysed = await TimeAsync("with [rock]", project, Rock, cancellation);
        string Added(int time, int of) => $"{(analysed[time] - plain[time]) / plain[of]:+0.0%;-0.0%}";
        MarkdownTable.Row("added, of the whole run", "", Added(0, of: 0), Added(1, of: 1), Added(2, of: 1));
    }

    private static async Task<double[]> TimeAsync(
        string name,
        string project,
        string[] rock,
        CancellationToken cancellation
    )
    {
        using var scratch = new Scratch();
        string[] words =
        [
            ChildName,
            "--",
            project,
            "--out",
            scratch.Folder,
            .. rock.SelectMany(key => (string[])["--set", $"rock.{key}"]),
        ];
        using var child = Process.Start(
            new ProcessStartInfo(Tool.PathOf("StopeGrid.Benchmarks"), words) { RedirectStandardOutput = true }
        )!;
        await using var stop = cancellation.Register(child.Kill);
        var output = await child.StandardOutput.ReadToEndAsync(cancellation);
        await child.WaitForExitAsync(cancellation);
        if (child.ExitCode != 0)
            throw new IOException($"solve ended with exit code {child.ExitCode} on {project}.");
        var times = JsonSerializer.Deserialize<double[]>(output[output.LastIndexOf('[')..])!;
        MarkdownTable.Row([
            name,
            $"{File.ReadLines(scratch.PathOf("stopes.csv")).Count() - 1}",
            .. times.Select(seconds => $"{seconds:F1}"),
        ]);
        return times;
    }
}
