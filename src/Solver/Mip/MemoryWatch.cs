namespace StopeGrid.Solver.Mip;

/// <summary>
/// Cancels once the process's resident size passes a ceiling. The back ends have no memory limit of their own.
/// </summary>
internal sealed class MemoryWatch : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource _source;
    private readonly Timer _timer;
    private volatile bool _isExceeded;

    /// <param name="cancellation">The caller's, which cancels too.</param>
    public MemoryWatch(long ceilingBytes, CancellationToken cancellation)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _timer = new Timer(_ => Check(ceilingBytes), null, Period, Period);
    }

    public CancellationToken Cancellation => _source.Token;

    public bool IsExceeded => _isExceeded;

    public void Dispose()
    {
        _timer.Dispose();
        _source.Dispose();
    }

    private void Check(long ceilingBytes)
    {
        if (Environment.WorkingSet <= ceilingBytes)
            return;
        _isExceeded = true;
        try
        {
            _source.Cancel();
        }
        catch (ObjectDisposedException)
        {
            // The solve ended while this check ran.
        }
    }
}
