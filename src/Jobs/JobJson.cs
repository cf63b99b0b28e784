using System.Text.Json;
using System.Text.Json.Serialization;

namespace StopeGrid.Jobs;

/// <summary>The JSON of all that one release writes and another may read: designs, layouts, and the HTTP API.</summary>
internal static class JobJson
{
    /// <summary>Passes over what a newer release has added.</summary>
    public static readonly JsonSerializerOptions Options = Configure(new JsonSerializerOptions());

    /// <summary>For a design: a rule that was passed over would give a wrong layout.</summary>
    public static readonly JsonSerializerOptions Strict = new(Options)
    {
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower;
        options.RespectNullableAnnotations = options.RespectRequiredConstructorParameters = true;
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.SnakeCaseLower, allowIntegerValues: false));
        return Packing.Exact(options);
    }

    public static byte[] Write<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    /// <exception cref="JsonException">The bytes are not a whole <typeparamref name="T"/>.</exception>
    public static T Read<T>(ReadOnlySpan<byte> bytes, JsonSerializerOptions? options = null) =>
        JsonSerializer.Deserialize<T>(bytes, options ?? Options) ?? throw new JsonException("It is null.");
}
