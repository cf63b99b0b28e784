using System.Globalization;
using System.Text.Json;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Results;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The figures of a layout with dilution, drifts and zones.</summary>
[Collection(typeof(InBrowser))]
public sealed class FigurePageTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task The_headline_the_stopes_and_the_totals_lead_with_the_diluted_figures_of_layout_json()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var json = JsonElement.Parse(
            File.ReadAllText(Path.Combine(Path.GetDirectoryName(mine.Report)!, "layout.json"))
        );
        var stope = json.GetProperty("stopes")[1];

        var headline = await tab.FactsAsync("headline");
        Assert.Equal(
            [
                ("Diluted value", Text(json, "diluted_value")),
                ("Diluted tonnes", Text(json, "diluted_tonnes")),
                ("Diluted cu (%)", Text(json.GetProperty("diluted_grades"), "cu", "F2")),
            ],
            headline.Take(3).Select(fact => (fact.Key, fact.Value))
        );
        Assert.Equal(Text(json.GetProperty("diluted_metal"), "au"), headline["Diluted au metal (oz)"]);
        Assert.Equal("97", headline["Drifts (m)"]);
        await Expect(tab.Page.Locator(".headline .second").First).ToHaveTextAsync($"{Text(json, "value")} designed");

        Assert.Equal(Text(stope, "diluted_value"), (await tab.ColumnsAsync("Stopes"))["Diluted value"][1]);
        var card = await tab.FactsAsync("figures");
        Assert.Equal(
            (Text(stope, "diluted_tonnes"), Text(stope, "tonnes")),
            (card["Diluted tonnes"], card["Designed tonnes"])
        );

        // The rows are level 630, level 600 and the mine.
        var totals = await tab.ColumnsAsync("Totals by level");
        Assert.Equal(["22", "75", "97"], totals["Drifts m"]);
        Assert.Equal(["44,000", "150,000", "194,000"], totals["Drift cost"]);
        Assert.Equal(
            Whole(json.GetProperty("stopes")[3].GetProperty("diluted_value").GetDouble() - 44_000),
            totals["Diluted value"][0]
        );
        Assert.Equal(Text(json, "diluted_value"), totals["Diluted value"][2]);
        Assert.Equal(Text(json.GetProperty("diluted_metal"), "au"), totals["Diluted au metal oz"][2]);
        Assert.Equal(
            Text(json, "value"),
            (await tab.ColumnsAsync("Totals by level, as designed"))["Designed value"][2]
        );
        Assert.Equal(
            json.GetProperty("diluted_categories").EnumerateArray().Select(category => Text(category, "tonnes")),
            (await tab.ColumnsAsync("Totals by category"))["Diluted tonnes"]
        );
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(fault => $"{fault.Id}: {fault.Nodes[0].Html}"));
    }

    [Fact]
    public async Task A_profit_that_is_a_loss_once_diluted_is_headlined_and_drawn_as_a_loss()
    {
        using var scratch = new Scratch();
        var result = Mines.Of(Deposits.Pod(), Deposits.Design, [Mines.Barrel(new Point3(10, 10, 0), 7)]);
        var stope = result.Layout.Stopes[0];
        var diluted = stope with { Diluted = stope.Contents with { Value = stope.Cost - 127_913 } };
        await using var tab = await chromium.OpenAsync(
            Mines.Write(scratch, result with { Layout = result.Layout with { Stopes = [diluted] } })
        );

        await Expect(tab.Page.Locator(".headline > div").First.Locator("dt, dd"))
            .ToHaveTextAsync(["Diluted value", "−127,913", $"{Whole(stope.Value)} designed"]);
        var last = tab.Page.Locator(".flow tr").Last;
        await Expect(last).ToContainTextAsync("Diluted value−127,913");
        Assert.True((await last.Locator("i").BoundingBoxAsync())!.Width > 10);
    }

    [Fact]
    public async Task The_ore_that_is_left_is_given_by_reason_as_an_estimate_and_shown_on_the_plan()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S004");
        var (model, design, layout) = mine.Result;
        var left = UnminedOre.Of(design.Price(model), design, layout).Values;
        var flow = (await tab.RowsAsync("Where the ore’s value went")).ToDictionary(row => row[0], row => row[2]);
        Assert.True(left.Count >= 5);
        Assert.All(left, part => Assert.Equal("−" + Whole(part.Value), flow[part.Reason.Describe()]));
        await Expect(tab.Panel("Where the ore’s value went")).ToContainTextAsync("is an estimate");

        await tab.Page.GetByText("Show on the plan").ClickAsync();
        await Expect(tab.Panel("Plan").Locator(".swatches")).ToContainTextAsync(UnminedReason.Excluded.Describe());
        await tab.Panel("Plan").Locator(".zone", new LocatorLocatorOptions() { HasText = "Old stope" }).HoverAsync();
        await Expect(tab.Panel("Plan").Locator(".readout b")).ToHaveTextAsync(UnminedReason.Excluded.Describe());
    }

    private static string Whole(double number) => number.ToString("N0", CultureInfo.InvariantCulture);

    private static string Text(JsonElement rock, string name, string format = "N0") =>
        rock.GetProperty(name).GetDouble().ToString(format, CultureInfo.InvariantCulture);
}
