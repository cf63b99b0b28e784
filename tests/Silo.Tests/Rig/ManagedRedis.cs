using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>
/// A Redis whose usual user has only the rule that the manual gives: no INFO, no CONFIG, and nothing newer than Redis
/// 5.
/// </summary>
internal static class ManagedRedis
{
    /// <summary>Follows the address, for a user who may do anything.</summary>
    public const string AsOperator = ",user=operator,password=operator";

    /// <summary>The words of the access rule in docs/cluster.md.</summary>
    public static string[] Rule { get; } =
        Regex
            .Match(
                File.ReadAllText(Path.Combine(Folders.Repository, "docs", "cluster.md")),
                @"^~stopegrid\*[^`]*",
                RegexOptions.Multiline
            )
            .Value.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public static RedisServer Create() =>
        new([
            "--user",
            "default",
            "on",
            "nopass",
            .. Rule,
            "--user",
            "operator",
            "on",
            ">operator",
            "~*",
            "&*",
            "+@all",
        ]);
}
