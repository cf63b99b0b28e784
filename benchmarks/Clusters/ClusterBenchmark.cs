using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Benchmarks.Clusters;

/// <summary>
/// How a job scales from one silo to two, what its coordinator costs, and whether many jobs leak memory.
/// </summary>
internal sealed class ClusterBenchmark
{
    /// <summary>The memory part runs this many waves of jobs, to show whether memory keeps growing.</summary>
    private const int Waves = 4;
    private const int JobsInWave = 20;

    private readonly Command _command = new(
        "cluster",
        "One silo against two, the coordinator's cost, and twenty jobs at once. It needs redis-server."
    );
    private readonly Option<string> _project = new("--project")
    {
        Description = "A project file, in place of the generated district.",
    };
    private readonly Option<double> _effort = new("--effort")
    {
        Description = "The search effort.",
        DefaultValueFactory = _ => 1,
    };
    private readonly Option<bool> _pin = new("--pin")
    {
        Description = "Hold each timed silo to a core of its own, with taskset.",
    };
    private readonly Option<string> _only = new Option<string>("--only")
    {
        Description = "One of the three parts.",
    }.AcceptOnlyFromAmong("scaling", "coordinator", "memory");

    private ClusterBenchmark()
    {
        foreach (var option in (Option[])[_project, _effort, _pin, _only])
            _command.Add(option);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new ClusterBenchmark()._command;

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var project = parsed.GetValue(_project) is { } path ? Project.Read(path) : null;
        var model = project?.ReadModel(cancellation).Model ?? BenchmarkDeposits.District.Generate(1);
        var design = project?.Design ?? Deposits.Design;
        design = design with { Search = design.Search with { Effort = parsed.GetValue(_effort) } };
        if (parsed.GetValue(_only) is null or "scaling")
            await MeasureScalingAsync(model, design, parsed.GetValue(_pin), cancellation);
        if (parsed.GetValue(_only) is null or "coordinator")
            await MeasureCoordinatorAsync(model, design, cancellation);
        if (parsed.GetValue(_only) is null or "memory")
            await MeasureMemoryAsync(cancellation);
    }

    private static async Task MeasureScalingAsync(
        BlockModel model,
        Design design,
        bool pin,
        CancellationToken cancellation
    )
    {
        var siloSize = pin ? "one worker and one core" : "one worker";
        MarkdownTable.Start(
            $"{model.Count:N0} blocks at effort {design.Search.Effort}, on silos of {siloSize}",
            "Silos",
            "Stopes",
            "Pieces on each",
            "Wall",
            "Silos' processor time",
            "Speed-up"
        );
        await using var cluster = new BenchmarkCluster();
        JobMeasurement? first = null;
        for (var silos = 1; silos <= 2; silos++)
        {
            await cluster.AddSiloAsync(workers: 1, pin ? silos - 1 : null);
            await cluster.WarmUpAsync(cancellation);
            var job = await cluster.MeasureAsync(model, design, null, cancellation);
            first ??= job;
            if (job.LayoutHash != first.LayoutHash)
                throw new InvalidOperationException("Two silos gave another layout than one.");
            MarkdownTable.Row(
                $"{silos}",
                $"{job.Stopes}",
                string.Join(" + ", job.Status.Progress.Solved.Values),
                $"{job.WallSeconds:F1} s",
                $"{string.Join(" + ", job.SiloCpuSeconds.Select(cpu => $"{cpu:F1}"))} s",
                $"{first.WallSeconds / job.WallSeconds:F2}"
            );
        }
    }

    /// <summary>On a silo with no workers, all processor time is the coordinator's.</summary>
    private static async Task MeasureCoordinatorAsync(BlockModel model, Design design, CancellationToken cancellation)
    {
        await using var cluster = new BenchmarkCluster();
        await cluster.AddSiloAsync(workers: 0);
        await cluster.AddSiloAsync(workers: 2);
        await cluster.WarmUpAsync(cancellation);
        var job = await cluster.MeasureAsync(model, design, cluster.Silos[0], cancellation);
        var coordinator = job.SiloCpuSeconds[0];
        var workers = job.SiloCpuSeconds[1];

        MarkdownTable.Start(
            $"Processor time for the same job's {job.Pieces:N0} pieces",
            "Process",
            "In all",
            "For each piece"
        );
        WriteRow("Workers", workers);
        WriteRow("Coordinator", coordinator);
        WriteRow("Redis", job.RedisCpuSeconds);
        WriteEstimate(coordinator, workers);

        void WriteRow(string process, double cpuSeconds) =>
            MarkdownTable.Row(process, $"{cpuSeconds:F1} s", $"{1000 * cpuSeconds / job.Pieces:F2} ms");
    }

    /// <summary>Estimates larger clusters by Amdahl's law, from the processor seconds of each part.</summary>
    private static void WriteEstimate(double coordinator, double workers)
    {
        MarkdownTable.Start(
            "An estimate: the coordinator's time on one core, plus the workers' time shared evenly",
            "Silos of one worker",
            "Time",
            "Speed-up"
        );
        foreach (var silos in (int[])[10, 100])
        {
            var seconds = coordinator + workers / silos;
            MarkdownTable.Row($"{silos}", $"{seconds:F1} s", $"{(coordinator + workers) / seconds:F1}");
        }
    }

    private static async Task MeasureMemoryAsync(CancellationToken cancellation)
    {
        await using var cluster = new BenchmarkCluster();
        await cluster.AddSiloAsync(workers: 1);
        await cluster.AddSiloAsync(workers: 1);
        MarkdownTable.Start(
            $"Resident memory after each wave of {JobsInWave} jobs at once",
            "Jobs done",
            "Wall",
            "Redis",
            "Silo 1",
            "Silo 2"
        );
        for (var wave = 1; wave <= Waves; wave++)
        {
            var clock = Stopwatch.StartNew();
            await cluster.SolveSmallJobsAsync(JobsInWave, cancellation);
            MarkdownTable.Row([
                $"{wave * JobsInWave}",
                $"{clock.Elapsed.TotalSeconds:F1} s",
                .. cluster.ReadResidentMegabytes().Select(megabytes => $"{megabytes:F0} MB"),
            ]);
        }
    }
}
