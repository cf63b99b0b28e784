using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.Playwright;
using StopeGrid.Fixtures;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>One real browser for all the tests: chromium on PATH, or the one that STOPEGRID_BROWSER names.</summary>
public sealed class Chromium : IAsyncDisposable
{
    public const int PhoneWidth = 360;

    private const float Patience = 120_000;

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>Opens a file at a laptop's size, with the network off.</summary>
    /// <param name="webGl">Software WebGL is slow, so only the tests of the 3D view have it.</param>
    /// <param name="phone">True for a small phone's size, with touch.</param>
    internal async Task<Tab> OpenAsync(string path, bool webGl = false, string fragment = "", bool phone = false)
    {
        var program = Environment.GetEnvironmentVariable("STOPEGRID_BROWSER") ?? Programs.Find("chromium");
        Assert.SkipWhen(
            program is null,
            "There is no chromium on PATH. Install it, or set STOPEGRID_BROWSER to Chrome or Edge."
        );
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(
            new BrowserTypeLaunchOptions()
            {
                ExecutablePath = program,
                Args = ["--enable-unsafe-swiftshader"],
                Timeout = Patience,
            }
        );
        Assertions.SetDefaultExpectTimeout(Patience / 4);

        var page = await _browser.NewPageAsync(
            new BrowserNewPageOptions()
            {
                ViewportSize = phone
                    ? new ViewportSize() { Width = PhoneWidth, Height = 740 }
                    : new ViewportSize() { Width = 1366, Height = 768 },
                IsMobile = phone,
                HasTouch = phone,
                Offline = true,
            }
        );
        page.SetDefaultTimeout(Patience);
        if (!webGl)
            await page.AddInitScriptAsync("HTMLCanvasElement.prototype.getContext = () => null");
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
}

[CollectionDefinition]
public sealed class InBrowser : ICollectionFixture<Chromium>, ICollectionFixture<FullMine>;

/// <summary>
/// An open report. Closing it fails the test if the page logged an error or asked for anything but a file.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private readonly ConcurrentQueue<string> _faults = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => _faults.Enqueue(error);
        page.Console += (_, message) => Note(message.Type == "error", message.Text);
        page.Request += (_, request) => Note(!request.IsNavigationRequest, $"The page asked for {request.Url}");
    }

    public IPage Page { get; }

    /// <summary>The id in the card of the chosen stope.</summary>
    public ILocator Chosen => Panel("Chosen stope").Locator("h3");

    public ILocator Panel(string title) => Page.Locator($"section[aria-label='{title}']");

    public ILocator Control(string label) => Page.GetByLabel(label, new PageGetByLabelOptions() { Exact = true });

    public ILocator RowHeads(string panel) => Panel(panel).Locator("tbody th");

    public Task<string[][]> RowsAsync(string panel) =>
        Panel(panel)
            .Locator("tbody tr, tfoot tr")
            .EvaluateAllAsync<string[][]>("rows => rows.map(row => [...row.cells].map(cell => cell.textContent))");

    /// <summary>The cells of a panel's table, by their column's heading.</summary>
    public async Task<Dictionary<string, string[]>> ColumnsAsync(string panel)
    {
        var rows = await RowsAsync(panel);
        var headings = await Panel(panel).Locator("thead th").AllTextContentsAsync();
        return headings
            .Index()
            .ToDictionary(heading => heading.Item, heading => rows.Select(row => row[heading.Index]).ToArray());
    }

    public Task ChooseAsync(string label, string option) =>
        Control(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    /// <summary>Moves a slider by an amount.</summary>
    public async Task SlideAsync(string label, double by)
    {
        var from = double.Parse(await Control(label).InputValueAsync(), CultureInfo.InvariantCulture);
        await Control(label).FillAsync((from + by).ToString(CultureInfo.InvariantCulture));
    }

    public Task SortAsync(string panel, string column) =>
        Panel(panel).Locator("thead button", new LocatorLocatorOptions() { HasText = column }).ClickAsync();

    /// <summary>The names and figures of a list, such as the headline.</summary>
    public async Task<Dictionary<string, string>> FactsAsync(string list) =>
        (
            await Page.Locator($"dl.{list} > div")
                .EvaluateAllAsync<string[][]>(
                    "facts => facts.map(fact => [...fact.children].map(part => part.textContent))"
                )
        ).ToDictionary(fact => fact[0], fact => fact[1]);

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(_faults);
    }

    private void Note(bool isFault, string text)
    {
        if (isFault)
            _faults.Enqueue(text);
    }
}
