using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// Validates a peer's certificate against a private authority, which may be a root or an intermediate.
/// </summary>
internal static class CertificateTrust
{
    /// <summary>The statuses that .NET gives to a chain that is valid but ends at no trusted root.</summary>
    private const X509ChainStatusFlags NoTrustedRoot =
        X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;

    /// <param name="chain">Built with a policy from <see cref="Certificates.ReadTrustPolicy"/>.</param>
    public static bool Accepts(X509Chain? chain, SslPolicyErrors errors)
    {
        if (errors == SslPolicyErrors.None)
            return true;
        if (errors != SslPolicyErrors.RemoteCertificateChainErrors || chain is null)
            return false;

        // .NET trusts only self-signed authorities, so an intermediate that is given without its root is sought here.
        var lacksOnlyTrustedRoot = chain.ChainStatus.All(status => (status.Status & ~NoTrustedRoot) == 0);
        var issuers = chain.ChainElements.Skip(1).Select(element => element.Certificate);
        return lacksOnlyTrustedRoot && issuers.Any(issuer => IsTrusted(issuer, chain.ChainPolicy));
    }

    private static bool IsTrusted(X509Certificate2 issuer, X509ChainPolicy policy) =>
        policy.CustomTrustStore.Any(authority => authority.RawDataMemory.Span.SequenceEqual(issuer.RawDataMemory.Span));
}
