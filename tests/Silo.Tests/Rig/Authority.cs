using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using StopeGrid.Fixtures;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>A private certificate authority.</summary>
internal static class Authority
{
    /// <summary>Writes a new authority's ca.crt, and the tls.crt and tls.key that it has signed for 127.0.0.1.</summary>
    public static void Write(Scratch folder)
    {
        var (from, to) = (DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        using ECDsa rootKey = ECDsa.Create(ECCurve.NamedCurves.nistP256), key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var rootRequest = new CertificateRequest("CN=Test authority", rootKey, HashAlgorithmName.SHA256);
        rootRequest.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        using var root = rootRequest.CreateSelfSigned(from, to);

        var request = new CertificateRequest("CN=silo", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        request.CertificateExtensions.Add(
            new X509EnhancedKeyUsageExtension([new("1.3.6.1.5.5.7.3.1"), new("1.3.6.1.5.5.7.3.2")], critical: false));
        using var signed = request.Create(root, from, to, [1]);

        folder.Write("ca.crt", root.ExportCertificatePem());
        folder.Write("tls.crt", signed.ExportCertificatePem());
        folder.Write("tls.key", key.ExportPkcs8PrivateKeyPem());
    }
}
