namespace StopeGrid.Jobs;

/// <summary>
/// The progress of a job under its present coordinator. A piece is one search or one raise, as sent to a worker.
/// </summary>
[GenerateSerializer, Immutable, Alias("stopegrid.progress")]
internal sealed record JobProgress
{
    /// <summary>The name of the planner's present stage.</summary>
    [Id(0)]
    public string Stage { get; init; } = "";

    /// <summary>How many of the stage's pieces are done.</summary>
    [Id(1)]
    public int Done { get; init; }

    /// <summary>How many pieces the stage has.</summary>
    [Id(2)]
    public int Total { get; init; }

    /// <summary>The silo that coordinates the job.</summary>
    [Id(3)]
    public string Coordinator { get; init; } = "";

    /// <summary>Pieces that have been sent to a silo and have not come back.</summary>
    [Id(4)]
    public int Running { get; init; }

    /// <summary>Pieces solved and saved, by the name of the silo that solved them.</summary>
    [Id(5)]
    public IReadOnlyDictionary<string, int> Solved { get; init; } = new Dictionary<string, int>();

    /// <summary>Pieces that an earlier coordinator had saved, and that were not solved again.</summary>
    [Id(6)]
    public int Reused { get; init; }

    /// <summary>Pieces sent again after a failure or a lost silo.</summary>
    [Id(7)]
    public int Retries { get; init; }
}
