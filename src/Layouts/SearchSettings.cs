namespace StopeGrid.Layouts;

/// <summary>How hard to look for stopes.</summary>
internal sealed record SearchSettings
{
    /// <summary>The work done, as a multiple of the default. The same effort gives the same layout.</summary>
    public double Effort { get; init; } = 1;

    public int Seed { get; init; } = 1;

    /// <summary>After this long, the best valid layout so far is returned.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>True where more raises are found beside given ones. With none given, they always are.</summary>
    public bool AddRaises { get; init; }
}
