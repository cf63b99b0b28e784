using System.Diagnostics;

namespace StopeGrid.Fixtures;

/// <summary>Waits for what another process does.</summary>
internal static class Wait
{
    /// <param name="what">Completes "Gave up waiting for".</param>
    public static async Task<T> ForAsync<T>(string what, Func<Task<T>> look, Func<T, bool> isThere)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(40))
        {
            var seen = await look();
            if (isThere(seen))
                return seen;
            if (clock.Elapsed > Child.Patience / 2)
                throw new TimeoutException($"Gave up waiting for {what}. Last seen: {seen}");
        }
    }

    public static Task ForAsync(string what, Func<bool> isThere) =>
        ForAsync(what, () => Task.FromResult(isThere()), there => there);

    /// <summary>Waits until a process has printed something, on either stream, and fails if it ends first.</summary>
    public static async Task PrintsAsync(this Child child, string text)
    {
        await ForAsync(
            $"\"{text}\"",
            () => Task.FromResult(child.Output + child.Error),
            printed => printed.Contains(text) || child.HasExited
        );
        if (child.HasExited && await child.ExitAsync() is var exit && !(exit.Output + exit.Error).Contains(text))
            throw new InvalidOperationException($"A process ended before it printed \"{text}\": {exit}");
    }
}
