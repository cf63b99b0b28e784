using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

/// <summary>A silo or a client that cannot start prints one line of error, and exits.</summary>
[Trait("Tier", "Slow")]
public class StartupErrorTests
{
    [Fact]
    public async Task A_silo_does_not_share_a_port()
    {
        var port = Ports.Take(2);
        using var taken = new TcpListener(IPAddress.Loopback, port);
        taken.Start();
        using var silo = new Child(
            Tool.PathOf("stopegrid-silo"),
            [],
            new Dictionary<string, string>
            {
                ["STOPEGRID_REDIS"] = $"127.0.0.1:{port}",
                ["STOPEGRID_SILO_PORT"] = $"{port}",
            }
        );

        var exit = await silo.ExitAsync();

        Assert.Equal(2, exit.Code);
        Assert.Matches(
            $"^error: The silo cannot listen on 127.0.0.1:{port}: .* Change STOPEGRID_SILO_PORT.*\n$",
            exit.Error
        );
    }

    [Fact]
    public async Task A_wrong_Redis_password_and_a_cluster_with_no_silo_each_get_one_line()
    {
        await using var cluster = new TestCluster(new RedisServer("--requirepass", "right"));
        await cluster.StartAsync();
        cluster.Settings["STOPEGRID_REDIS_PASSWORD"] = "wrong";
        var silo = await cluster.LaunchSiloProcess().Process.ExitAsync();
        cluster.Settings["STOPEGRID_REDIS_PASSWORD"] = "right";
        cluster.Settings["STOPEGRID_CONNECT_SECONDS"] = "0";
        var client = await cluster.RunCommandAsync("jobs", "list", cluster.ClusterOption);

        Assert.Equal((2, 1), (silo.Code, client.Code));
        Assert.Matches("^error: Redis at .* refused the password.*\n$", silo.Error);
        Assert.Matches("^error: Redis answers at .* but no silo.*\n$", client.Error);
    }

    [Theory]
    [InlineData("--cluster=", "Redis does not answer at", "Check the address")]
    [InlineData("--server=http://", "The cluster at", "Check that a silo is running, its address")]
    public async Task An_address_where_nothing_listens_gets_one_line(string option, string message, string remedy)
    {
        // Bound, so that the port is this test's, but not listening.
        using var closed = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
        closed.Bind(new IPEndPoint(IPAddress.Loopback, Ports.Take()));
        using var list = Tool.Start(
            ["jobs", "list", $"{option}{closed.LocalEndPoint}"],
            new Dictionary<string, string> { ["STOPEGRID_CONNECT_SECONDS"] = "0" }
        );
        var exit = await list.ExitAsync();
        Assert.Equal(1, exit.Code);
        Assert.Matches($"^error: {message} .*{remedy}.*\n$", exit.Error);
    }
}
