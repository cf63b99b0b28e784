using System.Diagnostics.CodeAnalysis;
using Orleans.GrainDirectory;
using Orleans.Metadata;
using Orleans.Runtime.GrainDirectory;
using StopeGrid.Grains.Jobs;

namespace StopeGrid.Silo.Supervision;

/// <summary>
/// Keeps the addresses of coordinators in Redis. Orleans' own directory is spread over the silos, and deactivates a
/// healthy grain when the silo that held its entry leaves. That is harmless for the short-lived grains of pieces, but a
/// coordinator would have to plan its job again.
/// </summary>
internal sealed class CoordinatorDirectory([FromKeyedServices(CoordinatorDirectory.Name)] IGrainDirectory redis)
    : IGrainDirectoryResolver
{
    public const string Name = "coordinators";

    public bool TryResolveGrainDirectory(
        GrainType grainType,
        GrainProperties? properties,
        [NotNullWhen(true)] out IGrainDirectory? grainDirectory
    )
    {
        grainDirectory = grainType == GrainType.Create(CoordinatorGrain.Name) ? redis : null;
        return grainDirectory is not null;
    }
}
