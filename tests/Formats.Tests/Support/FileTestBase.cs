using System.Globalization;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Starters;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>Writes model files in a scratch folder and reads them as a project would.</summary>
public abstract class FileTestBase : IDisposable
{
    /// <summary>
    /// A project with copper in "cu" at a fixed density. Tests change it with overrides, each <c>section.key=VALUE</c>.
    /// </summary>
    protected const string DefaultProject = """
        [model]
        file = "blocks.csv"
        density = 2.7

        [economics]
        cost = 50

        [[economics.metals]]
        column = "cu"
        unit = "%"
        price = 10
        per = "kg"

        [stope]
        max_radius = 18
        min_width = 6
        min_height = 12.5
        max_height = 25

        """;

    protected static CancellationToken Token => TestContext.Current.CancellationToken;

    internal Scratch Scratch { get; } = new();

    /// <summary>The warnings from the last <see cref="Read"/>.</summary>
    protected IReadOnlyList<string> Warnings { get; private set; } = [];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>Formats an interpolated string in the invariant culture.</summary>
    protected static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    /// <summary>The path of a file in the Samples folder.</summary>
    protected static string SamplePath(string name) =>
        Path.Combine(Folders.Repository, "tests", "Formats.Tests", "Samples", name);

    /// <summary>Asserts that an action throws an input error whose message has all the phrases.</summary>
    protected static void AssertRefused(Action action, params string[] phrases)
    {
        var message = Assert.Throws<InputException>(action).Message;
        Assert.All(phrases, phrase =>
            Assert.True(message.Contains(phrase, StringComparison.Ordinal), $"\"{phrase}\" is not in: {message}")
        );
    }

    /// <summary>Inspects a model with no project file.</summary>
    internal static ModelSummary Inspect(string file, params string[] overrides) =>
        StandaloneModel.Of(file, overrides).Inspect([], Token);

    /// <summary>The text of the project file that <c>init</c> would write for a model.</summary>
    internal static string DraftText(string file)
    {
        var model = StandaloneModel.Of(file, []);
        return new StarterProject(model.Inspect([], Token), model.Settings, model.Given).Draft(file, []);
    }

    /// <summary>Writes the project file that <c>init</c> would, and opens it.</summary>
    internal Project Draft(string file) => Project.Read(Scratch.Write("drafted.toml", DraftText(file)));

    /// <summary>Writes blocks.csv, and returns its path.</summary>
    protected string WriteCsv(string text) => Scratch.Write("blocks.csv", text);

    /// <summary>Writes a binary file, and returns its path.</summary>
    protected string WriteBytes(string name, byte[] content)
    {
        var path = Scratch.PathOf(name);
        File.WriteAllBytes(path, content);
        return path;
    }

    /// <summary>Asserts that one of the <see cref="Warnings"/> has all the phrases.</summary>
    protected void AssertWarned(params string[] phrases) =>
        Assert.True(
            Warnings.Any(warning => phrases.All(phrase => warning.Contains(phrase, StringComparison.Ordinal))),
            $"No warning has \"{string.Join("\", \"", phrases)}\" among: {string.Join('\n', Warnings)}"
        );

    /// <summary>Opens the <see cref="DefaultProject"/> project on a model file.</summary>
    internal Project Open(string file, params string[] overrides) =>
        Project.Read(Scratch.Write("project.toml", DefaultProject), overrides, file);

    /// <summary>
    /// Reads a model for the <see cref="DefaultProject"/> project, and keeps the <see cref="Warnings"/>.
    /// </summary>
    internal BlockModel Read(string file, params string[] overrides)
    {
        var (model, warnings) = Open(file, overrides).ReadModel(Token);
        Warnings = warnings;
        return model;
    }
}
