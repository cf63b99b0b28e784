using System.IO.Compression;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using StopeGrid.Fixtures;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// Restores a project under the repository's build settings. Its one package has an advisory of each severity (NU1901
/// to NU1904) from one audit source, and a second source fails (NU1900).
/// </summary>
[Trait("Tier", "Slow")]
public sealed class AdvisoryTests : IDisposable
{
    private const string CiProperty = "-p:FailOnAdvisories=true";

    private static readonly string[] Codes = ["NU1900", "NU1901", "NU1902", "NU1903", "NU1904"];

    private readonly Scratch _scratch = new();
    private readonly WebServer _audit = new(HttpProtocols.Http1, AnswerAsync);

    public void Dispose()
    {
        _audit.Dispose();
        _scratch.Dispose();
    }

    [Fact]
    public async Task An_advisory_only_warns_a_user_even_where_CI_is_true()
    {
        var exit = await RestoreAsync();

        Assert.True(exit.Code == 0, exit.ToString());
        Assert.All(Codes, code => Assert.Contains($"warning {code}", exit.Output));
    }

    [Fact]
    public async Task An_advisory_fails_the_restore_that_the_CI_script_runs()
    {
        var exit = await RestoreAsync(CiProperty);

        Assert.Contains(File.ReadLines(Path.Combine(Folders.Repository, ".ci", "run")), line =>
            line.StartsWith("dotnet restore ", StringComparison.Ordinal) && line.Contains(CiProperty)
        );
        Assert.NotEqual(0, exit.Code);
        Assert.All(Codes, code => Assert.Contains($"error {code}", exit.Output));
    }

    /// <summary>NuGet's VulnerabilityInfo resource: a service index, an index of pages, and one page.</summary>
    private static Task AnswerAsync(HttpContext context)
    {
        var root = $"http://{context.Request.Host}";
        var advisories = Enumerable
            .Range(0, 4)
            .Select(severity =>
                $$"""{"severity": {{severity}}, "url": "{{root}}/advisory/{{severity}}", "versions": "[1.0.0]"}"""
            );
        var json = context.Request.Path.Value switch
        {
            "/index.json" => $$"""
                {"version": "3.0.0", "resources": [{"@id": "{{root}}/pages.json", "@type": "VulnerabilityInfo/6.7.0"}]}
                """,
            "/pages.json" =>
                $$"""[{"@name": "base", "@id": "{{root}}/page.json", "@updated": "2020-01-01T00:00:00Z"}]""",
            "/page.json" => $$"""{"flawed": [{{string.Join(',', advisories)}}]}""",
            _ => null,
        };
        context.Response.StatusCode = json is null ? StatusCodes.Status404NotFound : StatusCodes.Status200OK;
        return context.Response.WriteAsync(json ?? "");
    }

    private async Task<Exit> RestoreAsync(params string[] arguments)
    {
        WriteProject();
        Dictionary<string, string> environment = new()
        {
            ["CI"] = "true",
            ["NUGET_PACKAGES"] = _scratch.PathOf("packages"),
            ["NUGET_HTTP_CACHE_PATH"] = _scratch.PathOf("cache"),
            ["DOTNET_CLI_UI_LANGUAGE"] = "en",
            ["DOTNET_CLI_TELEMETRY_OPTOUT"] = "1",
            ["DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE"] = "true",
        };
        using var restore = new Child(
            "dotnet",
            [
                "restore",
                "--configfile",
                "nuget.config",
                "--disable-build-servers",
                $"-p:DirectoryBuildPropsPath={Path.Combine(Folders.Repository, "Directory.Build.props")}",
                $"-p:ArtifactsPath={_scratch.PathOf("artifacts")}",
                .. arguments,
            ],
            environment,
            _scratch.Folder
        );
        return await restore.ExitAsync();
    }

    private void WriteProject()
    {
        var feed = Directory.CreateDirectory(_scratch.PathOf("feed")).FullName;
        var manifest = _scratch.Write(
            "Flawed.nuspec",
            """
            <package>
              <metadata>
                <id>Flawed</id><version>1.0.0</version><authors>Test</authors><description>Test</description>
              </metadata>
            </package>
            """
        );
        using (var package = ZipFile.Open(Path.Combine(feed, "Flawed.1.0.0.nupkg"), ZipArchiveMode.Create))
            package.CreateEntryFromFile(manifest, Path.GetFileName(manifest));
        _scratch.Write(
            "nuget.config",
            $"""
            <configuration>
              <packageSources><clear /><add key="feed" value="{feed}" /></packageSources>
              <auditSources>
                <clear />
                <add key="working" value="{_audit.Url}/index.json" allowInsecureConnections="true" />
                <add key="failing" value="{_audit.Url}/missing/index.json" allowInsecureConnections="true" />
              </auditSources>
            </configuration>
            """
        );
        _scratch.Write(
            "User.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <ItemGroup><PackageReference Include="Flawed" Version="1.0.0" /></ItemGroup>
            </Project>
            """
        );
    }
}
