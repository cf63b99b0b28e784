using System.Reflection;
using PublicApiGenerator;
using StopeGrid.Fixtures;

namespace StopeGrid.Library.Tests;

/// <summary>Holds the public types of every project to what is recorded. See <see cref="Recording"/>.</summary>
public class RecordedTests
{
    [Fact]
    public void The_public_api_is_that_recorded()
    {
        var options = new ApiGeneratorOptions { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false };
        var projectFolders = new DirectoryInfo(Path.Combine(Folders.Repository, "src")).GetDirectories();
        var projects = projectFolders.Select(folder => folder.Name).Order(StringComparer.Ordinal);
        List<string> sections = [];
        foreach (var assemblyName in projects.Select(AssemblyNameOf))
        {
            Type[] types = [.. Assembly.Load(assemblyName).GetExportedTypes().Where(IsHandWritten)];
            if (types.Length > 0)
                sections.Add($"// {assemblyName}\n{types.GeneratePublicApi(options)}");
        }

        Recording.Compare("api.txt", string.Join('\n', sections));
    }

    private static string AssemblyNameOf(string project) =>
        project switch
        {
            "Client" => "stopegrid",
            "Silo" => "stopegrid-silo",
            _ => $"StopeGrid.{project}",
        };

    /// <summary>False for the public types that Orleans generates, which no program calls.</summary>
    private static bool IsHandWritten(Type type) =>
        type.Namespace is { } name && !name.StartsWith("OrleansCodeGen", StringComparison.Ordinal);
}
