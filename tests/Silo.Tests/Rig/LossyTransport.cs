using StopeGrid.Jobs;
using StopeGrid.Remote;

namespace StopeGrid.Silo.Tests.Rig;

/// <summary>A way in that counts uploads, and loses the first reply that says a job was made.</summary>
internal sealed class LossyTransport(HttpTransport real) : ITransport, IJobService
{
    private int _uploads;

    public int Uploads => _uploads;

    public bool HasLostReply { get; private set; }

    public string Name => real.Name;

    public TimeSpan ConnectPatience => real.ConnectPatience;

    public Task<IJobService> DeskAsync(bool afresh, CancellationToken cancellation) =>
        Task.FromResult<IJobService>(this);

    public async Task<Receipt> SubmitAsync(string id, Submission submission, CancellationToken cancellation)
    {
        var receipt = await real.SubmitAsync(id, submission, cancellation);
        if (receipt.Job is null || HasLostReply)
            return receipt;
        HasLostReply = true;
        throw new IOException("The reply was lost.");
    }

    public Task PutChunkAsync(string hash, byte[] compressed, CancellationToken cancellation)
    {
        Interlocked.Increment(ref _uploads);
        return real.PutChunkAsync(hash, compressed, cancellation);
    }

    public Task<byte[]> GetChunkAsync(string hash, CancellationToken cancellation) =>
        real.GetChunkAsync(hash, cancellation);

    public Task<JobStatus[]> ListAsync(int most, CancellationToken cancellation) => real.ListAsync(most, cancellation);

    public Task<JobStatus> StatusAsync(string id, CancellationToken cancellation) => real.StatusAsync(id, cancellation);

    public Task<JobResult> ResultAsync(string id, CancellationToken cancellation) => real.ResultAsync(id, cancellation);

    public Task<JobStatus> CancelAsync(string id, CancellationToken cancellation) => real.CancelAsync(id, cancellation);

    public Task DeleteAsync(string id, CancellationToken cancellation) => real.DeleteAsync(id, cancellation);

    public ValueTask DisposeAsync() => real.DisposeAsync();
}
