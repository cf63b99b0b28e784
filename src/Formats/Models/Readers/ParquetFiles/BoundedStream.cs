namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>
/// A stream that throws when a single byte is read, or a position is sought, past its end. Parquet.Net takes the -1
/// that ends an ordinary stream for another byte of a variable-length integer, so on a damaged file it would never
/// stop.
/// </summary>
/// <param name="inner">A stream that can seek. It is left open.</param>
internal sealed class BoundedStream(Stream inner) : Stream
{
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

    public override int ReadByte()
    {
        var value = inner.ReadByte();
        if (value < 0)
            throw PastTheEnd();
        return value;
    }

    public override int Read(byte[] buffer, int offset, int count) => inner.Read(buffer, offset, count);

    public override long Seek(long offset, SeekOrigin origin)
    {
        var position = inner.Seek(offset, origin);
        if (position > _length)
            throw PastTheEnd();
        return position;
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    private static InvalidDataException PastTheEnd() => new("A part of it runs past its end.");
}
