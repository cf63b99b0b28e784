using System.Text;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Jobs;
using static StopeGrid.Silo.Tests.Support.TestCluster;

namespace StopeGrid.Silo.Tests;

public class BlobManifestTests
{
    [Fact]
    public Task A_blob_of_any_length_is_the_same_after_it_is_split_and_joined() =>
        Gen.Select(Gen.Int[0, 3], Gen.Int[-1, 1])
            .ForAllAsync(
                async (wholeChunks, extraBytes) =>
                {
                    var content = new byte[Math.Max(1, wholeChunks * BlobManifest.ChunkBytes + extraBytes)];
                    new Random(wholeChunks).NextBytes(content);
                    Dictionary<string, ReadOnlyMemory<byte>> chunks = [];
                    var joined = await BlobManifest
                        .Split(content, chunks)
                        .JoinAsync(
                            (hash, _) => Task.FromResult(BlobManifest.Compress(chunks[hash].Span)),
                            TestCancellation
                        );
                    Assert.True(content.AsSpan().SequenceEqual(joined));
                },
                cases: 15
            );

    [Theory]
    [InlineData("orf")]
    [InlineData("or")]
    [InlineData("ore and more")]
    public async Task A_chunk_that_has_changed_is_noticed(string stored)
    {
        var manifest = BlobManifest.Split("ore"u8.ToArray(), new Dictionary<string, ReadOnlyMemory<byte>>());
        await Assert.ThrowsAsync<InvalidDataException>(() =>
            manifest.JoinAsync(
                (_, _) => Task.FromResult(BlobManifest.Compress(Encoding.UTF8.GetBytes(stored))),
                TestCancellation
            )
        );
    }
}
