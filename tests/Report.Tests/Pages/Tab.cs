using System.Collections.Concurrent;
using System.Globalization;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// An open report. Disposing of it fails the test if the page logged an error or requested a resource.
/// </summary>
internal sealed class Tab : IAsyncDisposable
{
    private const string ReadChildTextsScript =
        "parents => parents.map(parent => [...parent.children].map(child => child.textContent))";

    private readonly ConcurrentQueue<string> _errors = [];

    public Tab(IPage page)
    {
        Page = page;
        page.PageError += (_, error) => _errors.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
                _errors.Enqueue(message.Text);
        };
        page.Request += (_, request) =>
        {
            if (!request.IsNavigationRequest)
                _errors.Enqueue($"The page asked for {request.Url}");
        };
    }

    public IPage Page { get; }

    /// <summary>The heading of the chosen stope's card, which starts with the stope's id.</summary>
    public ILocator ChosenStope => Panel("Chosen stope").Locator("h3");

    public ILocator Panel(string title) => Page.Locator($"section[aria-label='{title}']");

    public ILocator Control(string label) => Page.GetByLabel(label, new PageGetByLabelOptions { Exact = true });

    /// <summary>The button of the 3D view that looks in a direction, such as "Top".</summary>
    public ILocator DirectionButton(string name) =>
        Panel("Layout").GetByText(name, new LocatorGetByTextOptions { Exact = true });

    /// <summary>The first cell of each row of a panel's table.</summary>
    public ILocator RowHeadings(string panel) => Panel(panel).Locator("tbody th");

    /// <summary>The text of the cells of a panel's table, row by row, with the totals last.</summary>
    public Task<string[][]> ReadRowsAsync(string panel) =>
        Panel(panel).Locator("tbody tr, tfoot tr").EvaluateAllAsync<string[][]>(ReadChildTextsScript);

    /// <summary>The text of the cells of a panel's table, by their column's heading.</summary>
    public async Task<Dictionary<string, string[]>> ReadColumnsAsync(string panel)
    {
        var rows = await ReadRowsAsync(panel);
        var headings = await Panel(panel).Locator("thead th").AllTextContentsAsync();
        Dictionary<string, string[]> columns = [];
        foreach (var (column, heading) in headings.Index())
            columns.Add(heading, [.. rows.Select(row => row[column])]);
        return columns;
    }

    /// <summary>The figures of a list, by their names.</summary>
    /// <param name="list">The list's class: "headline", or "figures" for the chosen stope's card.</param>
    public async Task<Dictionary<string, string>> ReadFactsAsync(string list)
    {
        var facts = await Page.Locator($"dl.{list} > div").EvaluateAllAsync<string[][]>(ReadChildTextsScript);
        return facts.ToDictionary(fact => fact[0], fact => fact[1]);
    }

    /// <summary>The figure of each step of the waterfall chart, by the step's name.</summary>
    public async Task<Dictionary<string, string>> ReadValueFlowAsync()
    {
        var rows = await ReadRowsAsync("Where the ore’s value went");
        return rows.ToDictionary(row => row[0], row => row[2]);
    }

    /// <summary>Describes each of axe's accessibility rules that the page breaks.</summary>
    public async Task<string[]> FindAccessibilityViolationsAsync()
    {
        // Every rule still runs. This only saves describing each element that passes.
        var result = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        return [.. result.Violations.Select(violation => $"{violation.Id}: {violation.Nodes[0].Html}")];
    }

    public Task ChooseAsync(string label, string option) =>
        Control(label).SelectOptionAsync(new SelectOptionValue { Label = option });

    /// <summary>Moves a slider by an amount.</summary>
    public async Task SlideAsync(string label, double change)
    {
        var value = double.Parse(await Control(label).InputValueAsync(), CultureInfo.InvariantCulture);
        await Control(label).FillAsync((value + change).ToString(CultureInfo.InvariantCulture));
    }

    public Task SortAsync(string panel, string column) =>
        Panel(panel).Locator("thead button", new LocatorLocatorOptions { HasText = column }).ClickAsync();

    public async ValueTask DisposeAsync()
    {
        await Page.CloseAsync();
        Assert.Empty(_errors);
    }
}
