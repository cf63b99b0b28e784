using System.Security.Cryptography;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Report.Data;

namespace StopeGrid.Report;

/// <summary>
/// Where a run came from, so that it can be repeated. A report is mailed, so this names files but no path or server.
/// </summary>
internal sealed record Provenance(string Title)
{
    /// <summary>Null where the project file is not at hand, as for a job fetched from a cluster.</summary>
    public string? ProjectText { get; init; }

    public IReadOnlyList<Fact> Facts { get; init; } = [];

    /// <param name="inputs">Every file that the project reads, its own first.</param>
    /// <param name="overrides">Each is <c>section.key=VALUE</c>.</param>
    public static Provenance Of(IReadOnlyList<string> inputs, IEnumerable<string> overrides) =>
        new(TitleOf(inputs[0]))
        {
            ProjectText = InputFile.ReadText(inputs[0], Project.MaxCharacters),
            Facts =
            [
                .. inputs.Distinct().Select(path => new Fact(Path.GetFileName(path), Fingerprint(path))),
                .. Sets(overrides),
            ],
        };

    /// <summary>The same run, with further keys replaced.</summary>
    public Provenance With(IEnumerable<string> overrides) => this with { Facts = [.. Facts, .. Sets(overrides)] };

    /// <summary>
    /// The project file's name, or its folder's where the file has the name that every new project gets.
    /// </summary>
    private static string TitleOf(string project) =>
        Path.GetFileNameWithoutExtension(project) is var name && name != "project" ? name
        : Path.GetFileName(Path.GetDirectoryName(Path.GetFullPath(project))) is { Length: > 0 } folder ? folder
        : name;

    private static IEnumerable<Fact> Sets(IEnumerable<string> overrides) =>
        overrides.Select(assignment => new Fact("--set", assignment));

    private static string Fingerprint(string path)
    {
        using var file = InputFile.OpenRaw(path);
        return $"SHA-256 {Convert.ToHexStringLower(SHA256.HashData(file))}";
    }
}
