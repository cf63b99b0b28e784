using System.IO.Compression;
using System.Security.Cryptography;

namespace StopeGrid.Jobs;

/// <summary>
/// The list of chunks that make up a blob: a block model, a design, notes or a layout. Blobs are sent and stored in
/// chunks. A chunk is named by the SHA-256 of its content, and is kept gzipped.
/// </summary>
/// <param name="Bytes">The blob's length before compression.</param>
/// <param name="Chunks">The chunks' hashes, in order. Each chunk but the last holds <see cref="ChunkBytes"/>.</param>
[GenerateSerializer, Immutable, Alias("stopegrid.parcel")]
internal sealed record BlobManifest([property: Id(0)] long Bytes, [property: Id(1)] string[] Chunks)
{
    public const int ChunkBytes = 1 << 20;

    /// <summary>Gzip makes a chunk of random bytes a little longer. An extra eighth is more than enough.</summary>
    public const int MaxCompressedBytes = ChunkBytes + ChunkBytes / 8;

    /// <summary>Overlaps the round trips of a few chunks, without filling the connection with one blob.</summary>
    private const int MaxParallelTransfers = 4;

    /// <summary>A low level, which favours speed, since the user waits while a model is compressed.</summary>
    private const int CompressionLevel = 2;

    /// <summary>Splits a blob into chunks.</summary>
    /// <param name="chunks">Receives each chunk under its hash, as an uncompressed slice of the content.</param>
    public static BlobManifest Split(ReadOnlyMemory<byte> content, IDictionary<string, ReadOnlyMemory<byte>> chunks)
    {
        List<string> hashes = [];
        var rest = content;
        while (rest.Length > 0)
        {
            var chunk = rest[..Math.Min(rest.Length, ChunkBytes)];
            var hash = HashOf(chunk.Span);
            hashes.Add(hash);
            chunks[hash] = chunk;
            rest = rest[chunk.Length..];
        }
        return new BlobManifest(content.Length, [.. hashes]);
    }

    public static string HashOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static bool IsHash(string? text) =>
        text is { Length: 2 * SHA256.HashSizeInBytes } && text.All(char.IsAsciiHexDigitLower);

    public static byte[] Compress(ReadOnlySpan<byte> content)
    {
        using var compressed = new MemoryStream();
        var options = new ZLibCompressionOptions { CompressionLevel = CompressionLevel };
        using (var gzip = new GZipStream(compressed, options))
            gzip.Write(content);
        return compressed.ToArray();
    }

    /// <summary>Decompresses a chunk, never past the end of the destination, and returns its length.</summary>
    /// <exception cref="InvalidDataException">The chunk does not fit, or its content has another hash.</exception>
    public static int Decompress(string hash, byte[] compressed, Span<byte> destination)
    {
        using var gzip = new GZipStream(new MemoryStream(compressed), CompressionMode.Decompress);
        var length = gzip.ReadAtLeast(destination, destination.Length, throwOnEndOfStream: false);
        var isTooLong = gzip.ReadByte() >= 0;
        if (isTooLong || HashOf(destination[..length]) != hash)
            throw new InvalidDataException($"Chunk {hash} is too long, or its content has another hash.");
        return length;
    }

    /// <summary>Uploads or downloads chunks, a few at a time.</summary>
    public static Task TransferAsync<T>(
        IEnumerable<T> chunks,
        Func<T, CancellationToken, Task> transfer,
        CancellationToken cancellation
    )
    {
        var options = new ParallelOptions
        {
            MaxDegreeOfParallelism = MaxParallelTransfers,
            CancellationToken = cancellation,
        };
        return Parallel.ForEachAsync(chunks, options, (chunk, stop) => new ValueTask(transfer(chunk, stop)));
    }

    /// <summary>True where the length fits in one array, and there is one valid hash for each chunk of it.</summary>
    public bool IsWellFormed() =>
        Bytes > 0
        && Bytes <= Array.MaxLength
        && Chunks?.Length == (Bytes + ChunkBytes - 1) / ChunkBytes
        && Chunks.All(IsHash);

    /// <summary>Fetches the chunks, checks each against its hash, and returns the blob.</summary>
    /// <param name="fetch">Returns the compressed chunk that has a hash.</param>
    /// <exception cref="InvalidDataException">The chunks do not make up this blob.</exception>
    public async Task<byte[]> JoinAsync(
        Func<string, CancellationToken, Task<byte[]>> fetch,
        CancellationToken cancellation
    )
    {
        if (!IsWellFormed())
            throw new InvalidDataException("The list of chunks does not match the length.");
        var content = new byte[Bytes];
        await TransferAsync(Enumerable.Range(0, Chunks.Length), FetchChunkAsync, cancellation);
        return content;

        async Task FetchChunkAsync(int index, CancellationToken stop)
        {
            var hash = Chunks[index];
            var compressed = await fetch(hash, stop);
            var start = index * ChunkBytes;
            var length = Math.Min(ChunkBytes, content.Length - start);
            if (Decompress(hash, compressed, content.AsSpan(start, length)) != length)
                throw new InvalidDataException($"Chunk {hash} is too short.");
        }
    }
}
