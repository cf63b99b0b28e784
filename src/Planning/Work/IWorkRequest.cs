using StopeGrid.Mining.Blocks;

namespace StopeGrid.Planning.Work;

/// <summary>
/// One piece of work, complete in itself, so that any machine can do it. The same order always gives the same outcome.
/// An order and its outcome are plain data that System.Text.Json writes and reads whole.
/// </summary>
internal interface IWorkRequest<out TOutcome>
{
    /// <summary>Does the work on the calling thread.</summary>
    /// <param name="rock">The blocks that this piece can reach, and no others.</param>
    /// <exception cref="OperationCanceledException">
    /// The token was cancelled; this is noticed within a tenth of a second.
    /// </exception>
    TOutcome Execute(BlockModel rock, CancellationToken cancellation);
}
