using StopeGrid.Grains.Scheduling;

namespace StopeGrid.Grains.Pieces;

/// <summary>
/// Makes one attempt at a piece of work, on a grain of its own, and watches that the message is not lost.
/// </summary>
internal sealed class WorkSender(IGrainFactory grains, TimeProvider clock)
{
    /// <summary>How long to wait for a reply before asking the grain whether it is still working.</summary>
    private static readonly TimeSpan ProbePeriod = TimeSpan.FromSeconds(15);

    /// <summary>A call that breaks comes back as declined, with its exception.</summary>
    public async Task<WorkReply> SendAsync(WorkMessage message, string kind, CancellationToken cancellation)
    {
        // The random suffix gives each attempt a new grain, which can be placed on another silo.
        var grain = grains.GetWorkGrain(kind, $"{message.Job}/{message.Key}/{Random.Shared.NextInt64():x}");
        message.Silo.PlaceNextGrainHere();
        try
        {
            return await WaitForReplyAsync(grain, grain.ExecuteAsync(message, cancellation), cancellation);
        }
        catch (Exception exception) when (!cancellation.IsCancellationRequested)
        {
            return new WorkReply
            {
                Status = WorkStatus.Declined,
                Reason = exception.Message,
                Exception = exception,
            };
        }
    }

    /// <summary>
    /// A message can vanish with its connection while both silos live on, and then the call would never fail. So the
    /// grain is probed. Once it says that it is not working, a reply that is on its way gets one more period to arrive.
    /// </summary>
    private async Task<WorkReply> WaitForReplyAsync(
        IWorkGrain grain,
        Task<WorkReply> call,
        CancellationToken cancellation
    )
    {
        var isWorking = true;
        while (true)
        {
            Task onePeriod = call.WaitAsync(ProbePeriod, clock, cancellation);
            await onePeriod.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            cancellation.ThrowIfCancellationRequested();
            if (call.IsCompleted)
                return await call;
            if (!isWorking)
                throw new TimeoutException("The piece or its answer was lost on the way.");
            isWorking = await grain.IsWorkingAsync().WaitAsync(cancellation);
        }
    }
}
