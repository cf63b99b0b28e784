using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Projects;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Benchmarks.Clusters;

/// <summary>
/// How a job scales from one silo to two, what its coordinator costs, and whether many jobs leak memory.
/// </summary>
internal sealed class ClusterBenchmark
{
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
        Array.ForEach<Option>([_project, _effort, _pin, _only], _command.Add);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new ClusterBenchmark()._command;

    private async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var project = parsed.GetValue(_project) is { } path ? Project.Read(path) : null;
        var model = project?.ReadModel(cancellation).Model ?? District();
        var design = project?.Design ?? Deposits.Design;
        design = design with { Search = design.Search with { Effort = parsed.GetValue(_effort) } };
        if (parsed.GetValue(_only) is null or "scaling")
            await ScalingAsync(model, design, parsed.GetValue(_pin), cancellation);
        if (parsed.GetValue(_only) is null or "coordinator")
            await CoordinatorAsync(model, design, cancellation);
        if (parsed.GetValue(_only) is null or "memory")
            await MemoryAsync(cancellation);
    }

    /// <summary>Fifty steep pods, at all strikes, over 640 by 900 m.</summary>
    private static BlockModel District() => Deposits.Of(new Point3(640, 900, 180), new Point3(2.5, 2.5, 2.5), at =>
        {
            var pod = (int)(at.X / 128) + 5 * (int)(at.Y / 90);
            var x = at.X % 128 - 64;
            var y = at.Y % 90 - 45;
            var (sin, cos) = Math.SinCos(2.4 * pod);
            var depth =
                1
                - new Point3(
                    (x * cos + y * sin) / 42,
                    (y * cos - x * sin) / (12 + pod % 7),
                    (at.Z - 65 - pod * 7 % 50) / 50
                ).Length;
            return depth < -0.1
                ? null
                : (depth > 0 ? 1.15 : 0.3)
                    * Math.Exp(0.5 * Math.Sin(at.X / 6 + at.Z / 9) * Math.Cos(at.Y / 7 - at.Z / 11));
        });

    private static async Task ScalingAsync(BlockModel model, Design design, bool pin, CancellationToken cancellation)
    {
        MarkdownTable.Start(
            $"{model.Count:N0} blocks at effort {design.Search.Effort}, on silos of one worker{(pin ? " and one core" : "")}",
            "Silos",
            "Stopes",
            "Pieces on each",
            "Wall",
            "Silos' processor time",
            "Speed-up"
        );
        await using var rig = new Rig();
        Lap? first = null;
        for (var silos = 1; silos <= 2; silos++)
        {
            await rig.AddSiloAsync(workers: 1, pin ? silos - 1 : null);
            await rig.WarmAsync(cancellation);
            var lap = await rig.TimeAsync(model, design, null, cancellation);
            first ??= lap;
            if (lap.Layout != first.Layout)
                throw new InvalidOperationException("Two silos gave another layout than one.");
            MarkdownTable.Row(
                $"{silos}",
                $"{lap.Stopes}",
                string.Join(" + ", lap.Status.Progress.Solved.Values),
                $"{lap.Seconds:F1} s",
                $"{string.Join(" + ", lap.SiloCpu.Select(cpu => $"{cpu:F1}"))} s",
                $"{first.Seconds / lap.Seconds:F2}"
            );
        }
    }

    /// <summary>On a silo with no workers, all processor time is the coordinator's.</summary>
    private static async Task CoordinatorAsync(BlockModel model, Design design, CancellationToken cancellation)
    {
        await using var rig = new Rig();
        await rig.AddSiloAsync(workers: 0);
        await rig.AddSiloAsync(workers: 2);
        await rig.WarmAsync(cancellation);
        var lap = await rig.TimeAsync(model, design, rig.Silos[0], cancellation);
        var coordinator = lap.SiloCpu[0];
        var workers = lap.SiloCpu[1];

        MarkdownTable.Start(
            $"Processor time for the same job's {lap.Pieces:N0} pieces",
            "Process",
            "In all",
            "For each piece"
        );
        foreach (
            var (name, cpu) in (IEnumerable<(string, double)>)
                [("Workers", workers), ("Coordinator", coordinator), ("Redis", lap.RedisCpu)]
        )
        {
            MarkdownTable.Row(name, $"{cpu:F1} s", $"{1000 * cpu / lap.Pieces:F2} ms");
        }

        MarkdownTable.Start(
            "An estimate: the coordinator's time on one core, plus the workers' time shared evenly",
            "Silos of one worker",
            "Time",
            "Speed-up"
        );
        foreach (var silos in (int[])[10, 100])
        {
            MarkdownTable.Row(
                $"{silos}",
                $"{coordinator + workers / silos:F1} s",
                $"{(coordinator + workers) / (coordinator + workers / silos):F1}"
            );
        }
    }

    private static async Task MemoryAsync(CancellationToken cancellation)
    {
        await using var rig = new Rig();
        await rig.AddSiloAsync(workers: 1);
        await rig.AddSiloAsync(workers: 1);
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
            await rig.SolveSmallAsync(JobsInWave, cancellation);
            MarkdownTable.Row([
                $"{wave * JobsInWave}",
                $"{clock.Elapsed.TotalSeconds:F1} s",
                .. rig.Memory().Select(megabytes => $"{megabytes:F0} MB"),
            ]);
        }
    }
}
