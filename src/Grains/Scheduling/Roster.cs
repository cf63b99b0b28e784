using System.Collections.Concurrent;
using System.Reflection;
using Orleans.Runtime.Placement;

namespace StopeGrid.Grains.Scheduling;

/// <summary>What a silo says of itself.</summary>
/// <param name="Release">
/// A job's pieces go only to silos of its coordinator's release, since another might shape them differently.
/// </param>
/// <param name="Busy">How many of its workers were solving when it was asked.</param>
[GenerateSerializer, Immutable, Alias("stopegrid.member")]
internal sealed record Member(
    [property: Id(0)] SiloAddress Silo,
    [property: Id(1)] int Workers,
    [property: Id(2)] string Release,
    [property: Id(3)] int Busy = 0
);

/// <summary>
/// The silos that can take this silo's pieces. A newcomer is asked about itself once, when it is first seen.
/// </summary>
internal sealed class Roster(
    IClusterMembershipService membership,
    ILocalSiloDetails local,
    IGrainFactory grains,
    WorkOptions options
)
{
    public static readonly string Release = typeof(Roster)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion;

    private readonly ConcurrentDictionary<SiloAddress, Task<Member?>> _asked = [];

    public Member Self { get; } = new(local.SiloAddress, options.Workers, Release);

    public IReadOnlyList<Member> Members()
    {
        List<Member> members = [];
        foreach (var (silo, entry) in membership.CurrentSnapshot.Members)
        {
            if (entry.Status != SiloStatus.Active)
            {
                _asked.TryRemove(silo, out _);
            }
            else if (silo.Equals(Self.Silo))
            {
                members.Add(Self);
            }
            else if (
                _asked.GetOrAdd(silo, other => Task.Run(() => AskAsync(other))) is
                { IsCompletedSuccessfully: true, Result: { } member }
            )
            {
                members.Add(member);
            }
        }
        return members;
    }

    /// <summary>Asks every silo afresh, and leaves out those that do not answer.</summary>
    public async Task<IEnumerable<Member>> SurveyAsync() =>
        (
            await Task.WhenAll(
                membership
                    .CurrentSnapshot.Members.Values.Where(entry => entry.Status == SiloStatus.Active)
                    .Select(entry => DescribeAsync(entry.SiloAddress))
            )
        ).OfType<Member>();

    private async Task<Member?> AskAsync(SiloAddress silo)
    {
        if (await DescribeAsync(silo) is { } member)
            return member;
        await Task.Delay(TimeSpan.FromMilliseconds(200));
        _asked.TryRemove(silo, out _);
        return null;
    }

    private async Task<Member?> DescribeAsync(SiloAddress silo)
    {
        try
        {
            silo.PlaceNextGrainHere();
            var member = await grains.GetGrain<IMemberGrain>(Guid.NewGuid()).DescribeAsync();
            return member.Silo.Equals(silo) ? member : null;
        }
        catch (Exception exception)
            when (exception is OrleansException or TimeoutException or OperationCanceledException)
        {
            // It is still joining, or has just gone.
            return null;
        }
    }
}

[Alias("stopegrid.member-grain")]
internal interface IMemberGrain : IGrainWithGuidKey
{
    [Alias("describe"), ResponseTimeout("00:00:05")]
    Task<Member> DescribeAsync();
}

/// <summary>Speaks once for the silo that it was placed on.</summary>
[GrainType("stopegrid.member")]
internal sealed class MemberGrain(Roster roster, WorkerPool workers) : Grain, IMemberGrain
{
    public Task<Member> DescribeAsync()
    {
        DeactivateOnIdle();
        return Task.FromResult(roster.Self with { Busy = workers.Busy });
    }
}

internal static class SiloAddresses
{
    extension(SiloAddress silo)
    {
        /// <summary>The address and port, as operators know them.</summary>
        public string Name => silo.Endpoint.ToString();

        /// <summary>
        /// Holds for the rest of the calling async method. Left to itself, Orleans may put a whole burst on one silo.
        /// </summary>
        public void PlaceNextGrainHere() => RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
    }
}
