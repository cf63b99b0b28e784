using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Hosting.Security;
using StopeGrid.Jobs;
using StopeGrid.Remote;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

/// <summary>Clusters that are started as the Kubernetes manifests and the local script start them.</summary>
[Trait("Tier", "Slow")]
public sealed class DeployedClusterTests : IDisposable
{
    private readonly Scratch _tls = new();

    public void Dispose() => _tls.Dispose();

    /// <summary>Only the addresses, the ports and Redis's folder are replaced.</summary>
    [Fact]
    public async Task With_the_manifests_own_settings_two_silos_pass_their_probes_solve_over_TLS_and_refuse_strangers()
    {
        TestAuthority.Write(_tls);
        await using var cluster = new TestCluster(CreateRedisOfManifest());
        foreach (var (name, value) in Manifests.SiloVariables(_tls))
            cluster.Settings[name] = value;
        await cluster.StartAsync(hostedSilos: 2);
        cluster.Settings["STOPEGRID_HTTP_CA"] = _tls.PathOf("ca.crt");

        await AssertProbesPassAsync(cluster);
        await using (var client = cluster.ConnectToGateway())
            await TestMine.Small.AssertSameAsEmbeddedAsync(await client.SolveAsync(TestMine.Small.NewJob("tls")));
        await using (var client = cluster.ConnectOverHttp())
            Assert.Equal(2, (await client.GetStatusAsync("tls", TestCancellation)).Progress.Solved.Count);
        await AssertOtherAuthoritiesAreRefusedAsync(cluster);
    }

    [Fact]
    public async Task The_script_starts_a_cluster_and_leaves_nothing_running()
    {
        SkipWithoutRedis();
        Assert.SkipWhen(Programs.Find("bash") is null, "bash is not installed.");
        // Redis takes the first port, and each silo the next three, starting with HTTP.
        var redisPort = Ports.Take(7);
        var firstHttpPort = redisPort + 1;
        var secondHttpPort = redisPort + 4;
        using var state = new Scratch();
        var environment = new Dictionary<string, string>
        {
            ["PORT"] = $"{redisPort}",
            ["STATE"] = state.Folder,
            ["SILO"] = Tool.PathOf("stopegrid-silo"),
        };
        using var script = new Child(Path.Combine(Folders.Repository, "scripts", "local-cluster"), ["2"], environment);
        await script.PrintsAsync(
            $"Ready. Add --cluster 127.0.0.1:{redisPort} or --server http://127.0.0.1:{firstHttpPort} "
        );
        using var http = new HttpClient();
        var readiness = await http.GetStringAsync($"http://127.0.0.1:{secondHttpPort}/health/ready", TestCancellation);
        Assert.Equal("ready", readiness);

        script.Signal("TERM");

        Assert.Equal(0, (await script.ExitAsync()).Code);
        Assert.All([redisPort, firstHttpPort, secondHttpPort], port => Assert.True(Ports.IsFree(port)));
    }

    /// <summary>The password is the key of its secret, as in <see cref="Manifests.SiloVariables"/>.</summary>
    private static RedisServer CreateRedisOfManifest()
    {
        var container = Manifests.RedisPod.Spec.Containers[0];
        var password = container.Env.Single();
        var argumentsAfterFolder = container.Args.Skip(2);
        var arguments = argumentsAfterFolder.Select(word =>
            word.Replace($"$({password.Name})", password.ValueFrom.SecretKeyRef.Key)
        );
        return new RedisServer([.. arguments]);
    }

    private static async Task AssertProbesPassAsync(TestCluster cluster)
    {
        using var handler = new SocketsHttpHandler();
        var variables = new EnvironmentVariables(cluster.Settings);
        handler.SslOptions.CertificateChainPolicy = Certificates.ReadTrustPolicy(variables, "STOPEGRID_HTTP_CA");
        using var kubelet = new HttpClient(handler);
        var hostAndPort = new Uri(cluster.Silos[0].Url).Authority;
        foreach (var probe in Manifests.SiloProbes())
        {
            using var response = await kubelet.GetAsync(
                $"{probe.Scheme}://{hostAndPort}{probe.Path}",
                TestCancellation
            );
            Assert.True(response.IsSuccessStatusCode, probe.Path);
        }
    }

    private static async Task AssertOtherAuthoritiesAreRefusedAsync(TestCluster cluster)
    {
        using var otherFiles = new Scratch();
        TestAuthority.Write(otherFiles);
        cluster.Settings["STOPEGRID_TLS_CERT"] = otherFiles.PathOf("tls.crt");
        cluster.Settings["STOPEGRID_TLS_KEY"] = otherFiles.PathOf("tls.key");
        await using var withOtherCertificate = cluster.ConnectToGateway();
        foreach (var name in (string[])["STOPEGRID_TLS_CERT", "STOPEGRID_TLS_KEY", "STOPEGRID_TLS_CA"])
            cluster.Settings.Remove(name);
        await using var withNoCertificate = cluster.ConnectToGateway();
        cluster.Settings["STOPEGRID_HTTP_CA"] = otherFiles.PathOf("ca.crt");
        await using var trustingOtherAuthority = cluster.ConnectOverHttp();

        Assert.Contains("STOPEGRID_HTTP_CA", await ErrorOfAsync(trustingOtherAuthority));
        Assert.Contains("STOPEGRID_TLS_", await ErrorOfAsync(withOtherCertificate));
        Assert.Contains("STOPEGRID_TLS_", await ErrorOfAsync(withNoCertificate));
    }

    private static async Task<string> ErrorOfAsync(RemoteJobs client) =>
        (await Assert.ThrowsAsync<RunException>(() => client.ListAsync(1, TestCancellation))).Message;
}
