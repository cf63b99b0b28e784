using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>The fast engine beside the paper's programme: same problems, same gap, one thread each.</summary>
internal sealed class SpeedBenchmark
{
    private const double TimeOut = 300;

    private readonly Command _command = new(
        "raise",
        "The fast engine beside the paper's programme. A full run takes half an hour."
    );
    private readonly Option<bool> _quick = new("--quick")
    {
        Description = "Run the programme only on the smallest problem.",
    };
    private readonly Option<MipBackend> _backend = new("--backend") { Description = "The solver of the programme." };
    private readonly Option<string> _kept = new("--baselines")
    {
        Description = "A file that keeps the programme's timings. Those in it are reused.",
    };
    private readonly Option<string> _tool = new("--command")
    {
        Description = "The stopegrid to time as a cold process, such as a published one.",
    };
    private readonly ProblemSet _problems;

    private SpeedBenchmark()
    {
        Array.ForEach<Option>([_quick, _backend, _kept, _tool], _command.Add);
        _problems = new ProblemSet(_command);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new SpeedBenchmark()._command;

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        var baselines = new Baselines(parsed.GetValue(_kept));
        var ratios = new List<double>();
        MarkdownTable.Start(
            $"The fast engine and {parsed.GetValue(_backend)}, in processor time",
            "Problem",
            "Gap asked",
            "Programme",
            "Its gap",
            "Its peak",
            "Fast, warm",
            "Its gap",
            "Its peak",
            "Ratio",
            "Cold process, wall",
            "Ratio"
        );
        foreach (var problem in _problems.Open(parsed, scratch))
        {
            var options = new RaiseOptions { Gap = problem.Gap };
            var mayRun = parsed.GetValue(_quick) ? problem.Name == "hourglass-4k" : problem.InPaper;
            var (slow, wasKept) = await baselines.OfAsync(
                problem.Path,
                options with
                {
                    Backend = parsed.GetValue(_backend),
                },
                TimeOut,
                mayRun,
                cancellation
            );
            var fast = await Timing.OfAsync(problem.Path, options, TimeOut, cancellation);
            var cold = await ColdSecondsAsync(
                parsed.GetValue(_tool) ?? Tool.PathOf("stopegrid"),
                problem,
                scratch.PathOf("result")
            );
            if (!fast.Finished || slow?.Value > fast.Bound || fast.Value > slow?.Bound)
            {
                throw new InvalidOperationException(
                    $"On {problem.Name} the fast engine gave {fast}, and the programme {slow}."
                );
            }

            double? seconds =
                slow is null ? null
                : slow.Finished ? Math.Min(slow.CpuSeconds, TimeOut)
                : TimeOut;
            ratios.AddRange(seconds is null ? [] : [seconds.Value / fast.CpuSeconds]);
            MarkdownTable.Row(
                problem.Name,
                $"{problem.Gap:0.##%}",
                slow is null ? "" : $"{seconds:F1} s{(slow.Finished ? "" : ", timed out")}{(wasKept ? " (kept)" : "")}",
                slow?.Value == 0 ? "no shape" : $"{slow?.Gap:0.###%}",
                $"{slow?.PeakMegabytes:#,0 MB}",
                $"{1000 * fast.CpuSeconds:N1} ms",
                $"{fast.Gap:0.####%}",
                $"{fast.PeakMegabytes:N0} MB",
                $"{seconds / fast.CpuSeconds:N0}",
                $"{cold:F2} s",
                $"{seconds / cold:N0}"
            );
        }

        if (ratios.Count > 0)
        {
            Console.WriteLine(
                $"\nGeometric mean of the {ratios.Count} warm ratios: {Math.Exp(ratios.Average(Math.Log)):N0}"
            );
        }
    }

    // The least of a few runs, from the start of the process to its end.
    private static async Task<double> ColdSecondsAsync(string command, Case problem, string result)
    {
        var runs = new List<double>();
        while (runs.Count < 7 && runs.Sum() < 3)
        {
            var clock = Stopwatch.StartNew();
            using var child = new Child(
                command,
                ["raise", problem.Path, "--out", result, "--gap", $"{problem.Gap}", "--threads", "1"]
            );
            if (await child.ExitAsync() is { Code: not 0 } exit)
                throw new IOException($"{command} failed on {problem.Name}: {exit}");
            runs.Add(clock.Elapsed.TotalSeconds);
        }

        return runs.Min();
    }
}
