using System.Diagnostics;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Client.Shell;

/// <summary>
/// Progress on standard error: one redrawn line with a bar on a terminal; in a pipe, a plain line for each stage and
/// every few seconds.
/// </summary>
internal sealed class ProgressDisplay : IProgress<PlanProgress>, IDisposable
{
    private const int BarWidth = 20;
    private static readonly TimeSpan PlainPeriod = TimeSpan.FromSeconds(5);

    private readonly Stopwatch _clock = Stopwatch.StartNew();
    private readonly Lock _lock = new();
    private readonly Timer? _redraw;
    private PlanProgress? _shown;
    private TimeSpan _shownAt;
    private int _drawn;
    private bool _closed;

    /// <param name="plain">True where something else is printing to the same terminal.</param>
    public ProgressDisplay(bool plain = false)
    {
        if (!plain && !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb")
            _redraw = new Timer(_ => Draw(), null, 100, 100);
    }

    /// <summary>Shows a stage that has no count of pieces.</summary>
    public void Begin(string stage) => Report(new PlanProgress(stage, 0, 0));

    /// <summary>
    /// As <see cref="Begin"/>, but a pipe gets nothing, so that a fault in the input is the only message there.
    /// </summary>
    public void Hint(string stage)
    {
        if (_redraw is not null)
            Begin(stage);
    }

    public void Report(PlanProgress value)
    {
        lock (_lock)
        {
            var due = value.Stage != _shown?.Stage || (value != _shown && _clock.Elapsed - _shownAt >= PlainPeriod);
            if (_closed || (_redraw is null && !due))
                return;
            _shown = value;
            _shownAt = _clock.Elapsed;
            if (_redraw is null)
            {
                Terminal.Note(
                    $"[{_shownAt.TotalSeconds, 6:F1} s] {value.Stage}{(value.Total > 0 ? $": {value.Done} of {value.Total}" : "")}"
                );
            }
        }
    }

    /// <summary>Prints a line that stays, above the bar.</summary>
    public void Note(string message)
    {
        lock (_lock)
        {
            Erase();
            Terminal.Note(message);
        }
    }

    public void Dispose()
    {
        _redraw?.Dispose();
        lock (_lock)
        {
            _closed = true;
            Erase();
        }
    }

    private void Draw()
    {
        lock (_lock)
        {
            if (_closed || _shown is not var (stage, done, total))
                return;
            var filled = total > 0 ? (int)Math.Clamp((long)BarWidth * done / total, 0, BarWidth) : 0;
            var bar =
                $"[{new string('#', filled)}{new string('-', BarWidth - filled)}] {(total > 0 ? $"{done}/{total}" : ""), -9}";
            var line =
                $"{(int)_clock.Elapsed.TotalMinutes}:{_clock.Elapsed.Seconds:00}  {bar} {Terminal.Plain(stage)}".PadRight(
                    _drawn
                );
            // A line that wraps cannot be drawn over.
            line = line[..Math.Min(line.Length, Console.WindowWidth is > 1 and var width ? width - 1 : 79)];
            Console.Error.Write($"\r{line}");
            _drawn = line.Length;
        }
    }

    private void Erase()
    {
        // The two extra columns take the ^C that a terminal echoes.
        if (_drawn > 0)
        {
            Console.Error.Write(
                $"\r{new string(' ', Math.Min(_drawn + 2, Math.Max(_drawn, Console.WindowWidth - 1)))}\r"
            );
        }
        _drawn = 0;
    }
}
