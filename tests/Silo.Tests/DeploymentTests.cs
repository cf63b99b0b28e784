using System.Text.RegularExpressions;
using k8s.Models;
using StopeGrid.Fixtures;
using StopeGrid.Grains.Scheduling;
using StopeGrid.Hosting;
using StopeGrid.Silo.Tests.Support;
using static StopeGrid.Silo.Tests.Support.Manifests;

namespace StopeGrid.Silo.Tests;

/// <summary>Checks that the deployment files agree with each other and with the silo. Nothing is started.</summary>
public sealed class DeploymentTests : IDisposable
{
    private readonly Scratch _tls = new();

    public DeploymentTests() => TestAuthority.Write(_tls);

    public void Dispose() => _tls.Dispose();

    [Fact]
    public void Every_manifest_is_listed_holds_no_secret_and_would_fail_with_a_misspelt_field()
    {
        Assert.Equal(
            Directory.GetFiles(Folder).Select(Path.GetFileName).Order(),
            Files.Append("kustomization.yaml").Order()
        );
        Assert.Empty(All.OfType<V1Secret>());
        Assert.Equal(All.OfType<V1Namespace>().Single().Name(), Kustomization["namespace"]);
        var image = (Dictionary<object, object>)((List<object>)Kustomization["images"])[0];
        Assert.Equal(SiloDirectory.Release, image["newTag"]);
        Assert.ThrowsAny<YamlDotNet.Core.YamlException>(() =>
            Read(File.ReadAllText(Path.Combine(Folder, "silos.yaml")).Replace("livenessProbe", "livenesProbe"))
        );
    }

    [Fact]
    public void Every_selector_port_and_volume_refers_to_something()
    {
        static V1PodTemplateSpec Selected(IDictionary<string, string> labels) =>
            Assert.Single([SiloPod, RedisPod], pod => labels.All(pod.Metadata.Labels.Contains));
        static void HasPort(V1PodTemplateSpec pod, IntOrString port) =>
            Assert.Contains(port.Value, pod.Spec.Containers.Single().Ports.Select(open => open.Name));
        var silos = All.OfType<V1Deployment>().Single();
        var redis = All.OfType<V1StatefulSet>().Single();

        Assert.Same(SiloPod, Selected(silos.Spec.Selector.MatchLabels));
        Assert.Same(RedisPod, Selected(redis.Spec.Selector.MatchLabels));
        Assert.Same(SiloPod, Selected(All.OfType<V1PodDisruptionBudget>().Single().Spec.Selector.MatchLabels));
        Assert.Same(
            RedisPod,
            Selected(All.OfType<V1Service>().Single(service => service.Name() == redis.Spec.ServiceName).Spec.Selector)
        );
        var scaled = All.OfType<V2HorizontalPodAutoscaler>().Single().Spec.ScaleTargetRef;
        Assert.Equal((silos.ApiVersion, silos.Kind, silos.Name()), (scaled.ApiVersion, scaled.Kind, scaled.Name));
        foreach (var service in All.OfType<V1Service>())
            HasPort(Selected(service.Spec.Selector), service.Spec.Ports.Single().TargetPort);
        foreach (var policy in All.OfType<V1NetworkPolicy>().Select(policy => policy.Spec))
        {
            var pod = Selected(policy.PodSelector.MatchLabels);
            Assert.Equal(
                pod.Spec.Containers.Single().Ports.Select(port => port.Name),
                policy.Ingress.SelectMany(rule => rule.Ports).Select(port => port.Port.Value)
            );
            Assert.Contains(policy.Ingress.SelectMany(rule => rule.FromProperty ?? []), peer =>
                peer.PodSelector.MatchLabels.All(SiloPod.Metadata.Labels.Contains)
            );
        }
        Assert.All(SiloProbes(), probe => HasPort(SiloPod, probe.Port));
        Assert.Equal(
            SiloPod.Spec.Volumes.Select(volume => volume.Name),
            SiloPod.Spec.Containers[0].VolumeMounts.Select(mount => mount.Name)
        );
        var data = RedisPod.Spec.Containers[0].VolumeMounts.Single();
        Assert.Equal(redis.Spec.VolumeClaimTemplates.Single().Name(), data.Name);
        Assert.Contains($"--dir {data.MountPath} --appendonly yes", string.Join(' ', RedisPod.Spec.Containers[0].Args));
    }

