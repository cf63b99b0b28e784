using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using StopeGrid.Fixtures;

namespace StopeGrid.Solver.Tests;

/// <summary>
/// The runtime fixes its instruction set at start-up, so each narrower one is tested in a process of its own.
/// </summary>
public sealed class VectorWidthTests
{
    private const string MaxBits = "VECTOR_TEST_MOST_BITS";

    [Theory]
    [InlineData("DOTNET_EnableAVX512", 256)]
    [InlineData("DOTNET_EnableAVX2", 128)]
    [InlineData("DOTNET_EnableHWIntrinsic", 0)]
    public async Task The_engine_works_with_instructions_turned_off(string setting, int bits)
    {
        Assert.SkipWhen(
            bits > 0 && RuntimeInformation.ProcessArchitecture != Architecture.X64,
            "Only x64 has this setting."
        );
        using var child = new Child(
            Tool.PathOf("StopeGrid.Solver.Tests"),
            ["-method", $"*.{nameof(Columns_of_any_height_get_the_optimum)}"],
            new Dictionary<string, string> { [setting] = "0", [MaxBits] = $"{bits}" }
        );
        var exit = await child.ExitAsync();
        Assert.True(exit.Code == 0 && exit.Output.Contains("Total: 1,", StringComparison.Ordinal), exit.ToString());
    }

    [Fact]
    public void Columns_of_any_height_get_the_optimum()
    {
        var bits =
            Vector512.IsHardwareAccelerated ? 512
            : Vector.IsHardwareAccelerated ? 8 * Vector<byte>.Count
            : 0;
        Assert.InRange(bits, 0, int.TryParse(Environment.GetEnvironmentVariable(MaxBits), out var most) ? most : 512);
        foreach (var levels in (int[])[1, 3, 4, 5, 8, 9, 15, 16, 17, 33])
        {
            var problem = Problems.Planned(levels, 4, 5, levels) with
            {
                Convexity = levels % 3 == 0 ? Convexity.Rings : Convexity.Vertical,
            };
            var fast = Solve(problem, Engine.Fast);
            var mip = Solve(problem, Engine.Mip);
            PlainRules.Check(problem, fast);
            Assert.Equal((levels, mip.Value, mip.Value), (levels, fast.Value, fast.Bound));
        }

        // Branching would make up for a broken kernel on small problems. It cannot in so few steps.
        Assert.InRange(Solve(Problems.Planned(1, 16, 32, 18), Engine.Fast, steps: 400).Gap, 0, 0.005);
    }

    private static RaiseSolution Solve(RaiseProblem problem, Engine engine, int? steps = null) =>
        RaiseSolver.Solve(
            problem,
            new RaiseOptions()
            {
                Engine = engine,
                Gap = 0,
                StepLimit = steps,
            },
            TestContext.Current.CancellationToken
        );
}
