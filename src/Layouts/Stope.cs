using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Solver;
using StopeGrid.Stability;

namespace StopeGrid.Layouts;

/// <summary>One stope, with the figures of the rock inside its solid.</summary>
/// <param name="Id">A–Z, 0–9, _ and -, at most 31 characters: a valid DXF layer name.</param>
/// <param name="Solid">Closed and outward-facing, with vertices rounded to <see cref="Decimals"/> places.</param>
internal sealed record Stope(string Id, Raise Raise, Mesh Solid, Contents Contents, double RaiseCost, ShapeProof Proof)
{
    /// <summary>Writing coordinates with this many decimals loses nothing.</summary>
    public const int Decimals = 4;

    /// <summary>
    /// The rock that reaches the mill, after overbreak and mining recovery; null where the design has neither.
    /// </summary>
    public Contents? Diluted { get; init; }

    public StopeStability? Stability { get; init; }

    /// <summary>Net of the raise, before drifts.</summary>
    internal double Value => Contents.Value - RaiseCost;

    /// <summary>The elevation of the floor.</summary>
    internal double Level => Raise.Bottom.Z;

    /// <summary>The sum of their <see cref="Diluted"/> rock; null where none has any.</summary>
    public static Contents? DilutedTotal(IReadOnlyList<Stope> stopes) =>
        stopes.Any(stope => stope.Diluted is not null)
            ? Contents.Sum(stopes.Select(stope => stope.Diluted ?? stope.Contents))
            : null;
}

/// <summary>
/// What was proven of a raise's cells inside its own territory. It says nothing of the layout as a whole.
/// </summary>
/// <param name="Gap">(bound − value) / value of the cell programme.</param>
internal sealed record ShapeProof(Engine Engine, double Gap, StopReason Reason, int Steps, CellGridFacts Grid)
{
    /// <summary>For a stope that no cell programme shaped, such as a box. It has no gap, and no cells.</summary>
    public static readonly ShapeProof None = new(
        default,
        double.NaN,
        default,
        0,
        new CellGridFacts(0, 0, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN)
    );

    /// <summary>False for <see cref="None"/>, whose engine and reason mean nothing.</summary>
    internal bool Exists => !double.IsNaN(Gap);
}

/// <summary>
/// The cells that a raise was solved on, and the limits that they really give. Metres, and degrees from horizontal.
/// </summary>
/// <param name="FootwallAngle">The flattest footwall that the links allow.</param>
/// <param name="HangingwallAngle">The flattest hangingwall that the links allow.</param>
/// <param name="Width">The width of the core, which every part of the stope opens toward.</param>
internal sealed record CellGridFacts(
    int Cells,
    int Sectors,
    double RingWidth,
    double LevelHeight,
    double FootwallAngle,
    double HangingwallAngle,
    double Width
);
