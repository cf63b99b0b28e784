namespace StopeGrid.Solver.Proofs;

// The names of these types' properties, and of the kinds of flow, are written to certificate files.

/// <summary>The rule that a flow belongs to. A flow is an amount of value moved from one cell to another.</summary>
internal enum FlowKind
{
    /// <summary>A link. The flow goes from a cell to the cell that it needs, and is not negative.</summary>
    Link,

    /// <summary>
    /// The step charge. The flow goes from a cell to the same cell of the next sector. It may have either sign, and is
    /// no larger than the charge.
    /// </summary>
    Step,

    /// <summary>
    /// Convexity round a ring. The flow goes from a cell to the same cell of the next sector, and is not negative. The
    /// greatest such flow of each ring and level is added to the bound.
    /// </summary>
    Turn,
}

/// <summary>Flows of one kind: each amount is taken from its source cell and given to that cell's target.</summary>
/// <param name="Link">The position in <see cref="RaiseProblem.Links"/>, for <see cref="FlowKind.Link"/>.</param>
/// <param name="Cells">The source cells, as positions in <see cref="RaiseProblem.Values"/>.</param>
internal sealed record FlowSet(FlowKind Kind, int Link, int[] Cells, long[] Amounts);

/// <summary>
/// A division of a set of shapes into a low and a high side. If <c>Reach</c> is given, the low side has the shapes
/// whose reach at this sector and level is at most that. Otherwise it has those whose peak in this sector is at this
/// level or lower.
/// </summary>
internal sealed record Split(int Sector, int Level, int? Reach = null);

/// <summary>
/// A node of the branch-and-bound tree. Its bound is the lesser of two: the bound that its own flows prove and, if it
/// is split, the greater of its two sides' bounds.
/// </summary>
internal sealed class Proof
{
    /// <summary>The flows are in units of value divided by this.</summary>
    public long Scale { get; set; } = 1;

    public IReadOnlyList<FlowSet> Flows { get; set; } = [];

    public Split? Split { get; set; }

    public Proof? Low { get; set; }

    public Proof? High { get; set; }
}

/// <summary>
/// The proof for a wedge: <c>Sectors</c> neighbouring sectors, counted round from sector <c>First</c>.
/// </summary>
internal sealed record WedgeProof(int First, int Sectors, Proof Proof);

/// <summary>Evidence that no valid shape is worth more than <c>Bound</c>.</summary>
/// <param name="Crossing">The flows between wedges, in whole units of value.</param>
/// <param name="Wedges">In order round the circle. A raise that was not cut is one wedge.</param>
internal sealed record Certificate(long Bound, IReadOnlyList<FlowSet> Crossing, IReadOnlyList<WedgeProof> Wedges);
