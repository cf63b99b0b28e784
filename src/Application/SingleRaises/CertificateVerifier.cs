using StopeGrid.Formats.Raises;
using StopeGrid.Solver.Proofs;

namespace StopeGrid.Application.SingleRaises;

/// <summary>A certificate that was checked against its problem.</summary>
/// <param name="Error">What is wrong with the shape or the bound; null where both are confirmed.</param>
internal sealed record CheckedCertificate(CertificateFile File, string? Error);

/// <summary>The use case of confirming a raise's shape and bound from its certificate, without any engine.</summary>
internal static class CertificateVerifier
{
    public static CheckedCertificate Verify(
        string problemPath,
        string certificatePath,
        IMessageSink messages,
        CancellationToken cancellation
    )
    {
        var cells = ProblemFile.Read(problemPath, messages.Warn).ToRaiseProblem();
        var file = CertificateFile.Read(certificatePath);
        var problem = cells with { Convexity = file.Convexity, FirstConvexRing = file.Rho };
        var checker = new CertificateChecker(problem, cancellation);
        return new CheckedCertificate(file, checker.FindError(file.Reach, file.Value, file.Certificate));
    }
}
