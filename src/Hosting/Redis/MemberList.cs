using System.Text.Json;
using StackExchange.Redis;

namespace StopeGrid.Hosting.Redis;

/// <summary>A silo's row in the list of members.</summary>
/// <param name="LastSeen">When the silo last wrote that it was alive, by its own clock.</param>
internal sealed record ListedSilo(SiloAddress Address, SiloStatus Status, int GatewayPort, DateTimeOffset LastSeen);

/// <summary>
/// A snapshot of the Redis hash in which Orleans lists a cluster's silos. Orleans' own reader is not used, since it
/// writes to Redis before it reads, and cannot restore a list.
/// </summary>
internal sealed class MemberList
{
    private const string Key = $"{ClusterIdentity.Id}/members/{ClusterIdentity.Id}";
    private const string VersionField = "Version";

    private MemberList(HashEntry[] fields)
    {
        Rows = Array.FindAll(fields, field => field.Name != VersionField);
        Version = (long)Array.Find(fields, field => field.Name == VersionField).Value;
        Silos = Array.ConvertAll(Rows, row => Parse(row.Value));
    }

    /// <summary>Rises with each change of membership. It is 0 where there is no list.</summary>
    public long Version { get; }

    /// <summary>Each silo's row, exactly as Orleans wrote it.</summary>
    public HashEntry[] Rows { get; }

    public IReadOnlyList<ListedSilo> Silos { get; }

    public IEnumerable<ListedSilo> Active => Silos.Where(silo => silo.Status == SiloStatus.Active);

    public static async Task<MemberList> ReadAsync(IDatabase redis) => new(await redis.HashGetAllAsync(Key));

    private static ListedSilo Parse(RedisValue json)
    {
        using var document = JsonDocument.Parse((byte[])json!);
        var row = document.RootElement;
        var address = row.GetProperty("SiloAddress").GetProperty("SiloAddress").GetString()!;
        return new ListedSilo(
            SiloAddress.FromParsableString(address),
            (SiloStatus)row.GetProperty("Status").GetInt32(),
            row.GetProperty("ProxyPort").GetInt32(),
            row.GetProperty("IAmAliveTime").GetDateTimeOffset()
        );
    }
}
