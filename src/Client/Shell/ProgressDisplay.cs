using StopeGrid.Application;
using StopeGrid.Layouts.Work;

namespace StopeGrid.Client.Shell;

/// <summary>
/// Shows a run's progress and messages on standard error. A screen gets one line with a bar, which is redrawn. A pipe
/// or a file gets a plain line for each stage, and another every few seconds.
/// </summary>
internal sealed class ProgressDisplay : IRunObserver, IDisposable
{
    /// <summary>The bar's length in columns. It leaves most of an 80-column screen to the stage's name.</summary>
    private const int BarWidth = 20;

    /// <summary>The columns for the count after the bar: enough for 9999/9999.</summary>
    private const int CountWidth = 9;

    /// <summary>The width that is assumed of a screen that does not report its own.</summary>
    private const int DefaultScreenWidth = 80;

    /// <summary>The length of the ^C that a terminal echoes after the bar, which is erased with it.</summary>
    private const int EchoWidth = 2;

    /// <summary>Short enough to look continuous.</summary>
    private static readonly TimeSpan RedrawPeriod = TimeSpan.FromMilliseconds(100);

    /// <summary>The shortest time between two plain lines about one stage, so that a log stays short.</summary>
    private static readonly TimeSpan PlainLinePeriod = TimeSpan.FromSeconds(5);

    private readonly Terminal _terminal;
    private readonly long _startTimestamp;
    private readonly Lock _lock = new();

    /// <summary>Null where plain lines are printed.</summary>
    private readonly ITimer? _redrawTimer;

    private PlanProgress? _shown;
    private TimeSpan _shownAt;

    /// <summary>The length of the bar's line that is on the screen; 0 where there is none.</summary>
    private int _drawnLength;
    private bool _isClosed;

    /// <param name="plainLines">True to draw no bar even on a screen, because something else prints there too.</param>
    public ProgressDisplay(Terminal terminal, bool plainLines = false)
    {
        _terminal = terminal;
        _startTimestamp = terminal.Clock.GetTimestamp();
        if (!plainLines && terminal.ScreenWidth is not null)
            _redrawTimer = terminal.Clock.CreateTimer(_ => DrawBar(), state: null, RedrawPeriod, RedrawPeriod);
    }

    private bool DrawsBar => _redrawTimer is not null;

    private TimeSpan Elapsed => _terminal.Clock.GetElapsedTime(_startTimestamp);

    private int ScreenWidth => _terminal.ScreenWidth?.Invoke() ?? 0;

    /// <summary>Only a bar shows this stage. In a pipe, an error in the input is then the only line.</summary>
    public void BeginInputStage(string stage)
    {
        if (DrawsBar)
            Report(new PlanProgress(stage, Done: 0, Total: 0));
    }

    public void Report(PlanProgress value)
    {
        lock (_lock)
        {
            if (_isClosed)
                return;
            if (DrawsBar)
                _shown = value;
            else if (IsPlainLineDue(value))
                PrintPlainLine(value);
        }
    }

    /// <summary>Prints a line that stays, above the bar.</summary>
    public void Note(string message)
    {
        lock (_lock)
        {
            EraseBar();
            _terminal.Note(message);
        }
    }

    public void Warn(string message)
    {
        lock (_lock)
        {
            EraseBar();
            _terminal.Warn(message);
        }
    }

    /// <summary>Erases the bar and ignores further progress. Call it before printing a result.</summary>
    public void Close()
    {
        _redrawTimer?.Dispose();
        lock (_lock)
        {
            _isClosed = true;
            EraseBar();
        }
    }

    public void Dispose() => Close();

    private bool IsPlainLineDue(PlanProgress progress)
    {
        if (progress.Stage != _shown?.Stage)
            return true;
        return progress != _shown && Elapsed - _shownAt >= PlainLinePeriod;
    }

    private void PrintPlainLine(PlanProgress progress)
    {
        _shown = progress;
        _shownAt = Elapsed;
        var count = progress.Total > 0 ? $": {progress.Done} of {progress.Total}" : "";
        _terminal.Note($"[{_shownAt.TotalSeconds, 6:F1} s] {progress.Stage}{count}");
    }

    private void DrawBar()
    {
        lock (_lock)
        {
            if (_isClosed || _shown is not { } progress)
                return;

            // The padding covers the end of a longer line. The cut keeps the line from wrapping, since a carriage
            // return goes back only to the start of the last row.
            var paddedLine = FormatBarLine(progress, Elapsed).PadRight(_drawnLength);
            var reportedWidth = ScreenWidth;
            var maxLength = (reportedWidth > 1 ? reportedWidth : DefaultScreenWidth) - 1;
            var line = paddedLine[..Math.Min(paddedLine.Length, maxLength)];
            _terminal.Error.Write($"\r{line}");
            _drawnLength = line.Length;
        }
    }

    private static string FormatBarLine(PlanProgress progress, TimeSpan elapsed)
    {
        var (stage, done, total) = progress;
        var filledWidth = total > 0 ? (int)Math.Clamp((long)BarWidth * done / total, 0, BarWidth) : 0;
        var bar = new string('#', filledWidth).PadRight(BarWidth, '-');
        var count = total > 0 ? $"{done}/{total}" : "";
        var time = $"{(int)elapsed.TotalMinutes}:{elapsed.Seconds:00}";
        return $"{time}  [{bar}] {count, -CountWidth} {Terminal.Sanitise(stage)}";
    }

    private void EraseBar()
    {
        if (_drawnLength == 0)
            return;
        var maxLength = Math.Max(_drawnLength, ScreenWidth - 1);
        var blanks = new string(' ', Math.Min(_drawnLength + EchoWidth, maxLength));
        _terminal.Error.Write($"\r{blanks}\r");
        _drawnLength = 0;
    }
}
