using System.CommandLine;
using System.Text.RegularExpressions;
using StopeGrid.Formats.Inspection;
using StopeGrid.Formats.Projects;
using StopeGrid.Mining;

namespace StopeGrid.Client.Running;

/// <summary>The block model of a command that needs no project file, and the options that say how to read it.</summary>
internal sealed class ModelOptions
{
    private readonly Argument<string> _file = new("MODEL");
    private readonly Option<string[]> _grades = new("--grade") { HelpName = "COLUMN" };

    private readonly Option<string[]> _sets = new("--set")
    {
        Description = "Gives a key of the project file, such as model.block_size=[5,5,5]. May be repeated.",
        HelpName = "model.key=VALUE",
    };

    public ModelOptions(Command command, string file, string grade)
    {
        _file.Description = file;
        _grades.Description = $"{grade} May be repeated.";
        command.Add(_file);
        command.Add(_sets);
        command.Add(_grades);
    }

    public string File(ParseResult parsed) => parsed.GetRequiredValue(_file);

    public bool IsProject(ParseResult parsed) => Project.IsNamedAsOne(File(parsed));

    public string[] Sets(ParseResult parsed) => parsed.GetValue(_sets) ?? [];

    public string[] Grades(ParseResult parsed) => parsed.GetValue(_grades) ?? [];

    /// <summary>Reads the file as a model on its own.</summary>
    public (Survey Survey, StandaloneModel Source) Survey(ParseResult parsed, CancellationToken cancellation)
    {
        var source = StandaloneModel.Of(File(parsed), Sets(parsed));
        try
        {
            return (source.Inspect(Grades(parsed), cancellation), source);
        }
        catch (InputException exception) when (NamesKey(exception.Message, File(parsed)))
        {
            throw new InputException(
                $"{exception.Message} With no project file, give a key as --set model.KEY=VALUE.",
                exception
            );
        }
    }

    /// <summary>A file's name, such as "block model.csv", can look like a key.</summary>
    private static bool NamesKey(string message, string file) =>
        Path.Exists(file)
        && Regex.IsMatch(
            message.StartsWith(file, StringComparison.Ordinal) ? message[file.Length..] : message,
            @" model\.[a-z]"
        );
}
