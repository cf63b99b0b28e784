using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// A headless Firefox with a fresh profile, driven through Marionette, its own WebDriver protocol. Playwright is not
/// used, because it drives only its own patched Firefox and not the one that users have.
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

    /// <summary>Milliseconds that Firefox waits for an element to appear.</summary>
    private const int ElementTimeout = 60_000;

    /// <summary>The limit on the whole session. Only a hang takes this long, even on a loaded machine.</summary>
    private static readonly TimeSpan SessionTimeout = TimeSpan.FromMinutes(3);

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    private readonly Scratch _profile = new();
    private readonly TcpClient _client = new();
    private readonly CancellationTokenSource _deadline = new(SessionTimeout);
    private readonly Process _process;
    private int _lastCommandId;

    /// <summary>Skips the test if there is no Firefox on PATH.</summary>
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
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["HOME"] = _profile.Folder },
        };
        _process = Process.Start(start)!;

        // The output is read and discarded, so that Firefox never blocks on a full pipe.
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

    public async Task ClickAsync(string selector)
    {
        var id = await FindAsync(selector);
        await SendAsync("WebDriver:ElementClick", new { id });
    }

    /// <summary>The text of the first element that matches a selector, once there is one.</summary>
    public async Task<string?> ReadTextAsync(string selector)
    {
        var id = await FindAsync(selector);
        var text = await SendAsync("WebDriver:GetElementProperty", new { id, name = "textContent" });
        return text.GetString();
    }

    public async Task<T> EvaluateAsync<T>(string expression)
    {
        var parameters = new { script = $"return ({expression})", args = Array.Empty<int>() };
        var result = await SendAsync("WebDriver:ExecuteScript", parameters);
        return result.Deserialize<T>()!;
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
        var port = await WaitForPortAsync();
        await _client.ConnectAsync(IPAddress.Loopback, port, _deadline.Token);

        // Firefox sends the first message, which gives the protocol's version.
        await ReceiveAsync();
        await SendAsync("WebDriver:NewSession", new { timeouts = new { @implicit = ElementTimeout } });
        await SendAsync("WebDriver:SetWindowRect", new { width = 1366, height = 850 });
    }

    /// <summary>Firefox writes Marionette's port to a file in its profile, once it is listening.</summary>
    private async Task<int> WaitForPortAsync()
    {
        var path = _profile.PathOf("MarionetteActivePort");
        while (true)
        {
            var text = File.Exists(path) ? await File.ReadAllTextAsync(path, _deadline.Token) : "";
            if (int.TryParse(text, CultureInfo.InvariantCulture, out var port))
                return port;
            Assert.False(_process.HasExited, "Firefox ended before it could be driven.");
            await Task.Delay(PollInterval, _deadline.Token);
        }
    }

    /// <summary>The id of the first element that matches a selector, once there is one.</summary>
    private async Task<string?> FindAsync(string selector)
    {
        var reference = await SendAsync("WebDriver:FindElement", new { @using = "css selector", value = selector });
        return reference.EnumerateObject().Single().Value.GetString();
    }

    /// <summary>Sends a command as [0, id, name, parameters]. Its response is [1, id, error, result].</summary>
    private async Task<JsonElement> SendAsync(string command, object parameters)
    {
        _lastCommandId++;
        var body = JsonSerializer.Serialize<object[]>([0, _lastCommandId, command, parameters]);
        await _client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"{body.Length}:{body}"), _deadline.Token);

        var response = await ReceiveAsync();
        var error = response[2];
        var result = response[3];
        Assert.True(error.ValueKind == JsonValueKind.Null, $"{body} failed: {error}");
        return result.TryGetProperty("value", out var value) ? value : result;
    }

    /// <summary>Reads one message. A message is its length in bytes, a colon, and JSON.</summary>
    private async Task<JsonElement> ReceiveAsync()
    {
        var length = 0;
        var character = new byte[1];
        while (true)
        {
            await _client.GetStream().ReadExactlyAsync(character, _deadline.Token);
            if (character[0] == ':')
                break;
            length = 10 * length + character[0] - '0';
        }
        var body = new byte[length];
        await _client.GetStream().ReadExactlyAsync(body, _deadline.Token);
        return JsonElement.Parse(body);
    }
}
