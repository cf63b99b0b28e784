using StopeGrid.Mining.Validation;

namespace StopeGrid.Mining.Rules;

/// <summary>How much the rock weighs.</summary>
internal sealed record Tonnage
{
    internal static readonly NumberKey DensityKey = new("model.density", "t/m3", NumberRange.From(0.5).To(25));
    internal static readonly NumberKey WasteDensityKey = new("model.waste_density", "t/m3", NumberRange.From(0).To(25));

    /// <summary>In t/m³. A block whose density is missing has <see cref="WasteDensity"/>.</summary>
    public required NumberOrColumn Density { get; init; }

    /// <summary>
    /// The density in t/m³ of rock that the model does not list. That rock has no grade and bears the full cost.
    /// </summary>
    public double WasteDensity { get; init; } = 2.7;

    /// <summary>
    /// A column of fractions from 0 to 1: the share of the block that has its grade and density. The rest is unlisted
    /// rock.
    /// </summary>
    public string? OreFraction { get; init; }

    public IReadOnlyList<DesignError> Validate() =>
        [.. DensityKey.Check(Density.FindNumber()), .. WasteDensityKey.Check(WasteDensity)];
}
