namespace StopeGrid.Grains.Pieces;

/// <summary>
/// Picks the grain type for a kind of work. All of them behave alike. Raises and searches have types of their own
/// because operators see those names in Orleans' metrics and logs. A new kind of work needs none.
/// </summary>
internal static class WorkGrainTypes
{
    public static IWorkGrain GetWorkGrain(this IGrainFactory grains, string kind, string key) =>
        kind switch
        {
            "raise" => grains.GetGrain<IRaiseGrain>(key),
            "search" => grains.GetGrain<ISearchGrain>(key),
            _ => grains.GetGrain<IGeneralWorkGrain>(key),
        };
}

[Alias("stopegrid.raise-grain")]
internal interface IRaiseGrain : IWorkGrain;

[GrainType("stopegrid.raise")]
internal sealed class RaiseGrain : WorkGrain, IRaiseGrain;

[Alias("stopegrid.search-grain")]
internal interface ISearchGrain : IWorkGrain;

[GrainType("stopegrid.search")]
internal sealed class SearchGrain : WorkGrain, ISearchGrain;

[Alias("stopegrid.work-grain")]
internal interface IGeneralWorkGrain : IWorkGrain;

[GrainType("stopegrid.work")]
internal sealed class GeneralWorkGrain : WorkGrain, IGeneralWorkGrain;
