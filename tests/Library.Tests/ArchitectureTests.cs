using System.Text.RegularExpressions;
using System.Xml.Linq;
using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using StopeGrid.Fixtures;

namespace StopeGrid.Library.Tests;

/// <summary>Holds the compiled code to docs/architecture.md.</summary>
[Trait("Tier", "Slow")]
public sealed partial class ArchitectureTests
{
    private const string Prefix = "StopeGrid.";

    /// <summary>
    /// The namespaces that only their own project may use, with all those under them. The projects share internals, so
    /// the compiler does not hold this.
    /// </summary>
    private static readonly string[] PrivateNamespaces =
    [
        "Solver.Fast",
        "Solver.Closure",
        "Solver.Shapes",
        "Raises.Search",
        "Raises.Choosing",
        "Raises.Territories",
        "Raises.Checking",
        "Formats.Models.Placing",
        "Formats.Models.Readers",
        "Formats.Models.Tables",
        "Formats.Solids.Dxf",
        "Formats.Solids.Repair",
        "Grains.Pieces",
        "Silo",
        "Client",
        "Library",
    ];

    private static readonly string Source = Path.Combine(Folders.Repository, "src");

    private static readonly string[] Projects =
    [
        .. Directory.GetDirectories(Source).Select(folder => Path.GetFileName(folder)).Order(),
    ];

    private static readonly Lazy<Use[]> Uses = new(LoadUses);

    [Fact]
    public void The_manual_lists_every_project_with_its_references()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "architecture.md"));
        var listed = ProjectRow().Matches(manual).Select(row => $"{row.Groups[1].Value}: {row.Groups[2].Value.Trim()}");

        var actual = Projects.Select(project =>
            $"{project}: {string.Join(", ", ProjectReferencesOf(project).Order())}"
        );

        Assert.Equal(actual, listed.Order());
    }

    [Fact]
    public void Namespaces_do_not_refer_to_each_other_in_a_circle()
    {
        // RaiseSolver is public, so it cannot leave the namespace of the problem types that its engines use.
        var uses = Uses.Value.Where(use => use.From != use.To && use.FromType != "RaiseSolver").ToList();
        var targets = uses.ToLookup(use => use.From, use => use.To);

        bool Leads(string from, string to, HashSet<string> visited) =>
            from == to || (visited.Add(from) && targets[from].Distinct().Any(next => Leads(next, to, visited)));

        Assert.NotEmpty(uses);
        AssertNone(uses.DistinctBy(use => (use.From, use.To)).Where(use => Leads(use.To, use.From, [])));
    }

    [Fact]
    public void No_project_uses_the_private_namespaces_of_another()
    {
        Assert.All(PrivateNamespaces, name => Assert.Contains(Uses.Value, use => IsUnder(use.From, name)));
        var acrossProjects = Uses.Value.Where(use => ProjectOf(use.From) != ProjectOf(use.To));
        AssertNone(acrossProjects.Where(use => PrivateNamespaces.Any(name => IsUnder(use.To, name))));
    }

    [Theory]
    [InlineData("Raises.Checking", "Raises.Search Raises.Shaping Raises.Choosing Raises.Territories Searching")]
    [InlineData("Client", "Planning Searching Grains")]
    [InlineData("Library", "Planning Searching Verification Formats Grains Hosting")]
    public void A_namespace_does_not_use_what_it_must_stay_apart_from(string user, string forbidden)
    {
        var uses = Uses.Value.Where(use => IsUnder(use.From, user)).ToList();

        Assert.NotEmpty(uses);
        AssertNone(uses.Where(use => forbidden.Split(' ').Any(name => IsUnder(use.To, name))));
    }

    [Fact]
    public void Only_the_distribution_projects_know_of_Orleans()
    {
        var users = Projects.Where(project =>
            ItemsOf(project, "PackageReference").Any(package => package.Contains("Orleans", StringComparison.Ordinal))
        );

        Assert.Subset(new HashSet<string> { "Jobs", "Grains", "Hosting", "Remote", "Silo" }, users.ToHashSet());
    }

    [Theory]
    [InlineData(
        "Solver Mining Stability Layouts Verification Searching Raises Planning Baselines Jobs Grains",
        @"\b(File|Directory|Console)\.[A-Z]|FileStream|GetEnvironmentVariable"
    )]
    [InlineData("Formats Report Application Library", @"\bConsole\.[A-Z]")]
    [InlineData(
        "Layouts Searching Raises Planning",
        @"DateTime(Offset)?\.(Utc)?Now|Stopwatch|Random\.Shared|new Random\(\)"
    )]
    public void Projects_do_not_use_files_consoles_or_clocks_that_they_must_not(string projects, string forbidden)
    {
        var files = projects
            .Split(' ')
            .SelectMany(project =>
                Directory.GetFiles(Path.Combine(Source, project), "*.cs", SearchOption.AllDirectories)
            );

        Assert.All(files, file => Assert.DoesNotMatch(forbidden, File.ReadAllText(file)));
    }

    private static void AssertNone(IEnumerable<Use> uses)
    {
        var found = uses.Select(use => $"{use.From}.{use.FromType} uses {use.To}.{use.ToType}").ToList();
        Assert.True(found.Count == 0, string.Join('\n', found));
    }

    private static bool IsUnder(string name, string parent) =>
        $"{name}.".StartsWith($"{parent}.", StringComparison.Ordinal);

    private static string ProjectOf(string name) => name.Split('.')[0];

    private static IEnumerable<string> ItemsOf(string project, string kind)
    {
        var document = XDocument.Load(Path.Combine(Source, project, $"{project}.csproj"));
        return document.Descendants(kind).Select(item => (string)item.Attribute("Include")!);
    }

    private static IEnumerable<string> ProjectReferencesOf(string project) =>
        ItemsOf(project, "ProjectReference").Select(path => Path.GetFileNameWithoutExtension(path));

    private static Use[] LoadUses()
    {
        static string AssemblyOf(string project) =>
            project switch
            {
                "Client" => "stopegrid",
                "Silo" => "stopegrid-silo",
                _ => Prefix + project,
            };
        static bool IsOurs(IType type) =>
            type is not GenericParameter
            && type.Namespace?.FullName.StartsWith(Prefix, StringComparison.Ordinal) == true;
        static string NamespaceOf(IType type) => type.Namespace.FullName[Prefix.Length..];

        var assemblies = Projects.Select(project => System.Reflection.Assembly.Load(AssemblyOf(project)));
        var architecture = new ArchLoader().LoadAssemblies([.. assemblies]).Build();
        var uses =
            from type in architecture.Types.Where(IsOurs)
            from target in type.Dependencies.Select(dependency => dependency.Target).Where(IsOurs)
            select new Use(NamespaceOf(type), type.Name, NamespaceOf(target), target.Name);
        return [.. uses.Distinct()];
    }

    /// <summary>A row of the manual's table of projects: the name, the job and the references.</summary>
    [GeneratedRegex(@"^\| `(\w+)` \|[^|]+\|([\w, ]*)\|$", RegexOptions.Multiline)]
    private static partial Regex ProjectRow();

    /// <summary>One type's use of another. The namespaces are without their prefix.</summary>
    private sealed record Use(string From, string FromType, string To, string ToType);
}
