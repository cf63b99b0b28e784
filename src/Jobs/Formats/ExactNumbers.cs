using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Jobs.Formats;

/// <summary>
/// Makes JSON carry every number to the bit. An array of numbers or points is written as its little-endian bytes in
/// base 64, because printing and parsing a solid's coordinates would cost more than sending them.
/// </summary>
internal static class ExactNumbers
{
    public static void AddTo(JsonSerializerOptions options)
    {
        options.NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals;
        options.Converters.Add(new Base64Array<Point3>());
        options.Converters.Add(new Base64Array<Point2>());
        options.Converters.Add(new Base64Array<StoredPoint2>());
        options.Converters.Add(new Base64Array<double>());
        options.Converters.Add(new Base64Array<int>());
    }

    private sealed class Base64Array<T> : JsonConverter<T[]>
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
