namespace StopeGrid.Jobs;

/// <summary>
/// What a cluster does for its clients, the same over the Orleans gateway and over HTTP. Every call is short and may be
/// repeated, since a client cannot tell a lost request from a lost reply. A call that is turned down throws
/// <see cref="RefusedException"/>.
/// </summary>
[Alias("stopegrid.desk")]
internal interface IJobService
{
    /// <summary>The largest count that <see cref="ListAsync"/> accepts.</summary>
    const int MaxListed = 1000;

    /// <summary>
    /// Makes the job, or says which chunks must be uploaded first. The same id and content make one job, however often
    /// sent.
    /// </summary>
    [Alias("submit")]
    Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation);

    [Alias("put-chunk")]
    Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation);

    [Alias("get-chunk")]
    Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation);

    /// <summary>The newest first.</summary>
    [Alias("list")]
    Task<JobStatus[]> ListAsync(int most, CancellationToken cancellation);

    [Alias("status")]
    Task<JobStatus> StatusAsync(string id, CancellationToken cancellation);

    [Alias("result")]
    Task<JobResult> ResultAsync(string id, CancellationToken cancellation);

    /// <summary>A job that has ended stays as it is.</summary>
    [Alias("cancel")]
    Task<JobStatus> CancelAsync(string id, CancellationToken cancellation);

    /// <summary>Removes a job that has ended. An unknown id is no fault.</summary>
    [Alias("delete")]
    Task DeleteAsync(string id, CancellationToken cancellation);
}

/// <summary>The desk of whichever silo takes the call. The key means nothing, but picks the client's gateway.</summary>
[Alias("stopegrid.desk-grain")]
internal interface IJobServiceGrain : IJobService, IGrainWithIntegerKey;
