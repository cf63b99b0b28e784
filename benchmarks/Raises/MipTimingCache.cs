using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Mining;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// Timings of the mip engine. They take minutes each, so they are stored in a file, and the fast engine can be timed
/// beside them again in seconds.
/// </summary>
/// <param name="path">The file, or null to store nothing.</param>
internal sealed class MipTimingCache(string? path)
{
    private const int CurrentFormat = 1;

    private static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        IgnoreReadOnlyProperties = true,
        Converters = { new JsonStringEnumConverter() },
    };

    private readonly List<Entry> _entries = ReadEntries(path);

    /// <summary>Returns the stored timing for the same file contents, back end, gap and limit, or null.</summary>
    public Timing? Find(string problemPath, RaiseOptions options, double limitSeconds)
    {
        var key = (Hash(problemPath), options.Backend, options.Gap, limitSeconds);
        return _entries.Find(entry => (entry.Sha256, entry.Backend, entry.Gap, entry.Limit) == key)?.Timing;
    }

    /// <summary>Times the mip engine, and stores the result.</summary>
    public async Task<Timing> MeasureAsync(
        string problemPath,
        RaiseOptions options,
        double limitSeconds,
        CancellationToken cancellation
    )
    {
        var mipOptions = options with { Engine = Engine.Mip };
        var timing = await Timing.MeasureInChildAsync(problemPath, mipOptions, limitSeconds, cancellation);
        var name = Path.GetFileNameWithoutExtension(problemPath);
        _entries.Add(new Entry(name, Hash(problemPath), options.Backend, options.Gap, limitSeconds, timing));
        if (path is not null)
        {
            var json = JsonSerializer.Serialize(new CacheFile(CurrentFormat, _entries), JsonOptions);
            await File.WriteAllTextAsync(path, json + "\n", cancellation);
        }

        return timing;
    }

    private static string Hash(string path) => Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));

    private static List<Entry> ReadEntries(string? path)
    {
        if (!File.Exists(path))
            return [];

        var file = JsonSerializer.Deserialize<CacheFile>(File.ReadAllText(path), JsonOptions);
        if (file is not { Format: CurrentFormat })
            throw new InputException($"{path} is not a file of baselines in format {CurrentFormat}. Name another.");
        return file.Entries;
    }

    private sealed record CacheFile(int Format, List<Entry> Entries);

    private sealed record Entry(
        string Problem,
        string Sha256,
        MipBackend Backend,
        double Gap,
        double Limit,
        Timing Timing
    );
}
