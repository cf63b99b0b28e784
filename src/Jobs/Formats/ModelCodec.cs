using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Jobs.Formats;

/// <summary>
/// A block model as bytes, exact to the bit. Arrays are copied whole, little-endian; docs/cluster.md gives the layout.
/// </summary>
internal static class ModelCodec
{
    public const int Format = 1;

    private static ReadOnlySpan<byte> Magic => "SGBM"u8;

    /// <summary>The length of the encoding, less its names and counts.</summary>
    public static long SizeOf(BlockModel model) =>
        24L * (model.Count + model.Sizes.Length)
        + (long)model.Count * (8 * model.Numbers.Count + 4 * model.Categories.Count);

    public static ReadOnlyMemory<byte> Encode(BlockModel model)
    {
        var stream = new MemoryStream(checked((int)SizeOf(model) + 1024));
        using var writer = new BinaryWriter(stream);
        writer.Write(Magic);
        writer.Write(Format);
        Write(writer, [model.Frame.Origin, model.Frame.U, model.Frame.V, model.Frame.W]);
        Write(writer, model.Centres);
        Write(writer, model.Sizes);
        writer.Write(model.Numbers.Count);
        foreach (var column in model.Numbers)
        {
            writer.Write(column.Name);
            Write(writer, column.Values);
        }
        writer.Write(model.Categories.Count);
        foreach (var column in model.Categories)
        {
            writer.Write(column.Name);
            Write(writer, column.Codes);
            writer.Write(column.Labels.Length);
            Array.ForEach(column.Labels, writer.Write);
        }
        return stream.GetBuffer().AsMemory(0, (int)stream.Length);
    }

    /// <exception cref="InvalidDataException">The bytes are not a whole model in this format.</exception>
    public static BlockModel Decode(ReadOnlyMemory<byte> bytes)
    {
        var segment = MemoryMarshal.TryGetArray(bytes, out var shared) ? shared : bytes.ToArray();
        using var reader = new BinaryReader(new MemoryStream(segment.Array!, segment.Offset, segment.Count));
        try
        {
            if (!reader.ReadBytes(Magic.Length).AsSpan().SequenceEqual(Magic))
                throw new InvalidDataException("It is not a StopeGrid block model.");
            if (reader.ReadInt32() is var format and not Format)
                throw new InvalidDataException($"It is in format {format}, and this release reads format {Format}.");
            var model = new BlockModel(
                Read<Point3>(reader) is [var origin, var u, var v, var w]
                    ? new Frame(origin, u, v, w)
                    : throw new FormatException(),
                Read<Point3>(reader),
                Read<Point3>(reader),
                Each(reader, () => new NumberColumn(reader.ReadString(), Read<double>(reader))),
                Each(reader, () =>
                    new CategoryColumn(reader.ReadString(), Read<int>(reader), Each(reader, reader.ReadString))
                )
            );
            return reader.BaseStream.Position == reader.BaseStream.Length ? model : throw new FormatException();
        }
        catch (Exception exception) when (exception is IOException or FormatException or ArgumentException)
        {
            throw new InvalidDataException("It is cut short or damaged.", exception);
        }
    }

    private static void Write<T>(BinaryWriter writer, T[] values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values.AsSpan()));
    }

    private static T[] Read<T>(BinaryReader reader)
        where T : unmanaged
    {
        var values = GC.AllocateUninitializedArray<T>(Count(reader, Unsafe.SizeOf<T>()));
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    private static T[] Each<T>(BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, Count(reader, 1)).Select(_ => read())];

    /// <summary>A count that the remaining bytes can hold, so that a false one cannot claim memory.</summary>
    private static int Count(BinaryReader reader, int bytesEach) =>
        reader.ReadInt32() is >= 0 and var count
        && (long)count * bytesEach <= reader.BaseStream.Length - reader.BaseStream.Position
            ? count
            : throw new FormatException();
}
