using System.Text.Json;
using System.Text.Json.Serialization;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// Writes an object of an abstract type as a pair: the name of its concrete type, and its properties. A new kind of
/// work or a new shape family therefore needs no registration. Type names change between releases, so this is only for
/// JSON that the same release reads.
/// </summary>
internal sealed class SubtypeConverter<TBase> : JsonConverter<TBase>
    where TBase : class
{
    private const string AssemblyPrefix = "StopeGrid.";

    public override TBase Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        reader.Read();
        var type = Resolve(reader.GetString() ?? "");
        reader.Read();
        var value = (TBase)JsonSerializer.Deserialize(ref reader, type, options)!;
        reader.Read();
        return value;
    }

    public override void Write(Utf8JsonWriter writer, TBase value, JsonSerializerOptions options)
    {
        var type = value.GetType();
        writer.WriteStartArray();
        writer.WriteStringValue($"{type.Assembly.GetName().Name}:{type.FullName}");
        JsonSerializer.Serialize(writer, value, type, options);
        writer.WriteEndArray();
    }

    /// <summary>Only StopeGrid's own subtypes of the base are made, whatever a message names.</summary>
    private static Type Resolve(string name)
    {
        Type? type = null;
        if (name.Split(':') is [var assembly, var typeName] && IsOwnAssembly(assembly) && !typeName.Contains('['))
            type = System.Reflection.Assembly.Load(assembly).GetType(typeName);
        if (type is null || !type.IsSubclassOf(typeof(TBase)))
            throw new JsonException($"This release has no {typeof(TBase).Name} named {name}.");
        return type;
    }

    private static bool IsOwnAssembly(string name) =>
        name.StartsWith(AssemblyPrefix, StringComparison.Ordinal)
        && name.All(letter => char.IsAsciiLetter(letter) || letter == '.');
}
