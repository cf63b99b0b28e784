using System.Security.Cryptography;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// A real kube-apiserver and its etcd, on loopback. It validates, admits and stores objects. There is no controller and
/// no node, so nothing runs.
/// </summary>
internal sealed class KubernetesApiServer : IDisposable
{
    private static readonly string[] Tools = ["etcd", "kube-apiserver", "kubectl"];

    private readonly Scratch _files = new();
    private readonly string _token = RandomNumberGenerator.GetHexString(32);
    private Child? _etcd;
    private Child? _server;

    /// <summary>Skips the test where a tool is missing.</summary>
    public async Task StartAsync()
    {
        foreach (var tool in Tools)
            Assert.SkipWhen(Programs.Find(tool) is null, $"{tool} is not installed.");
        var port = Ports.Take(3);
        var url = $"https://127.0.0.1:{port}";
        var etcdUrl = $"http://127.0.0.1:{port + 1}";
        _etcd = StartEtcd(etcdUrl, peerUrl: $"http://127.0.0.1:{port + 2}");
        await _etcd.PrintsAsync("ready to serve client requests");
        TestAuthority.Write(_files);
        _server = StartServer(port, etcdUrl);
        WriteKubeconfig(url);
        await _server.PrintsAsync("Serving securely");
        await Wait.ForAsync(
            "kube-apiserver to be ready",
            () => KubectlAsync("get", "--raw=/readyz"),
            exit => exit.Code == 0 || _server.HasExited
        );
        Assert.False(_server.HasExited, _server.Error);
    }

    /// <summary>Runs kubectl against this server alone, whatever the user's own settings are.</summary>
    public async Task<Exit> KubectlAsync(params string[] arguments)
    {
        using var kubectl = new Child(
            "kubectl",
            [$"--kubeconfig={_files.PathOf("kubeconfig")}", $"--cache-dir={_files.PathOf("cache")}", .. arguments],
            new Dictionary<string, string> { ["KUBERC"] = "off" }
        );
        return await kubectl.ExitAsync();
    }

    public void Dispose()
    {
        _server?.Dispose();
        _etcd?.Dispose();
        _files.Dispose();
    }

    private Child StartEtcd(string clientUrl, string peerUrl) =>
        new(
            "etcd",
            [
                "--name=test",
                $"--data-dir={_files.PathOf("etcd")}",
                $"--listen-client-urls={clientUrl}",
                $"--advertise-client-urls={clientUrl}",
                $"--listen-peer-urls={peerUrl}",
                $"--initial-advertise-peer-urls={peerUrl}",
                $"--initial-cluster=test={peerUrl}",
            ]
        );

    private Child StartServer(int port, string etcdUrl) =>
        new(
            "kube-apiserver",
            [
                "--bind-address=127.0.0.1",
                "--advertise-address=127.0.0.1",
                $"--secure-port={port}",
                $"--etcd-servers={etcdUrl}",
                // The default reconciler refuses to publish a loopback address.
                "--endpoint-reconciler-type=none",
                // Services are only numbered from this range, which is reserved for documentation.
                "--service-cluster-ip-range=192.0.2.0/24",
                $"--tls-cert-file={_files.PathOf("tls.crt")}",
                $"--tls-private-key-file={_files.PathOf("tls.key")}",
                $"--token-auth-file={_files.Write("tokens.csv", $"{_token},test,test,system:masters")}",
                "--authorization-mode=RBAC",
                $"--service-account-issuer=https://127.0.0.1:{port}",
                $"--service-account-key-file={_files.PathOf("tls.crt")}",
                $"--service-account-signing-key-file={_files.PathOf("tls.key")}",
            ]
        );

    private void WriteKubeconfig(string url) =>
        _files.Write(
            "kubeconfig",
            $$"""
            apiVersion: v1
            kind: Config
            current-context: test
            contexts:
              - name: test
                context: {cluster: test, user: test}
            clusters:
              - name: test
                cluster: {server: "{{url}}", certificate-authority: ca.crt}
            users:
              - name: test
                user: {token: "{{_token}}"}
            """
        );
}
