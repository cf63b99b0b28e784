namespace StopeGrid.Jobs;

/// <summary>
/// The calls that a cluster offers its clients, the same over the Orleans gateway and over HTTP. Every call is short
/// and safe to repeat, since a client cannot tell a lost request from a lost reply. A call that is refused throws
/// <see cref="RefusedException"/>.
/// </summary>
[Alias("stopegrid.desk")]
internal interface IJobService
{
    /// <summary>The largest count that <see cref="ListAsync"/> accepts.</summary>
    const int MaxListed = 1000;

    /// <summary>
    /// Creates the job, or lists the chunks that must be uploaded first. The same id and content create one job,
    /// however often they are sent.
    /// </summary>
    [Alias("submit")]
    Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation);

    [Alias("put-chunk")]
    Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation);

    [Alias("get-chunk")]
    Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation);

    /// <summary>Lists the newest jobs, the newest first.</summary>
    [Alias("list")]
    Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation);

    [Alias("status")]
    Task<JobStatus> StatusAsync(string id, CancellationToken cancellation);

    [Alias("result")]
    Task<JobResult> ResultAsync(string id, CancellationToken cancellation);

    /// <summary>Cancels a job. A job that has ended stays as it is.</summary>
    [Alias("cancel")]
    Task<JobStatus> CancelAsync(string id, CancellationToken cancellation);

    /// <summary>Removes a job that has ended. An unknown id is not an error.</summary>
    [Alias("delete")]
    Task DeleteAsync(string id, CancellationToken cancellation);
}

/// <summary>
/// The job service of whichever silo takes the call. The key only decides which gateway a client uses.
/// </summary>
[Alias("stopegrid.desk-grain")]
internal interface IJobServiceGrain : IJobService, IGrainWithIntegerKey;
