using System.Net.Security;
using System.Security.Cryptography.X509Certificates;

namespace StopeGrid.Hosting.Security;

/// <summary>Judges a peer's certificate against a private authority, which may be a root or an intermediate.</summary>
internal static class Trust
{
    /// <summary>What .NET finds wrong with a sound chain that ends at no trusted root.</summary>
    private const X509ChainStatusFlags NoTrustedRoot =
        X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot;

    /// <param name="chain">Built with a policy from <see cref="Certificates.ReadTrust"/>.</param>
    public static bool Accepts(X509Chain? chain, SslPolicyErrors errors) =>
        errors == SslPolicyErrors.None
        || (
            errors == SslPolicyErrors.RemoteCertificateChainErrors && chain is not null && PassesThroughAuthority(chain)
        );

    /// <summary>
    /// .NET trusts only self-signed authorities, so an intermediate that is given without its root is sought here.
    /// </summary>
    private static bool PassesThroughAuthority(X509Chain chain) =>
        chain.ChainStatus.All(status => (status.Status & ~NoTrustedRoot) == 0)
        && chain
            .ChainElements.Skip(1)
            .Any(issuer =>
                chain.ChainPolicy.CustomTrustStore.Any(authority =>
                    authority.RawDataMemory.Span.SequenceEqual(issuer.Certificate.RawDataMemory.Span)
                )
            );
}
