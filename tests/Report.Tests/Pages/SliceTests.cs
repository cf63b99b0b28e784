using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The geometry of the plan and the section.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed partial class SliceTests(Chromium chromium, PlainMine mine)
{
    [Fact]
    public async Task Moving_the_section_changes_the_stopes_that_it_cuts_and_one_can_be_picked()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var section = tab.Panel("Section");
        var position = tab.Control("Position");
        await Expect(section.Locator(".stope")).ToHaveTextAsync(["S002", "S004"]);
        await Expect(section.Locator(".reading")).ToHaveTextAsync("512,050.0 E");
        var rock = await section.Locator(".rock").First.GetAttributeAsync("d");

        await tab.SlideAsync("Position", 25);
        await Expect(section.Locator(".stope")).ToHaveTextAsync(["S003"]);
        Assert.NotEqual(rock, await section.Locator(".rock").First.GetAttributeAsync("d"));
        await position.PressAsync("ArrowRight");
        await section.Locator(".stope").ClickAsync();
        await Expect(tab.ChosenStope).ToContainTextAsync("S003");
        await Expect(section.Locator(".reading")).ToHaveTextAsync("512,075.5 E");
    }

    [Fact]
    public async Task An_outline_on_the_page_is_the_one_that_the_library_cuts()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002");
        var stope = mine.Result.Layout.Stopes[1];
        var middle = (stope.Raise.Bottom + stope.Raise.Top) * 0.5;
        (string Panel, SlicePlane Plane)[] drawings =
        [
            ("Plan", SlicePlane.Horizontal(middle)),
            ("Section", SlicePlane.Vertical(middle, new Point2(0, 1))),
        ];
        foreach (var (panel, plane) in drawings)
        {
            var path = await tab.Panel(panel).Locator(".stope.chosen").GetAttributeAsync("d");
            Point2[] drawn = [.. ParseNumbers(path!).Chunk(2).Select(pair => new Point2(pair[0], pair[1]))];
            var expected = Slicing.Outlines(stope.Solid, plane).Single();
            Assert.Equal(AreaOf(expected), AreaOf(drawn), 0.5);
        }
    }

    [Fact]
    public async Task The_pointer_reads_the_grade_of_the_block_under_it_in_a_model_that_is_turned_and_dips()
    {
        var flat = Deposits.Of(new Point3(120, 120, 120), new Point3(10, 15, 12), at =>
            1 + (at.X * 7 + at.Y * 13 + at.Z * 29) % 83 / 10
        );
        var u = new Point3(0.8, 0.6, 0);
        var v = new Point3(-0.6 * 0.96, 0.8 * 0.96, 0.28);
        var frame = new Frame(Deposits.Origin + new Point3(40, -50, -50), u, v, u.Cross(v));
        var model = new BlockModel(frame, flat.Centres, flat.Sizes, flat.Numbers, []);
        using var scratch = new Scratch();
        await using var tab = await chromium.OpenAsync(Mines.Write(scratch, Mines.Lens(model: model)));

        foreach (var panel in (string[])["Plan", "Section"])
        {
            foreach (var x in (int[])[270, 330, 390])
            {
                foreach (var y in (int[])[200, 260])
                    await AssertReadoutMatchesModelAsync(tab.Panel(panel), new Position { X = x, Y = y }, model);
            }
        }
    }

    /// <summary>
    /// Points at a pixel of a drawing, and checks that the model has the grade that is shown at the point that is
    /// shown. The tolerances allow for the readout's rounding.
    /// </summary>
    private static async Task AssertReadoutMatchesModelAsync(ILocator panel, Position pixel, BlockModel model)
    {
        await panel.Locator(".drawing > svg").HoverAsync(new LocatorHoverOptions { Position = pixel });
        var numbers = ParseNumbers(await panel.Locator(".readout").InnerTextAsync());
        var grade = numbers[0];
        var point = new Point3(numbers[1], numbers[2], numbers[3]);
        var nearBlocks = model.BlocksNear(new Bounds(point, point).Expanded(0.1, 0.1));
        Assert.Contains(nearBlocks, block => Math.Abs(model.Numbers[0].Values[block] - grade) < 0.006);
    }

    private static double[] ParseNumbers(string text) =>
        [.. NumberPattern().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    private static double AreaOf(Point2[] outline) =>
        Math.Abs(outline.Select((point, i) => point.Cross(outline[(i + 1) % outline.Length])).Sum()) / 2;

    [GeneratedRegex(@"-?\d[\d,.]*")]
    private static partial Regex NumberPattern();
}
