using StopeGrid.Grains.Pieces;
using StopeGrid.Jobs;

namespace StopeGrid.Grains.Jobs;

/// <summary>Decides when one piece has been tried enough.</summary>
internal sealed class RetryBudget(string key)
{
    public const int MaxFailures = 3;

    /// <summary>A piece that brings down every silo it is sent to must not be sent to them all.</summary>
    public const int MaxSilosLost = 5;

    /// <summary>Calls break for a while whenever a silo has died unnoticed, so this is some minutes' worth.</summary>
    public const int MaxBrokenCalls = 500;

    private readonly HashSet<SiloAddress> _lost = [];
    private int _failures;
    private int _brokenCalls;

    /// <exception cref="RunException">That was the last try.</exception>
    public void Count(WorkReply reply, SiloAddress silo)
    {
        if (reply.Verdict == WorkStatus.Failed && ++_failures == MaxFailures)
            throw new RunException($"{key} failed {MaxFailures} times. {reply.Reason}", reply.Fault);
        if (reply.Fault is SiloUnavailableException && _lost.Add(silo) && _lost.Count == MaxSilosLost)
        {
            throw new RunException(
                $"{MaxSilosLost} silos died while they held {key}. They may need more memory.",
                reply.Fault
            );
        }
        if (reply is { Verdict: WorkStatus.Declined, Fault: not null } && ++_brokenCalls == MaxBrokenCalls)
            throw new RunException($"{key} could not be delivered to any silo. {reply.Reason}", reply.Fault);
    }
}
