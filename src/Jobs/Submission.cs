namespace StopeGrid.Jobs;

/// <summary>A job as it is sent and stored. It holds only data: no silo opens a path or an address from it.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.submission")]
internal sealed record Submission
{
    /// <summary>
    /// The newest format that this release reads. A job is sent in the oldest that can carry its design.
    /// </summary>
    public const int CurrentFormat = 2;

    [Id(0)]
    public required int Format { get; init; }

    /// <summary>The name under which the job is listed.</summary>
    [Id(1)]
    public required string Name { get; init; }

    [Id(2)]
    public required BlobManifest Model { get; init; }

    [Id(3)]
    public required BlobManifest Design { get; init; }

    /// <summary>Data for whoever fetches the result. No silo reads it.</summary>
    [Id(4)]
    public BlobManifest? Notes { get; init; }

    /// <summary>The W3C trace context that the job's spans belong to.</summary>
    [Id(5)]
    public string? TraceParent { get; init; }

    /// <summary>The hashes of all the chunks that the job needs, each once.</summary>
    public string[] Chunks() => [.. Design.Chunks.Concat(Model.Chunks).Concat(Notes?.Chunks ?? []).Distinct()];
}

/// <summary>The reply to a submission: either the job, or the chunks to upload before submitting again.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.receipt")]
internal sealed record Receipt([property: Id(0)] JobStatus? Job, [property: Id(1)] string[] Missing);

/// <summary>A finished job's layout, with the submission that it was made from.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.result")]
internal sealed record JobResult([property: Id(0)] Submission Submission, [property: Id(1)] BlobManifest Layout);
