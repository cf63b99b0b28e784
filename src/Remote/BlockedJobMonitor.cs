using StopeGrid.Jobs;

namespace StopeGrid.Remote;

/// <summary>
/// Watches the statuses of one job for a refusal by Redis that blocks it. It warns the user once for each cause, and
/// ends the wait if the job stays blocked.
/// </summary>
internal sealed class BlockedJobMonitor(Action<string> note, TimeProvider time)
{
    private readonly HashSet<string> _reportedCauses = [];

    /// <summary>Null while the job is not blocked.</summary>
    private DateTimeOffset? _blockedSince;

    /// <param name="status">The status of a job that has not ended.</param>
    /// <exception cref="RunException">The job has been blocked for too long. It stays with the cluster.</exception>
    public void Observe(JobStatus status)
    {
        if (status.Error is not { } cause)
        {
            _blockedSince = null;
            return;
        }
        _blockedSince ??= time.GetUtcNow();
        if (_reportedCauses.Add(cause))
            note($"warning: Job {status.Id} is held up. {cause} The job is kept, and goes on once that is mended.");
        if (time.GetUtcNow() - _blockedSince > RetryLimits.AfterContact)
        {
            throw new RunException(
                $"Job {status.Id} is still held up. {cause} "
                    + $"Then get its results with \"stopegrid jobs fetch {status.Id}\"."
            );
        }
    }
}
