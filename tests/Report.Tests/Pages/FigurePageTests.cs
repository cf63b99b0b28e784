using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Results;
using static Microsoft.Playwright.Assertions;
using static StopeGrid.Report.Tests.Pages.Expected;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The figures of a layout with dilution, drifts and zones.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class FigurePageTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task The_headline_the_stopes_and_the_totals_lead_with_the_diluted_figures_of_layout_json()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var json = ReadLayoutJson(mine.Report);
        var stope = json.GetProperty("stopes")[1];

        var headline = await tab.ReadFactsAsync("headline");
        Assert.Equal(
            [
                ("Diluted value", Figure(json, "diluted_value")),
                ("Diluted tonnes", Figure(json, "diluted_tonnes")),
                ("Diluted cu (%)", Figure(json.GetProperty("diluted_grades"), "cu", "F2")),
            ],
            headline.Take(3).Select(fact => (fact.Key, fact.Value))
        );
        Assert.Equal(Figure(json.GetProperty("diluted_metal"), "au"), headline["Diluted au metal (oz)"]);
        Assert.Equal("97", headline["Drifts (m)"]);
        await Expect(tab.Page.Locator(".headline .second").First).ToHaveTextAsync($"{Figure(json, "value")} designed");

        var stopes = await tab.ReadColumnsAsync("Stopes");
        Assert.Equal(Figure(stope, "diluted_value"), stopes["Diluted value"][1]);
        var card = await tab.ReadFactsAsync("figures");
        Assert.Equal(Figure(stope, "diluted_tonnes"), card["Diluted tonnes"]);
        Assert.Equal(Figure(stope, "tonnes"), card["Designed tonnes"]);

        // The rows are level 630, level 600 and the mine.
        var totals = await tab.ReadColumnsAsync("Totals by level");
        Assert.Equal(["22", "75", "97"], totals["Drifts m"]);
        Assert.Equal(["44,000", "150,000", "194,000"], totals["Drift cost"]);
        var upperStopeValue = json.GetProperty("stopes")[3].GetProperty("diluted_value").GetDouble();
        Assert.Equal(Whole(upperStopeValue - 44_000), totals["Diluted value"][0]);
        Assert.Equal(Figure(json, "diluted_value"), totals["Diluted value"][2]);
        Assert.Equal(Figure(json.GetProperty("diluted_metal"), "au"), totals["Diluted au metal oz"][2]);
        var designedTotals = await tab.ReadColumnsAsync("Totals by level, as designed");
        Assert.Equal(Figure(json, "value"), designedTotals["Designed value"][2]);

        var categories = json.GetProperty("diluted_categories").EnumerateArray();
        var categoryTotals = await tab.ReadColumnsAsync("Totals by category");
        Assert.Equal(categories.Select(category => Figure(category, "tonnes")), categoryTotals["Diluted tonnes"]);
        Assert.Empty(await tab.FindAccessibilityViolationsAsync());
    }

    [Fact]
    public async Task A_profit_that_is_a_loss_once_diluted_is_headlined_and_drawn_as_a_loss()
    {
        using var scratch = new Scratch();
        var result = Mines.Of(Deposits.Pod(), Deposits.Design, [Mines.Barrel(new Point3(10, 10, 0), 7)]);
        var stope = result.Layout.Stopes[0];
        var diluted = stope with { Diluted = stope.Contents with { Value = stope.Cost - 127_913 } };
        var layout = result.Layout with { Stopes = [diluted] };
        await using var tab = await chromium.OpenAsync(Mines.Write(scratch, result with { Layout = layout }));

        await Expect(tab.Page.Locator(".headline > div").First.Locator("dt, dd"))
            .ToHaveTextAsync(["Diluted value", "−127,913", $"{Whole(stope.Value)} designed"]);
        var lastStep = tab.Page.Locator(".flow tr").Last;
        await Expect(lastStep).ToContainTextAsync("Diluted value−127,913");
        var bar = await lastStep.Locator("i").BoundingBoxAsync();
        Assert.True(bar!.Width > 10);
    }

    [Fact]
    public async Task The_ore_that_is_left_is_given_by_reason_as_an_estimate_and_shown_on_the_plan()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S004");
        var (model, design, layout) = mine.Result;
        var unmined = UnminedOre.Of(design.Price(model), design, layout).Values;
        var flow = await tab.ReadValueFlowAsync();
        Assert.True(unmined.Count >= 5);
        Assert.All(unmined, part => Assert.Equal("−" + Whole(part.Value), flow[part.Reason.Describe()]));
        await Expect(tab.Panel("Where the ore’s value went")).ToContainTextAsync("is an estimate");

        await tab.Page.GetByText("Show on the plan").ClickAsync();
        await Expect(tab.Panel("Plan").Locator(".swatches")).ToContainTextAsync(UnminedReason.Excluded.Describe());
        await tab.Panel("Plan").Locator(".zone", new LocatorLocatorOptions { HasText = "Old stope" }).HoverAsync();
        await Expect(tab.Panel("Plan").Locator(".readout b")).ToHaveTextAsync(UnminedReason.Excluded.Describe());
    }
}
