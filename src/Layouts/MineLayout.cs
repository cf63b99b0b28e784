using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Layouts;

/// <summary>
/// A finished layout. It is plain data, and holds no block indices. LayoutFigures derives the figures that are shown.
/// </summary>
/// <param name="Stopes">From the lowest level up.</param>
/// <param name="OreValue">The value of the ore: all rock in the model that earns more than it costs.</param>
/// <param name="PillarOreValue">
/// The part of that which is left in pillars between stopes, estimated by sampling.
/// </param>
internal sealed record MineLayout(IReadOnlyList<Stope> Stopes, double OreValue, double PillarOreValue)
{
    /// <summary>
    /// The part of <see cref="OreValue"/> that is in a zone or above the ground. It is 0 in a job from release 1.0.
    /// </summary>
    public double ExcludedOreValue { get; init; }

    public IReadOnlyList<Drift> Drifts { get; init; } = [];

    /// <summary>The cost of all the drifts.</summary>
    public double DriftCost { get; init; }

    /// <summary>The value given up to keep stopes within the stability limits, where they are enforced.</summary>
    public double? StabilityCost { get; init; }

    /// <summary>True where the time limit stopped the search, so that another run may differ.</summary>
    public bool CutShort { get; init; }

    /// <summary>Why there are no stopes, and what to change; null where there are some.</summary>
    public string? WhyEmpty { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The charges of all the stopes, and the cost of the drifts.</summary>
    internal double Cost => StopeCharges + DriftCost;

    /// <summary>The charges of all the stopes.</summary>
    internal double StopeCharges => Stopes.Sum(stope => stope.Cost);

    /// <summary>The value of the designed rock, net of stope costs and drifts.</summary>
    internal double Value => Stopes.Sum(stope => stope.Value) - DriftCost;

    /// <summary>
    /// As <see cref="Value"/>, after overbreak and mining recovery; null where the stopes have neither. LayoutFigures
    /// subtracts the same costs as one sum, so its diluted value can differ in the last bit.
    /// </summary>
    internal double? DilutedValue => Stope.DilutedTotal(Stopes)?.Value - StopeCharges - DriftCost;

    /// <summary>The value of the ore that is neither in a zone nor above the ground.</summary>
    internal double AvailableOreValue => Math.Max(0, OreValue - ExcludedOreValue);

    /// <summary>The value of the available ore that no stope takes, pillars included.</summary>
    internal double MissedOreValue => Math.Max(0, AvailableOreValue - Stopes.Sum(stope => stope.Contents.OreValue));

    /// <summary>The designed rock of all the stopes.</summary>
    public Contents Total() => Contents.Sum(Stopes.Select(stope => stope.Contents));
}

/// <summary>A straight length of drift. It is level, except between free floors.</summary>
internal sealed record Drift(Point3 From, Point3 To)
{
    internal double Length => (To - From).Length;
}
