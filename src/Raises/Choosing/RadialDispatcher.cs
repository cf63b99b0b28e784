using System.Diagnostics;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Work;
using StopeGrid.Raises.Search;
using StopeGrid.Raises.Shaping;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Choosing;

/// <summary>
/// Sends the radial family's two kinds of work to the workers. A request carries a raster of the exclusions near it, in
/// place of the zones and the topography of the whole site.
/// </summary>
internal sealed class RadialDispatcher(WorkDispatcher dispatcher, ExclusionRasteriser rasteriser)
{
    /// <inheritdoc cref="WorkDispatcher.BeginStage"/>
    public Activity? BeginStage(string name) => dispatcher.BeginStage(name);

    public Task<PanelSearchResult> SearchAsync(string key, PanelSearchRequest request, CancellationToken cancellation)
    {
        var exclusions = rasteriser.Within(request.BlockWindow);
        var localRequest = request with { Design = request.Design.WithoutSite(), Exclusions = exclusions };
        return dispatcher.ExecuteAsync(key, localRequest, cancellation);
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
