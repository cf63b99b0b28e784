using System.Text.Json;
using StackExchange.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>A silo's row in the list of members.</summary>
/// <param name="LastSeen">When the silo last wrote that it was alive, by its own clock.</param>
internal sealed record ListedSilo(SiloAddress Address, SiloStatus Status, int GatewayPort, DateTimeOffset LastSeen);

/// <summary>
/// One reading of the hash in which Orleans lists a cluster's silos. Orleans' own reader is not used, since it writes
/// to Redis before it reads, and cannot put a list back.
/// </summary>
internal sealed class MemberList
{
    private const string Key = "stopegrid/members/stopegrid";
    private const string VersionField = "Version";

    private readonly HashEntry[] _rows;

    private MemberList(HashEntry[] fields)
    {
        _rows = Array.FindAll(fields, field => field.Name != VersionField);
        Version = (long)Array.Find(fields, field => field.Name == VersionField).Value;
        Silos = Array.ConvertAll(_rows, row => Parse(row.Value));
    }

    /// <summary>Rises with each change of membership. It is 0 where there is no list.</summary>
    public long Version { get; }

    public IReadOnlyList<ListedSilo> Silos { get; }

    public IEnumerable<ListedSilo> Active => Silos.Where(silo => silo.Status == SiloStatus.Active);

    public static async Task<MemberList> ReadAsync(IDatabase redis) => new(await redis.HashGetAllAsync(Key));

    /// <summary>
    /// Writes these rows over a later reading, keeps its other rows, and gives the result a newer version.
    /// </summary>
    /// <returns>False, with nothing written, where the list has changed again since that reading.</returns>
    public async Task<bool> RestoreOverAsync(MemberList damaged, IDatabase redis)
    {
        var version = Math.Max(Version, damaged.Version) + 1;
        var fields = _rows.SelectMany(row => new[] { row.Name, row.Value });
        return (bool)await redis.StepAsync("restore", [damaged.Version, version, .. fields]);
    }

    private static ListedSilo Parse(RedisValue json)
    {
        using var document = JsonDocument.Parse((byte[])json!);
        var row = document.RootElement;
        return new ListedSilo(
            SiloAddress.FromParsableString(row.GetProperty("SiloAddress").GetProperty("SiloAddress").GetString()!),
            (SiloStatus)row.GetProperty("Status").GetInt32(),
            row.GetProperty("ProxyPort").GetInt32(),
            row.GetProperty("IAmAliveTime").GetDateTimeOffset()
        );
    }
}
