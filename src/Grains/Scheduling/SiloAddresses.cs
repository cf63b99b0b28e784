using Orleans.Runtime.Placement;

namespace StopeGrid.Grains.Scheduling;

/// <summary>Names silos, and places grains on them.</summary>
internal static class SiloAddresses
{
    extension(SiloAddress silo)
    {
        /// <summary>The address and port, as operators know them.</summary>
        public string Name => silo.Endpoint.ToString();

        /// <summary>
        /// Holds for the rest of the calling async method. Left to itself, Orleans may put a whole burst on one silo.
        /// </summary>
        public void PlaceNextGrainHere() => RequestContext.Set(IPlacementDirector.PlacementHintKey, silo);
    }
}
