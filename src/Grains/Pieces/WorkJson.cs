using System.Text.Json;
using StopeGrid.Jobs.Formats;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// Work requests and their results as bytes. These are domain types with no promise of their own, so only the release
/// that wrote them reads them: a job's work goes only to silos of its coordinator's release.
/// </summary>
internal static class WorkJson
{
    private static readonly JsonSerializerOptions Options = CreateOptions();

    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static T Read<T>(ReadOnlySpan<byte> bytes) => JsonSerializer.Deserialize<T>(bytes, Options)!;

    private static JsonSerializerOptions CreateOptions()
    {
        // Fields are included so that tuples travel whole.
        var options = new JsonSerializerOptions { IncludeFields = true };
        ExactNumbers.AddTo(options);
        options.Converters.Add(new SubtypeConverter<WorkRequest>());
        options.Converters.Add(new SubtypeConverter<StopeRules>());
        options.Converters.Add(new SubtypeConverter<ShapeProof>());
        return options;
    }
}
