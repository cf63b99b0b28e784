using k8s;
using k8s.Models;
using StopeGrid.Fixtures;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>The objects that deploy/k8s lists, read strictly into the Kubernetes types.</summary>
internal static class Manifests
{
    public static readonly string Folder = Path.Combine(Folders.Repository, "deploy", "k8s");

    public static readonly Dictionary<object, object> Kustomization = ReadYaml(
        Path.Combine(Folder, "kustomization.yaml")
    );

    public static readonly string[] Files = [.. ((List<object>)Kustomization["resources"]).Cast<string>()];

    public static readonly List<object> All =
    [
        .. Files.SelectMany(file => Read(File.ReadAllText(Path.Combine(Folder, file)))),
    ];

    public static readonly string ComposeFile = Path.Combine(Folders.Repository, "docker", "compose.yaml");

    public static Dictionary<object, object> ComposeServices =>
        (Dictionary<object, object>)ReadYaml(ComposeFile)["services"];

    public static V1PodTemplateSpec SiloPod => All.OfType<V1Deployment>().Single().Spec.Template;

    public static V1PodTemplateSpec RedisPod => All.OfType<V1StatefulSet>().Single().Spec.Template;

    public static List<object> Read(string yaml) => KubernetesYaml.LoadAllFromString(yaml, strict: true);

    /// <summary>The YAML mapping of one service of the Compose file.</summary>
    public static Dictionary<object, object> ComposeService(string name) =>
        (Dictionary<object, object>)ComposeServices[name];

    public static IEnumerable<V1HTTPGetAction> SiloProbes()
    {
        var silo = SiloPod.Spec.Containers.Single();
        return [silo.StartupProbe.HttpGet, silo.ReadinessProbe.HttpGet, silo.LivenessProbe.HttpGet];
    }

    /// <summary>
    /// The silo's environment as the kubelet would make it. The TLS secret is in a folder, and each other secret has
    /// its key as its value.
    /// </summary>
    public static Dictionary<string, string> SiloVariables(Scratch tls)
    {
        var container = SiloPod.Spec.Containers.Single();
        var secret = SiloPod.Spec.Volumes.Single(volume => volume.Secret is not null);
        var mount = container.VolumeMounts.Single(mounted => mounted.Name == secret.Name).MountPath;
        return container.Env.ToDictionary(variable => variable.Name, ValueOf);

        string ValueOf(V1EnvVar variable) =>
            variable.ValueFrom switch
            {
                null when variable.Value.StartsWith(mount + "/", StringComparison.Ordinal) => tls.Folder
                    + variable.Value[mount.Length..],
                null => variable.Value,
                { SecretKeyRef: { Name: "stopegrid" } reference } => reference.Key,
                { FieldRef.FieldPath: "status.podIP" } => "127.0.0.1",
                { ResourceFieldRef.Resource: "requests.cpu" } => $"{container.Resources.Requests["cpu"]}",
                _ => throw new InvalidDataException($"{variable.Name} comes from somewhere unexpected."),
            };
    }

    private static Dictionary<object, object> ReadYaml(string path)
    {
        using var reader = File.OpenText(path);
        var parser = new MergingParser(new Parser(reader));
        return new DeserializerBuilder().Build().Deserialize<Dictionary<object, object>>(parser);
    }
}
