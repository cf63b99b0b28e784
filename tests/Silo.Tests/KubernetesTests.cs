using k8s;
using k8s.Models;
using StopeGrid.Fixtures;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>
/// The manifests, as a real API server validates them. The steps share one test, since the server is slow to start.
/// </summary>
[Trait("Tier", "Slow")]
public sealed class KubernetesTests : IDisposable
{
    private const string InNamespace = "--namespace=stopegrid";

    private readonly KubernetesApiServer _server = new();
    private readonly Scratch _scratch = new();

    public void Dispose()
    {
        _server.Dispose();
        _scratch.Dispose();
    }

    [Fact]
    public async Task The_manifests_apply_strictly_and_their_pods_are_admitted_where_invalid_copies_are_refused()
    {
        await _server.StartAsync();

        var applied = await OutputOfKubectlAsync(
            "apply",
            "--validate=strict",
            "--warnings-as-errors",
            "--kustomize",
            Manifests.Folder
        );

        Assert.Equal(
            Manifests.All.Count,
            applied.Split('\n').Count(line => line.EndsWith(" created", StringComparison.Ordinal))
        );
        await AssertRefusedWithAsync("livenessProbe", "livenesProbe", "unknown field");
        await AssertRefusedWithAsync("{seconds: 10}", "{seconds: 1000}", "terminationGracePeriodSeconds");
        await AssertRefusedWithAsync(
            "runAsNonRoot: true",
            "runAsNonRoot: false",
            "would violate PodSecurity \"restricted"
        );

        // Pod Security refuses only pods. A cluster's controllers would make them, and the account that they run under.
        await OutputOfKubectlAsync("create", "serviceaccount", "default", InNamespace);
        foreach (var pod in await ReadStoredPodsAsync())
        {
            var admitted = await TryPodAsync(pod);
            Assert.True(admitted.Code == 0, admitted.ToString());

            // Only the restricted level forbids this.
            pod.Spec.Containers.Single().SecurityContext.Capabilities = null;
            AssertRefused(await TryPodAsync(pod), "is forbidden: violates PodSecurity \"restricted");
        }
    }

    private static void AssertRefused(Exit exit, string reason)
    {
        Assert.NotEqual(0, exit.Code);
        Assert.Contains(reason, exit.Error);
    }

    private static V1Pod CreatePod(string name, V1PodTemplateSpec template) =>
        new()
        {
            ApiVersion = V1Pod.KubeApiVersion,
            Kind = V1Pod.KubeKind,
            Metadata = new V1ObjectMeta { Name = name, Labels = template.Metadata.Labels },
            Spec = template.Spec,
        };

    private async Task<V1Pod[]> ReadStoredPodsAsync()
    {
        var silos = KubernetesJson.Deserialize<V1Deployment>(
            await OutputOfKubectlAsync("get", "deployment/silo", "-o=json", InNamespace)
        );
        var redis = KubernetesJson.Deserialize<V1StatefulSet>(
            await OutputOfKubectlAsync("get", "statefulset/redis", "-o=json", InNamespace)
        );
        var claim = redis.Spec.VolumeClaimTemplates.Single().Name();
        redis.Spec.Template.Spec.Volumes =
        [
            new V1Volume
            {
                Name = claim,
                PersistentVolumeClaim = new V1PersistentVolumeClaimVolumeSource { ClaimName = claim },
            },
        ];
        return [CreatePod("silo", silos.Spec.Template), CreatePod("redis", redis.Spec.Template)];
    }

    private async Task AssertRefusedWithAsync(string text, string replacement, string reason)
    {
        var invalid = File.ReadAllText(Path.Combine(Manifests.Folder, "silos.yaml")).Replace(text, replacement);
        AssertRefused(await DryRunAsync(invalid), reason);
    }

    private Task<Exit> TryPodAsync(V1Pod pod) => DryRunAsync(KubernetesJson.Serialize(pod));

    /// <summary>A dry run passes through validation and admission, and stores nothing.</summary>
    private Task<Exit> DryRunAsync(string manifest) =>
        _server.KubectlAsync(
            "apply",
            "--dry-run=server",
            "--validate=strict",
            "--warnings-as-errors",
            InNamespace,
            "--filename",
            _scratch.Write("manifest.yaml", manifest)
        );

    private async Task<string> OutputOfKubectlAsync(params string[] arguments)
    {
        var exit = await _server.KubectlAsync(arguments);
        Assert.True(exit.Code == 0, exit.ToString());
        return exit.Output;
    }
}
