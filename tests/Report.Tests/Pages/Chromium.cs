using Microsoft.Playwright;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// How much of WebGL a page gets. WebGL runs in software here, so a test asks only for what it checks.
/// </summary>
internal enum WebGl
{
    /// <summary>The page finds no WebGL, and has no 3D view.</summary>
    None,

    /// <summary>
    /// The 3D view builds its scene, compiles its shaders, moves its camera and picks stopes, but its canvas stays
    /// blank.
    /// </summary>
    WithoutDrawing,

    /// <summary>The 3D view is drawn, for a test of its pixels or of drawing itself.</summary>
    Full,
}

/// <summary>One real browser for all the tests: chromium on PATH, or the one that STOPEGRID_BROWSER names.</summary>
public sealed class Chromium : IAsyncDisposable
{
    public const int PhoneWidth = 360;

    /// <summary>Milliseconds. Only a hang takes this long, even on a loaded machine.</summary>
    private const float ActionTimeout = 120_000;

    /// <summary>Milliseconds that an expectation is retried for. A failing test waits this long.</summary>
    private const float ExpectTimeout = 30_000;

    private const string RemoveWebGlScript = "HTMLCanvasElement.prototype.getContext = () => null";

    private const string SkipDrawingScript = """
        for (const name of ["clear", "drawArrays", "drawArraysInstanced", "drawElements", "drawElementsInstanced"]) {
          WebGL2RenderingContext.prototype[name] = () => {};
        }
        """;

    /// <summary>
    /// The GPU is emulated, so only WebGL uses it. The rest of a page is painted directly, which is faster.
    /// </summary>
    private static readonly string[] Arguments =
    [
        "--enable-unsafe-swiftshader",
        "--disable-gpu-rasterization",
        "--disable-gpu-compositing",
    ];

    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IBrowserContext? _laptop;
    private IBrowserContext? _phone;

    /// <summary>Opens a file in a new tab, with the network off, and waits until the report is on the page.</summary>
    /// <param name="fragment">The end of the URL, such as "#S002" to choose that stope.</param>
    /// <param name="phone">True for a small phone's screen, with touch. The default is a laptop's.</param>
    internal async Task<Tab> OpenAsync(string path, WebGl webGl = WebGl.None, string fragment = "", bool phone = false)
    {
        var context = await GetContextAsync(phone);
        var page = await context.NewPageAsync();
        if (webGl == WebGl.None)
            await page.AddInitScriptAsync(RemoveWebGlScript);
        else if (webGl == WebGl.WithoutDrawing)
            await page.AddInitScriptAsync(SkipDrawingScript);

        var tab = new Tab(page);
        await page.GotoAsync(new Uri(path).AbsoluteUri + fragment);
        await page.Locator("main").WaitForAsync();
        return tab;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null)
            await _browser.DisposeAsync();
        _playwright?.Dispose();
    }

    /// <summary>
    /// The tests share one context for each device. A context is a window, and opening a window costs more than most
    /// tests do. A report stores nothing in the browser, so one test cannot affect another.
    /// </summary>
    private async Task<IBrowserContext> GetContextAsync(bool phone)
    {
        if (phone)
        {
            _phone ??= await CreateContextAsync(new ViewportSize { Width = PhoneWidth, Height = 740 }, phone);
            return _phone;
        }
        _laptop ??= await CreateContextAsync(new ViewportSize { Width = 1366, Height = 768 }, phone);
        return _laptop;
    }

    private async Task<IBrowserContext> CreateContextAsync(ViewportSize size, bool phone)
    {
        _browser ??= await LaunchAsync();
        var options = new BrowserNewContextOptions
        {
            ViewportSize = size,
            IsMobile = phone,
            HasTouch = phone,
            Offline = true,
        };
        var context = await _browser.NewContextAsync(options);
        context.SetDefaultTimeout(ActionTimeout);

        // A blank tab keeps the window open between tests.
        await context.NewPageAsync();
        return context;
    }

    /// <summary>Skips the test if there is no browser.</summary>
    private async Task<IBrowser> LaunchAsync()
    {
        var program = Environment.GetEnvironmentVariable("STOPEGRID_BROWSER") ?? Programs.Find("chromium");
        Assert.SkipWhen(
            program is null,
            "There is no chromium on PATH. Install it, or set STOPEGRID_BROWSER to Chrome or Edge."
        );
        Assertions.SetDefaultExpectTimeout(ExpectTimeout);
        _playwright ??= await Playwright.CreateAsync();
        var options = new BrowserTypeLaunchOptions
        {
            ExecutablePath = program,
            Args = Arguments,
            Timeout = ActionTimeout,
        };
        return await _playwright.Chromium.LaunchAsync(options);
    }
}
