using System.Collections.Concurrent;
using System.Reflection;

namespace StopeGrid.Grains.Scheduling;

/// <summary>
/// The silos that can take this silo's pieces. A newcomer is asked about itself once, when it is first seen.
/// </summary>
internal sealed class SiloDirectory(
    IClusterMembershipService membership,
    ILocalSiloDetails local,
    IGrainFactory grains,
    WorkOptions options,
    TimeProvider clock
)
{
    public static readonly string Release = typeof(SiloDirectory)
        .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
        .InformationalVersion;

    /// <summary>How long to wait before asking a silo again that did not answer.</summary>
    private static readonly TimeSpan RetryDelay = TimeSpan.FromMilliseconds(200);

    private readonly ConcurrentDictionary<SiloAddress, Task<SiloInfo?>> _asked = [];

    public SiloInfo Self { get; } = new(local.SiloAddress, options.Workers, Release);

    public IReadOnlyList<SiloInfo> ActiveSilos()
    {
        List<SiloInfo> members = [];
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
            else if (KnownDescriptionOf(silo) is { } member)
            {
                members.Add(member);
            }
        }
        return members;
    }

    /// <summary>Asks every silo afresh, and leaves out those that do not answer.</summary>
    public async Task<IEnumerable<SiloInfo>> SurveyAsync()
    {
        var active = membership.CurrentSnapshot.Members.Values.Where(entry => entry.Status == SiloStatus.Active);
        var answers = await Task.WhenAll(active.Select(entry => DescribeAsync(entry.SiloAddress)));
        return answers.OfType<SiloInfo>();
    }

    /// <summary>Null until the silo has answered. The first call asks it, and does not wait.</summary>
    private SiloInfo? KnownDescriptionOf(SiloAddress silo)
    {
        var answer = _asked.GetOrAdd(silo, newcomer => Task.Run(() => AskAsync(newcomer)));
        return answer.IsCompletedSuccessfully ? answer.Result : null;
    }

    private async Task<SiloInfo?> AskAsync(SiloAddress silo)
    {
        if (await DescribeAsync(silo) is { } member)
            return member;
        await Task.Delay(RetryDelay, clock);
        _asked.TryRemove(silo, out _);
        return null;
    }

    private async Task<SiloInfo?> DescribeAsync(SiloAddress silo)
    {
        try
        {
            silo.PlaceNextGrainHere();
            var member = await grains.GetGrain<ISiloInfoGrain>(Guid.NewGuid()).DescribeAsync();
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
