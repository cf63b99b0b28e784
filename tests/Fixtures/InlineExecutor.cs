using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Mining.Blocks;
using StopeGrid.Planning;

namespace StopeGrid.Fixtures;

/// <summary>The plain twin of the grains: it does each piece at once, on the thread that asks.</summary>
internal sealed class InlineExecutor : IWorkExecutor
{
    public static Task<MineLayout> PlanAsync(BlockModel model, Design design) =>
        MinePlanner.PlanAsync(
            model,
            design,
            new InlineExecutor(),
            deadline: null,
            progress: null,
            CancellationToken.None
        );

    public Task<TResult> ExecuteAsync<TResult>(
        string key,
        WorkRequest<TResult> request,
        Func<BlockModel> blocks,
        CancellationToken cancellation
    )
        where TResult : class => Task.FromResult(request.Execute(blocks(), cancellation));

    public Task<T> RunLocallyAsync<T>(Func<T> work, CancellationToken cancellation) => Task.FromResult(work());
}
