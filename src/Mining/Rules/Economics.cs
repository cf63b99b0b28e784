namespace StopeGrid.Mining.Rules;

/// <summary>A number for every block, or the column that holds one for each.</summary>
internal sealed record NumberOrColumn(double Number, string? Column = null);

/// <summary>How much the rock weighs.</summary>
internal sealed record Tonnage
{
    /// <summary>t/m³. A block whose density is missing has <see cref="WasteDensity"/>.</summary>
    public required NumberOrColumn Density { get; init; }

    /// <summary>t/m³ of rock that the model does not list. That rock has no grade and bears the full cost.</summary>
    public double WasteDensity { get; init; } = 2.7;

    /// <summary>
    /// A column of fractions from 0 to 1: the share of the block that has its grade and density. The rest is unlisted
    /// rock.
    /// </summary>
    public string? OreFraction { get; init; }
}

/// <summary>What the rock earns and costs, in any one currency.</summary>
internal sealed record Economics
{
    /// <summary>Per tonne mined and processed.</summary>
    public required double Cost { get; init; }

    /// <summary>What each stope costs besides its rock. The first is always the cost of its raise.</summary>
    public IReadOnlyList<StopeCost> StopeCosts { get; init; } = [StopeCost.Raise(0)];

    /// <summary>
    /// Revenue per tonne below which rock counts as waste; <see cref="Cost"/> where null. It changes no value.
    /// </summary>
    public double? Cutoff { get; init; }

    /// <summary>
    /// Revenue per tonne is the sum over these. A revenue column is a metal too: see <see cref="Metal.Revenue"/>.
    /// </summary>
    public required IReadOnlyList<Metal> Metals { get; init; }
}
