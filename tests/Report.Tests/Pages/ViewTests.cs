using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>What the views of a layout show, and how they follow the choice of a stope or a level.</summary>
[Collection(typeof(InBrowser))]
public sealed class ViewTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task A_metals_scale_spans_its_grades_and_Escape_closes_a_view_wherever_the_focus_is()
    {
        await using var tab = await chromium.OpenAsync(mine.Report);
        await tab.ChooseAsync("Blocks", "au (g/t)");
        await Expect(tab.Panel("Plan").Locator(".legend span")).ToHaveTextAsync(["2", "4", "6", "8", "10", "12", "14"]);

        await tab.Panel("Plan").GetByText("Enlarge").ClickAsync();
        await tab.Panel("Plan").Locator(".legend").ClickAsync();
        await tab.Page.EvaluateAsync("document.activeElement.blur()");
        await Expect(tab.Page.Locator(".grown")).ToHaveCountAsync(1);
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Page.Locator(".grown")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_3D_view_goes_to_a_chosen_stope_draws_zones_and_ground_and_says_where_north_is()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, webGl: true);
        var layout = tab.Panel("Layout");
        await tab.RowHeads("Stopes").First.ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("report.html#S001$"));
        await tab.Page.WaitForFunctionAsync(
            "Math.abs(parseFloat(document.querySelector('.pin').style.left) - 50) < 0.1"
        );
        await tab.Page.GetByText("Clear").ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("report.html$"));

        await layout.GetByText("End", new LocatorGetByTextOptions() { Exact = true }).ClickAsync();
        await Expect(layout.Locator(".looking")).ToHaveTextAsync("Looking toward 090°");
        await Expect(layout.Locator(".north")).ToHaveCountAsync(0);

        // Of what is left, only the ground is green, and only the zones are violet.
        await layout.GetByText("Oblique").ClickAsync();
        await layout.GetByLabel("Stopes").UncheckAsync();
        await WaitForTintAsync(tab, "green > red + 6 && green > blue + 6", isThere: true);
        await layout.GetByLabel("Ground").UncheckAsync();
        await WaitForTintAsync(tab, "green > red + 6 && green > blue + 6", isThere: false);
        await WaitForTintAsync(tab, "red > green + 6 && blue > red + 6", isThere: true);
        await layout.GetByLabel("Zones").UncheckAsync();
        await WaitForTintAsync(tab, "red > green + 6 && blue > red + 6", isThere: false);
    }

    [Fact]
    public async Task A_levels_plan_has_all_its_stopes_and_stays_on_that_level()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var plan = tab.Panel("Plan");
        var elevation = tab.Control("Elevation");
        await Expect(plan.Locator(".stope:not(.missed)")).ToHaveTextAsync(["S001", "S002", "S003"]);

        // S001 is 10 m high, so the plan starts 9 m over its floor.
        await tab.SlideAsync("Elevation", 11);
        await Expect(plan.Locator(".stope.missed")).ToHaveTextAsync(["S001"]);
        await tab.SlideAsync("Elevation", 20);
        await Expect(plan.Locator(".stope")).ToHaveTextAsync(["S004"]);

        await tab.ChooseAsync("Level", "600");
        await Expect(plan.Locator(".stope")).ToHaveTextAsync(["S001", "S002", "S003"]);
        await elevation.PressAsync("End");
        await Expect(plan.Locator(".where")).ToHaveTextAsync("Level 600. Elevation 624.5 m");
    }

    [Fact]
    public async Task Plans_and_sections_cut_the_zones_and_the_ground_where_they_are()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S004");
        const string Box = "path => { const box = path.getBBox(); return [box.x, box.y, box.width, box.height] }";
        var zones = tab.Panel("Plan").Locator(".zone");
        await Expect(zones).ToHaveTextAsync(["Old stope, with a 2 m stand-off", "Fault"]);
        var old = await zones.First.EvaluateAsync<double[]>(Box);
        var fault = await zones.Last.EvaluateAsync<double[]>(Box);
        Assert.Equal(
            [15, 15, 5, 65 - 30],
            new[] { old[2], old[3], fault[2], old[0] - fault[0] }.Select(metres => Math.Round(metres, 2))
        );

        // S004's floor is at 30 m, the ground at 67 m, and the cover 12 m deep.
        var section = tab.Panel("Section");
        var floor = (await section.Locator(".stope.chosen").EvaluateAsync<double[]>(Box))[1];
        Assert.Equal(37, (await section.Locator(".ground:not(.cover)").EvaluateAsync<double[]>(Box))[1] - floor, 0.02);
        Assert.Equal(25, (await section.Locator(".cover").EvaluateAsync<double[]>(Box))[1] - floor, 0.02);
        await Expect(section.Locator(".swatches li")).ToHaveTextAsync(["Ground", "12 m of cover"]);
    }

    [Fact]
    public async Task Sorting_shows_the_top_of_the_table_and_not_the_chosen_row()
    {
        using var scratch = new Scratch();
        var model = Deposits.Of(new Point3(800, 20, 30), new Point3(10, 10, 10), at => 1 + at.X / 1000);
        var result = Mines.Of(
            model,
            Deposits.Design,
            Enumerable.Range(0, 40).Select(n => Mines.Barrel(new Point3(10 + 20 * n, 10, 0), 7))
        );
        await using var tab = await chromium.OpenAsync(Mines.Write(scratch, result), fragment: "#S001");
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeads("Stopes").First).ToHaveTextAsync("S040");
        await Expect(tab.RowHeads("Stopes").First).ToBeInViewportAsync();
    }

    /// <summary>
    /// Waits until the 3D view has, or lacks, a hundred pixels that pass a test of red, green and blue.
    /// </summary>
    private static Task<IJSHandle> WaitForTintAsync(Tab tab, string test, bool isThere) =>
        tab.Page.WaitForFunctionAsync(
            $$"""
            isThere => {
              const copy = new OffscreenCanvas(200, 150).getContext("2d");
              copy.drawImage(document.querySelector("canvas"), 0, 0, 200, 150);
              const { data } = copy.getImageData(0, 0, 200, 150);
              let count = 0;
              for (let i = 0; i < data.length; i += 4) {
                const [red, green, blue] = data.subarray(i, i + 3);
                count += {{test}};
              }
              return count >= 100 === isThere;
            }
            """,
            isThere
        );
}
