using Orleans.Messaging;
using StackExchange.Redis;
using StopeGrid.Hosting.Redis;

namespace StopeGrid.Remote;

/// <summary>
/// Lists the silos' gateways. Unlike Orleans' own provider it only reads, so a client can reach a cluster whose Redis
/// refuses writes.
/// </summary>
internal sealed class RedisGatewayListProvider(IDatabase redis) : IGatewayListProvider
{
    /// <summary>Short, so that a waiting client soon finds a silo that has replaced the dead ones.</summary>
    public static readonly TimeSpan RefreshPeriod = TimeSpan.FromSeconds(2);

    public TimeSpan MaxStaleness => RefreshPeriod;

    public bool IsUpdatable => true;

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public async Task<IList<Uri>> GetGateways()
    {
        var members = await MemberList.ReadAsync(redis);
        return [.. members.Active.Select(GatewayOf)];
    }

    private static Uri GatewayOf(ListedSilo silo) =>
        SiloAddress.New(silo.Address.Endpoint.Address, silo.GatewayPort, silo.Address.Generation).ToGatewayUri();
}
