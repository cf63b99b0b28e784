using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;

namespace StopeGrid.Remote;

/// <summary>A job to submit.</summary>
/// <param name="Notes">Kept with the job, for whoever fetches it.</param>
internal sealed record NewJob(string Id, string Name, BlockModel Model, Design Design, byte[]? Notes = null);
