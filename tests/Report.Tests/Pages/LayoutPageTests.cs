using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;
using static StopeGrid.Report.Tests.Pages.Expected;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The page of a layout: its figures, its table, its 3D view, and unusual layouts.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class LayoutPageTests(Chromium chromium, PlainMine mine) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Without_WebGL_the_page_still_shows_the_figures_of_layout_json()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var json = ReadLayoutJson(mine.Report);
        var stopes = json.GetProperty("stopes");
        await Expect(tab.Panel("Layout")).ToContainTextAsync("no WebGL");

        var headline = await tab.ReadFactsAsync("headline");
        string[] headlineFigures = [headline["Tonnes"], headline["cu (%)"], headline["Value"], headline["Dilution"]];
        Assert.Equal(MainFiguresOf(json), headlineFigures);
        Assert.Equal(stopes.EnumerateArray().Select(TableRowOf), await tab.ReadRowsAsync("Stopes"));

        var card = await tab.ReadFactsAsync("figures");
        Assert.Equal(Figure(stopes[1], "volume"), card["Volume (m³)"]);
        Assert.Equal("0.04%", card["Shape gap"]);

        var totals = await tab.ReadRowsAsync("Totals by level");
        Assert.Equal([("630", "1"), ("600", "3"), ("Mine", "4")], totals.Select(row => (row[0], row[1])));

        var flow = await tab.ReadValueFlowAsync();
        Assert.Equal(Figure(json, "model_ore_value"), flow["All ore in the model"]);
        Assert.Equal("−" + Figure(json, "pillar_ore_value"), flow["In pillars"]);
        Assert.Equal(Figure(json, "ore_value"), flow["Ore mined"]);
    }

    [Fact]
    public async Task The_table_sorts_filters_and_chooses_by_keyboard()
    {
        var stopes = mine.Result.Layout.Stopes;
        string[] byValue = [.. stopes.OrderByDescending(stope => stope.Value).Select(stope => stope.Id)];
        await using var tab = await chromium.OpenAsync(mine.Report);
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeadings("Stopes")).ToHaveTextAsync(byValue);
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.RowHeadings("Stopes")).ToHaveTextAsync(byValue.Reverse());
        await tab.Page.Keyboard.PressAsync("End");
        await Expect(tab.ChosenStope).ToContainTextAsync(byValue[0]);
        await Expect(tab.Panel("Plan").Locator(".stope.chosen")).ToHaveTextAsync(byValue[0]);
        await tab.ChooseAsync("Level", "600");
        await Expect(tab.RowHeadings("Stopes")).ToHaveTextAsync(byValue.Reverse().Where(id => id != "S004"));
        await Expect(tab.Panel("Plan").Locator(".stope")).ToHaveTextAsync(["S001", "S002", "S003"]);
    }

    [Fact]
    public async Task A_click_in_the_3D_view_picks_the_stope_in_front()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, WebGl.Full);
        var canvas = tab.Page.Locator("canvas");
        await tab.DirectionButton("Top").ClickAsync();
        await Expect(tab.Panel("Layout").Locator(".north path"))
            .ToHaveAttributeAsync("transform", new Regex(@"^rotate\((-?0|.*e-\d+)\)"));
        var box = (await canvas.BoundingBoxAsync())!;

        // From above, with north up, S004 hides S002 in the middle, and S003 lies to the east.
        await ClickAtAsync(canvas, box.Width / 2, box.Height / 2);
        await Expect(tab.ChosenStope).ToContainTextAsync("S004");
        await ClickAtAsync(canvas, box.Width * 0.82f, box.Height / 2);
        await Expect(tab.Panel("Stopes").Locator("tr[aria-current] th")).ToHaveTextAsync("S003");

        // The chosen stope turns pink.
        await tab.Page.WaitForFunctionAsync(
            """
            () => {
              const view = document.querySelector("canvas");
              const pixel = new OffscreenCanvas(1, 1).getContext("2d");
              pixel.drawImage(view, -0.8 * view.width, -0.5 * view.height);
              const [red, green] = pixel.getImageData(0, 0, 1, 1).data;
              return red > 150 && green < 90;
            }
            """
        );

        // A click on no stope clears the choice.
        await ClickAtAsync(canvas, box.Width / 2, 70);
        await Expect(tab.ChosenStope).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Percentiles_are_shown_for_the_mine_and_each_stope()
    {
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, SpreadTests.Result()));
        var headline = await tab.ReadFactsAsync("headline");
        Assert.Equal(
            ("6,000", "50,000", "90,000", "20%"),
            (headline["P10"], headline["P50"], headline["P90"], headline["Chance of loss"])
        );
        var rows = await tab.ReadRowsAsync("Stopes");
        Assert.Equal(["−22,000", "10,000", "68,000", "40%"], rows[1][^4..]);
    }

    [Fact]
    public async Task Names_from_the_users_files_stay_text()
    {
        const string Name = "</script></title><!--<b id=\"made\">&amp;";
        var lens = Deposits.Lens();
        var model = new BlockModel(
            lens.Frame,
            lens.Centres,
            lens.Sizes,
            [lens.Numbers[0] with { Name = Name }],
            [new CategoryColumn("class", new int[lens.Count], [Name])]
        );
        var economics = Deposits.Design.Economics with
        {
            Metals = [Deposits.Design.Economics.Metals[0] with { Column = Name }],
        };
        var design = Deposits.Design with { Economics = economics, Categories = ["class"] };
        var result = Mines.Lens(design, model) with { InputWarnings = [Name] };
        var provenance = new Provenance(Name) { ProjectText = Name };
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result, provenance));

        await Expect(tab.Page).ToHaveTitleAsync($"{Name} · StopeGrid");
        await Expect(tab.Page.Locator("h1, #warnings li, .panel pre")).ToHaveTextAsync([Name, Name, Name]);
        var headline = await tab.ReadFactsAsync("headline");
        Assert.Contains($"{Name} (%)", headline.Keys);
        Assert.Contains($"class: {Name}", await tab.RowHeadings("Totals by category").AllTextContentsAsync());
        await Expect(tab.Page.Locator("#made")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_layout_with_no_stopes_says_why_and_still_shows_the_rock()
    {
        var result = Mines.Of(Deposits.Lens(), Deposits.Design, []);
        result = result with { Layout = result.Layout with { WhyEmpty = "No stope pays for its raise." } };
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result), WebGl.WithoutDrawing);
        await Expect(tab.Page.Locator("p.notice")).ToHaveTextAsync("There are no stopes. No stope pays for its raise.");
        await Expect(tab.Panel("Plan").Locator(".rock").First).ToBeVisibleAsync();
        var headline = await tab.ReadFactsAsync("headline");
        Assert.Equal(("0", "–", "–"), (headline["Tonnes"], headline["cu (%)"], headline["Dilution"]));
        Assert.DoesNotMatch("NaN|undefined|Infinity", await tab.Page.Locator("main").InnerHTMLAsync());
    }

    [Fact]
    public async Task The_page_passes_the_axe_accessibility_rules_and_carries_its_licences()
    {
        var report = Mines.Write(_scratch, mine.Result with { InputWarnings = ["A warning."] });
        await using var tab = await chromium.OpenAsync(report, fragment: "#S002");
        Assert.Empty(await tab.FindAccessibilityViolationsAsync());
        await Expect(tab.Page.Locator("footer pre")).ToContainTextAsync("three.js authors");
    }

    [Fact]
    public async Task Two_thousand_stopes_load_sort_and_respond_to_a_click()
    {
        var model = Deposits.Of(new Point3(1000, 200, 120), new Point3(10, 10, 10), at =>
            1 + at.X / 1000 + at.Y / 900 + at.Z / 800
        );
        // Four levels, each with ten rows of fifty stopes.
        var feet = Enumerable
            .Range(0, 2000)
            .Select(n => new Point3(10 + 20 * (n % 50), 10 + 20 * (n / 50 % 10), 30 * (n / 500)));
        var result = Mines.Of(model, Deposits.Design, feet.Select(foot => Mines.Barrel(foot, 7)));
        var path = _scratch.PathOf(LayoutReport.Name);
        using (var file = File.Create(path))
            LayoutReport.File(result, Mines.Provenance).Write(file);
        Assert.InRange(new FileInfo(path).Length, 1, 10_000_000);

        await using var tab = await chromium.OpenAsync(path, WebGl.Full);
        await Expect(tab.RowHeadings("Stopes")).ToHaveCountAsync(2000);
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeadings("Stopes").First).ToHaveTextAsync("S2000");
        await tab.Page.Locator("canvas").ClickAsync();
        await Expect(tab.Panel("Stopes").Locator("tr[aria-current]")).ToBeInViewportAsync();
    }

    /// <summary>The tonnes, grade, value and dilution of a mine or a stope of layout.json.</summary>
    private static string[] MainFiguresOf(JsonElement rock) =>
        [
            Figure(rock, "tonnes"),
            Figure(rock.GetProperty("grades"), "cu", "F2"),
            Figure(rock, "value"),
            Figure(rock, "dilution", "0.0%"),
        ];

    private static string[] TableRowOf(JsonElement stope) =>
        [stope.GetProperty("id").GetString()!, Figure(stope, "level", "F1"), .. MainFiguresOf(stope)];

    /// <summary>Clicks at a pixel, measured from an element's top left corner.</summary>
    private static Task ClickAtAsync(ILocator element, float x, float y)
    {
        var position = new Position { X = x, Y = y };
        return element.ClickAsync(new LocatorClickOptions { Position = position });
    }
}
