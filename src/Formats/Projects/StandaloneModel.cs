using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Projects;

/// <summary>A block model with no project file: its settings come from the command line alone.</summary>
/// <param name="Given">The <c>[model]</c> keys that were set.</param>
/// <param name="Warnings">The warnings about those keys.</param>
internal sealed record StandaloneModel(
    ModelSettings Settings,
    StandaloneTonnage Tonnage,
    IReadOnlyDictionary<string, Setting> Given,
    IReadOnlyList<string> Warnings
)
{
    /// <param name="overrides">Each is <c>model.key=VALUE</c>.</param>
    public static StandaloneModel Of(string file, IEnumerable<string> overrides)
    {
        var settings = Setting.NewTable(file);
        foreach (var change in KeyOverride.FromSetOptions(overrides))
            Overrides.Apply(settings, change);
        var root = Section.Of(settings, Catalogue.Root);
        if (settings.Table!.FirstOrDefault(table => table.Key != "model").Value is { } otherTable)
            throw new InputException($"{otherTable.Place}: with no project file, only the keys of [model] can be set.");
        var model = root.Table("model");
        if (model.Has("file"))
            model.Warn("file", "has no effect, since the model is named on the command line. Remove it.");
        var modelSettings = ModelTable.Bind(model, root.Table("economics"), file);
        var tonnage = new StandaloneTonnage(
            model.FindNumberOrColumn("density"),
            model.FindNumber("waste_density"),
            model.FindText("ore_fraction")
        );
        var given = settings.Table!.GetValueOrDefault("model")?.Table ?? [];
        return new StandaloneModel(modelSettings, tonnage, given, root.Warnings);
    }

    /// <summary>Reads the model. The warnings about the keys come before those about the file.</summary>
    public ModelSummary Inspect(IReadOnlyList<string> grades, CancellationToken cancellation)
    {
        var survey = ModelSummary.OfModel(Settings, Tonnage, grades, cancellation);
        if (Settings.DensityUnit is not null && survey.Density is null)
        {
            var unusedUnit =
                $"{Settings.File}: model.density_unit has no effect, since no column looks like a density. "
                + "Name one in model.density.";
            return survey with { Warnings = [.. Warnings, unusedUnit, .. survey.Warnings] };
        }
        return survey with { Warnings = [.. Warnings, .. survey.Warnings] };
    }
}
