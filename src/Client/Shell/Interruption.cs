using System.Runtime.InteropServices;

namespace StopeGrid.Client.Shell;

/// <summary>
/// Turns Ctrl+C and SIGTERM into a cancelled token, and ends the process if the command does not stop promptly.
/// </summary>
internal sealed class Interruption : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(800);

    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _signals;
    private int _announced;

    public Interruption() =>
        _signals = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];

    public CancellationToken Token => _source.Token;

    /// <summary>Says, once, that the command was interrupted, and gives the exit code for that.</summary>
    public int Announce()
    {
        if (Interlocked.Exchange(ref _announced, 1) == 0)
            Terminal.Note("Interrupted.");
        return ExitCode.Interrupted;
    }

    public void Dispose()
    {
        foreach (var signal in _signals)
            signal.Dispose();
        _source.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = true;
        // A thread of its own, since the pool may be full of the very work that is to stop.
        new Thread(() =>
        {
            Thread.Sleep(Patience);
            Environment.Exit(Announce());
        })
        {
            IsBackground = true,
        }.Start();
        _source.Cancel();
    }
}
