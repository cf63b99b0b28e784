using System.Runtime.InteropServices;

namespace StopeGrid.Client.Shell;

/// <summary>
/// Turns Ctrl+C and SIGTERM into a cancelled token, and ends the process if the command does not stop promptly.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// How long a command has to stop by itself. The process then ends within a second of the signal.
    /// </summary>
    private static readonly TimeSpan GracePeriod = TimeSpan.FromMilliseconds(800);

    private readonly Terminal _terminal;
    private readonly CancellationTokenSource _source = new();
    private readonly PosixSignalRegistration[] _registrations;
    private bool _isAnnounced;

    public Interruption(Terminal terminal)
    {
        _terminal = terminal;
        _registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, HandleSignal),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, HandleSignal),
        ];
    }

    public CancellationToken Token => _source.Token;

    /// <summary>Says that the command was interrupted. Only the first call prints.</summary>
    public void Announce()
    {
        var wasAnnounced = Interlocked.Exchange(ref _isAnnounced, true);
        if (!wasAnnounced)
            _terminal.Note("Interrupted.");
    }

    public void Dispose()
    {
        foreach (var registration in _registrations)
            registration.Dispose();
        _source.Dispose();
    }

    private void HandleSignal(PosixSignalContext context)
    {
        context.Cancel = true;

        // A timer would need a thread of the pool, which may be full of the very work that is to stop.
        var watchdog = new Thread(ExitAfterGracePeriod) { IsBackground = true };
        watchdog.Start();
        _source.Cancel();
    }

    private void ExitAfterGracePeriod()
    {
        Thread.Sleep(GracePeriod);
        Announce();
        Environment.Exit(ExitCode.Interrupted);
    }
}
