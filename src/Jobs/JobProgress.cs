namespace StopeGrid.Jobs;

/// <summary>How far the present coordinator has come with a job.</summary>
[GenerateSerializer, Immutable, Alias("stopegrid.progress")]
internal sealed record JobProgress
{
    /// <summary>The planner's stage, of whose <see cref="Total"/> pieces <see cref="Done"/> are done.</summary>
    [Id(0)]
    public string Stage { get; init; } = "";

    [Id(1)]
    public int Done { get; init; }

    [Id(2)]
    public int Total { get; init; }

    /// <summary>The silo that coordinates the job.</summary>
    [Id(3)]
    public string Coordinator { get; init; } = "";

    /// <summary>Pieces that silos hold now.</summary>
    [Id(4)]
    public int Running { get; init; }

    /// <summary>Pieces solved, and saved, by each silo.</summary>
    [Id(5)]
    public IReadOnlyDictionary<string, int> Solved { get; init; } = new Dictionary<string, int>();

    /// <summary>Pieces that an earlier coordinator had saved, and that were not solved again.</summary>
    [Id(6)]
    public int Reused { get; init; }

    /// <summary>Pieces sent again after a failure or a lost silo.</summary>
    [Id(7)]
    public int Retries { get; init; }
}
