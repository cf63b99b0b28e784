using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// The graph on which the relaxation is solved. Its nodes are the columns (ring, sector) that have a cell within the
/// maximum reach. One arc stands for the same constraint on every level. The kernels hold a column's levels in vectors,
/// so they follow an arc with one shifted load, whatever its offset and drop.
/// </summary>
internal sealed class ColumnGraph
{
    // This column stands for all rock beyond the maximum reach, and is never mined.
    private const int OutsideColumn = 0;

    // Besides its links, a column accounts for at most one inward arc, two step arcs and one turn arc.
    private const int OtherArcsPerColumn = 4;

    private readonly Precedence _precedence;

    // ArcFamily.FirstArcOfSector of the family that is being added.
    private readonly int[] _firstArcOfSector;

    public ColumnGraph(Precedence precedence, int[] maxReach, Workspace workspace)
    {
        _precedence = precedence;
        _firstArcOfSector = new int[precedence.Sectors + 1];
        FixedRings = Presolve.FindFixedRings(precedence, maxReach);
        FirstColumn = NumberColumns(precedence, maxReach);
        MaxSectorDistance = FindMaxSectorDistance(precedence);

        var maxArcs = (precedence.Links.Length + OtherArcsPerColumn) * (ColumnCount + 1) + 1;
        Source = workspace.Rent<int>(maxArcs);
        Target = workspace.Rent<int>(maxArcs);
        ProblemColumn = workspace.Rent<int>(maxArcs);
        AddArcs(maxReach);
    }

    /// <summary>Ring r of sector s is column <c>FirstColumn[s] + r</c>. The last entry is the column count.</summary>
    public int[] FirstColumn { get; }

    /// <summary>
    /// For each sector, the number of rings that are fixed as mined from floor to roof. A link into them is always met,
    /// so it gets no arc.
    /// </summary>
    public int[] FixedRings { get; }

    /// <summary>No arc leads further round the circle than this many sectors, either way.</summary>
    public int MaxSectorDistance { get; }

    public int ColumnCount => FirstColumn[^1];

    /// <summary>
    /// Includes the padding arcs on each side of a family. They carry no flow, so a shifted load past the family's end
    /// reads zeros.
    /// </summary>
    public int ArcCount { get; private set; }

    /// <summary>The column that each arc leaves.</summary>
    public int[] Source { get; }

    /// <summary>The column that each arc enters.</summary>
    public int[] Target { get; }

    /// <summary>
    /// The column that each arc leaves, in the problem's numbering: <c>r * sectors + s</c>. It is not set for the
    /// inward arcs.
    /// </summary>
    public int[] ProblemColumn { get; }

    /// <summary>In order: the inward arcs, each link, the step arcs, and the turn arcs of each ring.</summary>
    public List<ArcFamily> Families { get; } = [];

    /// <summary>The number of columns that a sector has in the graph.</summary>
    public int RingCount(int sector) => FirstColumn[sector + 1] - FirstColumn[sector];

    private static int[] NumberColumns(Precedence precedence, int[] maxReach)
    {
        var firstColumn = new int[precedence.Sectors + 1];
        firstColumn[0] = OutsideColumn + 1;
        for (var s = 0; s < precedence.Sectors; s++)
            firstColumn[s + 1] = firstColumn[s] + Max(maxReach.AsSpan(s * precedence.Levels, precedence.Levels));
        return firstColumn;
    }

