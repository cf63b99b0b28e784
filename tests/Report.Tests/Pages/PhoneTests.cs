using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>The pages at a phone's width, worked by touch.</summary>
[Collection(typeof(InBrowser))]
public sealed class PhoneTests(Chromium chromium, FullMine mine)
{
    [Fact]
    public async Task Nothing_overlaps_or_is_cut_off_in_a_layout_or_a_study()
    {
        foreach (var (path, fragment) in new[] { (mine.Report, "#S002"), (mine.Study, "") })
        {
            await using var tab = await chromium.OpenAsync(path, webGl: true, fragment, phone: true);
            await Expect(tab.Page.Locator(".viewport[aria-busy=false] canvas")).ToBeVisibleAsync();
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(PageChecks.Overlaps));
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(PageChecks.CutOff));
            Assert.Equal(
                Chromium.PhoneWidth,
                await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")
            );
        }
    }

    [Fact]
    public async Task Fingers_tap_drag_and_pinch_a_plan_and_the_page_stays_still()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, fragment: "#S002", phone: true);
        var fingers = await Fingers.OnAsync(tab.Page);
        var stope = tab.Panel("Plan").Locator(".stope", new LocatorLocatorOptions() { HasText = "S003" });
        await tab.Panel("Plan").Locator(".sheet").ScrollIntoViewIfNeededAsync();
        var scrolled = await tab.Page.EvaluateAsync<double>("scrollY");
        var before = await PlaceOfAsync(stope);

        await fingers.DragAsync(before, -60, -50);
        var dragged = await PlaceOfAsync(stope);
        Assert.Equal((-60, -50), (Math.Round(dragged.X - before.X), Math.Round(dragged.Y - before.Y)));
        Assert.Equal(scrolled, await tab.Page.EvaluateAsync<double>("scrollY"));
        await Expect(tab.Chosen).ToContainTextAsync("S002");

        var width = (await stope.BoundingBoxAsync())!.Width;
        await fingers.PinchAsync(dragged, fromGap: 60, toGap: 120);
        Assert.Equal(2, (await stope.BoundingBoxAsync())!.Width / width, 0.15);

        // A real tap is never quite still.
        await fingers.DragAsync(await PlaceOfAsync(stope), 5, 4);
        await Expect(tab.Chosen).ToContainTextAsync("S003");
        await Expect(tab.Panel("Plan").Locator(".readout")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_finger_picks_a_stope_in_the_3D_view_and_turns_it()
    {
        await using var tab = await chromium.OpenAsync(mine.Report, webGl: true, "#S004", phone: true);
        var fingers = await Fingers.OnAsync(tab.Page);
        var canvas = tab.Page.Locator("canvas");
        await tab.Page.GetByText("Clear").TapAsync();
        await Expect(tab.Chosen).ToHaveCountAsync(0);
        await canvas.ScrollIntoViewIfNeededAsync();

        // The view has gone to S004, so that is in its middle.
        await fingers.DragAsync(await PlaceOfAsync(canvas), 5, 4);
        await Expect(tab.Chosen).ToContainTextAsync("S004");

        var north = tab.Panel("Layout").Locator(".north path");
        var before = await north.GetAttributeAsync("transform");
        await fingers.DragAsync(await PlaceOfAsync(canvas), 80, 0);
        await Expect(north).Not.ToHaveAttributeAsync("transform", before!);
    }

    /// <summary>The middle of an element, once the page has drawn what it was last asked to.</summary>
    private static async Task<(double X, double Y)> PlaceOfAsync(ILocator element)
    {
        await element.Page.EvaluateAsync("new Promise(requestAnimationFrame)");
        var box = (await element.BoundingBoxAsync())!;
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }
}
