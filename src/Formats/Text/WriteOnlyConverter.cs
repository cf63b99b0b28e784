using System.Text.Json;
using System.Text.Json.Serialization;

namespace StopeGrid.Formats.Text;

/// <summary>A JSON converter for a type that this program writes and never reads back.</summary>
internal sealed class WriteOnlyConverter<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException();

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => write(writer, value);
}
