using System.Xml.Linq;
using StopeGrid.Fixtures;

namespace StopeGrid.Client.Tests.Release;

public class ArchitectureTests
{
    /// <summary>What each project may refer to, directly or not. docs/architecture.md draws the same.</summary>
    private static readonly Dictionary<string, string> Below = new()
    {
        ["Solver"] = "",
        ["Mining"] = "Solver",
        ["Stability"] = "Mining Solver",
        ["Planning"] = "Mining Solver Stability",
        ["Formats"] = "Mining Planning Solver Stability",
        ["Report"] = "Formats Mining Planning Solver Stability",
        ["Grains"] = "Mining Planning Solver Stability",
        ["Silo"] = "Grains Mining Planning Solver Stability",
        ["Client"] = "Formats Grains Mining Planning Report Silo Solver Stability",
        ["Library"] = "Formats Grains Mining Planning Report Silo Solver Stability",
    };

    private static readonly string Source = Path.Combine(Folders.Repository, "src");

    [Fact]
    public void References_run_one_way() =>
        Assert.Equal(
            Below,
            Directory
                .GetDirectories(Source)
                .Select(folder => Path.GetFileName(folder))
                .ToDictionary(name => name, name => string.Join(' ', Reached(name).Distinct().Order()))
        );

    [Fact]
    public void Only_the_grains_and_the_silo_know_of_Orleans() =>
        Assert.Equal(
            ["Grains", "Silo"],
            Below
                .Keys.Where(name =>
                    Included(name, "PackageReference")
                        .Any(package => package.Contains("Orleans", StringComparison.Ordinal))
                )
                .Order()
        );

    [Theory]
    [InlineData("Solver")]
    [InlineData("Mining")]
    [InlineData("Stability")]
    [InlineData("Planning")]
    [InlineData("Grains")]
    public void The_mathematics_and_the_grains_touch_no_file_console_or_variable(string project) =>
        Assert.All(Directory.GetFiles(Path.Combine(Source, project), "*.cs", SearchOption.AllDirectories), file =>
            Assert.DoesNotMatch(
                @"\b(File|Directory|Console)\.[A-Z]|FileStream|GetEnvironmentVariable",
                File.ReadAllText(file)
            )
        );

    private static IEnumerable<string> Included(string project, string kind) =>
        XDocument
            .Load(Path.Combine(Source, project, $"{project}.csproj"))
            .Descendants(kind)
            .Select(item => (string)item.Attribute("Include")!);

    private static IEnumerable<string> Reached(string project) =>
        Included(project, "ProjectReference")
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .SelectMany(name => Reached(name).Append(name));
}
