using System.CommandLine;
using System.Diagnostics;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Benchmarks.Reading;

/// <summary>
/// Times the reading of large CSV models, each in a process of its own so that its peak memory is its own.
/// </summary>
internal static class ReadingBenchmark
{
    private const string ChildName = "time-reading";
    private const int Across = 200;
    private const int Up = 100;

    private enum Kind
    {
        Plain,
        Shuffled,
        Rotated,
        SubBlocked,
    }

    public static Command Create()
    {
        var command = new Command(
            "reading",
            "Read CSV models of up to ten million blocks. It needs 700 MB of temporary space."
        );
        command.SetAction(
            async (_, cancellation) =>
            {
                using var scratch = new Scratch();
                var file = scratch.PathOf("blocks.csv");
                MarkdownTable.Start(
                    "Reading",
                    "Model",
                    "Blocks",
                    "File, MB",
                    "Wall, s",
                    "CPU, s",
                    "Million blocks per CPU second",
                    "Peak memory, MB"
                );
                foreach (
                    var (kind, blocks) in ((int[])[1_000_000, 3_000_000])
                        .Select(blocks => (Kind.Plain, blocks))
                        .Concat(Enum.GetValues<Kind>().Select(kind => (kind, 10_000_000)))
                )
                {
                    Write(file, kind, blocks, cancellation);
                    using var child = new Child(Tool.PathOf("StopeGrid.Benchmarks"), [ChildName, file]);
                    var exit = await child.ExitAsync().WaitAsync(cancellation);
                    if (
                        exit.Output.Split(' ').Select(double.Parse).ToArray()
                            is not [var read, var wall, var cpu, var peak]
                        || read != blocks
                    )
                    {
                        throw new IOException($"The model was not read whole: {exit}");
                    }
                    MarkdownTable.Row(
                        $"{kind}",
                        $"{blocks:N0}",
                        $"{new FileInfo(file).Length / 1e6:F0}",
                        $"{wall:F1}",
                        $"{cpu:F1}",
                        $"{blocks / cpu / 1e6:F2}",
                        $"{peak / 1e6:F0}"
                    );
                }
            }
        );
        return command;
    }

    /// <summary>Reads a model as <c>solve</c> does, with every check.</summary>
    public static Command Child()
    {
        var file = new Argument<string>("model");
        var command = new Command(ChildName) { file };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            var design = Deposits.Design with { Tonnage = new Tonnage { Density = new NumberOrColumn(0, "density") } };
            var start = Stopwatch.GetTimestamp();
            var before = Environment.CpuUsage.TotalTime;
            var model = ModelFile
                .Read(new ModelSettings(parsed.GetRequiredValue(file)), design, CancellationToken.None)
                .Model;
            var wall = Stopwatch.GetElapsedTime(start);
            var cpu = Environment.CpuUsage.TotalTime - before;
            using var self = Process.GetCurrentProcess();
            Console.Write($"{model.Count} {wall.TotalSeconds} {cpu.TotalSeconds} {self.PeakWorkingSet64}");
        });
        return command;
    }

    /// <summary>Blocks of 5 m at UTM coordinates, with three attributes of which the design reads two.</summary>
    private static void Write(string file, Kind kind, int blocks, CancellationToken cancellation)
    {
        var random = new Random(1);
        var sized = kind == Kind.SubBlocked;
        var frame = Rotation.FromAngles([kind == Kind.Rotated ? 23.5 : 0], "z") with { Origin = Deposits.Origin };
        int[] cells = [.. Enumerable.Range(0, blocks)];
        if (kind == Kind.Shuffled)
            random.Shuffle(cells);
        IEnumerable<(Point3 At, double Size)> Parts(int cell)
        {
            var corner = new Point3(cell / Up / Across, cell / Up % Across, cell % Up) * 5;
            return sized && random.Next(8) == 0
                ? Enumerable
                    .Range(0, 8)
                    .Select(part =>
                        (corner + new Point3(part / 4 + 0.5, part / 2 % 2 + 0.5, part % 2 + 0.5) * 2.5, 2.5)
                    )
                : [(corner + new Point3(2.5, 2.5, 2.5), 5)];
        }

        using var text = File.CreateText(file);
        text.WriteLine($"x,y,z,{(sized ? "dx,dy,dz," : "")}cu,density,domain");
        foreach (var (local, size) in cells.SelectMany(Parts).Take(blocks))
        {
            cancellation.ThrowIfCancellationRequested();
            var at = frame.ToWorld(local);
            var sizes = sized ? FormattableString.Invariant($"{size},{size},{size},") : "";
            var position = FormattableString.Invariant($"{(decimal)at.X:F3},{(decimal)at.Y:F3},{(decimal)at.Z:F3}");
            var grade = random.Next(40_000) / 1e4m;
            var density = random.Next(260, 340) / 100m;
            text.WriteLine(FormattableString.Invariant($"{position},{sizes}{grade},{density},fresh"));
        }
    }
}
