using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Solver.Tests;

/// <summary>
/// The runtime fixes its instruction set at start-up, so each narrower one is tested in a child process.
/// </summary>
[Trait("Tier", "Slow")]
public sealed class VectorWidthTests
{
    // The environment variables through which a child gets the widest vector that it may use, and the optima.
    private const string MaxBitsVariable = "VECTOR_TEST_MAX_BITS";
    private const string OptimaVariable = "VECTOR_TEST_OPTIMA";

    // Heights on each side of the vector lengths, which are 4, 8 and 16.
    private static readonly int[] Heights = [1, 3, 4, 5, 8, 9, 15, 16, 17, 33];

    // CP-SAT takes most of the time, and the runtime's settings do not affect it, so only the parent runs it.
    private static readonly Lazy<long[]> Optima = new(() =>
        Environment.GetEnvironmentVariable(OptimaVariable) is { } json
            ? JsonSerializer.Deserialize<long[]>(json)!
            : Array.ConvertAll(Heights, FindOptimumByMip)
    );

    [Theory]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX2", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", 0)]
    public async Task The_engine_works_with_instructions_turned_off(string setting, int maxBits)
    {
        Assert.SkipWhen(
            maxBits > 0 && RuntimeInformation.ProcessArchitecture != Architecture.X64,
            "Only x64 has this setting."
        );
        var environment = new Dictionary<string, string>
        {
            [setting] = "0",
            [MaxBitsVariable] = $"{maxBits}",
            [OptimaVariable] = JsonSerializer.Serialize(Optima.Value),
        };

        using var child = new Child(
            Tool.PathOf("StopeGrid.Solver.Tests"),
            ["-method", $"*.{nameof(Columns_of_any_height_get_the_optimum)}"],
            environment
        );
        var exit = await child.ExitAsync();

        Assert.True(exit.Code == 0 && exit.Output.Contains("Total: 1,", StringComparison.Ordinal), exit.ToString());
    }

    [Fact]
    public void Columns_of_any_height_get_the_optimum()
    {
        var maxBits = int.TryParse(Environment.GetEnvironmentVariable(MaxBitsVariable), out var bits) ? bits : 512;
        Assert.InRange(AcceleratedBits(), 0, maxBits);
        for (var i = 0; i < Heights.Length; i++)
        {
            var levels = Heights[i];
            var optimum = Optima.Value[i];
            var solution = ReferenceRules.SolveAndCheck(CreateProblem(levels), new RaiseOptions { Gap = 0 });
            Assert.Equal((levels, optimum, optimum), (levels, solution.Value, solution.Bound));
        }

        // Branching would make up for a broken kernel on small problems. It cannot in so few iterations.
        var fewIterations = new RaiseOptions { Gap = 0, StepLimit = 400 };
        Assert.InRange(ReferenceRules.SolveAndCheck(Problems.Planned(1, 16, 32, 18), fewIterations).Gap, 0, 0.005);
    }

    private static int AcceleratedBits()
    {
        if (Vector512.IsHardwareAccelerated)
            return 512;
        return Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count : 0;
    }

    private static RaiseProblem CreateProblem(int levels)
    {
        var convexity = levels % 3 == 0 ? Convexity.Rings : Convexity.Vertical;
        return Problems.Planned(seed: levels, rings: 4, sectors: 5, levels) with { Convexity = convexity };
    }

    private static long FindOptimumByMip(int levels) =>
        ReferenceRules.SolveAndCheck(CreateProblem(levels), new RaiseOptions { Engine = Engine.Mip, Gap = 0 }).Value;
}
