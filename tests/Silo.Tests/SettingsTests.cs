using System.Net;
using System.Net.Sockets;
using StopeGrid.Fixtures;
using StopeGrid.Fixtures.Clusters;
using StopeGrid.Hosting;
using StopeGrid.Mining;
using StopeGrid.Silo.Tests.Support;

namespace StopeGrid.Silo.Tests;

public class SettingsTests
{
    /// <summary>Settings are only read here: nothing is bound or dialled.</summary>
    [Theory]
    [InlineData("ADDRESS=192.0.2.1", "192.0.2.1 is beyond loopback")]
    [InlineData("ADDRESS=192.0.2.1;TOKEN= ", "192.0.2.1 is beyond loopback")]
    [InlineData("HTTP_ADDRESS=0.0.0.0", "0.0.0.0 is beyond loopback")]
    [InlineData("ADDRESS=0.0.0.0;TOKEN=a", "Give this machine's own address")]
    [InlineData("REDIS=", "STOPEGRID_REDIS is not set")]
    [InlineData("REDIS=redis:6379,pasword=secret", "STOPEGRID_REDIS needs HOST:PORT")]
    [InlineData("WORKERS=many", "STOPEGRID_WORKERS needs a whole number from 0 to 1024, not \"many\".")]
    [InlineData("HTTP_PORT=70000", "STOPEGRID_HTTP_PORT needs a whole number from 1 to 65535")]
    [InlineData("HTTP_PORT=11111", "must all differ")]
    [InlineData("KEEP_HOURS=NaN", "STOPEGRID_KEEP_HOURS needs a number")]
    [InlineData("TOKEN=secret\u00e9", "printable ASCII")]
    [InlineData("TRACE=on", "can only be \"console\"")]
    [InlineData("HTTP_CERT=absent.crt", "Set both, or neither")]
    [InlineData(
        "TLS_CERT=absent.crt;TLS_KEY=absent.key",
        "STOPEGRID_TLS_CERT (absent.crt) and STOPEGRID_TLS_KEY (absent.key) must be"
    )]
    public void A_bad_setting_is_named_and_no_secret_is_shown(string settings, string message)
    {
        var exception = Assert.Throws<InputException>(() => Read(settings));
        Assert.Contains(message, exception.Message);
        Assert.DoesNotContain("=secret", exception.Message);
        Assert.DoesNotContain("secret\u00e9", exception.Message);
    }

    [Fact]
    public void A_token_allows_any_address_and_a_mistyped_variable_is_noticed()
    {
        var settings = Read("ADDRESS=192.0.2.1;TOKEN=a\n;WORKER=3");
        Assert.Equal(
            ("192.0.2.1:11111", "192.0.2.1:30000", "192.0.2.1:8080"),
            ($"{settings.Silo}", $"{settings.Gateway}", $"{settings.Http}")
        );
        Assert.Equal(
            (true, false, false),
            (settings.Token.Accepts("a"), settings.Token.Accepts("ab"), settings.Token.Accepts(""))
        );
        Assert.Equal(["STOPEGRID_WORKER"], settings.UnknownVariables);
    }

    /// <summary>The endpoints are only chosen here, and not bound.</summary>
    [Theory]
    [InlineData("0.0.0.0:80", true, "[::]:80")]
    [InlineData("[::]:80", true, "[::]:80")]
    [InlineData("0.0.0.0:80", false, "0.0.0.0:80")]
    [InlineData("[::]:80", false, "0.0.0.0:80")]
    [InlineData("127.0.0.1:80", true, "127.0.0.1:80")]
    [InlineData("[::1]:80", true, "[::1]:80")]
    public void Either_wildcard_listens_on_every_family_that_the_machine_has(string asked, bool hasIPv6, string chosen)
    {
        var endpoint = IPEndPoint.Parse(asked);
        Assert.Equal(chosen, $"{SiloSettings.ListeningEndpoint(endpoint, hasIPv6)}");
        if (hasIPv6 == Socket.OSSupportsIPv6)
            Assert.Equal(chosen, $"{Read($"HTTP_ADDRESS={endpoint.Address};HTTP_PORT=80;TOKEN=a").Http}");
    }

    [Theory]
    [InlineData("", "", false)]
    [InlineData("collector:4317", "", false)]
    [InlineData("http://collector:4317", "collector", false)]
    [InlineData("http://collector:4317", "", true)]
    [InlineData("", "https://collector/v1/logs", true)]
    public void Nothing_is_exported_without_a_sound_address(string forAll, string forLogs, bool wanted)
    {
        var variables = new Dictionary<string, string>
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = forAll,
            ["OTEL_EXPORTER_OTLP_LOGS_ENDPOINT"] = forLogs,
        };

        var settings = new Hosting.OtlpSettings(Hosting.OtlpSettings.Logs, new Variables(variables));

        Assert.Equal(wanted, settings.Endpoint is not null);
    }

    [Fact]
    public async Task A_silo_does_not_share_a_port()
    {
        var port = Ports.Take(2);
        using var taken = new TcpListener(IPAddress.Loopback, port);
        taken.Start();
        using var silo = new Child(
            Tool.PathOf("stopegrid-silo"),
            [],
            Variables($"REDIS=127.0.0.1:{port};SILO_PORT={port}")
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
            Variables("CONNECT_SECONDS=0")
        );
        var exit = await list.ExitAsync();
        Assert.Equal(1, exit.Code);
        Assert.Matches($"^error: {message} .*{remedy}.*\n$", exit.Error);
    }

    private static SiloSettings Read(string settings) => new(new Variables(Variables(settings)));

    private static Dictionary<string, string> Variables(string settings)
    {
        Dictionary<string, string> variables = new() { ["STOPEGRID_REDIS"] = "redis:6379" };
        foreach (var pair in settings.Split(';').Select(setting => setting.Split('=', 2)))
            variables[$"STOPEGRID_{pair[0]}"] = pair[1];
        return variables;
    }
}
