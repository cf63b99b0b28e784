using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Jobs;

/// <summary>
/// Orders and outcomes as bytes: JSON, with arrays of numbers in base 64, since printing and parsing a solid's
/// coordinates would cost more than sending them. Only the release that packed them reads them.
/// </summary>
internal static class Packing
{
    private static readonly JsonSerializerOptions Options = Exact(new JsonSerializerOptions());

    /// <summary>Makes options carry plain data whole, and every number to the bit.</summary>
    public static JsonSerializerOptions Exact(JsonSerializerOptions options)
    {
        options.IncludeFields = true;
        options.NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals;
        foreach (
            var converter in (JsonConverter[])[new Raw<Point3>(), new Raw<Point2>(), new Raw<double>(), new Raw<int>()]
        )
        {
            options.Converters.Add(converter);
        }
        options.Converters.Add(new SubtypeConverter<WorkRequest>());
        options.Converters.Add(new SubtypeConverter<StopeRules>());
        options.Converters.Add(new SubtypeConverter<ShapeProof>());
        return options;
    }

    public static byte[] Pack<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static T Unpack<T>(ReadOnlySpan<byte> bytes) => JsonSerializer.Deserialize<T>(bytes, Options)!;

    private sealed class Raw<T> : JsonConverter<T[]>
        where T : unmanaged
    {
        public override T[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var bytes = reader.GetBytesFromBase64();
            if (bytes.Length % Unsafe.SizeOf<T>() != 0)
                throw new JsonException("An array of numbers is cut short.");
            var values = new T[bytes.Length / Unsafe.SizeOf<T>()];
            bytes.CopyTo(MemoryMarshal.AsBytes(values.AsSpan()));
            return values;
        }

        public override void Write(Utf8JsonWriter writer, T[] value, JsonSerializerOptions options) =>
            writer.WriteBase64StringValue(MemoryMarshal.AsBytes(value.AsSpan()));
    }
}
