using StopeGrid.Mining.Blocks;
using StopeGrid.Planning.Search;
using StopeGrid.Planning.Shaping;

namespace StopeGrid.Planning.Work;

/// <summary>
/// Whoever does a layout's work: threads in this process, or grains in a cluster. The planner asks for many pieces at
/// once, and the crew decides how many run. A piece's key is unique in its job and the same on every run of that job,
/// so a crew that keeps outcomes by key can resume a job by planning it again. Such a crew gives a saved outcome even
/// where the token is cancelled already. The rock is cut only when a worker is free to take it.
/// </summary>
internal interface IWorkExecutor
{
    Task<PanelSearchResult> SearchAsync(
        string key,
        PanelSearchRequest order,
        Func<BlockModel> rock,
        CancellationToken cancellation
    );

    Task<ShapingResult> ShapeAsync(
        string key,
        ShapingRequest order,
        Func<BlockModel> rock,
        CancellationToken cancellation
    );

    /// <summary>
    /// Runs a short step that needs the planner's memory, on one of the threads that this process may use.
    /// </summary>
    Task<T> RunHereAsync<T>(Func<T> work, CancellationToken cancellation);
}

/// <summary>
/// How far a layout has come: <paramref name="Done"/> of the <paramref name="Total"/> pieces of one stage.
/// </summary>
internal sealed record PlanProgress(string Stage, int Done, int Total);
