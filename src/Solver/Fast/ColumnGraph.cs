using System.Runtime.CompilerServices;
using StopeGrid.Solver.Proofs;
using StopeGrid.Solver.Shapes;

namespace StopeGrid.Solver.Fast;

/// <summary>
/// Arcs <c>First</c> to <c>End</c>, which lead from level z of one column to level z + <c>Levels</c> of another.
/// </summary>
/// <param name="Need">Null for the inward arcs, and for those that are not links.</param>
internal sealed record ArcFamily(FlowKind Kind, int Levels, int First, int End, Need? Need)
{
    /// <summary>The first arc that leaves each sector, and then <c>End</c>. Empty for turns.</summary>
    public int[] FirstOfSector { get; init; } = [];
}

/// <summary>
/// The columns (ring, sector) under the ceiling, and the arcs between them. A vector holds the levels of one column, so
/// a link of any offset or drop is one shifted load. Column 0 stands for all rock above the ceiling, and is never
/// mined.
/// </summary>
internal sealed class ColumnGraph
{
    private readonly Precedence _precedence;
    private readonly List<ArcFamily> _families = [];
    private readonly int[] _firstOfSector;

    public ColumnGraph(Precedence precedence, int[] ceiling, Workspace workspace)
    {
        _precedence = precedence;
        Core = Presolve.FullColumns(precedence, ceiling);
        FirstColumn = new int[precedence.Sectors + 1];
        FirstColumn[0] = 1;
        for (var s = 0; s < precedence.Sectors; s++)
        {
            var depth = 0;
            foreach (var reach in ceiling.AsSpan(s * precedence.Levels, precedence.Levels))
                depth = Math.Max(depth, reach);
            FirstColumn[s + 1] = FirstColumn[s] + depth;
        }

        SectorSpan = 1;
        foreach (var need in precedence.Needs)
            SectorSpan = Math.Max(SectorSpan, Math.Min(need.Sectors, precedence.Sectors - need.Sectors));
        _firstOfSector = new int[precedence.Sectors + 1];
        var most = (precedence.Needs.Length + 4) * (Columns + 1) + 1;
        From = workspace.Rent<int>(most);
        To = workspace.Rent<int>(most);
        Origin = workspace.Rent<int>(most);
        Add(0, 0);
        AddInward();
        foreach (var need in precedence.Needs)
            AddNeed(need, ceiling);
        if (precedence.StepCharge > 0)
            AddSteps();
        for (var r = Math.Max(precedence.FirstConvexRing, Core[0]); precedence.RoundRings && r < precedence.Rings; r++)
            AddTurns(r);
    }

    /// <summary>Ring r of sector s is column <c>FirstColumn[s] + r</c>.</summary>
    public int[] FirstColumn { get; }

    /// <summary>
    /// For each sector, the rings that are simply mined from floor to roof. No link into them gets an arc.
    /// </summary>
    public int[] Core { get; }

    /// <summary>No arc leads further round the circle than this.</summary>
    public int SectorSpan { get; }

    public int Columns => FirstColumn[^1];

    /// <summary>Counts an idle arc round each family, so that a shifted load past a family's end reads zeros.</summary>
    public int Arcs { get; private set; }

    public int[] From { get; }

    public int[] To { get; }

    /// <summary>
    /// The ring and sector that each arc leaves, as <c>r * sectors + s</c>. Not kept for the inward arcs.
    /// </summary>
    public int[] Origin { get; }

    /// <summary>The turns of each ring are a family of their own.</summary>
    public List<ArcFamily> Families => _families;

    public int Depth(int sector) => FirstColumn[sector + 1] - FirstColumn[sector];

    private int Column(int ring, int sector) => ring < Depth(sector) ? FirstColumn[sector] + ring : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Add(int from, int to, int origin = 0)
    {
        From[Arcs] = from;
        To[Arcs] = to;
        Origin[Arcs] = origin;
        Arcs++;
    }

    private void Close(FlowKind kind, int first, Need? need = null)
    {
        if (Arcs == first)
            return;
        _firstOfSector[^1] = Arcs;
        _families.Add(
            new ArcFamily(kind, need?.Levels ?? 0, first, Arcs, need)
            {
                FirstOfSector = kind == FlowKind.Turn ? [] : [.. _firstOfSector],
            }
        );
        if (kind != FlowKind.Turn)
            Add(0, 0);
    }

    private void AddInward()
    {
        var first = Arcs;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            _firstOfSector[s] = Arcs;
            for (var column = FirstColumn[s] + Core[s] + 1; column < FirstColumn[s + 1]; column++)
                Add(column, column - 1);
        }

        Close(FlowKind.Link, first);
    }

    // A ring that needs no more than the one inward of it gets no arc.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddNeed(Need need, int[] ceiling)
    {
        var first = Arcs;
        var levels = _precedence.Levels;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            _firstOfSector[s] = Arcs;
            var row = s * (_precedence.Rings + 1);
            var target = (s + need.Sectors) % _precedence.Sectors;
            var depth = 0;
            foreach (
                var reach in ceiling.AsSpan(s * levels + Math.Max(0, -need.Levels), levels - Math.Abs(need.Levels))
            )
            {
                depth = Math.Max(depth, reach);
            }
            for (var r = 0; r < depth; r++)
            {
                if (need.Least[row + r + 1] > Math.Max(need.Least[row + r], Core[target]))
                {
                    Add(
                        FirstColumn[s] + r,
                        FirstColumn[target] + need.Least[row + r + 1] - 1,
                        r * _precedence.Sectors + s
                    );
                }
            }
        }

        Close(FlowKind.Link, first, need);
    }

    private void AddSteps()
    {
        var first = Arcs;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            _firstOfSector[s] = Arcs;
            var next = _precedence.NextSector(s * _precedence.Levels) / _precedence.Levels;
            for (var r = Math.Min(Core[s], Core[next]); next != s && r < Math.Max(Depth(s), Depth(next)); r++)
                Add(Column(r, s), Column(r, next), r * _precedence.Sectors + s);
        }

        Close(FlowKind.Step, first);
    }

    private void AddTurns(int ring)
    {
        var first = Arcs;
        for (var s = 0; s < _precedence.Sectors; s++)
        {
            if (ring < Depth(s))
                Add(Column(ring, s), Column(ring, (s + 1) % _precedence.Sectors), ring * _precedence.Sectors + s);
        }

        Close(FlowKind.Turn, first);
    }
}
