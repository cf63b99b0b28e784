using System.Text.Json.Nodes;
using k8s.Models;
using StopeGrid.Fixtures;
using StopeGrid.Hosting;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>The Compose file, as Docker Compose reads it. That needs no container engine.</summary>
[Trait("Tier", "Slow")]
public sealed class ComposeTests : IDisposable
{
    private const string ComposeProgram = "docker-compose";

    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task The_file_is_valid_keeps_the_manifests_memory_limits_and_sends_Jaeger_traces_alone()
    {
        var exit = await RunComposeConfigAsync(Manifests.ComposeFile);

        Assert.True(exit is { Code: 0, Error: "" }, exit.ToString());
        var services = JsonNode.Parse(exit.Output)!["services"]!;
        Assert.Equal(MemoryLimit(Manifests.RedisPod), $"{services["redis"]!["mem_limit"]}");
        Assert.Equal(MemoryLimit(Manifests.SiloPod), $"{services["silo-1"]!["mem_limit"]}");
        Assert.Equal(MemoryLimit(Manifests.SiloPod), $"{services["silo-2"]!["mem_limit"]}");
        var environment = services["silo-1"]!["environment"]!.AsObject();
        var variables = new EnvironmentVariables(environment.ToDictionary(pair => pair.Key, pair => $"{pair.Value}"));
        Assert.Equal(new Uri("http://jaeger:4317"), new OtlpSettings(OtlpSettings.Traces, variables).Endpoint);
        Assert.Null(new OtlpSettings(OtlpSettings.Metrics, variables).Endpoint);
        Assert.Null(new OtlpSettings(OtlpSettings.Logs, variables).Endpoint);
    }

    [Fact]
    public async Task A_misspelt_key_is_refused()
    {
        var misspelt = File.ReadAllText(Manifests.ComposeFile).Replace("stop_grace_period", "stop_grace_perod");

        var exit = await RunComposeConfigAsync(_scratch.Write("compose.yaml", misspelt));

        Assert.NotEqual(0, exit.Code);
        Assert.Contains("stop_grace_perod", exit.Error);
    }

    private static string MemoryLimit(V1PodTemplateSpec pod) =>
        $"{pod.Spec.Containers.Single().Resources.Limits["memory"].ToInt64()}";

    private async Task<Exit> RunComposeConfigAsync(string file)
    {
        Assert.SkipWhen(Programs.Find(ComposeProgram) is null, $"{ComposeProgram} is not installed.");
        Dictionary<string, string> environment = new()
        {
            ["STOPEGRID_TOKEN"] = "token",
            ["STOPEGRID_REDIS_PASSWORD"] = "password",
            // These keep Compose away from the user's own settings and engine.
            ["DOCKER_CONFIG"] = _scratch.Folder,
            ["DOCKER_CONTEXT"] = "",
            ["DOCKER_HOST"] = $"unix://{_scratch.PathOf("no-engine")}",
        };
        using var compose = new Child(ComposeProgram, ["--file", file, "config", "--format", "json"], environment);
        return await compose.ExitAsync();
    }
}
