using StopeGrid.Mining.Validation;

namespace StopeGrid.Layouts;

/// <summary>How hard to look for stopes.</summary>
internal sealed record SearchSettings
{
    internal static readonly NumberKey EffortKey = new("search.effort", "", NumberRange.From(0.01).To(100));
    internal static readonly NumberKey TimeLimitKey = new("search.time_limit", "s", NumberRange.Above(0).To(1e6));

    /// <summary>The work done, as a multiple of the default. The same effort gives the same layout.</summary>
    public double Effort { get; init; } = 1;

    /// <summary>The seed of the random numbers. Another seed gives another search.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>After this long, the best valid layout so far is returned.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>True where more raises are found beside given ones. With none given, they always are.</summary>
    public bool AddRaises { get; init; }

    /// <summary>The ranges are those for users. The planner's own quick searches may have a lower effort.</summary>
    public IReadOnlyList<DesignError> Validate() =>
        [.. EffortKey.Check(Effort), .. TimeLimitKey.Check(TimeLimit?.TotalSeconds)];
}
