namespace StopeGrid.Grains.Scheduling;

[Alias("stopegrid.member-grain")]
internal interface ISiloInfoGrain : IGrainWithGuidKey
{
    [Alias("describe"), ResponseTimeout("00:00:05")]
    Task<SiloInfo> DescribeAsync();
}

/// <summary>Describes the silo that it was placed on, and is then deactivated.</summary>
[GrainType("stopegrid.member")]
internal sealed class SiloInfoGrain(SiloDirectory roster, WorkerPool workers) : Grain, ISiloInfoGrain
{
    public Task<SiloInfo> DescribeAsync()
    {
        DeactivateOnIdle();
        return Task.FromResult(roster.Self with { Busy = workers.Busy });
    }
}
