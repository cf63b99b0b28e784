using System.Net.Security;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Security;

/// <summary>
/// Mutual TLS for Orleans' connections. Host names are not checked, because silos are known only by addresses that
/// change.
/// </summary>
internal sealed class MutualTls
{
    private readonly X509Certificate2 _certificate;
    private readonly SslStreamCertificateContext _chain;
    private readonly X509ChainPolicy _trustPolicy;

    private MutualTls(CertificateWithChain own, X509ChainPolicy trustPolicy)
    {
        _certificate = own.Certificate;
        _trustPolicy = trustPolicy;
        // A peer that trusts only the root needs the intermediates, from whichever file has them.
        X509Certificate2Collection intermediates = [.. own.Chain, .. trustPolicy.CustomTrustStore];
        _chain = SslStreamCertificateContext.Create(own.Certificate, intermediates, offline: true);
    }

    /// <summary>Reads the STOPEGRID_TLS_ variables. Null where none is set.</summary>
    public static MutualTls? Read(EnvironmentVariables variables, TimeProvider time)
    {
        var own = Certificates.ReadCertificate(variables, "STOPEGRID_TLS", time);
        var trustPolicy = Certificates.ReadTrustPolicy(variables, "STOPEGRID_TLS_CA");
        if (own is null && trustPolicy is null)
            return null;
        if (own is null || trustPolicy is null)
        {
            throw new InputException(
                "STOPEGRID_TLS_CERT, STOPEGRID_TLS_KEY and STOPEGRID_TLS_CA go together. Set all three, or none."
            );
        }
        return new MutualTls(own, trustPolicy);
    }

    public void Configure(TlsOptions tls)
    {
        tls.LocalCertificate = _certificate;
        tls.RemoteCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
        tls.OnAuthenticateAsClient = (_, client) => ConfigureClient(client);
        tls.OnAuthenticateAsServer = (_, server) => ConfigureServer(server);
        tls.RemoteCertificateValidation = (_, peerChain, errors) =>
            CertificateTrust.Accepts(peerChain, errors & ~SslPolicyErrors.RemoteCertificateNameMismatch);
    }

    private void ConfigureClient(TlsClientAuthenticationOptions client)
    {
        client.TargetHost = "stopegrid";
        var options = (SslClientAuthenticationOptions)client.SslClientAuthenticationOptions;
        options.ClientCertificates = null;
        options.ClientCertificateContext = _chain;
        options.CertificateChainPolicy = _trustPolicy.Clone();
    }

    private void ConfigureServer(TlsServerAuthenticationOptions server)
    {
        var options = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
        options.ServerCertificateSelectionCallback = null;
        options.ServerCertificateContext = _chain;
        options.CertificateChainPolicy = _trustPolicy.Clone();
        // A resumed session keeps the peer's certificate, but not its intermediates.
        options.AllowTlsResume = false;
    }
}