    // At least 1, because step and turn arcs lead to the next sector.
    private static int FindMaxSectorDistance(Precedence precedence)
    {
        var maxDistance = 1;
        foreach (var link in precedence.Links)
        {
            var distance = Math.Min(link.SectorOffset, precedence.Sectors - link.SectorOffset);
            maxDistance = Math.Max(maxDistance, distance);
        }

        return maxDistance;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Max(ReadOnlySpan<int> reaches)
    {
        var max = 0;
        foreach (var reach in reaches)
            max = Math.Max(max, reach);
        return max;
    }

    private int Column(int ring, int sector) => ring < RingCount(sector) ? FirstColumn[sector] + ring : OutsideColumn;

    private void AddArcs(int[] maxReach)
    {
        AddPaddingArc();
        AddInwardArcs();
        foreach (var link in _precedence.Links)
            AddLinkArcs(link, maxReach);
        if (_precedence.StepCharge > 0)
            AddStepArcs();
        if (_precedence.HasRingConvexity)
        {
            // Under ring convexity, every sector has the same number of fixed rings.
            for (var r = Math.Max(_precedence.FirstConvexRing, FixedRings[0]); r < _precedence.Rings; r++)
                AddTurnArcs(r);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddArc(int source, int target, int problemColumn = 0)
    {
        Source[ArcCount] = source;
        Target[ArcCount] = target;
        ProblemColumn[ArcCount] = problemColumn;
        ArcCount++;
    }

    private void AddPaddingArc() => AddArc(OutsideColumn, OutsideColumn);

    // Makes a family of the arcs that were added since firstArc, if there are any.
    private void EndFamily(FlowKind kind, int firstArc, ReachLink? link = null)
    {
        if (ArcCount == firstArc)
            return;

        _firstArcOfSector[^1] = ArcCount;
        int[] firstArcOfSector = kind == FlowKind.Turn ? [] : [.. _firstArcOfSector];
        Families.Add(new ArcFamily(kind, link?.LevelOffset ?? 0, firstArc, ArcCount, link, firstArcOfSector));

        // Turn arcs come last and are never read with a shift, so they need no padding.
        if (kind != FlowKind.Turn)
            AddPaddingArc();
    }

    private void AddInwardArcs()
    {
        var firstArc = ArcCount;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            _firstArcOfSector[s] = ArcCount;
            for (var column = FirstColumn[s] + FixedRings[s] + 1; column < FirstColumn[s + 1]; column++)
                AddArc(column, column - 1);
        }

        EndFamily(FlowKind.Link, firstArc);
    }

    // A ring gets an arc only if it needs more of the target sector than the ring inward of it does.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddLinkArcs(ReachLink link, int[] maxReach)
    {
        var firstArc = ArcCount;
        var sectors = _precedence.Sectors;
        var levels = _precedence.Levels;
        var firstLevel = Math.Max(0, -link.LevelOffset);
        var levelCount = levels - Math.Abs(link.LevelOffset);
        for (var s = 0; s < sectors; s++)
        {
            _firstArcOfSector[s] = ArcCount;
            var row = s * (_precedence.Rings + 1);
            var targetSector = (s + link.SectorOffset) % sectors;
            var ringCount = Max(maxReach.AsSpan(s * levels + firstLevel, levelCount));
            for (var r = 0; r < ringCount; r++)
            {
                var targetReach = link.MinTargetReach[row + r + 1];
                if (targetReach > Math.Max(link.MinTargetReach[row + r], FixedRings[targetSector]))
                    AddArc(FirstColumn[s] + r, FirstColumn[targetSector] + targetReach - 1, r * sectors + s);
            }
        }

        EndFamily(FlowKind.Link, firstArc, link);
    }

    private void AddStepArcs()
    {
        var firstArc = ArcCount;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            _firstArcOfSector[s] = ArcCount;
            var next = _precedence.NextSectorRay(s * _precedence.Levels) / _precedence.Levels;
            if (next == s)
                continue;

            var endRing = Math.Max(RingCount(s), RingCount(next));
            for (var r = Math.Min(FixedRings[s], FixedRings[next]); r < endRing; r++)
                AddArc(Column(r, s), Column(r, next), r * _precedence.Sectors + s);
        }

        EndFamily(FlowKind.Step, firstArc);
    }

    private void AddTurnArcs(int ring)
    {
        var firstArc = ArcCount;
        var sectors = _precedence.Sectors;
        for (var s = 0; s < sectors; s++)
        {
            if (ring < RingCount(s))
                AddArc(Column(ring, s), Column(ring, (s + 1) % sectors), ring * sectors + s);
        }

        EndFamily(FlowKind.Turn, firstArc);
    }
}
