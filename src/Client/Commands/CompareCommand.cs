using System.CommandLine;
using StopeGrid.Application;
using StopeGrid.Application.Comparing;
using StopeGrid.Baselines;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Mining;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid compare</c>: the classic methods beside StopeGrid, under one project's rules.</summary>
internal sealed class CompareCommand
{
    private readonly Command _command = new(
        "compare",
        "Lay out a mine by the classic methods and by StopeGrid, and print one table."
    );

    private readonly Option<string> _methods = new("--methods")
    {
        Description = $"Run only these, with commas between: {string.Join(", ", AllMethodNames())}.",
        HelpName = "NAMES",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "Write each method's layout in a folder under this one.",
        HelpName = "DIR",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the figures as JSON." };
    private readonly ProjectOptions _project;
    private readonly RunOptions _run;
    private readonly Terminal _terminal;

    private CompareCommand(Terminal terminal)
    {
        _terminal = terminal;
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        _command.Add(_methods);
        _command.Add(_out);
        _command.Add(_json);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new CompareCommand(terminal)._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var methods = ParseMethods(parsed.GetValue(_methods));
        await using var run = new CommandRun(_command.Name, _run.Read(parsed), _terminal);
        var comparer = new MethodComparer(run.Runner, run.Threads, run.Progress);
        var compared = await comparer.CompareAsync(_project.Read(parsed), methods, parsed.GetValue(_out), cancellation);

        run.Progress.Close();
        _terminal.WarnAll(compared.Warnings);
        var table = new ComparisonTable(compared.Results, compared.UpperBound);
        _terminal.Print(parsed.GetValue(_json) ? table.FormatJson() : table.FormatText());
        return ExitCode.Done;
    }

    /// <summary>Gives the named methods in their standard order, or all the methods where none is named.</summary>
    private static Method[] ParseMethods(string? names)
    {
        if (names is null)
            return Enum.GetValues<Method>();
        var methods = names.Split(',', StringSplitOptions.TrimEntries).Select(ParseMethod);
        return [.. methods.Distinct().Order()];
    }

    private static Method ParseMethod(string name)
    {
        foreach (var method in Enum.GetValues<Method>())
        {
            if (MethodNames.NameOf(method) == name)
                return method;
        }
        var suggestion = Wording.Suggest(name, AllMethodNames());
        throw new InputException($"--methods cannot be {Wording.Quote(name)}. {suggestion}");
    }

    private static IEnumerable<string> AllMethodNames() => Enum.GetValues<Method>().Select(MethodNames.NameOf);
}
