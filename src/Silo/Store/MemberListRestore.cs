using StackExchange.Redis;
using StopeGrid.Hosting.Redis;

namespace StopeGrid.Silo.Store;

/// <summary>Puts an earlier reading of the list of members back into Redis.</summary>
internal static class MemberListRestore
{
    /// <summary>
    /// Writes the rows of one reading over a later one, keeps its other rows, and gives the result a newer version.
    /// </summary>
    /// <returns>False, with nothing written, where the list has changed again since the later reading.</returns>
    public static async Task<bool> RestoreOverAsync(this MemberList earlier, MemberList damaged, IDatabase redis)
    {
        var version = Math.Max(earlier.Version, damaged.Version) + 1;
        var fields = earlier.Rows.SelectMany(row => new[] { row.Name, row.Value });
        return (bool)await redis.StepAsync("restore", [damaged.Version, version, .. fields]);
    }
}
