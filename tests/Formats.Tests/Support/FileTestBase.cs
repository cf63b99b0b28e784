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
    /// <summary>Copper in "cu" at a fixed density. Tests change it with <c>section.key=VALUE</c>.</summary>
    protected const string Plain = """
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

    /// <summary>Those of the last <see cref="Read"/>.</summary>
    protected IReadOnlyList<string> Warnings { get; private set; } = [];

    public void Dispose()
    {
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);

    protected static string Sample(string name) =>
        Path.Combine(Folders.Repository, "tests", "Formats.Tests", "Samples", name);

    protected static void Refused(Action act, params string[] phrases)
    {
        var message = Assert.Throws<InputException>(act).Message;
        Assert.All(phrases, phrase =>
            Assert.True(message.Contains(phrase, StringComparison.Ordinal), $"\"{phrase}\" is not in: {message}")
        );
    }

    internal static Survey Inspect(string file, params string[] sets) =>
        StandaloneModel.Of(file, sets).Inspect([], Token);

    /// <summary>The project file that <c>init</c> would write.</summary>
    internal static string DraftText(string file)
    {
        var model = StandaloneModel.Of(file, []);
        return new StarterProject(model.Inspect([], Token), model.Settings, model.Given).Draft(file, []);
    }

    internal Project Draft(string file) => Project.Read(Scratch.Write("drafted.toml", DraftText(file)));

    protected string Csv(string text) => Scratch.Write("blocks.csv", text);

    protected string Bytes(string name, byte[] content)
    {
        File.WriteAllBytes(Scratch.PathOf(name), content);
        return Scratch.PathOf(name);
    }

    protected void Warned(params string[] phrases) =>
        Assert.True(
            Warnings.Any(warning => phrases.All(phrase => warning.Contains(phrase, StringComparison.Ordinal))),
            $"No warning has \"{string.Join("\", \"", phrases)}\" among: {string.Join('\n', Warnings)}"
        );

    internal Project Open(string file, params string[] sets) =>
        Project.Read(Scratch.Write("project.toml", Plain), sets, file);

    internal BlockModel Read(string file, params string[] sets)
    {
        (var model, Warnings) = Open(file, sets).ReadModel(Token);
        return model;
    }
}
