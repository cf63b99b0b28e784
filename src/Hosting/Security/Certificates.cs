using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using StopeGrid.Mining;

namespace StopeGrid.Hosting.Security;

/// <summary>A certificate with its private key, and all the certificates of its file.</summary>
/// <param name="Chain">The certificate itself, followed by any intermediate authorities.</param>
internal sealed record CertificateWithChain(X509Certificate2 Certificate, X509Certificate2Collection Chain);

/// <summary>Reads the PEM files that environment variables name.</summary>
internal static class Certificates
{
    /// <summary>Reads the files named by PREFIX_CERT and PREFIX_KEY. Null where neither is set.</summary>
    /// <exception cref="InputException">
    /// Only one is set, a file is unreadable, or the certificate has expired.
    /// </exception>
    public static CertificateWithChain? ReadCertificate(
        EnvironmentVariables variables,
        string prefix,
        TimeProvider time
    )
    {
        var certificatePath = variables.ReadText($"{prefix}_CERT");
        var keyPath = variables.ReadText($"{prefix}_KEY");
        if (certificatePath is null && keyPath is null)
            return null;
        if (certificatePath is null || keyPath is null)
            throw new InputException($"{prefix}_CERT and {prefix}_KEY go together. Set both, or neither.");
        try
        {
            using var fromPem = X509Certificate2.CreateFromPemFile(certificatePath, keyPath);
            var expiry = fromPem.NotAfter.ToUniversalTime();
            if (expiry < time.GetUtcNow())
                throw new InputException($"{prefix}_CERT ({certificatePath}) expired on {expiry:u}. Renew it.");
            // Windows cannot use a key for TLS as it comes from PEM.
            var certificate = X509CertificateLoader.LoadPkcs12(fromPem.Export(X509ContentType.Pkcs12), null);
            return new CertificateWithChain(certificate, ReadAll(certificatePath));
        }
        catch (Exception exception) when (PemFiles.IsReadError(exception))
        {
            throw new InputException(
                $"{prefix}_CERT ({certificatePath}) and {prefix}_KEY ({keyPath}) must be a certificate and its "
                    + $"unencrypted key, in PEM. {exception.Message}",
                exception
            );
        }
    }

    /// <summary>
    /// Reads the file of authorities that a variable names, and returns a policy that trusts them and no others. Null
    /// where the variable is not set.
    /// </summary>
    public static X509ChainPolicy? ReadTrustPolicy(EnvironmentVariables variables, string name)
    {
        if (variables.ReadText(name) is not { } path)
            return null;
        var policy = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
        };
        try
        {
            policy.CustomTrustStore.AddRange(ReadAll(path));
        }
        catch (Exception exception) when (PemFiles.IsReadError(exception))
        {
            throw new InputException(
                $"{name} ({path}) must hold an authority's certificate, in PEM. {exception.Message}",
                exception
            );
        }
        return policy;
    }

    private static X509Certificate2Collection ReadAll(string path)
    {
        X509Certificate2Collection certificates = [];
        certificates.ImportFromPemFile(path);
        if (certificates.Count == 0)
            throw new CryptographicException("It holds no certificate.");
        return certificates;
    }
}
