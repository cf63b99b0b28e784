using System.CommandLine;
using System.Globalization;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Projects;
using StopeGrid.Report;

namespace StopeGrid.Client.Running;

/// <summary>The project file of a command that lays out mines, and the options that change what it says.</summary>
internal sealed class ProjectOptions
{
    private readonly Argument<string> _file = new("PROJECT") { Description = "The project file (TOML)." };
    private readonly Option<string> _model = new("--model")
    {
        Description = "A block model to use in place of model.file.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _sets = new("--set")
    {
        Description = "Replaces a key of the project file with a TOML value. May be repeated.",
        HelpName = "section.key=VALUE",
    };

    private readonly Option<double?> _effort = Numbers.Between(
        "--effort",
        "TIMES",
        0.01,
        100,
        "How hard to search, as a multiple of the usual, 1. Try 0.1 for a first look. The same effort gives the same layout."
    );

    private readonly Option<double?> _timeLimit = Numbers.Between(
        "--time-limit",
        "SECONDS",
        0.001,
        1e6,
        "Return the best layout found in this time. It may then differ from run to run."
    );

    /// <param name="searches">False for a command that lays out nothing, and so has no effort or time limit.</param>
    public ProjectOptions(Command command, bool searches = true)
    {
        command.Add(_file);
        foreach (var option in searches ? [_model, _sets, _effort, _timeLimit] : (Option[])[_model, _sets])
            command.Add(option);
    }

    /// <summary>The project file's name, with no folder or extension.</summary>
    public string Name(ParseResult parsed) => Path.GetFileNameWithoutExtension(parsed.GetRequiredValue(_file));

    /// <param name="more">Further <c>section.key=VALUE</c> assignments, which have the last word.</param>
    public Project Read(ParseResult parsed, params IEnumerable<string> more) =>
        Project.Read(parsed.GetRequiredValue(_file), [.. Overrides(parsed), .. more], parsed.GetValue(_model));

    /// <summary>What a report says of the run's inputs. This reads them all, for their fingerprints.</summary>
    public Provenance Provenance(ParseResult parsed, Project project) =>
        Report.Provenance.Of(project.Inputs, Overrides(parsed));

    private IEnumerable<string> Overrides(ParseResult parsed) =>
        [
            .. parsed.GetValue(_sets) ?? [],
            .. Set("search.effort", parsed.GetValue(_effort)),
            .. Set("search.time_limit", parsed.GetValue(_timeLimit)),
        ];

    private static IEnumerable<string> Set(string key, double? value) =>
        value is { } number ? [$"{key}={number.ToString(CultureInfo.InvariantCulture)}"] : [];
}
