using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

[Collection(typeof(InBrowser))]
public sealed partial class SliceTests(Chromium chromium) : IDisposable
{
    private readonly Scratch _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [Fact]
    public async Task Moving_the_section_changes_the_stopes_that_it_cuts_and_one_can_be_picked()
    {
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, Mines.Lens()), fragment: "#S002");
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
        await Expect(tab.Chosen).ToContainTextAsync("S003");
        await Expect(section.Locator(".reading")).ToHaveTextAsync("512,075.5 E");
    }

    [Fact]
    public async Task An_outline_on_the_page_is_the_one_that_the_library_cuts()
    {
        var result = Mines.Lens();
        var stope = result.Layout.Stopes[1];
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, result), fragment: "#S002");
        var middle = (stope.Raise.Bottom + stope.Raise.Top) * 0.5;
        foreach (
            var (panel, plane) in new[]
            {
                ("Plan", SlicePlane.Level(middle)),
                ("Section", SlicePlane.Vertical(middle, new Point2(0, 1))),
            }
        )
        {
            var path = await tab.Panel(panel).Locator(".stope.chosen").GetAttributeAsync("d");
            Point2[] drawn = [.. Numbers(path!).Chunk(2).Select(pair => new Point2(pair[0], pair[1]))];
            Assert.Equal(Area(Slicing.Outlines(stope.Solid, plane).Single()), Area(drawn), 0.5);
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
        await using var tab = await chromium.OpenAsync(Mines.Write(_scratch, Mines.Lens(model: model)));

        foreach (
            var (panel, x, y) in from panel in (string[])["Plan", "Section"]
            from x in (int[])[270, 330, 390]
            from y in (int[])[200, 260]
            select (panel, x, y)
        )
        {
            await tab.Panel(panel)
                .Locator(".sheet > svg")
                .HoverAsync(
                    new LocatorHoverOptions()
                    {
                        Position = new Position { X = x, Y = y },
                    }
                );
            var read = Numbers(await tab.Panel(panel).Locator(".readout").InnerTextAsync());
            var point = new Point3(read[1], read[2], read[3]);
            Assert.Contains(model.BlocksNear(new Bounds(point, point).Grown(0.1, 0.1)), block =>
                Math.Abs(model.Numbers[0].Values[block] - read[0]) < 0.006
            );
        }
    }

    private static double[] Numbers(string text) =>
        [.. Number().Matches(text).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture))];

    private static double Area(Point2[] outline) =>
        Math.Abs(outline.Select((point, i) => point.Cross(outline[(i + 1) % outline.Length])).Sum()) / 2;

    [GeneratedRegex(@"-?\d[\d,.]*")]
    private static partial Regex Number();
}
