using System.Diagnostics;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Layouts.Work;

/// <summary>
/// A piece of work as a worker sees it, whatever its result. To define one, derive from
/// <see cref="WorkRequest{TResult}"/>.
/// </summary>
internal abstract record WorkRequest
{
    /// <summary>A word in lower case. It names the work's span, begins its key and tags its metrics.</summary>
    internal abstract string Kind { get; }

    /// <summary>A box in world coordinates. The work is given the blocks that touch it, and no others.</summary>
    internal abstract Bounds BlockWindow { get; }

    /// <summary>True where the work is so short that a worker should have the next piece queued behind it.</summary>
    internal virtual bool IsShort => false;

    /// <summary>Does the work on the calling thread, and describes its result on a span.</summary>
    internal abstract object ExecuteTraced(BlockModel blocks, Activity? span, CancellationToken cancellation);
}

/// <summary>
/// A piece of work that any machine can do. The same request and blocks always give the same result. The request and
/// its result are plain data, whose public properties are sent as JSON between processes of one release.
/// </summary>
internal abstract record WorkRequest<TResult> : WorkRequest
    where TResult : class
{
    /// <summary>Does the work on the calling thread.</summary>
    /// <exception cref="OperationCanceledException">The token was cancelled. This is noticed within 0.1 s.</exception>
    public abstract TResult Execute(BlockModel blocks, CancellationToken cancellation);

    internal sealed override object ExecuteTraced(BlockModel blocks, Activity? span, CancellationToken cancellation)
    {
        var result = Execute(blocks, cancellation);
        RecordTelemetry(result, span);
        return result;
    }

    /// <summary>Adds tags to the work's span, and records its metrics.</summary>
    protected virtual void RecordTelemetry(TResult result, Activity? span) { }
}
