using StopeGrid.Application.SingleRaises;
using StopeGrid.Client.Shell;

namespace StopeGrid.Client.Printing;

/// <summary>Prints the value and bound of a raise at intervals while it is solved.</summary>
internal sealed class RaiseProgressLines(Terminal terminal) : IProgress<RaiseProgress>
{
    /// <summary>
    /// The time before the first line and between lines. Most raises are solved sooner, and print none.
    /// </summary>
    private const int PeriodSeconds = 5;

    private int _periodsReported;

    public void Report(RaiseProgress value)
    {
        var periodsElapsed = (int)value.Elapsed.TotalSeconds / PeriodSeconds;
        if (periodsElapsed <= _periodsReported)
            return;
        _periodsReported = periodsElapsed;
        terminal.Note(RaiseText.FormatProgress(value));
    }
}