    [Fact]
    public void The_manifests_the_image_and_the_Compose_file_agree_with_the_silo()
    {
        var environment = SiloVariables(_tls);
        var settings = new SiloSettings(new EnvironmentVariables(environment));
        var store = All.OfType<V1Service>().Single(service => service.Name() == "redis");
        int[] ports = [settings.Http.Port, settings.Silo.Port, settings.Gateway.Port];
        Assert.Empty(settings.UnknownVariables);
        Assert.Equal(ports, SiloPod.Spec.Containers[0].Ports.Select(port => port.ContainerPort));
        Assert.Equal($"{store.Name()}:{store.Spec.Ports[0].Port}", environment["STOPEGRID_REDIS"]);

        var image = File.ReadAllText(Path.Combine(Folders.Repository, "docker", "Dockerfile"));
        Assert.Contains($"\nUSER {SiloPod.Spec.SecurityContext.RunAsUser}\nEXPOSE {string.Join(' ', ports)}\n", image);
        var copied = Regex
            .Matches(image, @"^COPY ([^-].*) \S+$", RegexOptions.Multiline)
            .SelectMany(copy => copy.Groups[1].Value.Split(' '));
        Assert.All(copied, path => Assert.True(Path.Exists(Path.Combine(Folders.Repository, path)), path));

        AssertComposeSiloIsValid("silo-1");
        AssertComposeSiloIsValid("silo-2");
    }

    [Fact]
    public void A_silo_keeps_answering_while_the_service_forgets_it_and_still_has_time_to_hand_over()
    {
        var delay = SiloPod.Spec.Containers.Single().Lifecycle?.PreStop?.Sleep?.Seconds;

        Assert.True(delay >= 5);
        Assert.True(SiloPod.Spec.TerminationGracePeriodSeconds > delay + SiloSettings.ShutdownTimeout.TotalSeconds);
    }

    [Fact]
    public void Both_deployments_run_one_patched_Redis_with_snapshots_off()
    {
        // CVE-2025-49844
        var firstWithLuaFix = new Version(7, 2, 11);
        var redis = RedisPod.Spec.Containers.Single();
        var composed = ComposeService("redis");
        var release = Version.Parse(redis.Image["redis:".Length..]);

        // Each line of releases had its own fix, so a move to another line must look that one up.
        Assert.InRange(release, firstWithLuaFix, new Version(7, 3));
        Assert.Equal("", redis.Args.SkipWhile(word => word != "--save").ElementAtOrDefault(1));
        Assert.Equal(redis.Image, composed["image"]);
        // The last word is the password, which each gives in its own way.
        Assert.Equal(
            redis.Command.Concat(redis.Args).SkipLast(1),
            ((List<object>)composed["command"]).Cast<string>().SkipLast(1)
        );
    }

    private static void AssertComposeSiloIsValid(string name)
    {
        var environment = (Dictionary<object, object>)ComposeService(name)["environment"];
        // A substitution such as ${NAME:-default} is replaced by its text after the operator.
        var variables = environment.ToDictionary(
            pair => (string)pair.Key,
            pair => Regex.Replace((string)pair.Value, @"\$\{\w+:.(.*)\}", "$1")
        );
        Assert.Equal(name, variables["STOPEGRID_ADDRESS"]);
        variables["STOPEGRID_ADDRESS"] = "127.0.0.1";
        var settings = new SiloSettings(new EnvironmentVariables(variables));
        Assert.True(settings is { UnknownVariables: [], Token.IsSet: true, Redis.Password: not null });
        Assert.Contains(variables["STOPEGRID_REDIS"].Split(':')[0], ComposeServices.Keys);
        Assert.Contains(new Uri(variables["OTEL_EXPORTER_OTLP_TRACES_ENDPOINT"]).Host, ComposeServices.Keys);
    }
}
