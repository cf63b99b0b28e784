using System.CommandLine;
using StopeGrid.Application.SingleRaises;
using StopeGrid.Client.Printing;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid raise-check</c>: confirms a certificate from the problem alone, without any engine.</summary>
internal sealed class RaiseCheckCommand
{
    private readonly Command _command = new(
        "raise-check",
        "Confirm a raise's shape and bound from its certificate, in integers."
    );

    private readonly Argument<string> _problem = new("PROBLEM.json") { Description = "The problem that was solved." };

    private readonly Argument<string> _certificate = new("CERTIFICATE.json")
    {
        Description = "What raise --certificate wrote.",
    };

    private readonly Terminal _terminal;

    private RaiseCheckCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_problem);
        _command.Add(_certificate);
        _command.SetAction((parsed, cancellation) => Task.FromResult(Run(parsed, cancellation)));
    }

    public static Command Create(Terminal terminal) => new RaiseCheckCommand(terminal)._command;

    private int Run(ParseResult parsed, CancellationToken cancellation)
    {
        var problemPath = parsed.GetRequiredValue(_problem);
        var certificatePath = parsed.GetRequiredValue(_certificate);
        var check = CertificateVerifier.Verify(problemPath, certificatePath, _terminal, cancellation);
        _terminal.Print(RaiseText.FormatCheck(check));
        return check.Error is null ? ExitCode.Done : ExitCode.Failed;
    }
}
