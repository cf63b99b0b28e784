namespace StopeGrid.Grains.Scheduling;

/// <summary>What a silo says of itself.</summary>
/// <param name="Release">
/// A job's pieces go only to silos of its coordinator's release, since another might shape them differently.
/// </param>
/// <param name="Busy">How many of its workers were solving when it was asked.</param>
[GenerateSerializer, Immutable, Alias("stopegrid.member")]
internal sealed record SiloInfo(
    [property: Id(0)] SiloAddress Silo,
    [property: Id(1)] int Workers,
    [property: Id(2)] string Release,
    [property: Id(3)] int Busy = 0
);
