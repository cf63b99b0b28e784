using StopeGrid.Jobs;

namespace StopeGrid.Remote;

/// <summary>
/// Tells a waiting user that Redis holds a job up, once for each cause, and ends the wait if that lasts.
/// </summary>
internal sealed class HoldUp(Action<string> note, TimeProvider time)
{
    private readonly HashSet<string> _told = [];

    /// <summary>When the present hold-up was first seen; null while there is none.</summary>
    private DateTimeOffset? _since;

    /// <param name="status">Of a job that has not ended.</param>
    /// <exception cref="RunException">The job has been held up for too long. It stays with the cluster.</exception>
    public void Observe(JobStatus status)
    {
        if (status.Error is not { } cause)
        {
            _since = null;
            return;
        }
        _since ??= time.GetUtcNow();
        if (_told.Add(cause))
            note($"warning: Job {status.Id} is held up. {cause} The job is kept, and goes on once that is mended.");
        if (time.GetUtcNow() - _since > Patience.AfterContact)
        {
            throw new RunException(
                $"Job {status.Id} is still held up. {cause} "
                    + $"Then get its results with \"stopegrid jobs fetch {status.Id}\"."
            );
        }
    }
}
