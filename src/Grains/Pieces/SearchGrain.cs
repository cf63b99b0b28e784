using StopeGrid.Planning.Search;

namespace StopeGrid.Grains.Pieces;

[Alias("stopegrid.search-grain")]
internal interface ISearchGrain : IWorkGrain;

/// <summary>Looks for raises in one part of the mine.</summary>
[GrainType("stopegrid.search")]
internal sealed class SearchGrain() : WorkGrain<PanelSearchRequest, PanelSearchResult>("search"), ISearchGrain;
