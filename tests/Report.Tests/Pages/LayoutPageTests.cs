using System.Globalization;
using System.Text.Json;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

[Collection(typeof(InBrowser))]
public sealed class LayoutPageTests(Chromium chromium) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Without_WebGL_the_page_still_shows_the_figures_of_layout_json()
    {
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, Mines.Lens()), fragment: "#S002");
        var mine = JsonElement.Parse(File.ReadAllText(_scratch.PathOf("layout.json")));
        static string Text(JsonElement rock, string name, string format) =>
            rock.GetProperty(name).GetDouble().ToString(format, CultureInfo.InvariantCulture);
        static string[] Main(JsonElement rock) =>
            [
                Text(rock, "tonnes", "N0"),
                Text(rock.GetProperty("grades"), "cu", "F2"),
                Text(rock, "value", "N0"),
                Text(rock, "dilution", "0.0%"),
            ];

        await Expect(tab.Panel("Layout")).ToContainTextAsync("no WebGL");
        var headline = await tab.FactsAsync("headline");
        Assert.Equal(
            Main(mine),
            (string[])[headline["Tonnes"], headline["cu (%)"], headline["Value"], headline["Dilution"]]
        );
        Assert.Equal(
            mine.GetProperty("stopes")
                .EnumerateArray()
                .Select(stope =>
                    (string[])[stope.GetProperty("id").GetString()!, Text(stope, "level", "F1"), .. Main(stope)]
                ),
            await tab.RowsAsync("Stopes")
        );
        var card = await tab.FactsAsync("figures");
        Assert.Equal(
            (Text(mine.GetProperty("stopes")[1], "volume", "N0"), "0.04%"),
            (card["Volume (m³)"], card["Shape gap"])
        );
        Assert.Equal(
            [("630", "1"), ("600", "3"), ("Mine", "4")],
            (await tab.RowsAsync("Totals by level")).Select(row => (row[0], row[1]))
        );
        var flow = (await tab.RowsAsync("Where the ore’s value went")).ToDictionary(row => row[0], row => row[2]);
        Assert.Equal(
            (
                Text(mine, "model_ore_value", "N0"),
                "−" + Text(mine, "pillar_ore_value", "N0"),
                Text(mine, "ore_value", "N0")
            ),
            (flow["All ore in the model"], flow["In pillars"], flow["Ore mined"])
        );
    }

    [Fact]
    public async Task The_table_sorts_filters_and_chooses_by_keyboard()
    {
        var result = Mines.Lens();
        string[] byValue = [.. result.Layout.Stopes.OrderByDescending(stope => stope.Value).Select(stope => stope.Id)];
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result));
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeads("Stopes")).ToHaveTextAsync(byValue);
        await tab.Page.Keyboard.PressAsync("Enter");
        await Expect(tab.RowHeads("Stopes")).ToHaveTextAsync(byValue.Reverse());
        await tab.Page.Keyboard.PressAsync("End");
        await Expect(tab.Chosen).ToContainTextAsync(byValue[0]);
        await Expect(tab.Panel("Plan").Locator(".stope.chosen")).ToHaveTextAsync(byValue[0]);
        await tab.Control("Level").SelectOptionAsync(new SelectOptionValue { Label = "600" });
        await Expect(tab.RowHeads("Stopes")).ToHaveTextAsync(byValue.Reverse().Where(id => id != "S004"));
        await Expect(tab.Panel("Plan").Locator(".stope")).ToHaveTextAsync(["S001", "S002", "S003"]);
    }

    [Fact]
    public async Task A_click_in_the_3D_view_picks_the_stope_in_front()
    {
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, Mines.Lens()), webGl: true);
        var canvas = tab.Page.Locator("canvas");
        await tab.Page.GetByText("Top", new PageGetByTextOptions() { Exact = true }).ClickAsync();
        await Expect(tab.Panel("Layout").Locator(".north path"))
            .ToHaveAttributeAsync("transform", new Regex(@"^rotate\((-?0|.*e-\d+)\)"));
        var box = (await canvas.BoundingBoxAsync())!;

        // From above, with north up, S004 hides S002 in the middle, and S003 lies to the east.
        await canvas.ClickAsync(
            new LocatorClickOptions()
            {
                Position = new Position() { X = box.Width / 2, Y = box.Height / 2 },
            }
        );
        await Expect(tab.Chosen).ToContainTextAsync("S004");
        await canvas.ClickAsync(
            new LocatorClickOptions()
            {
                Position = new Position() { X = box.Width * 0.82f, Y = box.Height / 2 },
            }
        );
        await Expect(tab.Panel("Stopes").Locator("tr[aria-current] th")).ToHaveTextAsync("S003");
        await tab.Page.WaitForFunctionAsync(
            """
            () => {
              const [view, pixel] = [document.querySelector("canvas"), new OffscreenCanvas(1, 1).getContext("2d")];
              pixel.drawImage(view, -0.8 * view.width, -0.5 * view.height);
              const [red, green] = pixel.getImageData(0, 0, 1, 1).data;
              return red > 150 && green < 90;
            }
            """
        );
        await canvas.ClickAsync(
            new LocatorClickOptions()
            {
                Position = new Position() { X = box.Width / 2, Y = 70 },
            }
        );
        await Expect(tab.Chosen).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Percentiles_are_shown_for_the_mine_and_each_stope()
    {
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, SpreadTests.Result()));
        var headline = await tab.FactsAsync("headline");
        Assert.Equal(
            ("6,000", "50,000", "90,000", "20%"),
            (headline["P10"], headline["P50"], headline["P90"], headline["Chance of loss"])
        );
        Assert.Equal(["−22,000", "10,000", "68,000", "40%"], (await tab.RowsAsync("Stopes"))[1][^4..]);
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
        var result = Mines.Lens(Deposits.Design with { Economics = economics, Categories = ["class"] }, model) with
        {
            InputWarnings = [Name],
        };
        await using var tab = await chromium.OpenAsync(
            Mines.Write(_scratch, result, new Provenance(Name) { ProjectText = Name })
        );
        await Expect(tab.Page).ToHaveTitleAsync($"{Name} · StopeGrid");
        await Expect(tab.Page.Locator("h1, #warnings li, .panel pre")).ToHaveTextAsync([Name, Name, Name]);
        Assert.Contains($"{Name} (%)", (await tab.FactsAsync("headline")).Keys);
        Assert.Contains($"class: {Name}", await tab.RowHeads("Totals by category").AllTextContentsAsync());
        await Expect(tab.Page.Locator("#made")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_layout_with_no_stopes_says_why_and_still_shows_the_rock()
    {
        var result = Mines.Of(Deposits.Lens(), Deposits.Design, []);
        result = result with { Layout = result.Layout with { WhyEmpty = "No stope pays for its raise." } };
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result), webGl: true);
        await Expect(tab.Page.Locator("p.notice")).ToHaveTextAsync("There are no stopes. No stope pays for its raise.");
        await Expect(tab.Panel("Plan").Locator(".rock").First).ToBeVisibleAsync();
        var headline = await tab.FactsAsync("headline");
        Assert.Equal(("0", "–", "–"), (headline["Tonnes"], headline["cu (%)"], headline["Dilution"]));
        Assert.DoesNotMatch("NaN|undefined|Infinity", await tab.Page.Locator("main").InnerHTMLAsync());
    }

    [Fact]
    public async Task The_page_passes_the_axe_accessibility_rules_and_carries_its_licences()
    {
        await using var tab = await chromium.OpenAsync(
            Mines.Write(_scratch, Mines.Lens() with { InputWarnings = ["A warning."] }),
            fragment: "#S002"
        );
        var verdict = await tab.Page.RunAxe();
        Assert.Empty(verdict.Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));
        await Expect(tab.Page.Locator("footer pre")).ToContainTextAsync("three.js authors");
    }

    [Fact]
    public async Task Two_thousand_stopes_load_sort_and_answer_a_click()
    {
        var model = Deposits.Of(new Point3(1000, 200, 120), new Point3(10, 10, 10), at =>
            1 + at.X / 1000 + at.Y / 900 + at.Z / 800
        );
        var result = Mines.Of(
            model,
            Deposits.Design,
            Enumerable
                .Range(0, 2000)
                .Select(n => Mines.Barrel(new Point3(10 + 20 * (n % 50), 10 + 20 * (n / 50 % 10), 30 * (n / 500)), 7))
        );
        var path = _scratch.PathOf(LayoutReport.Name);
        using (var file = File.Create(path))
            LayoutReport.File(result, Mines.Provenance).Write(file);
        Assert.InRange(new FileInfo(path).Length, 1, 10_000_000);

        await using var tab = await chromium.OpenAsync(path, webGl: true);
        await Expect(tab.RowHeads("Stopes")).ToHaveCountAsync(2000);
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeads("Stopes").First).ToHaveTextAsync("S2000");
        await tab.Page.Locator("canvas").ClickAsync();
        await Expect(tab.Panel("Stopes").Locator("tr[aria-current]")).ToBeInViewportAsync();
    }
}
