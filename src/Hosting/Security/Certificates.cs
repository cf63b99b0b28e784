using System.Net.Security;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using Orleans.Connections.Security;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Security;

/// <summary>A certificate with its key, and the rest of its file: the chain toward its authority.</summary>
internal sealed record Identity(X509Certificate2 Certificate, X509Certificate2Collection Chain);

/// <summary>Reads the PEM files that variables name.</summary>
internal static class Certificates
{
    /// <summary>From PREFIX_CERT and PREFIX_KEY; null where neither is set.</summary>
    public static Identity? ReadIdentity(Variables variables, string prefix)
    {
        var certificate = variables.Text($"{prefix}_CERT");
        var key = variables.Text($"{prefix}_KEY");
        if (certificate is null && key is null)
            return null;
        if (certificate is null || key is null)
            throw new InputException($"{prefix}_CERT and {prefix}_KEY go together. Set both, or neither.");
        return Reading(
            $"{prefix}_CERT ({certificate}) and {prefix}_KEY ({key}) must be a certificate and its unencrypted key",
            () =>
            {
                using var read = X509Certificate2.CreateFromPemFile(certificate, key);
                if (read.NotAfter < DateTime.Now)
                {
                    throw new InputException(
                        $"{prefix}_CERT ({certificate}) expired on {read.NotAfter.ToUniversalTime():u}. Renew it."
                    );
                }
                // Windows cannot use a key for TLS as it comes from PEM.
                return new Identity(
                    X509CertificateLoader.LoadPkcs12(read.Export(X509ContentType.Pkcs12), null),
                    ReadAll(certificate)
                );
            }
        );
    }

    /// <summary>Trust in the authorities of one file and no others; null where the variable is not set.</summary>
    public static X509ChainPolicy? ReadTrust(Variables variables, string name)
    {
        if (variables.Text(name) is not { } path)
            return null;
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        policy.CustomTrustStore.AddRange(
            Reading($"{name} ({path}) must hold an authority's certificate", () => ReadAll(path))
        );
        return policy;
    }

    /// <summary>
    /// Mutual TLS for Orleans' connections; null where it is not asked for. Silos come and go by address, so names are
    /// not checked.
    /// </summary>
    public static Action<TlsOptions>? ReadMutual(Variables variables)
    {
        var identity = ReadIdentity(variables, "STOPEGRID_TLS");
        var trust = ReadTrust(variables, "STOPEGRID_TLS_CA");
        if (identity is null && trust is null)
            return null;
        if (identity is null || trust is null)
        {
            throw new InputException(
                "STOPEGRID_TLS_CERT, STOPEGRID_TLS_KEY and STOPEGRID_TLS_CA go together. Set all three, or none."
            );
        }
        // A peer that trusts only the root needs the intermediates, from whichever file has them.
        var chain = SslStreamCertificateContext.Create(
            identity.Certificate,
            [.. identity.Chain, .. trust.CustomTrustStore],
            offline: true
        );
        return tls =>
        {
            tls.LocalCertificate = identity.Certificate;
            tls.RemoteCertificateMode = tls.ClientCertificateMode = RemoteCertificateMode.RequireCertificate;
            tls.OnAuthenticateAsClient = (_, client) =>
            {
                client.TargetHost = "stopegrid";
                var options = (SslClientAuthenticationOptions)client.SslClientAuthenticationOptions;
                options.ClientCertificates = null;
                options.ClientCertificateContext = chain;
                options.CertificateChainPolicy = trust.Clone();
            };
            tls.OnAuthenticateAsServer = (_, server) =>
            {
                var options = (SslServerAuthenticationOptions)server.SslServerAuthenticationOptions;
                options.ServerCertificateSelectionCallback = null;
                options.ServerCertificateContext = chain;
                options.CertificateChainPolicy = trust.Clone();
                // A resumed session keeps the caller's certificate, but not its intermediates.
                options.AllowTlsResume = false;
            };
            tls.RemoteCertificateValidation = (_, peer, errors) =>
                Trust.Accepts(peer, errors & ~SslPolicyErrors.RemoteCertificateNameMismatch);
        };
    }

    private static X509Certificate2Collection ReadAll(string path)
    {
        X509Certificate2Collection all = [];
        all.ImportFromPemFile(path);
        return all.Count > 0 ? all : throw new CryptographicException("It holds no certificate.");
    }

    private static T Reading<T>(string need, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception)
            when (exception is CryptographicException or IOException or UnauthorizedAccessException or ArgumentException
            )
        {
            throw new InputException($"{need}, in PEM. {exception.Message}", exception);
        }
    }
}
