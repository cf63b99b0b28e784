namespace StopeGrid.Planning.Results;

/// <summary>Why ore is in no stope. Where several reasons apply, the first of this list is given.</summary>
internal enum UnminedReason
{
    /// <summary>It is in a zone or above the ground. Only this ore does not count as missed.</summary>
    Excluded,

    /// <summary>It is within a zone's stand-off.</summary>
    Standoff,

    /// <summary>It is less than the cover's depth below the ground.</summary>
    Cover,

    /// <summary>It is within a pillar, or a sill pillar, of two stopes.</summary>
    Pillar,

    /// <summary>No stope of the greatest height reaches it from any level.</summary>
    BetweenLevels,

    /// <summary>It is too close to a stope for another, and that stope's reach or wall angles leave it.</summary>
    BesideStope,

    /// <summary>It is away from every stope: too thin, poor or scattered for one, or not found by the search.</summary>
    NoStope,
}

internal static class UnminedReasons
{
    /// <summary>A short label, in a planner's words.</summary>
    public static string Describe(this UnminedReason reason) =>
        reason switch
        {
            UnminedReason.Excluded => "In a zone or above the ground",
            UnminedReason.Standoff => "In a zone's stand-off",
            UnminedReason.Cover => "In the cover below the ground",
            UnminedReason.Pillar => "In pillars",
            UnminedReason.BetweenLevels => "Out of reach of the levels",
            UnminedReason.BesideStope => "Beside a stope, past its reach or wall angles",
            _ => "No stope was found that pays there",
        };
}
