using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability;

namespace StopeGrid.Layouts;

/// <summary>
/// One stope of any shape: a solid, the raise that it is blasted toward, and the figures of the rock inside it.
/// <see cref="StopeObjective.Appraise"/> makes one.
/// </summary>
/// <param name="Id">A–Z, 0–9, _ and -, at most 31 characters: a valid DXF layer name.</param>
/// <param name="Solid">Closed and outward-facing, with vertices rounded to <see cref="Decimals"/> places.</param>
/// <param name="Charges">One for each of the design's stope costs, in their order.</param>
internal sealed record Stope(string Id, Raise Raise, Mesh Solid, Contents Contents, IReadOnlyList<Charge> Charges)
{
    /// <summary>Writing coordinates with this many decimals loses nothing.</summary>
    public const int Decimals = 4;

    /// <summary>Null where nothing was proven of the shape, as for a box or a solid that was drawn elsewhere.</summary>
    public ShapeProof? Proof { get; init; }

    /// <summary>
    /// The rock that reaches the mill, after overbreak and mining recovery; null where the design has neither.
    /// </summary>
    public Contents? Diluted { get; init; }

    public StopeStability? Stability { get; init; }

    /// <summary>The sum of its charges.</summary>
    internal double Cost => Charges.Sum(charge => charge.Amount);

    /// <summary>Net of its charges, before drifts.</summary>
    internal double Value => Contents.Value - Cost;

    /// <summary>As <see cref="Value"/>, for the <see cref="Diluted"/> rock.</summary>
    internal double? DilutedValue => Diluted?.Value - Cost;

    internal bool Pays => Value > 0;

    /// <summary>The gap of its proof; NaN where it has none.</summary>
    internal double Gap => Proof?.Gap ?? double.NaN;

    /// <summary>The elevation of the floor.</summary>
    internal double Level => Raise.Bottom.Z;

    /// <summary>The sum of their <see cref="Diluted"/> rock; null where none has any.</summary>
    public static Contents? DilutedTotal(IReadOnlyList<Stope> stopes)
    {
        if (stopes.All(stope => stope.Diluted is null))
            return null;
        return Contents.Sum(stopes.Select(stope => stope.Diluted ?? stope.Contents));
    }

    /// <summary>What it is charged for one kind of cost.</summary>
    public double ChargeFor(StopeCost cost) =>
        Charges.Where(charge => charge.Name == cost.Name).Sum(charge => charge.Amount);
}

/// <summary>The money that one stope pays for one kind of cost.</summary>
/// <param name="Name">That of the <see cref="StopeCost"/>.</param>
internal sealed record Charge(string Name, double Amount);

/// <summary>
/// What a shape family proved of one stope, within the ground that the stope was given. It says nothing of the layout
/// as a whole. A family derives its own record, which layout.json shows whole.
/// </summary>
internal abstract record ShapeProof
{
    /// <summary>(bound − value) / value.</summary>
    public abstract double Gap { get; init; }
}
