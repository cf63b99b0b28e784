using System.Net;
using System.Net.NetworkInformation;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

[Trait("Tier", "Slow")]
public sealed class TlsTests : IAsyncDisposable
{
    private readonly Scratch _files = new();
    private readonly TestCluster _cluster = new();

    public async ValueTask DisposeAsync()
    {
        await _cluster.DisposeAsync();
        _files.Dispose();
    }

    /// <summary>It runs over IPv6 where the machine has that loopback address, since no other test does.</summary>
    [Fact]
    public async Task Silos_and_clients_accept_an_intermediate_authority_in_either_file_and_refuse_other_issuers()
    {
        var root = new TestAuthority("Root");
        var upper = new TestAuthority("Upper", root);
        var issuer = new TestAuthority("Issuer", upper);
        _cluster.UseLoopback(HasIPv6Loopback() ? IPAddress.IPv6Loopback : IPAddress.Loopback);

        // One silo trusts the root, and has no workers. The other trusts only the issuer.
        UseCertificate(issuer, chain: [issuer, upper], trusted: [root]);
        await _cluster.StartAsync();
        await _cluster.AddHostedSiloAsync(workers: 0);
        await AssertGatewayAcceptsAsync(issuer, chain: [], trusted: [issuer, upper, root]);
        UseCertificate(issuer, chain: [issuer, upper, root], trusted: [issuer]);
        await _cluster.AddHostedSiloAsync(workers: 1);

        UseCertificate(issuer, chain: [issuer, upper], trusted: [root]);
        await using (var client = _cluster.ConnectToGateway())
            await TestMine.Tiny.AssertSameAsEmbeddedAsync(await client.SolveAsync(TestMine.Tiny.NewJob()));
        Assert.Single(await ListOverHttpsAsync(trusted: root));
        Assert.Single(await ListOverHttpsAsync(trusted: issuer));
        var sibling = new TestAuthority("Sibling", upper);
        await Assert.ThrowsAsync<RunException>(() => ListOverHttpsAsync(trusted: sibling));

        // Neither silo may accept these: one has the issuer's name and not its key, and the other's issuer has expired.
        var expired = new TestAuthority("Expired", issuer, hasExpired: true);
        await Task.WhenAll(
            AssertGatewayRefusesAsync(new TestAuthority("Issuer"), chain: [issuer, upper], trusted: [root]),
            AssertGatewayRefusesAsync(expired, chain: [expired, issuer, upper], trusted: [root])
        );
    }

    private static bool HasIPv6Loopback() =>
        NetworkInterface
            .GetAllNetworkInterfaces()
            .SelectMany(adapter => adapter.GetIPProperties().UnicastAddresses)
            .Any(unicast => unicast.Address.Equals(IPAddress.IPv6Loopback));

    /// <summary>Gives the silos and clients that are made from now on a new certificate.</summary>
    private void UseCertificate(TestAuthority issuer, TestAuthority[] chain, TestAuthority[] trusted)
    {
        var name = Path.GetRandomFileName();
        issuer.Issue(_files, name, chain);
        _files.Write($"{name}.ca", string.Concat(trusted.Select(authority => authority.Pem)));
        foreach (var prefix in (string[])["STOPEGRID_TLS", "STOPEGRID_HTTP"])
        {
            _cluster.Settings[$"{prefix}_CERT"] = _files.PathOf($"{name}.crt");
            _cluster.Settings[$"{prefix}_KEY"] = _files.PathOf($"{name}.key");
            _cluster.Settings[$"{prefix}_CA"] = _files.PathOf($"{name}.ca");
        }
    }

    private async Task AssertGatewayAcceptsAsync(TestAuthority issuer, TestAuthority[] chain, TestAuthority[] trusted)
    {
        UseCertificate(issuer, chain, trusted);
        await using var client = _cluster.ConnectToGateway();
        Assert.Empty(await client.ListAsync(1, TestCancellation));
    }

    private async Task AssertGatewayRefusesAsync(TestAuthority issuer, TestAuthority[] chain, TestAuthority[] trusted)
    {
        UseCertificate(issuer, chain, trusted);
        await using var client = _cluster.ConnectToGateway();
        var exception = await Assert.ThrowsAsync<RunException>(() => client.ListAsync(1, TestCancellation));
        Assert.Contains("STOPEGRID_TLS_", exception.Message);
    }

    private async Task<JobStatus[]> ListOverHttpsAsync(TestAuthority trusted)
    {
        UseCertificate(trusted, chain: [], trusted: [trusted]);
        await using var client = _cluster.ConnectOverHttp();
        return await client.ListAsync(10, TestCancellation);
    }
}
