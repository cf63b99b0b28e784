using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Raises.Search;
using StopeGrid.Raises.Shaping;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// Sends the radial family's two kinds of work to the workers, each with only the exclusions near it.
/// </summary>
internal sealed class RadialDispatcher(WorkDispatcher dispatcher, ExclusionRasteriser rasteriser)
{
    /// <inheritdoc cref="WorkDispatcher.BeginStage"/>
    public System.Diagnostics.Activity? BeginStage(string name) => dispatcher.BeginStage(name);

    public Task<PanelSearchResult> SearchAsync(string key, PanelSearchRequest request, CancellationToken cancellation)
    {
        var exclusions = rasteriser.Within(request.BlockWindow);
        return dispatcher.ExecuteAsync(
            key,
            request with
            {
                Design = request.Design.WithoutSite(),
                Exclusions = exclusions,
            },
            cancellation
        );
    }

    /// <returns>Null where no stope in the territory obeys the rules.</returns>
    public async Task<Stope?> ShapeAsync(string key, Design design, Territory territory, CancellationToken cancellation)
    {
        var request = new ShapingRequest(design.WithoutSite(), territory);
        var exclusions = rasteriser.Within(request.BlockWindow);
        var result = await dispatcher.ExecuteAsync(key, request with { Exclusions = exclusions }, cancellation);
        return result.Stope;
    }
}
