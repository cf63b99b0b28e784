using k8s;
using k8s.Models;
using StopeGrid.Fixtures;
using YamlDotNet.Core;
using YamlDotNet.Serialization;

namespace StopeGrid.Silo.Tests.Rig;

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

    public static Dictionary<object, object> ReadYaml(string path) =>
        new DeserializerBuilder()
            .Build()
            .Deserialize<Dictionary<object, object>>(
                new MergingParser(new Parser(new StringReader(File.ReadAllText(path))))
            );

    /// <summary>
    /// The silo's environment as the kubelet would make it, with the TLS secret in a folder, and each other secret's
    /// key as its value.
    /// </summary>
    public static Dictionary<string, string> SiloEnvironment(Scratch tls)
    {
        var container = SiloPod.Spec.Containers.Single();
        var secret = SiloPod.Spec.Volumes.Single(volume => volume.Secret is not null);
        var mount = container.VolumeMounts.Single(mounted => mounted.Name == secret.Name).MountPath;
        return container.Env.ToDictionary(
            variable => variable.Name,
            variable =>
                variable.ValueFrom switch
                {
                    null => variable.Value.StartsWith(mount + "/", StringComparison.Ordinal)
                        ? tls.Folder + variable.Value[mount.Length..]
                        : variable.Value,
                    { SecretKeyRef: { Name: "stopegrid" } from } => from.Key,
                    { FieldRef.FieldPath: "status.podIP" } => "127.0.0.1",
                    { ResourceFieldRef.Resource: "requests.cpu" } => $"{container.Resources.Requests["cpu"]}",
                    _ => throw new InvalidDataException($"{variable.Name} comes from somewhere unexpected."),
                }
        );
    }
}
