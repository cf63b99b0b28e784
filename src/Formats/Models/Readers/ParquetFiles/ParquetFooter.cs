using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Parquet.Meta;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>Works around two limits of Parquet.Net in reading a file's footer, which holds its schema.</summary>
internal static class ParquetFooter
{
    private const string ThriftReaderType = "Parquet.Meta.Proto.ThriftCompactProtocolReader, Parquet";

    /// <summary>The first and last bytes of every Parquet file.</summary>
    public static ReadOnlySpan<byte> Signature => "PAR1"u8;

    /// <summary>
    /// Refuses a footer on which the library would loop for ever. The library parses a copy of the footer, which a
    /// <see cref="BoundedStream"/> around the file cannot protect. So its parser, which is not public, is first run
    /// here on a bounded copy.
    /// </summary>
    public static void Check(Stream file)
    {
        // A file ends with the footer, the footer's length, and the signature.
        Span<byte> tail = stackalloc byte[sizeof(int) + Signature.Length];
        var footerEnd = file.Length - tail.Length;
        file.Position = Math.Max(0, footerEnd);
        file.ReadExactly(tail);
        var footerLength = BinaryPrimitives.ReadInt32LittleEndian(tail);
        if (!tail.EndsWith(Signature) || footerLength <= 0 || footerLength > footerEnd)
            throw new InvalidDataException("It does not end with a Parquet footer.");

        var footer = new byte[footerLength];
        file.Position = footerEnd - footerLength;
        file.ReadExactly(footer);
        using var bounded = new BoundedStream(new MemoryStream(footer));
        ParseFooter(null, CreateThriftReader(bounded));
    }

    /// <summary>
    /// Changes the type of each float16 column, since the library refuses a schema that has one. The new type is one
    /// that it can decode: a pair of bytes, or a 16-bit integer where the column has the byte-stream-split encoding.
    /// </summary>
    /// <returns>The names of those columns.</returns>
    public static HashSet<string> RetypeFloat16Columns(FileMetaData footer)
    {
        var splitColumns = footer
            .RowGroups.SelectMany(group => group.Columns)
            .Select(chunk => chunk.MetaData!)
            .Where(chunk => chunk.Encodings.Contains(Encoding.BYTE_STREAM_SPLIT))
            .Select(chunk => chunk.PathInSchema[^1])
            .ToHashSet();
        HashSet<string> names = [];
        foreach (var element in footer.Schema.Where(element => element.LogicalType?.FLOAT16 is not null))
        {
            element.LogicalType = null;
            element.ConvertedType = splitColumns.Contains(element.Name) ? ConvertedType.UINT_16 : null;
            names.Add(element.Name);
        }
        return names;
    }

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(ThriftReaderType)]
    private static extern object CreateThriftReader(Stream stream);

    /// <param name="declaringType">Tells the runtime which type has the method. Its value is not used.</param>
    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern FileMetaData ParseFooter(
        FileMetaData? declaringType,
        [UnsafeAccessorType(ThriftReaderType)] object reader
    );
}
