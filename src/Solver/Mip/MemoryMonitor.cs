namespace StopeGrid.Solver.Mip;

/// <summary>
/// Cancels a token once the resident size of the process passes a limit. The back ends have no such limit themselves.
/// </summary>
internal sealed class MemoryMonitor : IDisposable
{
    private static readonly TimeSpan PollPeriod = TimeSpan.FromMilliseconds(100);

    private readonly CancellationTokenSource _source;
    private readonly Timer _timer;
    private volatile bool _isExceeded;

    /// <param name="cancellation">The token of the caller, which also cancels <see cref="Cancellation"/>.</param>
    public MemoryMonitor(long maxBytes, CancellationToken cancellation)
    {
        _source = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        _timer = new Timer(_ => Check(maxBytes), null, PollPeriod, PollPeriod);
    }

    public CancellationToken Cancellation => _source.Token;

    public bool IsExceeded => _isExceeded;

    public void Dispose()
    {
        _timer.Dispose();
        _source.Dispose();
    }

    private void Check(long maxBytes)
    {
        if (Environment.WorkingSet <= maxBytes)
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
