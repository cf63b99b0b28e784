using System.CommandLine;
using StopeGrid.Baselines;
using StopeGrid.Client.Running;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid compare</c>: the classic methods beside StopeGrid, under one project's rules.</summary>
internal sealed class CompareCommand
{
    private readonly Command _command = new(
        "compare",
        "Lay out a mine by the classic methods and by StopeGrid, and print one table."
    );
    private readonly Option<string> _out = new("--out")
    {
        Description = "Write each method's layout in a folder under this one.",
        HelpName = "DIR",
    };
    private readonly Option<bool> _json = new("--json") { Description = "Print the figures as JSON." };
    private readonly ProjectOptions _project;
    private readonly RunOptions _run;

    private readonly Option<string> _methods = new("--methods")
    {
        Description =
            $"Run only these, with commas between: {string.Join(", ", Enum.GetValues<Method>().Select(ComparisonTable.Name))}.",
        HelpName = "NAMES",
    };

    private CompareCommand()
    {
        _project = new ProjectOptions(_command);
        _run = new RunOptions(_command);
        foreach (var option in (Option[])[_methods, _out, _json])
            _command.Add(option);
        _command.SetAction(RunAsync);
    }

    public static Command Create() => new CompareCommand()._command;

    private static Method[] Methods(string? names)
    {
        var all = Enum.GetValues<Method>().ToDictionary(ComparisonTable.Name);
        Method Named(string name) =>
            all.TryGetValue(name, out var method)
                ? method
                : throw new InputException(
                    $"--methods cannot be {Wording.Quote(name)}. {Wording.Suggest(name, all.Keys)}"
                );
        return [.. (names?.Split(',', StringSplitOptions.TrimEntries).Select(Named) ?? all.Values).Distinct().Order()];
    }

    /// <summary>Prints each warning once, with the methods that it is about.</summary>
    private static void WarnOfLayouts(IEnumerable<MethodResult> results)
    {
        var methodsByWarning =
            from result in results
            from warning in result.Layout?.Warnings ?? []
            group ComparisonTable.Name(result.Method) by warning;
        foreach (var methods in methodsByWarning)
            Terminal.Warn($"{string.Join(", ", methods)}: {methods.Key}");
    }

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var methods = Methods(parsed.GetValue(_methods));
        await using var run = _run.Open(parsed);
        var project = _project.Read(parsed);
        string? Folder(Method method) =>
            parsed.GetValue(_out) is { } folder ? Path.Combine(folder, ComparisonTable.Name(method)) : null;
        foreach (var folder in methods.Select(Folder).OfType<string>())
            ResultWriter.Check(folder, project.Output, project.Inputs);

        using var progress = new ProgressDisplay(plain: _run.PrintsSpans(parsed));
        var (model, modelWarnings) = project.ReadModel(cancellation);
        string[] warnings = [.. project.Warnings, .. modelWarnings];
        foreach (var warning in warnings)
            progress.Note($"warning: {warning}");
        var comparison = new Comparison(model, project.Design, _run.Threads(parsed), cancellation);
        List<MethodResult> results = [];
        foreach (var method in methods)
        {
            progress.Begin(ComparisonTable.Title(method));
            results.Add(
                await comparison.RunAsync(method, design =>
                    run.Jobs.SolveAsync(_project.Name(parsed), model, design, null, cancellation)
                )
            );
        }
        var table = new ComparisonTable(results, comparison.Bound());
        foreach (var result in results)
        {
            if (result.Layout is { } layout && Folder(result.Method) is { } folder)
            {
                var mine = new MineResult(model, project.Design, layout) { InputWarnings = warnings };
                ResultWriter.Write(folder, mine, project.Output, project.Inputs, [], cancellation);
            }
        }
        progress.Dispose();
        WarnOfLayouts(results);
        Console.WriteLine(parsed.GetValue(_json) ? table.Json() : table.Text());
        return ExitCode.Done;
    }
}
