using System.Text.Json;
using System.Text.Json.Serialization;

namespace StopeGrid.Jobs.Formats;

/// <summary>
/// The style of all JSON that one release writes and another may read: stored jobs and the HTTP API. Give it only types
/// that were made to be stored or sent, and never a domain type.
/// </summary>
internal static class JobJson
{
    /// <summary>Passes over members that a newer release has added.</summary>
    public static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions());

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        options.RespectNullableAnnotations = true;
        options.RespectRequiredConstructorParameters = true;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false));
        ExactNumbers.AddTo(options);
        return options;
    }

    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    /// <exception cref="JsonException">The bytes are not a whole <typeparamref name="T"/>.</exception>
    public static T Read<T>(ReadOnlySpan<byte> bytes, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(bytes, options ?? Options) ?? throw new JsonException("It is null.");
}
