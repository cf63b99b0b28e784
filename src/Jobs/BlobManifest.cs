using System.IO.Compression;
using System.Security.Cryptography;

namespace StopeGrid.Jobs;

/// <summary>
/// Bytes that travel and are stored in chunks. A chunk is named by the SHA-256 of its content, and is kept gzipped.
/// </summary>
/// <param name="Bytes">The length before compression.</param>
/// <param name="Chunks">In order. Each but the last holds <see cref="ChunkBytes"/>.</param>
[GenerateSerializer, Immutable, Alias("stopegrid.parcel")]
internal sealed record BlobManifest([property: Id(0)] long Bytes, [property: Id(1)] string[] Chunks)
{
    public const int ChunkBytes = 1 << 20;

    /// <summary>Gzip can make a chunk a little longer.</summary>
    public const int MaxCompressedBytes = ChunkBytes + (ChunkBytes >> 3);

    private const int AtOnce = 4;

    /// <summary>
    /// Names the chunks of some content, and adds each, uncompressed and uncopied, to <paramref name="chunks"/>.
    /// </summary>
    public static BlobManifest Cut(ReadOnlyMemory<byte> content, IDictionary<string, ReadOnlyMemory<byte>> chunks)
    {
        List<string> hashes = [];
        for (var rest = content; rest.Length > 0; rest = rest[Math.Min(rest.Length, ChunkBytes)..])
        {
            var chunk = rest[..Math.Min(rest.Length, ChunkBytes)];
            hashes.Add(HashOf(chunk.Span));
            chunks[hashes[^1]] = chunk;
        }
        return new BlobManifest(content.Length, [.. hashes]);
    }

    public static string HashOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static bool IsHash(string? text) => text is { Length: 64 } && text.All(char.IsAsciiHexDigitLower);

    public static byte[] Compress(ReadOnlySpan<byte> content)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, new ZLibCompressionOptions { CompressionLevel = 2 }))
            gzip.Write(content);
        return compressed.ToArray();
    }

    /// <summary>Expands a chunk, never past the room given, and returns its length.</summary>
    /// <exception cref="InvalidDataException">It does not fit, or is not what its name says.</exception>
    public static int Expand(string hash, byte[] compressed, Span<byte> into)
    {
        using var gzip = new GZipStream(new MemoryStream(compressed), CompressionMode.Decompress);
        var length = gzip.ReadAtLeast(into, into.Length, throwOnEndOfStream: false);
        return gzip.ReadByte() < 0 && HashOf(into[..length]) == hash
            ? length
            : throw new InvalidDataException($"Chunk {hash} is too long, or its content has another hash.");
    }

    /// <summary>Moves some chunks, a few at a time.</summary>
    public static Task EachAsync<T>(
        IEnumerable<T> chunks,
        Func<T, CancellationToken, Task> move,
        CancellationToken cancellation
    ) =>
        Parallel.ForEachAsync(
            chunks,
            new ParallelOptions { MaxDegreeOfParallelism = AtOnce, CancellationToken = cancellation },
            (chunk, stop) => new ValueTask(move(chunk, stop))
        );

    public bool IsWellFormed() =>
        Bytes > 0
        && Bytes <= Array.MaxLength
        && Chunks?.Length == (Bytes + ChunkBytes - 1) / ChunkBytes
        && Chunks.All(IsHash);

    /// <summary>The content, checked against its hashes.</summary>
    /// <param name="fetch">Gives a chunk, compressed.</param>
    /// <exception cref="InvalidDataException">The chunks do not make up this parcel.</exception>
    public async Task<byte[]> JoinAsync(
        Func<string, CancellationToken, Task<byte[]>> fetch,
        CancellationToken cancellation
    )
    {
        var content = IsWellFormed()
            ? new byte[Bytes]
            : throw new InvalidDataException("The list of chunks does not match the length.");
        await EachAsync(
            Chunks.Index(),
            async (chunk, stop) =>
            {
                var room = content.AsMemory(
                    chunk.Index * ChunkBytes,
                    Math.Min(ChunkBytes, content.Length - chunk.Index * ChunkBytes)
                );
                if (Expand(chunk.Item, await fetch(chunk.Item, stop), room.Span) != room.Length)
                    throw new InvalidDataException($"Chunk {chunk.Item} is too short.");
            },
            cancellation
        );
        return content;
    }
}
