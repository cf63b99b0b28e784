namespace StopeGrid.Grains.Pieces;

/// <summary>How one attempt at a piece of work ended. The numbers cross the wire: never reuse one.</summary>
internal enum WorkStatus
{
    /// <summary>The silo would not do the work, or handed it back. Nothing is wrong with the work itself.</summary>
    Declined = 0,
    Done = 1,
    Failed = 2,

    /// <summary>The user's input is wrong, so another attempt would fail too.</summary>
    BadInput = 3,
}

/// <summary>A worker's answer. An error travels as text, so that no exception type has to cross the wire.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.piece-reply")]
internal sealed class WorkReply
{
    public static readonly WorkReply Declined = new() { Status = WorkStatus.Declined };

    [Id(0)]
    public WorkStatus Status { get; init; }

    [Id(1)]
    public string? Reason { get; init; }

    [Id(2)]
    public byte[]? EncodedResult { get; init; }

    /// <summary>Only within one silo.</summary>
    [field: NonSerialized]
    public object? Result { get; init; }

    /// <summary>Only within one silo.</summary>
    [field: NonSerialized]
    public Exception? Exception { get; init; }
}
