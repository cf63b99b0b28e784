using System.Text.RegularExpressions;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// A Redis like a managed service's. Its default user has only the access rule that docs/cluster.md gives: no INFO, no
/// CONFIG, and no command newer than Redis 5.
/// </summary>
internal static class ManagedRedis
{
    /// <summary>Added to the address, it connects as a user who may do anything.</summary>
    public const string AsOperator = ",user=operator,password=operator";

    /// <summary>The words of the access rule in docs/cluster.md.</summary>
    public static string[] Rule { get; } = ReadRule();

    public static RedisServer Create()
    {
        string[] defaultUser = ["--user", "default", "on", "nopass", .. Rule];
        string[] operatorUser = ["--user", "operator", "on", ">operator", "~*", "&*", "+@all"];
        return new RedisServer([.. defaultUser, .. operatorUser]);
    }

    private static string[] ReadRule()
    {
        var manual = File.ReadAllText(Path.Combine(Folders.Repository, "docs", "cluster.md"));
        var rule = Regex.Match(manual, @"^~stopegrid\*[^`]*", RegexOptions.Multiline).Value;
        return rule.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
