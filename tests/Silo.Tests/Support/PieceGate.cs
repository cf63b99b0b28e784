using System.Reflection;
using StopeGrid.Fixtures;

namespace StopeGrid.Silo.Tests.Support;

/// <summary>
/// Lets some pieces through to a hosted silo's workers, and holds the rest until it is opened. So a test can stop even
/// a small job part-way, for as long as it needs.
/// </summary>
/// <param name="allows">Says whether a piece may pass, given the id of its grain, which holds the piece's key.</param>
internal sealed class PieceGate(Func<string, bool> allows) : IIncomingGrainCallFilter
{
    /// <summary>The alias of the call that gives a piece to a worker.</summary>
    private const string WorkCall = "do";

    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource _holding = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public static PieceGate AllowingFirst(int pieces)
    {
        var seen = 0;
        return new PieceGate(_ => Interlocked.Increment(ref seen) <= pieces);
    }

    public Task WaitUntilHoldingAsync() => _holding.Task.WaitAsync(Child.Patience);

    public void Open() => _opened.TrySetResult();

    public async Task Invoke(IIncomingGrainCallContext context)
    {
        var isPiece = context.InterfaceMethod.GetCustomAttribute<AliasAttribute>()?.Alias == WorkCall;
        if (isPiece && !allows(context.TargetId.ToString()))
        {
            _holding.TrySetResult();
            await _opened.Task;
        }
        await context.Invoke();
    }
}
