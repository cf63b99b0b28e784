using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests;

public sealed class RaiseCommandTests : IDisposable
{
    private static readonly string Waist = Path.Combine(Folders.Repository, "examples", "raise", "waist.json");

    private readonly Scratch _scratch = new();

    private string Result => _scratch.PathOf("result.json");

    public void Dispose() => _scratch.Dispose();

    [Theory]
    [InlineData("--engine fast", 100)]
    [InlineData("--engine mip", 100)]
    [InlineData("--engine mip --backend highs", 100)]
    [InlineData("--engine flow", 108)]
    [InlineData("--convexity none --threads 2", 108)]
    public async Task Each_engine_writes_the_optimum(string options, long optimum)
    {
        var exit = await Tool.RunAsync(["raise", Waist, "--out", Result, "--gap", "0", .. options.Split(' ')]);
        Assert.Equal((0, ""), (exit.Code, exit.Error));
        Assert.StartsWith($"Value {optimum}, bound {optimum}, gap 0%: optimal", exit.Output);
        var result = JsonElement.Parse(File.ReadAllText(Result));
        Assert.Equal(
            (optimum, optimum),
            (result.GetProperty("value").GetInt64(), result.GetProperty("bound").GetInt64())
        );
        Assert.Equal(optimum == 100 ? [2, 2, 2] : [2, 1, 2], result.GetProperty("reach").Deserialize<int[]>()![..3]);
        Assert.True(result.GetProperty("seconds").GetDouble() > 0);
    }

    [Fact]
    public async Task A_certificate_is_confirmed_for_its_own_problem_only()
    {
        var certificate = _scratch.PathOf("certificate.json");
        var solved = await Tool.RunAsync(
            "raise",
            Waist,
            "--out",
            Result,
            "--certificate",
            certificate,
            "--convexity",
            "rings",
            "--rho",
            "1"
        );
        Assert.Contains("forbids an oblong", solved.Error);
        Assert.EndsWith(
            "confirmed, with vertical and ring convexity beyond 1 ring\n",
            (await Tool.RunAsync("raise-check", Waist, certificate)).Output
        );

        var richer = _scratch.Write(
            "richer.json",
            File.ReadAllText(Waist).Replace("-9", "90", StringComparison.Ordinal)
        );
        var refused = await Tool.RunAsync("raise-check", richer, certificate);
        Assert.Equal(1, refused.Code);
        Assert.StartsWith("Not confirmed", refused.Output);
    }

    [Fact]
    public async Task The_kept_certificate_is_confirmed() =>
        Assert.Equal(
            new Exit(0, "Value 100, bound 100, gap 0%: confirmed, with vertical convexity\n", ""),
            await Tool.RunAsync("raise-check", Waist, Path.ChangeExtension(Waist, "certificate.json"))
        );

    [Fact]
    public async Task The_programme_is_exported_without_solving()
    {
        Assert.Equal(
            new Exit(0, "", ""),
            await Tool.RunAsync("raise", Waist, "--export", _scratch.PathOf("waist.mps"))
        );
        Assert.EndsWith("ENDATA\n", File.ReadAllText(_scratch.PathOf("waist.mps")));
    }

    [Theory]
    [InlineData("--engine fats", "Did you mean \"fast\"?")]
    [InlineData("--gap -1", "from 0 to 1")]
    [InlineData("--backend scip", "Add --engine mip")]
    [InlineData("--engine flow --certificate c.json", "Only the fast engine")]
    [InlineData("--export model.txt", ".mps or .lp")]
    public async Task A_bad_option_is_refused_with_a_remedy(string options, string remedy)
    {
        var exit = await Tool.RunAsync(["raise", Waist, "--out", Result, .. options.Split(' ')]);
        Assert.Equal((2, false), (exit.Code, File.Exists(Result)));
        Assert.Contains(remedy, exit.Error);
    }

    [Fact]
    public async Task The_problem_is_never_overwritten()
    {
        var problem = _scratch.Write("problem.json", File.ReadAllText(Waist));
        Assert.Equal(2, (await Tool.RunAsync("raise", problem, "--out", problem)).Code);
        Assert.Equal(File.ReadAllText(Waist), File.ReadAllText(problem));
    }

    [Fact]
    public async Task A_programme_too_large_for_memory_is_bad_input()
    {
        var tall = _scratch.Write(
            "tall.json",
            $$"""{"rings":1,"sectors":1,"levels":200000,"side":0,"up":0,"down":0,"values":[{{string.Join(',', new int[200_000])}}]}"""
        );
        var exit = await Tool.RunAsync("raise", tall, "--out", Result, "--engine", "mip");
        Assert.Equal(2, exit.Code);
        Assert.StartsWith("error: The integer programme has 19,999,900,000 rows", exit.Error);
    }
}
