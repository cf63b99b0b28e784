using System.Security.Cryptography;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Report.Data;

namespace StopeGrid.Report;

/// <summary>
/// The inputs of a run, recorded so that it can be repeated. A report may be sent to others, so this names files but no
/// path or server.
/// </summary>
internal sealed record Provenance(string Title)
{
    /// <summary>Null where the project file is not available, as for a job fetched from a cluster.</summary>
    public string? ProjectText { get; init; }

    /// <summary>The hash of each input file, and each key that the command line replaced.</summary>
    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <param name="inputs">Every file that the project reads, its own first.</param>
    /// <param name="overrides">Each is <c>section.key=VALUE</c>.</param>
    public static Provenance Of(IReadOnlyList<string> inputs, IEnumerable<string> overrides) =>
        new(TitleOf(inputs[0]))
        {
            ProjectText = InputFile.ReadText(inputs[0], Project.MaxCharacters),
            Facts = [.. inputs.Distinct().Select(DescribeFile), .. overrides.Select(DescribeOverride)],
        };

    /// <summary>The same run, with further keys replaced.</summary>
    public Provenance With(IEnumerable<string> overrides) =>
        this with
        {
            Facts = [.. Facts, .. overrides.Select(DescribeOverride)],
        };

    /// <summary>The project file's name, or its folder's where the file has the default name.</summary>
    private static string TitleOf(string projectPath)
    {
        var fileName = Path.GetFileNameWithoutExtension(projectPath);
        if (fileName != "project")
            return fileName;
        var folderName = Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(projectPath)));
        return string.IsNullOrEmpty(folderName) ? fileName : folderName;
    }

    private static Fact DescribeOverride(string assignment) => new("--set", assignment);

    private static Fact DescribeFile(string path)
    {
        using var file = InputFile.OpenRaw(path);
        return new Fact(Path.GetFileName(path), $"SHA-256 {Convert.ToHexStringLower(SHA256.HashData(file))}");
    }
}
