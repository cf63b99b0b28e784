using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Parquet.Meta;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>
/// A stream that fails where it is read past its end. Parquet.Net takes the end of a stream for a byte of a number
/// that goes on, so on a damaged file it would otherwise read that number for ever.
/// </summary>
/// <param name="inner">Must be able to seek, and is left open.</param>
internal sealed class ParquetGuard(Stream inner) : Stream
{
    private const string ThriftReader = "Parquet.Meta.Proto.ThriftCompactProtocolReader, Parquet";

    private readonly long _length = inner.Length;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => _length;

    public override long Position
    {
        get => inner.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    /// <summary>
    /// The library copies the footer to a stream of its own, which cannot be guarded. So its parser, which is not
    /// public, is first run on a guarded copy.
    /// </summary>
    public static void CheckFooter(Stream file)
    {
        // A file ends with the footer, its length in four bytes, and "PAR1".
        Span<byte> tail = stackalloc byte[8];
        file.Position = Math.Max(0, file.Length - tail.Length);
        file.ReadExactly(tail);
        var length = BinaryPrimitives.ReadInt32LittleEndian(tail);
        if (!tail.EndsWith("PAR1"u8) || length <= 0 || length > file.Length - tail.Length)
            throw new InvalidDataException("It does not end with a Parquet footer.");
        var footer = new byte[length];
        file.Position = file.Length - tail.Length - length;
        file.ReadExactly(footer);
        using var guarded = new ParquetGuard(new MemoryStream(footer));
        ReadFooter(null, NewThriftReader(guarded));
    }

    public override int ReadByte() => inner.ReadByte() is >= 0 and var read ? read : throw PastTheEnd();

    public override int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin) =>
        inner.Seek(offset, origin) is var position && position <= _length ? position : throw PastTheEnd();

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private static InvalidDataException PastTheEnd() => new("A part of it runs past its end.");

    [UnsafeAccessor(UnsafeAccessorKind.Constructor)]
    [return: UnsafeAccessorType(ThriftReader)]
    private static extern object NewThriftReader(Stream stream);

    /// <param name="owner">Names the type that has the method, and is not used.</param>
    [UnsafeAccessor(UnsafeAccessorKind.StaticMethod, Name = "Read")]
    private static extern FileMetaData ReadFooter(
        FileMetaData? owner,
        [UnsafeAccessorType(ThriftReader)] object reader
    );
}
