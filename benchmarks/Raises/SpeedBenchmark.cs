using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>Times the fast engine beside the mip engine, on the same problems and gaps, with one thread each.</summary>
internal sealed class SpeedBenchmark
{
    // In processor seconds, for one solve.
    private const double LimitSeconds = 300;

    // A cold process is timed this many times, or until the runs add up to this many seconds.
    private const int MaxColdRuns = 7;
    private const double MaxColdSeconds = 3;

    private static readonly string[] Columns =
    [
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
        "Ratio",
    ];

    private readonly Command _command = new(
        "raise",
        "The fast engine beside the paper's programme. A full run takes half an hour."
    );
    private readonly Option<bool> _quick = new("--quick")
    {
        Description = "Run the programme only on the smallest problem.",
    };
    private readonly Option<MipBackend> _backend = new("--backend") { Description = "The solver of the programme." };
    private readonly Option<string> _cacheFile = new("--baselines")
    {
        Description = "A file that keeps the programme's timings. Those in it are reused.",
    };
    private readonly Option<string> _executable = new("--command")
    {
        Description = "The stopegrid to time as a cold process, such as a published one.",
    };
    private readonly ProblemSet _problems;

    private SpeedBenchmark()
    {
        Array.ForEach<Option>([_quick, _backend, _cacheFile, _executable], _command.Add);
        _problems = new ProblemSet(_command);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new SpeedBenchmark()._command;

    private static void CheckAgreement(BenchmarkProblem problem, Timing fast, Timing? mip)
    {
        if (!fast.Finished || mip?.Value > fast.Bound || fast.Value > mip?.Bound)
        {
            throw new InvalidOperationException(
                $"On {problem.Name} the fast engine gave {fast}, and the programme {mip}."
            );
        }
    }

    // A solve that did not finish counts as the limit.
    private static double CappedSeconds(Timing mip) =>
        mip.Finished ? Math.Min(mip.CpuSeconds, LimitSeconds) : LimitSeconds;

    private static string[] FormatMipCells(Timing? mip, bool wasCached)
    {
        if (mip is null)
            return ["", "", ""];

        var timedOutNote = mip.Finished ? "" : ", timed out";
        var cachedNote = wasCached ? " (kept)" : "";
        return
        [
            $"{CappedSeconds(mip):F1} s{timedOutNote}{cachedNote}",
            mip.Value == 0 ? "no shape" : $"{mip.Gap:0.###%}",
            $"{mip.PeakMegabytes:#,0 MB}",
        ];
    }

    // Returns the shortest of a few runs, from the start of the process to its end.
    private static async Task<double> MeasureColdAsync(string executable, BenchmarkProblem problem, string resultPath)
    {
        string[] arguments = ["raise", problem.Path, "--out", resultPath, "--gap", $"{problem.Gap}", "--threads", "1"];
        var seconds = new List<double>();
        while (seconds.Count < MaxColdRuns && seconds.Sum() < MaxColdSeconds)
        {
            var clock = Stopwatch.StartNew();
            using var child = new Child(executable, arguments);
            var exit = await child.ExitAsync();
            if (exit.Code != 0)
                throw new IOException($"{executable} failed on {problem.Name}: {exit}");
            seconds.Add(clock.Elapsed.TotalSeconds);
        }

        return seconds.Min();
    }

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        using var scratch = new Scratch();
        var cache = new MipTimingCache(parsed.GetValue(_cacheFile));
        var ratios = new List<double>();
        MarkdownTable.Start($"The fast engine and {parsed.GetValue(_backend)}, in processor time", Columns);
        foreach (var problem in _problems.Open(parsed, scratch))
        {
            if (await PrintRowAsync(problem, parsed, cache, scratch.PathOf("result"), cancellation) is { } ratio)
                ratios.Add(ratio);
        }

        if (ratios.Count > 0)
        {
            var geometricMean = Math.Exp(ratios.Average(Math.Log));
            Console.WriteLine($"\nGeometric mean of the {ratios.Count} warm ratios: {geometricMean:N0}");
        }
    }

    // Returns the mip engine's time over the fast engine's warm time, or null if the mip engine was not timed.
    private async Task<double?> PrintRowAsync(
        BenchmarkProblem problem,
        ParseResult parsed,
        MipTimingCache cache,
        string resultPath,
        CancellationToken cancellation
    )
    {
        var fastOptions = new RaiseOptions { Gap = problem.Gap };
        var mipOptions = fastOptions with { Backend = parsed.GetValue(_backend) };
        var mip = cache.Find(problem.Path, mipOptions, LimitSeconds);
        var wasCached = mip is not null;
        var mayRunMip = parsed.GetValue(_quick) ? problem.Name == ProblemSet.SmallestName : problem.InPaper;
        if (!wasCached && mayRunMip)
            mip = await cache.MeasureAsync(problem.Path, mipOptions, LimitSeconds, cancellation);

        var fast = await Timing.MeasureInChildAsync(problem.Path, fastOptions, LimitSeconds, cancellation);
        var executable = parsed.GetValue(_executable) ?? Tool.PathOf("stopegrid");
        var coldSeconds = await MeasureColdAsync(executable, problem, resultPath);
        CheckAgreement(problem, fast, mip);

        double? mipSeconds = mip is null ? null : CappedSeconds(mip);
        var warmRatio = mipSeconds / fast.CpuSeconds;
        MarkdownTable.Row([
            problem.Name,
            $"{problem.Gap:0.##%}",
            .. FormatMipCells(mip, wasCached),
            $"{1000 * fast.CpuSeconds:N1} ms",
            $"{fast.Gap:0.####%}",
            $"{fast.PeakMegabytes:N0} MB",
            $"{warmRatio:N0}",
            $"{coldSeconds:F2} s",
            $"{mipSeconds / coldSeconds:N0}",
        ]);
        return warmRatio;
    }
}
