using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Raises;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// One engine on one problem, on one thread, in a process of its own so that its peak memory is its own.
/// </summary>
/// <param name="Seconds">Wall time from the problem in memory to the solution.</param>
/// <param name="CpuSeconds">The processor time for the same, which other work on the machine disturbs less.</param>
/// <param name="PeakMegabytes">The whole process's, after the first solve.</param>
internal sealed record Timing(
    long Value,
    long Bound,
    bool Finished,
    int Steps,
    double Seconds,
    double CpuSeconds,
    double PeakMegabytes
)
{
    private const string Name = "time-raise";

    public double Gap => (double)(Bound - Value) / Math.Max(1, Value);

    /// <param name="limit">Processor seconds after which the solve is stopped.</param>
    public static async Task<Timing> OfAsync(
        string path,
        RaiseOptions options,
        double limit,
        CancellationToken cancellation
    )
    {
        var start = new ProcessStartInfo(
            Tool.PathOf("StopeGrid.Benchmarks"),
            [Name, path, JsonSerializer.Serialize(options), $"{limit}"]
        )
        {
            RedirectStandardOutput = true,
        };
        using var child = Process.Start(start)!;
        await using var stop = cancellation.Register(child.Kill);
        var output = await child.StandardOutput.ReadToEndAsync(cancellation);
        await child.WaitForExitAsync(cancellation);
        return child.ExitCode == 0
            ? JsonSerializer.Deserialize<Timing>(output[output.LastIndexOf('{')..])!
            : throw new IOException($"{options.Engine} ended with exit code {child.ExitCode} on {path}.");
    }

    /// <summary>The other end of <see cref="OfAsync"/>.</summary>
    public static Command Child()
    {
        var path = new Argument<string>("problem");
        var options = new Argument<string>("options");
        var limit = new Argument<double>("limit");
        var command = new Command(Name) { path, options, limit };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var problem = ProblemFile.Read(parsed.GetRequiredValue(path), Console.Error.WriteLine).Problem();
            var asked = JsonSerializer.Deserialize<RaiseOptions>(parsed.GetRequiredValue(options))!;
            Console.WriteLine(JsonSerializer.Serialize(Warm(problem, asked, parsed.GetValue(limit))));
        });
        return command;
    }

    /// <summary>
    /// Repeats a short solve for two seconds, and takes the median of the later half, by when the JIT has settled.
    /// </summary>
    public static Timing Warm(Func<Timing> solve)
    {
        List<Timing> runs = [solve()];
        while (runs.Sum(run => run.CpuSeconds) < 2)
            runs.Add(solve());
        var later = runs.Skip(runs.Count / 2).OrderBy(run => run.CpuSeconds).ToList();
        return later[later.Count / 2] with { PeakMegabytes = runs[0].PeakMegabytes };
    }

    public static Timing Once(Func<RaiseSolution> solve)
    {
        var start = Stopwatch.GetTimestamp();
        var before = Environment.CpuUsage.TotalTime;
        var solution = solve();
        var wall = Stopwatch.GetElapsedTime(start);
        var cpu = Environment.CpuUsage.TotalTime - before;
        using var self = Process.GetCurrentProcess();
        var finished = solution.Reason is StopReason.Optimal or StopReason.GapReached;
        return new Timing(
            solution.Value,
            solution.Bound,
            finished,
            solution.Steps,
            wall.TotalSeconds,
            cpu.TotalSeconds,
            self.PeakWorkingSet64 / 1e6
        );
    }

    // HiGHS cannot be interrupted, so it gets the limit in wall time.
    private static Timing Warm(RaiseProblem problem, RaiseOptions options, double limit) =>
        Warm(() =>
        {
            var spent = new CancellationTokenSource();
            var end = Environment.CpuUsage.TotalTime + TimeSpan.FromSeconds(limit);
            using var watch = new Timer(
                _ => (Environment.CpuUsage.TotalTime > end ? spent : null)?.Cancel(),
                null,
                250,
                250
            );
            var limited =
                options.Backend == MipBackend.Highs
                    ? options with
                    {
                        TimeLimit = TimeSpan.FromSeconds(limit),
                    }
                    : options;
            return Once(() => RaiseSolver.Solve(problem, limited, spent.Token));
        });
}
