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
        var types =
            from folder in Directory
                .GetDirectories(Path.Combine(Folders.Repository, "src"))
                .Select(Path.GetFileName)
                .Order(StringComparer.Ordinal)
            let name = folder switch
            {
                "Client" => "stopegrid",
                "Silo" => "stopegrid-silo",
                _ => $"StopeGrid.{folder}",
            }
            // Orleans generates public types of its own, which no program calls.
            let written = Assembly
                .Load(name)
                .GetExportedTypes()
                .Where(type => type.Namespace?.StartsWith("OrleansCodeGen", StringComparison.Ordinal) == false)
            where written.Any()
            select $"// {name}\n"
                + written
                    .ToArray()
                    .GeneratePublicApi(
                        new ApiGeneratorOptions() { IncludeAssemblyAttributes = false, TreatRecordsAsClasses = false }
                    );

        Recording.Compare("api.txt", string.Join('\n', types));
    }
}
