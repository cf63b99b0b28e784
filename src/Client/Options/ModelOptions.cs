using System.CommandLine;
using StopeGrid.Application.Models;

namespace StopeGrid.Client.Options;

/// <summary>The block model of a command that needs no project file, and the options that say how to read it.</summary>
internal sealed class ModelOptions
{
    private readonly Argument<string> _file = new("MODEL");
    private readonly Option<string[]> _grades = new("--grade") { HelpName = "COLUMN" };

    private readonly Option<string[]> _overrides = new("--set")
    {
        Description = "Gives a key of the project file, such as model.block_size=[5,5,5]. May be repeated.",
        HelpName = "model.key=VALUE",
    };

    /// <summary>Adds the argument and the options to a command.</summary>
    public ModelOptions(Command command, string fileDescription, string gradeDescription)
    {
        _file.Description = fileDescription;
        _grades.Description = $"{gradeDescription} May be repeated.";
        command.Add(_file);
        command.Add(_overrides);
        command.Add(_grades);
    }

    public ModelSource Read(ParseResult parsed) =>
        new(parsed.GetRequiredValue(_file))
        {
            Overrides = parsed.GetValue(_overrides) ?? [],
            GradeColumns = parsed.GetValue(_grades) ?? [],
        };
}
