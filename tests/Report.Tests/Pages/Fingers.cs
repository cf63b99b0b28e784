using Microsoft.Playwright;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Report.Tests.Pages;

/// <summary>
/// Touch gestures that go through Chromium's own input handling, so that it scrolls and clicks as on a phone.
/// Positions are pixels in the window.
/// </summary>
internal sealed class Fingers(ICDPSession session)
{
    /// <summary>A gesture has several moves, as a real one does.</summary>
    private const int MoveCount = 4;

    public static async Task<Fingers> CreateAsync(IPage page) => new(await page.Context.NewCDPSessionAsync(page));

    /// <summary>Moves one finger. A short move is a tap.</summary>
    public Task DragAsync(Point2 from, double right, double down) =>
        TouchAsync(progress => [from + new Point2(right, down) * progress]);

    /// <summary>Changes the gap between two fingers that are side by side.</summary>
    public Task PinchAsync(Point2 centre, double fromGap, double toGap) =>
        TouchAsync(progress =>
        {
            var offset = new Point2(double.Lerp(fromGap, toGap, progress) / 2, 0);
            return [centre - offset, centre + offset];
        });

    /// <param name="positionsAt">Where the fingers are, as the gesture progresses from 0 to 1.</param>
    private async Task TouchAsync(Func<double, Point2[]> positionsAt)
    {
        await SendAsync("touchStart", positionsAt(0));
        for (var move = 1; move <= MoveCount; move++)
            await SendAsync("touchMove", positionsAt((double)move / MoveCount));
        await SendAsync("touchEnd", []);
    }

    private async Task SendAsync(string type, Point2[] positions)
    {
        var touchPoints = positions.Select(
            (position, id) =>
                new
                {
                    x = position.X,
                    y = position.Y,
                    id,
                }
        );
        Dictionary<string, object> parameters = new() { ["type"] = type, ["touchPoints"] = touchPoints.ToArray() };
        await session.SendAsync("Input.dispatchTouchEvent", parameters);
    }
}
