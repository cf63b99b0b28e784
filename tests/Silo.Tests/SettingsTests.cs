using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Time.Testing;
using StopeGrid.Fixtures;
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
    public void Either_wildcard_listens_on_every_family_that_the_machine_has(
        string requested,
        bool hasIPv6,
        string chosen
    )
    {
        var endpoint = IPEndPoint.Parse(requested);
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
    public void Nothing_is_exported_without_a_valid_address(string forAll, string forLogs, bool isExported)
    {
        var variables = new Dictionary<string, string>
        {
            ["OTEL_EXPORTER_OTLP_ENDPOINT"] = forAll,
            ["OTEL_EXPORTER_OTLP_LOGS_ENDPOINT"] = forLogs,
        };

        var settings = new OtlpSettings(OtlpSettings.Logs, new EnvironmentVariables(variables));

        Assert.Equal(isExported, settings.Endpoint is not null);
    }

    [Fact]
    public void A_certificate_is_refused_once_it_has_expired()
    {
        using var files = new Scratch();
        TestAuthority.Write(files);
        var settings = $"HTTP_CERT={files.PathOf("tls.crt")};HTTP_KEY={files.PathOf("tls.key")}";
        var variables = new EnvironmentVariables(ToVariables(settings));
        var clock = new FakeTimeProvider(DateTimeOffset.UtcNow);
        Assert.NotNull(new SiloSettings(variables, clock).HttpCertificate);

        clock.Advance(TimeSpan.FromDays(2));

        Assert.Contains("expired on", Assert.Throws<InputException>(() => new SiloSettings(variables, clock)).Message);
    }

    private static SiloSettings Read(string settings) => new(new EnvironmentVariables(ToVariables(settings)));

    /// <summary>Parses NAME=VALUE pairs, with semicolons between them. Each name gets the prefix STOPEGRID_.</summary>
    private static Dictionary<string, string> ToVariables(string settings)
    {
        Dictionary<string, string> variables = new() { ["STOPEGRID_REDIS"] = "redis:6379" };
        foreach (var pair in settings.Split(';').Select(setting => setting.Split('=', 2)))
            variables[$"STOPEGRID_{pair[0]}"] = pair[1];
        return variables;
    }
}
