using StopeGrid.Formats.Models;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Projects;

/// <summary>A block model with no project file: its settings come from the command line alone.</summary>
/// <param name="Given">The <c>[model]</c> keys that were set.</param>
internal sealed record LoneModel(ModelSettings Settings, IReadOnlyDictionary<string, Setting> Given)
{
    /// <param name="overrides">Each is <c>model.key=VALUE</c>.</param>
    public static LoneModel Of(string file, IEnumerable<string> overrides)
    {
        var settings = Setting.NewTable(file);
        foreach (var assignment in overrides)
            Overrides.Apply(settings, assignment);
        var root = Section.Of(settings, Catalogue.Root);
        if (settings.Table!.FirstOrDefault(table => table.Key != "model").Value is { } stray)
            throw new InputException($"{stray.Place}: with no project file, only the keys of [model] can be set.");
        return new(
            ModelTable.Bind(root.Table("model"), root.Table("economics"), file), settings.Table!.GetValueOrDefault("model")?.Table ?? []);
    }
}
