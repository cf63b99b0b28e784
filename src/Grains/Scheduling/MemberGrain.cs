namespace StopeGrid.Grains.Scheduling;

[Alias("stopegrid.member-grain")]
internal interface IMemberGrain : IGrainWithGuidKey
{
    [Alias("describe"), ResponseTimeout("00:00:05")]
    Task<Member> DescribeAsync();
}

/// <summary>Describes the silo that it was placed on, and is then deactivated.</summary>
[GrainType("stopegrid.member")]
internal sealed class MemberGrain(Roster roster, WorkerPool workers) : Grain, IMemberGrain
{
    public Task<Member> DescribeAsync()
    {
        DeactivateOnIdle();
        return Task.FromResult(roster.Self with { Busy = workers.Busy });
    }
}
