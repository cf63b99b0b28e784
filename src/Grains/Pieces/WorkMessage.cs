using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// A work request and its blocks, on the way to a worker. Within a silo the objects themselves are passed, uncopied. To
/// another silo only their encoded forms travel.
/// </summary>
[GenerateSerializer, Immutable, Alias("stopegrid.piece")]
internal sealed class WorkMessage
{
    [Id(0)]
    public required string Job { get; init; }

    [Id(1)]
    public required string Key { get; init; }

    /// <summary>The silo that the work is meant for. Any other declines it.</summary>
    [Id(2)]
    public required SiloAddress Silo { get; init; }

    [Id(3)]
    public string? TraceParent { get; init; }

    /// <summary>Where this is given, the reply carries an encoded result too.</summary>
    [Id(4)]
    public byte[]? EncodedRequest { get; init; }

    [Id(5)]
    public ReadOnlyMemory<byte> EncodedBlocks { get; init; }

    [field: NonSerialized]
    public WorkRequest? Request { get; init; }

    [field: NonSerialized]
    public BlockModel? Blocks { get; init; }
}
