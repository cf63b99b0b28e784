using System.CommandLine;
using StopeGrid.Client.Shell;
using StopeGrid.Formats.Raises;
using StopeGrid.Formats.Text;
using StopeGrid.Solver;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Client.Commands;

/// <summary><c>stopegrid raise-check</c>: confirms a certificate from the problem alone, without any engine.</summary>
internal static class RaiseCheckCommand
{
    public static Command Create()
    {
        var problem = new Argument<string>("PROBLEM.json") { Description = "The problem that was solved." };
        var certificate = new Argument<string>("CERTIFICATE.json") { Description = "What raise --certificate wrote." };
        var command = new Command("raise-check", "Confirm a raise's shape and bound from its certificate, in integers.")
        {
            problem,
            certificate,
        };
        command.SetAction(
            (parsed, cancellation) =>
                Task.FromResult(
                    Run(parsed.GetRequiredValue(problem), parsed.GetRequiredValue(certificate), cancellation)
                )
        );
        return command;
    }

    private static int Run(string problemPath, string certificatePath, CancellationToken cancellation)
    {
        var problem = ProblemFile.Read(problemPath, Terminal.Warn).Problem();
        var file = CertificateFile.Read(certificatePath);
        var checker = new CertificateChecker(
            problem with
            {
                Convexity = file.Convexity,
                FirstConvexRing = file.Rho,
            },
            cancellation
        );
        if (checker.Fault(file.Reach, file.Value, file.Certificate) is { } fault)
        {
            Console.WriteLine($"Not confirmed: {fault}.");
            return ExitCode.Failed;
        }

        var rule = file.Convexity switch
        {
            Convexity.None => "no",
            Convexity.Vertical => "vertical",
            _ => "vertical and ring",
        };
        var beyond = file.Rho > 0 ? $" beyond {Wording.Count(file.Rho, "ring")}" : "";
        Console.WriteLine(
            $"{RaiseCommand.Standing(file.Value, file.Certificate.Bound)}: confirmed, with {rule} convexity{beyond}"
        );
        return ExitCode.Done;
    }
}
