using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using StopeGrid.Fixtures;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>A private certificate authority.</summary>
internal sealed class TestAuthority
{
    private const string ServerAuthentication = "1.3.6.1.5.5.7.3.1";
    private const string ClientAuthentication = "1.3.6.1.5.5.7.3.2";

    private static readonly DateTimeOffset Yesterday = DateTimeOffset.UtcNow.AddDays(-1);
    private static readonly DateTimeOffset Tomorrow = Yesterday.AddDays(2);

    private readonly X509SignatureGenerator _signer;
    private readonly X500DistinguishedName _name;

    /// <param name="parent">Null for a root.</param>
    public TestAuthority(string name, TestAuthority? parent = null, bool hasExpired = false)
    {
        var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        _signer = X509SignatureGenerator.CreateForECDsa(key);
        _name = new X500DistinguishedName($"CN={name}");
        var request = new CertificateRequest(_name, key, HashAlgorithmName.SHA256);
        request.CertificateExtensions.Add(X509BasicConstraintsExtension.CreateForCertificateAuthority());
        Pem = (parent ?? this).Sign(request, hasExpired ? Yesterday.AddHours(1) : Tomorrow);
    }

    /// <summary>The authority's own certificate.</summary>
    public string Pem { get; }

    /// <summary>Writes a new authority's ca.crt, and the tls.crt and tls.key that it has signed for loopback.</summary>
    public static void Write(Scratch folder)
    {
        var root = new TestAuthority("Test authority");
        folder.Write("ca.crt", root.Pem);
        root.Issue(folder, "tls");
    }

    /// <summary>Writes NAME.crt, which is for loopback and ends with the given chain, and NAME.key.</summary>
    public void Issue(Scratch folder, string name, params TestAuthority[] chain)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=silo", key, HashAlgorithmName.SHA256);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        names.AddIpAddress(IPAddress.IPv6Loopback);
        request.CertificateExtensions.Add(names.Build());
        OidCollection usages = [new Oid(ServerAuthentication), new Oid(ClientAuthentication)];
        request.CertificateExtensions.Add(new X509EnhancedKeyUsageExtension(usages, critical: false));
        folder.Write($"{name}.crt", Sign(request, Tomorrow) + string.Concat(chain.Select(authority => authority.Pem)));
        folder.Write($"{name}.key", key.ExportPkcs8PrivateKeyPem());
    }

    private string Sign(CertificateRequest request, DateTimeOffset until)
    {
        using var signed = request.Create(_name, _signer, Yesterday, until, RandomNumberGenerator.GetBytes(8));
        return signed.ExportCertificatePem() + "\n";
    }
}
