namespace StopeGrid.Grains.Jobs;

/// <summary>The one place in the cluster where a job is planned. Its key is the job's id.</summary>
[Alias("stopegrid.coordinator-grain")]
internal interface ICoordinatorGrain : IGrainWithStringKey
{
    /// <summary>
    /// Starts or resumes the job, unless it is under way. It returns at once, and may be called any number of times.
    /// </summary>
    [Alias("wake")]
    Task WakeAsync();
}

/// <summary>Lives as long as its job runs. All that must outlast it is in the <see cref="IJobStore"/>.</summary>
[GrainType(Name)]
internal sealed class CoordinatorGrain(Coordinator coordinator) : Grain, ICoordinatorGrain, IDisposable
{
    public const string Name = "stopegrid.coordinator";

    private readonly CancellationTokenSource _handOver = new();
    private Task? _run;

    public Task WakeAsync()
    {
        if (_run is null)
        {
            DelayDeactivation(Timeout.InfiniteTimeSpan);
            _run = RunAsync(this.GetPrimaryKeyString());
        }
        return Task.CompletedTask;
    }

    public override async Task OnDeactivateAsync(DeactivationReason reason, CancellationToken cancellationToken)
    {
        await _handOver.CancelAsync();
        await (_run ?? Task.CompletedTask).WaitAsync(cancellationToken);
    }

    public void Dispose() => _handOver.Dispose();

    private async Task RunAsync(string job)
    {
        try
        {
            // Off the grain's scheduler, which would run the planner's many continuations one at a time.
            await Task.Run(() => coordinator.RunAsync(job, _handOver.Token));
        }
        finally
        {
            DeactivateOnIdle();
        }
    }
}
