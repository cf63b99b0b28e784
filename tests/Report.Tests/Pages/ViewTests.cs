using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>What the views of a layout show, and how they follow the choice of a stope or a level.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class ViewTests(Chromium chromium, FullMine mine)
{
    /// <summary>A condition on a pixel, in JavaScript, that the ground's colour meets.</summary>
    private const string IsGreen = "green > red + 6 && green > blue + 6";

    /// <summary>A condition on a pixel, in JavaScript, that the zones' colour meets.</summary>
    private const string IsViolet = "red > green + 6 && blue > red + 6";

    [Fact]
    public async Task A_metals_scale_spans_its_grades_and_Escape_closes_a_view_wherever_the_focus_is()
    {
        await using var tab = await chromium.OpenAsync(mine.Report);
        await tab.ChooseAsync("Blocks", "au (g/t)");
        await Expect(tab.Panel("Plan").Locator(".legend span")).ToHaveTextAsync(["2", "4", "6", "8", "10", "12", "14"]);

        await tab.Panel("Plan").GetByText("Enlarge").ClickAsync();
        await tab.Panel("Plan").Locator(".legend").ClickAsync();
        await tab.Page.EvaluateAsync("document.activeElement.blur()");
        await Expect(tab.Page.Locator(".enlarged")).ToHaveCountAsync(1);
        await tab.Page.Keyboard.PressAsync("Escape");
        await Expect(tab.Page.Locator(".enlarged")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task The_3D_view_moves_to_a_chosen_stope_draws_zones_and_ground_and_says_where_north_is()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, WebGl.Full);
        var layout = tab.Panel("Layout");
        await tab.RowHeadings("Stopes").First.ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("report.html#S001$"));
        await tab.Page.WaitForFunctionAsync(
            "Math.abs(parseFloat(document.querySelector('.pin').style.left) - 50) < 0.1"
        );
        await tab.Page.GetByText("Clear").ClickAsync();
        await Expect(tab.Page).ToHaveURLAsync(new Regex("report.html$"));

        await tab.DirectionButton("End").ClickAsync();
        await Expect(layout.Locator(".looking")).ToHaveTextAsync("Looking toward 090°");
        await Expect(layout.Locator(".north")).ToHaveCountAsync(0);

        // With the stopes hidden, only the ground is green, and only the zones are violet.
        await tab.DirectionButton("Oblique").ClickAsync();
        await layout.GetByLabel("Stopes").UncheckAsync();
        await WaitForColourAsync(tab, IsGreen, isPresent: true);
        await layout.GetByLabel("Ground").UncheckAsync();
        await WaitForColourAsync(tab, IsGreen, isPresent: false);
        await WaitForColourAsync(tab, IsViolet, isPresent: true);
        await layout.GetByLabel("Zones").UncheckAsync();
        await WaitForColourAsync(tab, IsViolet, isPresent: false);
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
        var zones = tab.Panel("Plan").Locator(".zone");
        await Expect(zones).ToHaveTextAsync(["Old stope, with a 2 m stand-off", "Fault"]);
        var oldStope = await ReadBoundsAsync(zones.First);
        var fault = await ReadBoundsAsync(zones.Last);
        double[] lengths = [oldStope.Width, oldStope.Height, fault.Width, oldStope.X - fault.X];
        Assert.Equal([15, 15, 5, 65 - 30], lengths.Select(metres => Math.Round(metres, 2)));

        // S004's floor is at 30 m, the ground at 67 m, and the cover 12 m deep.
        var section = tab.Panel("Section");
        var stope = await ReadBoundsAsync(section.Locator(".stope.chosen"));
        var ground = await ReadBoundsAsync(section.Locator(".ground:not(.cover)"));
        var coverLimit = await ReadBoundsAsync(section.Locator(".cover"));
        Assert.Equal(37, ground.Y - stope.Y, 0.02);
        Assert.Equal(25, coverLimit.Y - stope.Y, 0.02);
        await Expect(section.Locator(".swatches li")).ToHaveTextAsync(["Ground", "12 m of cover"]);
    }

    [Fact]
    public async Task Sorting_shows_the_top_of_the_table_and_not_the_chosen_row()
    {
        using var scratch = new Scratch();
        var model = Deposits.Of(new Point3(800, 20, 30), new Point3(10, 10, 10), at => 1 + at.X / 1000);
        var barrels = Enumerable.Range(0, 40).Select(n => Mines.Barrel(new Point3(10 + 20 * n, 10, 0), 7));
        var result = Mines.Of(model, Deposits.Design, barrels);
        await using var tab = await chromium.OpenAsync(Mines.Write(scratch, result), fragment: "#S001");
        await tab.SortAsync("Stopes", "Value");
        await Expect(tab.RowHeadings("Stopes").First).ToHaveTextAsync("S040");
        await Expect(tab.RowHeadings("Stopes").First).ToBeInViewportAsync();
    }

    private static async Task<PathBounds> ReadBoundsAsync(ILocator path)
    {
        const string Script = "path => { const box = path.getBBox(); return [box.x, box.y, box.width, box.height] }";
        var numbers = await path.EvaluateAsync<double[]>(Script);
        return new PathBounds(numbers[0], numbers[1], numbers[2], numbers[3]);
    }

    /// <summary>
    /// Waits until a small copy of the 3D view has, or lacks, a hundred pixels that meet a condition.
    /// </summary>
    private static Task<IJSHandle> WaitForColourAsync(Tab tab, string condition, bool isPresent) =>
        tab.Page.WaitForFunctionAsync(
            $$"""
            isPresent => {
              const copy = new OffscreenCanvas(200, 150).getContext("2d");
              copy.drawImage(document.querySelector("canvas"), 0, 0, 200, 150);
              const { data } = copy.getImageData(0, 0, 200, 150);
              let count = 0;
              for (let i = 0; i < data.length; i += 4) {
                const [red, green, blue] = data.subarray(i, i + 3);
                count += {{condition}};
              }
              return (count >= 100) === isPresent;
            }
            """,
            isPresent
        );

    /// <summary>The bounding box of a path of a drawing, in metres. X and Y are its left and its bottom.</summary>
    private sealed record PathBounds(double X, double Y, double Width, double Height);
}
