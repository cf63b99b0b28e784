namespace StopeGrid.Solver.Proofs;

/// <summary>What a flow is sent along.</summary>
internal enum FlowKind
{
    /// <summary>A link, from the needing cell to the needed one. The flow is not negative.</summary>
    Link,

    /// <summary>
    /// The step charge between a cell and the same cell of the next sector. The flow lies within the charge, either
    /// way.
    /// </summary>
    Step,

    /// <summary>
    /// A ring's arc, from a cell to the next sector's. The flow is not negative, and each ring and level pays its
    /// greatest one.
    /// </summary>
    Turn,
}

/// <summary>Value taken from each of <c>Cells</c> and given to its partner.</summary>
/// <param name="Link">The position in <see cref="RaiseProblem.Links"/>, for <see cref="FlowKind.Link"/>.</param>
/// <param name="Cells">Positions in <see cref="RaiseProblem.Values"/>.</param>
internal sealed record FlowSet(FlowKind Kind, int Link, int[] Cells, long[] Amounts);

/// <summary>
/// Parts shapes in two: the reach at a sector and level is at most <c>Reach</c>, or more. With no reach, the sector's
/// pivot is at most that level, or higher.
/// </summary>
internal sealed record Split(int Sector, int Level, int? Reach = null);

/// <summary>
/// A bound for a set of shapes: the lesser of what its own flows prove, and the greater of its two halves' bounds.
/// </summary>
internal sealed class Proof
{
    /// <summary>The flows are in units of value over this.</summary>
    public long Scale { get; set; } = 1;

    public IReadOnlyList<FlowSet> Flows { get; set; } = [];

    public Split? Split { get; set; }

    public Proof? Low { get; set; }

    public Proof? High { get; set; }
}

/// <summary>Neighbouring sectors that are bounded together, counted round the circle from <c>First</c>.</summary>
internal sealed record WedgeProof(int First, int Sectors, Proof Proof);

/// <summary>
/// Evidence that no shape is worth more than <c>Bound</c>: whole units of value moved between wedges, and a bound for
/// each.
/// </summary>
internal sealed record Certificate(long Bound, IReadOnlyList<FlowSet> Crossing, IReadOnlyList<WedgeProof> Wedges);
