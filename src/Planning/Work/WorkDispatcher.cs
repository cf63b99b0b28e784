using System.Diagnostics;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Planning.Rock;
using StopeGrid.Planning.Search;
using StopeGrid.Planning.Shaping;
using StopeGrid.Planning.Territories;

namespace StopeGrid.Planning.Work;

/// <summary>
/// Hands orders to the crew, each with only its own rock and keep-outs, and counts them through the stages.
/// </summary>
internal sealed class WorkDispatcher(
    BlockModel model,
    ExclusionRasteriser rasteriser,
    IWorkExecutor executor,
    IProgress<PlanProgress>? progress
)
{
    private readonly Lock _counting = new();
    private PlanProgress _count = new("", 0, 0);

    /// <summary>Begins a stage, which lasts until the span is disposed.</summary>
    public Activity? Stage(string name)
    {
        lock (_counting)
            progress?.Report(_count = new PlanProgress(name, 0, 0));
        return Tracing.Source.StartActivity(name.ToLowerInvariant());
    }

    public Task<PanelSearchResult> SearchAsync(string key, PanelSearchRequest order, CancellationToken cancellation)
    {
        var reach = order.Panel.Reach(order.Design.Stope);
        return CountAsync(() =>
            executor.SearchAsync(
                $"search-{key}",
                order with
                {
                    Design = Light(order.Design),
                    Exclusions = rasteriser.Within(reach),
                },
                Rock(reach),
                cancellation
            )
        );
    }

    public Task<Stope?> ShapeAsync(string key, Design design, Territory territory, CancellationToken cancellation)
    {
        var order = new ShapingRequest(Light(design), territory);
        return RaiseAsync(key, order with { Exclusions = rasteriser.Within(order.Reach) }, cancellation);
    }

    /// <summary>The stope with its stability.</summary>
    public async Task<Stope> AnalyseAsync(Design design, Stope stope, CancellationToken cancellation) =>
        (
            await RaiseAsync(
                $"ground-{stope.Id}",
                new ShapingRequest(Light(design), new Territory(stope.Raise, [])) { Chosen = stope },
                cancellation
            )
        )!;

    /// <inheritdoc cref="IWorkExecutor.RunHereAsync"/>
    public Task<T> RunHereAsync<T>(Func<T> work, CancellationToken cancellation) =>
        CountAsync(() => executor.RunHereAsync(work, cancellation));

    /// <summary>Without the parts that workers get in other forms, which can be large.</summary>
    private static Design Light(Design design) => design with { Zones = [], Cover = null, Raises = [], Drifts = null };

    private Func<BlockModel> Rock(Bounds reach) => () => model.Subset(model.BlocksNear(reach));

    private async Task<Stope?> RaiseAsync(string key, ShapingRequest order, CancellationToken cancellation) =>
        (await CountAsync(() => executor.ShapeAsync($"raise-{key}", order, Rock(order.Reach), cancellation))).Stope;

    private async Task<T> CountAsync<T>(Func<Task<T>> work)
    {
        lock (_counting)
            _count = _count with { Total = _count.Total + 1 };
        var outcome = await work();
        lock (_counting)
            progress?.Report(_count = _count with { Done = _count.Done + 1 });
        return outcome;
    }
}
