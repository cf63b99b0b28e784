using System.CommandLine;
using System.Diagnostics;
using System.Text.Json;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Raises;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>The result and the cost of one engine on one problem.</summary>
/// <param name="Finished">Whether it reached the gap that was asked for.</param>
/// <param name="Seconds">Wall time from the problem in memory to the solution.</param>
/// <param name="CpuSeconds">The processor time for the same, which other work on the machine disturbs less.</param>
/// <param name="PeakMegabytes">The peak memory of the whole process, after the first solve.</param>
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
    private const string ChildCommandName = "time-raise";

    // A short solve is repeated for this much processor time, by the second half of which the JIT has finished.
    private const double MinTotalSeconds = 2;

    private static readonly TimeSpan LimitPollPeriod = TimeSpan.FromMilliseconds(250);

    public double Gap => (double)(Bound - Value) / Math.Max(1, Value);

    /// <summary>Measures a solve in a child process, so that the peak memory is that of this solve alone.</summary>
    /// <param name="limitSeconds">The processor time after which the solve is stopped.</param>
    public static async Task<Timing> MeasureInChildAsync(
        string problemPath,
        RaiseOptions options,
        double limitSeconds,
        CancellationToken cancellation
    )
    {
        string[] arguments = [ChildCommandName, problemPath, JsonSerializer.Serialize(options), $"{limitSeconds}"];
        var start = new ProcessStartInfo(Tool.PathOf("StopeGrid.Benchmarks"), arguments)
        {
            RedirectStandardOutput = true,
        };
        using var child = Process.Start(start)!;
        await using var killOnCancellation = cancellation.Register(child.Kill);
        var output = await child.StandardOutput.ReadToEndAsync(cancellation);
        await child.WaitForExitAsync(cancellation);
        if (child.ExitCode != 0)
            throw new IOException($"{options.Engine} ended with exit code {child.ExitCode} on {problemPath}.");

        // A back end may print lines of its own before the result.
        return JsonSerializer.Deserialize<Timing>(output[output.LastIndexOf('{')..])!;
    }

    /// <summary>Returns the hidden command that <see cref="MeasureInChildAsync"/> runs.</summary>
    public static Command CreateChildCommand()
    {
        var pathArgument = new Argument<string>("problem");
        var optionsArgument = new Argument<string>("options");
        var limitArgument = new Argument<double>("limit");
        var command = new Command(ChildCommandName) { pathArgument, optionsArgument, limitArgument };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var problem = ProblemFile
                .Read(parsed.GetRequiredValue(pathArgument), Console.Error.WriteLine)
                .ToRaiseProblem();
            var options = JsonSerializer.Deserialize<RaiseOptions>(parsed.GetRequiredValue(optionsArgument))!;
            var limit = TimeSpan.FromSeconds(parsed.GetValue(limitArgument));
            var timing = RepeatAndTakeMedian(() => MeasureOnceWithin(limit, problem, options));
            Console.WriteLine(JsonSerializer.Serialize(timing));
        });
        return command;
    }

    /// <summary>Measures a solve in this process, once the JIT has finished compiling it.</summary>
    public static Timing MeasureWarm(Func<RaiseSolution> solve) => RepeatAndTakeMedian(() => MeasureOnce(solve));

    // Returns the median of the later half of the runs.
    private static Timing RepeatAndTakeMedian(Func<Timing> measure)
    {
        List<Timing> runs = [measure()];
        while (runs.Sum(run => run.CpuSeconds) < MinTotalSeconds)
            runs.Add(measure());
        var laterRuns = runs.Skip(runs.Count / 2).OrderBy(run => run.CpuSeconds).ToList();
        return laterRuns[laterRuns.Count / 2] with { PeakMegabytes = runs[0].PeakMegabytes };
    }

    private static Timing MeasureOnce(Func<RaiseSolution> solve)
    {
        var start = Stopwatch.GetTimestamp();
        var cpuTimeBefore = Environment.CpuUsage.TotalTime;
        var solution = solve();
        var wallTime = Stopwatch.GetElapsedTime(start);
        var cpuTime = Environment.CpuUsage.TotalTime - cpuTimeBefore;
        using var process = Process.GetCurrentProcess();
        return new Timing(
            solution.Value,
            solution.Bound,
            Finished: solution.Reason is StopReason.Optimal or StopReason.GapReached,
            solution.Steps,
            wallTime.TotalSeconds,
            cpuTime.TotalSeconds,
            PeakMegabytes: process.PeakWorkingSet64 / 1e6
        );
    }

    private static Timing MeasureOnceWithin(TimeSpan cpuLimit, RaiseProblem problem, RaiseOptions options)
    {
        // It is not disposed, because the timer's last callback may still be running.
        var source = new CancellationTokenSource();
        var cpuDeadline = Environment.CpuUsage.TotalTime + cpuLimit;
        using var timer = new Timer(_ => CancelIfPastLimit(), state: null, LimitPollPeriod, LimitPollPeriod);

        // HiGHS cannot be interrupted, so it gets the limit in wall time.
        var limitedOptions = options.Backend == MipBackend.Highs ? options with { TimeLimit = cpuLimit } : options;
        return MeasureOnce(() => RaiseSolver.Solve(problem, limitedOptions, source.Token));

        void CancelIfPastLimit()
        {
            if (Environment.CpuUsage.TotalTime > cpuDeadline)
                source.Cancel();
        }
    }
}
