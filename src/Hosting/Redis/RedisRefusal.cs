using System.Text.RegularExpressions;
using StackExchange.Redis;

namespace StopeGrid.Hosting.Redis;

/// <summary>Why a Redis that is running refuses a call. Unlike an outage, this lasts until an operator acts.</summary>
/// <param name="Message">The cause, what Redis said, and the remedy. It holds no password and no job's data.</param>
internal sealed partial record RedisRefusal(RefusalKind Kind, string Message)
{
    public static readonly RedisRefusal ClusterMode = new(
        RefusalKind.Setup,
        "Redis is in cluster mode, where one script cannot change all of a job's keys. "
            + "Use a Redis with one primary and \"cluster-enabled no\"."
    );

    public static readonly RedisRefusal Password = new(
        RefusalKind.Setup,
        $"Redis refused the password or the certificate. Check {RedisConnection.PasswordVariable} on the silos."
    );

    /// <summary>A reply is quoted up to this many characters, so that the message stays readable.</summary>
    private const int MaxQuotedLength = 200;

    private static readonly RedisRefusal Replica = new(
        RefusalKind.State,
        "Redis is a read-only replica (READONLY). Point STOPEGRID_REDIS at the primary, or promote this one."
    );

    /// <summary>A reply's wording depends on the version of Redis, and on whether a script made the call.</summary>
    private static readonly Rule[] Rules =
    [
        new Rule(@"\bOOM\b", RefusalKind.Memory, "Redis is out of memory", "Delete old jobs, or raise its maxmemory."),
        new Rule(
            @"\bMISCONF\b",
            RefusalKind.State,
            "Redis cannot write to its disk",
            "Free or mend the disk: see its log."
        ),
        new Rule(
            @"\bNOREPLICAS\b",
            RefusalKind.State,
            "Redis has too few replicas to accept a write",
            "Restore them, or lower its min-replicas-to-write."
        ),
        new Rule(
            @"\bNOPERM\b|user executing the script|ACL failure",
            RefusalKind.Setup,
            "Redis's access rules refuse a command (NOPERM)",
            "Give the user the keys ~stopegrid* and the commands in docs/cluster.md."
        ),
        new Rule(
            "unknown (redis )?command|disabled in the command-map",
            RefusalKind.Setup,
            "Redis lacks a command",
            "Use Redis 5 or later, with scripting, and rename or disable none of the commands in docs/cluster.md."
        ),
        new Rule("non deterministic", RefusalKind.Setup, "Redis is too old", "Use Redis 5 or later."),
    ];

    /// <summary>Null for an outage, which ends by itself, and for an exception that is not from Redis.</summary>
    public static RedisRefusal? FromException(Exception exception, IConnectionMultiplexer redis) =>
        exception switch
        {
            RedisServerException or RedisCommandException => FromReply(exception.Message),
            // The client library holds back a write while it knows of no primary, and then reports a time-out.
            RedisException or RedisTimeoutException when HasOnlyReplicas(redis) => Replica,
            _ => null,
        };

    /// <summary>Null where the error reply says to try again.</summary>
    public static RedisRefusal? FromReply(string reply)
    {
        if (TransientReply().IsMatch(reply))
            return null;
        if (ReplicaReply().IsMatch(reply))
            return Replica;
        if (PasswordReply().IsMatch(reply))
            return Password;
        if (ClusterReply().IsMatch(reply))
            return ClusterMode;
        var quoted = Quote(reply);
        var rule = Rules.FirstOrDefault(rule => Regex.IsMatch(reply, rule.Pattern, RegexOptions.IgnoreCase));
        if (rule is null)
            return new RedisRefusal(RefusalKind.State, $"Redis refuses a command: {quoted}. See its log.");
        return new RedisRefusal(rule.Kind, $"{rule.Cause}: {quoted}. {rule.Remedy}");
    }

    private static bool HasOnlyReplicas(IConnectionMultiplexer redis) =>
        redis.GetServers().All(server => server is { IsConnected: true, IsReplica: true });

    private static string Quote(string reply)
    {
        var words = IrrelevantDetail()
            .Replace(reply, "")
            .Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var text = string.Join(' ', words).TrimEnd('.');
        if (text.Length > MaxQuotedLength)
            text = text[..MaxQuotedLength] + "...";
        return $"\"{text}\"";
    }

    [GeneratedRegex(@"\b(LOADING|BUSY|TRYAGAIN|MASTERDOWN|NOSCRIPT)\b")]
    private static partial Regex TransientReply();

    [GeneratedRegex(@"\bREADONLY\b|cannot be issued to a replica")]
    private static partial Regex ReplicaReply();

    [GeneratedRegex(@"\b(NOAUTH|WRONGPASS)\b")]
    private static partial Regex PasswordReply();

    [GeneratedRegex(@"\b(CROSSSLOT|CLUSTERDOWN|MOVED)\b|non local key|(same|single) slot")]
    private static partial Regex ClusterReply();

    /// <summary>
    /// A script's line number and hash, and the arguments that Redis repeats after an unknown command.
    /// </summary>
    [GeneratedRegex(
        @"@user_script: ?\d+: -?| script: [0-9a-f]{40}.*|, with args beginning with:.*",
        RegexOptions.Singleline
    )]
    private static partial Regex IrrelevantDetail();

    /// <summary>The cause and the remedy for the error replies that match a regular expression.</summary>
    private sealed record Rule(string Pattern, RefusalKind Kind, string Cause, string Remedy);
}

internal enum RefusalKind
{
    /// <summary>Redis has reached its maxmemory.</summary>
    Memory,

    /// <summary>Redis is set up correctly, but its present state, such as a failed disk, stops writes.</summary>
    State,

    /// <summary>Redis, or the silo's access to it, is set up wrongly.</summary>
    Setup,
}
