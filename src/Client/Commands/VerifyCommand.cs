using System.CommandLine;
using StopeGrid.Application.Verifying;
using StopeGrid.Client.Options;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid verify</c>: rechecks any layout from its solids.</summary>
internal sealed class VerifyCommand
{
    private readonly Command _command = new("verify", "Recheck any layout against a project's rules, from its solids.");

    private readonly Argument<string> _layout = new("DIR")
    {
        Description =
            "A folder with stopes.obj and layout.json; or one file of solids (OBJ, STL, DXF, DTM), in metres.",
    };

    private readonly Option<bool> _json = new("--json") { Description = "Print the verdict as JSON." };
    private readonly ProjectOptions _project;
    private readonly Terminal _terminal;

    private VerifyCommand(Terminal terminal)
    {
        _terminal = terminal;
        _project = new ProjectOptions(_command, searches: false);
        _command.Add(_layout);
        _command.Add(_json);
        _command.SetAction(RunAsync);
    }

    public static Command Create(Terminal terminal) => new VerifyCommand(terminal)._command;

    private async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var verifier = new LayoutVerifier(Environment.ProcessorCount);
        var layoutPath = parsed.GetRequiredValue(_layout);
        var verified = await verifier.VerifyFilesAsync(_project.Read(parsed), layoutPath, _terminal, cancellation);

        var asJson = parsed.GetValue(_json);
        _terminal.Print(asJson ? VerificationText.FormatJson(verified) : VerificationText.FormatText(verified));
        return verified.KeepsToRules ? ExitCode.Done : ExitCode.Failed;
    }
}
