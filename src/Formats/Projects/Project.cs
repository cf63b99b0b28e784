using StopeGrid.Formats.Models;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Text;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// A project file, read and checked. Its block model is read separately, since that can take seconds.
/// </summary>
/// <param name="Inputs">Every file that the project reads, itself included.</param>
internal sealed record Project(
    Design Design,
    ModelSettings Model,
    OutputSettings Output,
    IReadOnlyList<string> Inputs,
    IReadOnlyList<string> Warnings
)
{
    /// <summary>A longer file is taken to be something else, such as a block model, and is not read whole.</summary>
    internal const int MaxCharacters = 4_000_000;

    /// <summary>The extensions that show that a block model was named in place of a project file.</summary>
    private static readonly string[] ModelExtensions =
    [
        ".csv",
        ".gz",
        ".dm",
        ".omf",
        ".parquet",
        ".xlsx",
        ".blocks",
        ".gslib",
    ];

    /// <summary>Where the project file gives the things that must lie on the model.</summary>
    public required SitePlaces Places { get; init; }

    /// <param name="overrides">Each is <c>section.key=VALUE</c>.</param>
    /// <param name="modelFile">Replaces <c>model.file</c>; relative to the working folder.</param>
    /// <exception cref="InputException">The file, an override or a wireframe that it names is invalid.</exception>
    public static Project Read(string path, IEnumerable<string>? overrides = null, string? modelFile = null) =>
        ReadWith(path, KeyOverride.FromSetOptions(overrides ?? []), modelFile);

    /// <summary>As <see cref="Read"/>, for overrides that may come from other options than <c>--set</c>.</summary>
    public static Project ReadWith(string path, IEnumerable<KeyOverride> overrides, string? modelFile = null)
    {
        var root = Open(path, overrides);
        var folder = new ProjectFolder(path);
        var file = modelFile is null ? folder.Input(root.Table("model"), "file") : folder.Input(modelFile);
        var model = ModelTable.Bind(root.Table("model"), root.Table("economics"), file);
        var unit = model.LengthUnit ?? "m";
        var design = DesignBinder.Bind(root, folder, unit);
        var output = OutputTables.BindOutput(root.Table("output"), unit);
        return new Project(design, model, output, folder.Inputs, root.Warnings) { Places = SitePlaces.Of(root) };
    }

    /// <summary>Reads the block model, in metres and t/m³, with only the columns that the design needs.</summary>
    /// <returns>
    /// The model, and the warnings about it and about what misses it. Those about the project file alone are in
    /// <see cref="Warnings"/>.
    /// </returns>
    public (BlockModel Model, IReadOnlyList<string> Warnings) ReadModel(CancellationToken cancellation = default)
    {
        var (model, warnings) = ModelFile.Read(Model, Design, cancellation);
        return (model, [.. warnings, .. WarningsAgainst(model)]);
    }

    /// <summary>The warnings about zones, surfaces, raises and access points that miss a model.</summary>
    public IEnumerable<string> WarningsAgainst(BlockModel model) => new SiteCheck(model, Design, Places).Warnings();

    /// <summary>True for a .toml file, to which Notepad may have added .txt.</summary>
    internal static bool HasProjectExtension(string path) =>
        path.EndsWith(".toml", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".toml.txt", StringComparison.OrdinalIgnoreCase);

    /// <summary>Parses the file, applies the overrides, and checks the result against the catalogue.</summary>
    private static Section Open(string path, IEnumerable<KeyOverride> overrides)
    {
        CheckPath(path);
        var text = InputFile.ReadText(path, MaxCharacters);
        var settings = TomlText.Parse(text, line => line > 0 ? $"{path}, line {line}" : path);
        foreach (var change in overrides)
            Overrides.Apply(settings, change);

        // A newer file may have unknown keys, so its format is checked before they are.
        if (settings.Table!.GetValueOrDefault("format") is { Value: double and > Catalogue.Format } format)
        {
            throw new InputException(
                $"{format.Place}: the file's format is newer than this program's, which is {Catalogue.Format}. "
                    + "Update StopeGrid."
            );
        }
        return Section.Of(settings, Catalogue.Root);
    }

    private static void CheckPath(string path)
    {
        if (Directory.Exists(path))
            throw new InputException($"{path} is a folder. Name the project file in its place, such as project.toml.");
        if (ModelExtensions.Contains(Path.GetExtension(path).ToLowerInvariant()))
        {
            throw new InputException(
                $"{path} is named as a block model, not a project file. Draft one for it with \"stopegrid init\"."
            );
        }
    }
}
