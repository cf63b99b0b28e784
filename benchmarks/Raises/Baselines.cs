using System.Security.Cryptography;
using System.Text.Json;
using StopeGrid.Mining;
using StopeGrid.Solver;

namespace StopeGrid.Benchmarks.Raises;

/// <summary>
/// Timings of the paper's programme, kept in a file so that the fast engine can be timed beside them again in seconds.
/// </summary>
internal sealed class Baselines(string? path)
{
    private const int Format = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        IgnoreReadOnlyProperties = true,
        Converters = { new System.Text.Json.Serialization.JsonStringEnumConverter() },
    };

    private readonly List<Entry> _entries = Read(path);

    /// <summary>
    /// The kept timing of this very problem, back end, gap and limit; or a new one, which is then kept.
    /// </summary>
    /// <param name="mayRun">If false, the timing is null where none is kept.</param>
    public async Task<(Timing? Timing, bool WasKept)> OfAsync(
        string problem,
        RaiseOptions options,
        double limit,
        bool mayRun,
        CancellationToken cancellation
    )
    {
        var hash = Convert.ToHexStringLower(SHA256.HashData(await File.ReadAllBytesAsync(problem, cancellation)));
        if (
            _entries.Find(entry =>
                (entry.Sha256, entry.Backend, entry.Gap, entry.Limit) == (hash, options.Backend, options.Gap, limit)
            ) is
            { } kept
        )
        {
            return (kept.Timing, true);
        }
        if (!mayRun)
            return (null, false);

        var timing = await Timing.OfAsync(problem, options with { Engine = Engine.Mip }, limit, cancellation);
        _entries.Add(
            new Entry(Path.GetFileNameWithoutExtension(problem), hash, options.Backend, options.Gap, limit, timing)
        );
        if (path is not null)
        {
            await File.WriteAllTextAsync(
                path,
                JsonSerializer.Serialize(new Kept(Format, _entries), Json) + "\n",
                cancellation
            );
        }
        return (timing, false);
    }

    private static List<Entry> Read(string? path) =>
        !File.Exists(path) ? []
        : JsonSerializer.Deserialize<Kept>(File.ReadAllText(path), Json) is { Format: Format } kept ? kept.Entries
        : throw new InputException($"{path} is not a file of baselines in format {Format}. Name another.");

    private sealed record Kept(int Format, List<Entry> Entries);

    private sealed record Entry(
        string Problem,
        string Sha256,
        MipBackend Backend,
        double Gap,
        double Limit,
        Timing Timing
    );
}
