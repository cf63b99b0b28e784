using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Projects;

/// <summary>A value that replaces one key of a project file.</summary>
/// <param name="Assignment">The text <c>section.key=VALUE</c>. An empty value removes the key.</param>
/// <param name="Option">The command-line option that gave it, for messages.</param>
internal sealed record KeyOverride(string Assignment, string Option = "--set")
{
    /// <summary>The option as it was typed. A message shows this where it would show a file and line.</summary>
    public string Place => $"{Option} {Wording.Quote(Assignment)[1..^1]}";

    /// <summary>The overrides that <c>--set</c> gives.</summary>
    public static KeyOverride[] FromSetOptions(IEnumerable<string> assignments) =>
        [.. assignments.Select(assignment => new KeyOverride(assignment))];
}
