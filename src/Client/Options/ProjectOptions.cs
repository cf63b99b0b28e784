using System.CommandLine;
using System.Globalization;
using StopeGrid.Application.Projects;

namespace StopeGrid.Client.Options;

/// <summary>The project file of a command, and the options that change what the file says.</summary>
internal sealed class ProjectOptions
{
    private readonly Argument<string> _file = new("PROJECT") { Description = "The project file (TOML)." };

    private readonly Option<string> _model = new("--model")
    {
        Description = "A block model to use in place of model.file.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _overrides = new("--set")
    {
        Description = "Replaces a key of the project file with a TOML value. May be repeated.",
        HelpName = "section.key=VALUE",
    };

    private readonly Option<double?> _effort = NumberOption.Create(
        "--effort",
        "TIMES",
        min: 0.01,
        max: 100,
        "How hard to search, as a multiple of the usual, 1. Try 0.1 for a first look. "
            + "The same effort gives the same layout."
    );

    private readonly Option<double?> _timeLimit = NumberOption.Create(
        "--time-limit",
        "SECONDS",
        min: 0.001,
        max: 1e6,
        "Return the best layout found in this time. It may then differ from run to run."
    );

    /// <summary>Adds the argument and the options to a command.</summary>
    /// <param name="searches">False for a command that lays out nothing, and so has no effort or time limit.</param>
    public ProjectOptions(Command command, bool searches = true)
    {
        command.Add(_file);
        command.Add(_model);
        command.Add(_overrides);
        if (searches)
        {
            command.Add(_effort);
            command.Add(_timeLimit);
        }
    }

    public ProjectSource Read(ParseResult parsed)
    {
        List<string> overrides = [.. parsed.GetValue(_overrides) ?? []];
        if (parsed.GetValue(_effort) is { } effort)
            overrides.Add(FormatOverride("search.effort", effort));
        if (parsed.GetValue(_timeLimit) is { } timeLimit)
            overrides.Add(FormatOverride("search.time_limit", timeLimit));
        return new ProjectSource(parsed.GetRequiredValue(_file))
        {
            Overrides = overrides,
            ModelFile = parsed.GetValue(_model),
        };
    }

    private static string FormatOverride(string key, double value) =>
        $"{key}={value.ToString(CultureInfo.InvariantCulture)}";
}
