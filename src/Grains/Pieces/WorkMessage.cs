using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// An order and its rock, on the way to a worker. Within a silo the objects themselves travel, uncopied; to another
/// silo, only their packed forms.
/// </summary>
[GenerateSerializer, Immutable, Alias("stopegrid.piece")]
internal sealed class WorkMessage
{
    [Id(0)]
    public required string Job { get; init; }

    [Id(1)]
    public required string Key { get; init; }

    /// <summary>The silo that the piece is meant for. Any other declines it.</summary>
    [Id(2)]
    public required SiloAddress Silo { get; init; }

    [Id(3)]
    public string? TraceParent { get; init; }

    /// <summary>Where this is given, the outcome is packed too.</summary>
    [Id(4)]
    public byte[]? PackedOrder { get; init; }

    [Id(5)]
    public ReadOnlyMemory<byte> PackedRock { get; init; }

    [field: NonSerialized]
    public WorkRequest? Order { get; init; }

    [field: NonSerialized]
    public BlockModel? Rock { get; init; }
}

/// <summary>How a piece ended. The numbers cross the wire: never reuse one.</summary>
internal enum WorkStatus
{
    /// <summary>The silo would not do it, or gave it up. It says nothing against the piece.</summary>
    Declined = 0,
    Done = 1,
    Failed = 2,

    /// <summary>The user's input is at fault, so another try would fail too.</summary>
    BadInput = 3,
}

/// <summary>A worker's answer. Faults travel as words, so that no exception type has to cross the wire.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.piece-reply")]
internal sealed class WorkReply
{
    [Id(0)]
    public WorkStatus Verdict { get; init; }

    [Id(1)]
    public string? Reason { get; init; }

    [Id(2)]
    public byte[]? PackedOutcome { get; init; }

    [field: NonSerialized]
    public object? Outcome { get; init; }

    [field: NonSerialized]
    public Exception? Fault { get; init; }
}
