using StopeGrid.Grains.Pieces;
using StopeGrid.Jobs;

namespace StopeGrid.Grains.Jobs;

/// <summary>Counts the unsuccessful attempts at one piece of work, and decides when there have been enough.</summary>
internal sealed class RetryBudget(string key)
{
    /// <summary>Attempts in which the work itself threw.</summary>
    public const int MaxFailures = 3;

    /// <summary>Work that brings down every silo it is sent to must not be sent to them all.</summary>
    public const int MaxSilosLost = 5;

    /// <summary>
    /// Calls break for a while whenever a silo has died unnoticed, so this allows some minutes of them.
    /// </summary>
    public const int MaxBrokenCalls = 500;

    private readonly HashSet<SiloAddress> _lostSilos = [];
    private int _failures;
    private int _brokenCalls;

    /// <exception cref="RunException">That was the last attempt.</exception>
    public void Count(WorkReply reply, SiloAddress silo)
    {
        if (reply.Status == WorkStatus.Failed)
            _failures++;
        if (reply.Exception is SiloUnavailableException)
            _lostSilos.Add(silo);
        if (reply is { Status: WorkStatus.Declined, Exception: not null })
            _brokenCalls++;

        if (_failures == MaxFailures)
            throw new RunException($"{key} failed {MaxFailures} times. {reply.Reason}", reply.Exception);
        if (_lostSilos.Count == MaxSilosLost)
        {
            throw new RunException(
                $"{MaxSilosLost} silos died while they held {key}. They may need more memory.",
                reply.Exception
            );
        }
        if (_brokenCalls == MaxBrokenCalls)
            throw new RunException($"{key} could not be delivered to any silo. {reply.Reason}", reply.Exception);
    }
}
