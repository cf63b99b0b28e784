namespace StopeGrid.Formats.Projects;

/// <summary>A value as the user gave it.</summary>
/// <param name="Value">A double, a string, a bool, a list of settings, or a dictionary of them.</param>
/// <param name="Place">Where it was given, for messages: a file and line, or a command-line option.</param>
internal sealed record Setting(object Value, string Place)
{
    public Dictionary<string, Setting>? Table => Value as Dictionary<string, Setting>;

    public List<Setting>? List => Value as List<Setting>;

    /// <summary>The entries of a list, or else this one value.</summary>
    public IReadOnlyList<Setting> Items => List ?? [this];

    public static Setting NewTable(string place) => new(new Dictionary<string, Setting>(), place);
}
