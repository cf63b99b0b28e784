using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// A headless Firefox with a fresh profile, driven over Marionette, its own WebDriver protocol. Playwright drives only
/// its own patched Firefox, and this drives the one that people have.
/// </summary>
internal sealed class Firefox : IAsyncDisposable
{
    /// <summary>Marionette takes a free loopback port. Nothing else may use the network.</summary>
    private const string Preferences = """
        user_pref("marionette.port", 0);
        user_pref("network.dns.disabled", true);
        user_pref("network.trr.mode", 5);
        user_pref("network.proxy.type", 0);
        user_pref("network.captive-portal-service.enabled", false);
        user_pref("network.connectivity-service.enabled", false);
        user_pref("app.normandy.enabled", false);
        user_pref("browser.region.network.url", "");
        user_pref("browser.safebrowsing.malware.enabled", false);
        user_pref("browser.safebrowsing.phishing.enabled", false);
        user_pref("datareporting.healthreport.uploadEnabled", false);
        user_pref("datareporting.policy.dataSubmissionEnabled", false);
        user_pref("dom.push.connection.enabled", false);
        user_pref("extensions.update.enabled", false);
        user_pref("media.gmp-manager.updateEnabled", false);
        user_pref("toolkit.telemetry.enabled", false);
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    private readonly Scratch _profile = new();
    private readonly TcpClient _client = new();
    private readonly CancellationTokenSource _deadline = new(Patience);
    private readonly Process _process;
    private int _commands;

    /// <summary>Skips the test where there is no Firefox on PATH.</summary>
    public static Firefox Start()
    {
        var program = Programs.Find("firefox-esr") ?? Programs.Find("firefox");
        Assert.SkipWhen(program is null, "There is no firefox-esr or firefox on PATH. Install that browser.");
        return new Firefox(program);
    }

    private Firefox(string program)
    {
        _profile.Write("user.js", Preferences);
        string[] arguments = ["--headless", "--marionette", "--no-remote", "--profile", _profile.Folder];
        _process = Process.Start(
            new ProcessStartInfo(program, arguments)
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                Environment = { ["HOME"] = _profile.Folder },
            }
        )!;
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>Opens a file at a laptop's size, and waits until it has drawn itself.</summary>
    public async Task OpenAsync(string path)
    {
        if (!_client.Connected)
            await ConnectAsync();
        await SendAsync("WebDriver:Navigate", new { url = new Uri(path).AbsoluteUri });
        await FindAsync("main");
    }

    public async Task ClickAsync(string selector) =>
        await SendAsync("WebDriver:ElementClick", new { id = await FindAsync(selector) });

    /// <summary>The text of the first element that a selector finds, once there is one.</summary>
    public async Task<string?> TextAsync(string selector) =>
        (
            await SendAsync(
                "WebDriver:GetElementProperty",
                new { id = await FindAsync(selector), name = "textContent" }
            )
        ).GetString();

    public async Task<T> EvaluateAsync<T>(string expression)
    {
        var call = new { script = $"return ({expression})", args = Array.Empty<int>() };
        return (await SendAsync("WebDriver:ExecuteScript", call)).Deserialize<T>()!;
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        _process.Kill(entireProcessTree: true);
        await _process.WaitForExitAsync();
        _process.Dispose();
        _deadline.Dispose();
        _profile.Dispose();
    }

    private async Task ConnectAsync()
    {
        var portFile = _profile.PathOf("MarionetteActivePort");
        int port;
        while (
            !File.Exists(portFile) || !int.TryParse(File.ReadAllText(portFile), CultureInfo.InvariantCulture, out port)
        )
        {
            Assert.False(_process.HasExited, "Firefox ended before it could be driven.");
            await Task.Delay(TimeSpan.FromMilliseconds(100), _deadline.Token);
        }
        await _client.ConnectAsync(IPAddress.Loopback, port, _deadline.Token);

        // It speaks first, with the protocol's version.
        await ReceiveAsync();
        await SendAsync("WebDriver:NewSession", new { timeouts = new { @implicit = 60_000 } });
        await SendAsync("WebDriver:SetWindowRect", new { width = 1366, height = 850 });
    }

    private async Task<string?> FindAsync(string selector) =>
        (await SendAsync("WebDriver:FindElement", new { @using = "css selector", value = selector }))
            .EnumerateObject()
            .Single()
            .Value.GetString();

    /// <summary>A command is [0, id, name, parameters], and its answer is [1, id, error, result].</summary>
    private async Task<JsonElement> SendAsync(string command, object parameters)
    {
        var body = JsonSerializer.Serialize<object[]>([0, ++_commands, command, parameters]);
        await _client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"{body.Length}:{body}"), _deadline.Token);
        var answer = await ReceiveAsync();
        Assert.True(answer[2].ValueKind == JsonValueKind.Null, $"{body} failed: {answer[2]}");
        return answer[3].TryGetProperty("value", out var value) ? value : answer[3];
    }

    /// <summary>A message is its length in bytes, a colon, and JSON.</summary>
    private async Task<JsonElement> ReceiveAsync()
    {
        var length = 0;
        var digit = new byte[1];
        while (true)
        {
            await _client.GetStream().ReadExactlyAsync(digit, _deadline.Token);
            if (digit[0] == ':')
                break;
            length = 10 * length + digit[0] - '0';
        }
        var body = new byte[length];
        await _client.GetStream().ReadExactlyAsync(body, _deadline.Token);
        return JsonElement.Parse(body);
    }
}
