using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Planning;
using StopeGrid.Planning.Search;
using StopeGrid.Planning.Shaping;
using StopeGrid.Planning.Work;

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

    public Task<PanelSearchResult> SearchAsync(
        string key,
        PanelSearchRequest order,
        Func<BlockModel> rock,
        CancellationToken cancellation
    ) => Task.FromResult(order.Execute(rock(), cancellation));

    public Task<ShapingResult> ShapeAsync(
        string key,
        ShapingRequest order,
        Func<BlockModel> rock,
        CancellationToken cancellation
    ) => Task.FromResult(order.Execute(rock(), cancellation));

    public Task<T> RunHereAsync<T>(Func<T> work, CancellationToken cancellation) => Task.FromResult(work());
}
