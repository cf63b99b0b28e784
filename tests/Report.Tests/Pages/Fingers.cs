using Microsoft.Playwright;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// Touches that go through Chromium's own input handling, so that it scrolls and clicks as on a phone.
/// </summary>
internal sealed class Fingers(ICDPSession session)
{
    private const int Steps = 4;

    public static async Task<Fingers> OnAsync(IPage page) => new(await page.Context.NewCDPSessionAsync(page));

    /// <summary>One finger, moved by some pixels. A short move is a tap.</summary>
    public Task DragAsync((double X, double Y) from, double right, double down) =>
        TouchAsync(share => [(from.X + share * right, from.Y + share * down)]);

    /// <summary>Two fingers side by side, some pixels apart.</summary>
    public Task PinchAsync((double X, double Y) middle, double fromGap, double toGap) =>
        TouchAsync(share =>
        {
            var half = double.Lerp(fromGap, toGap, share) / 2;
            return [(middle.X - half, middle.Y), (middle.X + half, middle.Y)];
        });

    /// <param name="placesAt">Where the fingers are, for each share of the gesture from 0 to 1.</param>
    private async Task TouchAsync(Func<double, (double X, double Y)[]> placesAt)
    {
        await SendAsync("touchStart", placesAt(0));
        for (var step = 1; step <= Steps; step++)
            await SendAsync("touchMove", placesAt((double)step / Steps));
        await SendAsync("touchEnd", []);
    }

    private async Task SendAsync(string type, (double X, double Y)[] places) =>
        await session.SendAsync(
            "Input.dispatchTouchEvent",
            new()
            {
                ["type"] = type,
                ["touchPoints"] = places
                    .Select(
                        (place, id) =>
                            new
                            {
                                x = place.X,
                                y = place.Y,
                                id,
                            }
                    )
                    .ToArray(),
            }
        );
}
