using Orleans.Messaging;
using StackExchange.Redis;
using StopeGrid.Hosting.Redis;

namespace StopeGrid.Remote;

/// <summary>
/// Finds the gateways by reading alone, so that a client can reach a cluster whose Redis refuses writes.
/// </summary>
internal sealed class ListedGateways(IDatabase redis) : IGatewayListProvider
{
    public static readonly TimeSpan RefreshPeriod = TimeSpan.FromSeconds(2);

    public TimeSpan MaxStaleness => RefreshPeriod;

    public bool IsUpdatable => true;

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public async Task<IList<Uri>> GetGateways() =>
        [
            .. from silo in (await MemberList.ReadAsync(redis)).Active
            select SiloAddress
                .New(silo.Address.Endpoint.Address, silo.GatewayPort, silo.Address.Generation)
                .ToGatewayUri(),
        ];
}
