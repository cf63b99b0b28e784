using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class RaiseCommandTests : IDisposable
{
    /// <summary>A raise whose best shape has a waist: it is worth 108 with the waist, and 100 when convex.</summary>
    private static readonly string Waist = Path.Combine(Folders.Repository, "examples", "raise", "waist.json");

    private readonly Scratch _scratch = new();

    private string ResultPath => _scratch.PathOf("result.json");

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("--engine fast", 100)]
    [InlineData("--engine flow", 108)]
    [InlineData("--convexity none --threads 2", 108)]
    public async Task Each_managed_engine_writes_the_optimum(string options, long optimum)
    {
        var exit = await InProcess.RunAsync(SolveWaist($"--gap 0 {options}"));

        AssertOptimum(exit, optimum);
    }

    /// <summary>These run as processes, because a native solver would print on the real console.</summary>
    [Theory]
    [Trait("Tier", "Slow")]
    [InlineData("--engine mip")]
    [InlineData("--engine mip --backend highs")]
    public async Task Each_native_solver_writes_the_optimum_and_prints_nothing_of_its_own(string options)
    {
        var exit = await Tool.RunAsync(SolveWaist($"--gap 0 {options}"));

        AssertOptimum(exit, 100);
    }

    [Fact]
    public async Task A_certificate_is_confirmed_for_its_own_problem_only()
    {
        var certificate = _scratch.PathOf("certificate.json");
        var richerText = File.ReadAllText(Waist).Replace("-9", "90", StringComparison.Ordinal);
        var richer = _scratch.Write("richer.json", richerText);

        var solved = await InProcess.RunAsync([
            .. SolveWaist("--convexity rings --rho 1"),
            "--certificate",
            certificate,
        ]);
        var confirmed = await InProcess.RunAsync("raise-check", Waist, certificate);
        var refused = await InProcess.RunAsync("raise-check", richer, certificate);

        Assert.Contains("forbids an oblong", solved.Error);
        Assert.EndsWith("confirmed, with vertical and ring convexity beyond 1 ring\n", confirmed.Output);
        Assert.Equal(1, refused.Code);
        Assert.StartsWith("Not confirmed", refused.Output);
    }

    [Fact]
    public async Task The_examples_certificate_is_confirmed()
    {
        var exit = await InProcess.RunAsync("raise-check", Waist, Path.ChangeExtension(Waist, "certificate.json"));

        Assert.Equal(new Exit(0, "Value 100, bound 100, gap 0%: confirmed, with vertical convexity\n", ""), exit);
    }

    [Fact]
    public async Task The_programme_is_exported_without_solving()
    {
        var export = _scratch.PathOf("waist.mps");

        var exit = await InProcess.RunAsync("raise", Waist, "--export", export);

        Assert.Equal(new Exit(0, "", ""), exit);
        Assert.EndsWith("ENDATA\n", File.ReadAllText(export));
    }

    [Theory]
    [InlineData("--engine fats", "Did you mean \"fast\"?")]
    [InlineData("--gap -1", "from 0 to 1")]
    [InlineData("--backend scip", "Add --engine mip")]
    [InlineData("--engine flow --certificate c.json", "Only the fast engine")]
    [InlineData("--export model.txt", ".mps or .lp")]
    public async Task A_bad_option_is_refused_with_a_remedy(string options, string remedy)
    {
        var exit = await InProcess.RunAsync(SolveWaist(options));

        Assert.Equal(2, exit.Code);
        Assert.False(File.Exists(ResultPath));
        Assert.Contains(remedy, exit.Error);
    }

    [Fact]
    public async Task The_problem_is_never_overwritten()
    {
        var problem = _scratch.Write("problem.json", File.ReadAllText(Waist));

        var exit = await InProcess.RunAsync("raise", problem, "--out", problem);

        Assert.Equal(2, exit.Code);
        Assert.Equal(File.ReadAllText(Waist), File.ReadAllText(problem));
    }

    [Fact]
    public async Task A_programme_too_large_for_memory_is_bad_input()
    {
        var zeros = string.Join(',', new int[200_000]);
        var tall = _scratch.Write(
            "tall.json",
            $$"""{"rings":1,"sectors":1,"levels":200000,"side":0,"up":0,"down":0,"values":[{{zeros}}]}"""
        );

        var exit = await InProcess.RunAsync("raise", tall, "--out", ResultPath, "--engine", "mip");

        Assert.Equal(2, exit.Code);
        Assert.StartsWith("error: The integer programme has 19,999,900,000 rows", exit.Error);
    }

    private string[] SolveWaist(string options) => ["raise", Waist, "--out", ResultPath, .. options.Split(' ')];

    private void AssertOptimum(Exit exit, long optimum)
    {
        Assert.Equal((0, ""), (exit.Code, exit.Error));
        Assert.StartsWith($"Value {optimum}, bound {optimum}, gap 0%: optimal", exit.Output);
        var result = JsonElement.Parse(File.ReadAllText(ResultPath));
        Assert.Equal(optimum, result.GetProperty("value").GetInt64());
        Assert.Equal(optimum, result.GetProperty("bound").GetInt64());
        var firstSector = result.GetProperty("reach").Deserialize<int[]>()![..3];
        Assert.Equal(optimum == 100 ? [2, 2, 2] : [2, 1, 2], firstSector);
        Assert.True(result.GetProperty("seconds").GetDouble() > 0);
    }
}
