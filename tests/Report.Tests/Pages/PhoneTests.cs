using Microsoft.Playwright;
using StopeGrid.Mining.Geometry;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The pages at a phone's width, operated by touch.</summary>
[Collection(typeof(InBrowser))]
[Trait("Tier", "Slow")]
public sealed class PhoneTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task Nothing_overlaps_or_is_cut_off_in_a_layout_or_a_study()
    {
        foreach (var (path, fragment) in new[] { (mine.Report, "#S002"), (mine.Study, "") })
        {
            await using var tab = await chromium.OpenAsync(path, WebGl.WithoutDrawing, fragment, phone: true);
            await Expect(tab.Page.Locator(".viewport[aria-busy=false] canvas")).ToBeVisibleAsync();
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(PageChecks.FindOverlaps));
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(PageChecks.FindClippedText));
            var pageWidth = await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth");
            Assert.Equal(Chromium.PhoneWidth, pageWidth);
        }
    }

    [Fact]
    public async Task Fingers_tap_drag_and_pinch_a_plan_and_the_page_stays_still()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002", phone: true);
        var fingers = await Fingers.CreateAsync(tab.Page);
        var stope = tab.Panel("Plan").Locator(".stope", new LocatorLocatorOptions { HasText = "S003" });
        await tab.Panel("Plan").Locator(".drawing").ScrollIntoViewIfNeededAsync();
        var scrollY = await tab.Page.EvaluateAsync<double>("scrollY");
        var before = await FindCentreAsync(stope);

        await fingers.DragAsync(before, -60, -50);
        var dragged = await FindCentreAsync(stope);
        Assert.Equal((-60, -50), (Math.Round(dragged.X - before.X), Math.Round(dragged.Y - before.Y)));
        Assert.Equal(scrollY, await tab.Page.EvaluateAsync<double>("scrollY"));
        await Expect(tab.ChosenStope).ToContainTextAsync("S002");

        var boxBefore = await stope.BoundingBoxAsync();
        await fingers.PinchAsync(dragged, fromGap: 60, toGap: 120);
        var boxAfter = await stope.BoundingBoxAsync();
        Assert.Equal(2, boxAfter!.Width / boxBefore!.Width, 0.15);

        // A real tap is never quite still.
        await fingers.DragAsync(await FindCentreAsync(stope), 5, 4);
        await Expect(tab.ChosenStope).ToContainTextAsync("S003");
        await Expect(tab.Panel("Plan").Locator(".readout")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_finger_picks_a_stope_in_the_3D_view_and_turns_it()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, WebGl.WithoutDrawing, "#S004", phone: true);
        var fingers = await Fingers.CreateAsync(tab.Page);
        var canvas = tab.Page.Locator("canvas");
        await tab.Page.GetByText("Clear").TapAsync();
        await Expect(tab.ChosenStope).ToHaveCountAsync(0);
        await canvas.ScrollIntoViewIfNeededAsync();

        // The view opened on S004, so that stope is at its centre.
        await fingers.DragAsync(await FindCentreAsync(canvas), 5, 4);
        await Expect(tab.ChosenStope).ToContainTextAsync("S004");

        var north = tab.Panel("Layout").Locator(".north path");
        var before = await north.GetAttributeAsync("transform");
        await fingers.DragAsync(await FindCentreAsync(canvas), 80, 0);
        await Expect(north).Not.ToHaveAttributeAsync("transform", before!);
    }

    /// <summary>The centre of an element, once the page has drawn its last change.</summary>
    private static async Task<Point2> FindCentreAsync(ILocator element)
    {
        await element.Page.EvaluateAsync("new Promise(requestAnimationFrame)");
        var box = (await element.BoundingBoxAsync())!;
        return new Point2(box.X + box.Width / 2, box.Y + box.Height / 2);
    }
}
