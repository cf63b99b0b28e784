using StopeGrid.Jobs;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>A transport that counts uploads, and loses the first reply which says that a job was created.</summary>
internal sealed class LossyTransport(HttpTransport inner) : ITransport, IJobService
{
    private int _uploads;

    public int Uploads => _uploads;

    public bool HasLostReply { get; private set; }

    public string Address => inner.Address;

    public TimeSpan ConnectTimeout => inner.ConnectTimeout;

    public Task<IJobService> GetServiceAsync(bool isRetry, CancellationToken cancellation) =>
        Task.FromResult<IJobService>(this);

    public async Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation)
    {
        var receipt = await inner.SubmitAsync(id, submission, cancellation);
        if (receipt.Job is null || HasLostReply)
            return receipt;
        HasLostReply = true;
        throw new IOException("The reply was lost.");
    }

    public Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation)
    {
        Interlocked.Increment(ref _uploads);
        return inner.PutChunkAsync(hash, compressed, cancellation);
    }

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation) =>
        inner.GetChunkAsync(hash, cancellation);

    public Task<JobStatus[]> ListAsync(int limit, CancellationToken cancellation) =>
        inner.ListAsync(limit, cancellation);

    public Task<JobStatus> StatusAsync(string id, CancellationToken cancellation) =>
        inner.StatusAsync(id, cancellation);

    public Task<JobResult> ResultAsync(string id, CancellationToken cancellation) =>
        inner.ResultAsync(id, cancellation);

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) =>
        inner.CancelAsync(id, cancellation);

    public Task DeleteAsync(string id, CancellationToken cancellation) => inner.DeleteAsync(id, cancellation);

    public ValueTask DisposeAsync() => inner.DisposeAsync();
}
