using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Raises.Search;

/// <summary>
/// A direct-mapped cache of all that depends only on a raise's position: its tables, its greatest reach and its fixed
/// cost. An entry holds the <see cref="SectorTable"/>, followed by the <see cref="TonnageTable"/> if there is one.
/// </summary>
internal sealed class TableCache
{
    private readonly PanelLattice _lattice;
    private readonly SectorTable _sectorTable;
    private readonly TonnageTable? _tonnageTable;
    private readonly SectorReaches _reaches;

    /// <summary>An empty slot has a position of no layers, which matches no raise.</summary>
    private readonly Slot[] _slots;
    private readonly float[] _tables;

    /// <param name="tonnageTable">Null where there is no minimum tonnage.</param>
    public TableCache(PanelLattice lattice, SectorTable sectorTable, TonnageTable? tonnageTable, int capacity)
    {
        _lattice = lattice;
        _sectorTable = sectorTable;
        _tonnageTable = tonnageTable;
        _reaches = new SectorReaches(lattice, sectorTable);
        var parts = tonnageTable is null ? 1 : 1 + TonnageTable.Parts;
        EntryLength = parts * sectorTable.Length;
        _slots = new Slot[capacity];
        _tables = GC.AllocateUninitializedArray<float>(capacity * EntryLength);
    }

    public int EntryLength { get; }

    /// <summary>How many entries have been computed. The annealers count these as work.</summary>
    public long Misses { get; private set; }

    /// <summary>Moves a trial raise to a position, and gives it that position's tables, reach and cost.</summary>
    public void Load(TrialRaise raise, LatticePosition position)
    {
        var index = SlotIndexOf(position);
        var tables = _tables.AsSpan(index * EntryLength, EntryLength);
        ref var slot = ref _slots[index];
        if (slot.Position != position)
        {
            Misses++;
            slot = Compute(position, tables);
        }
        tables.CopyTo(raise.Table);
        raise.FixedCost = slot.FixedCost;
        _lattice.SetGeometry(raise, position, slot.Radius);
    }

    /// <summary>
    /// A sum of the coordinates times primes, mixed by Knuth's multiplicative hash. Misses count as work, so the hash
    /// affects the layout and must be the same in every process, which <see cref="HashCode"/> is not.
    /// </summary>
    private int SlotIndexOf(LatticePosition position)
    {
        var sum =
            position.X * 7919
            + position.Y * 104_729
            + position.Floor * 611_953
            + position.Layers * 1_299_709
            + position.LeanX * 15_485_863
            + position.LeanY * 32_452_843;
        var hash = ((uint)sum * 2_654_435_761u) >> 8;
        return (int)(hash % _slots.Length);
    }

    private Slot Compute(LatticePosition position, Span<float> tables)
    {
        _sectorTable.Fill(position, tables);
        _tonnageTable?.Fill(position, tables[_sectorTable.Length..]);
        var raise = _lattice.RaiseOf(position);
        var radius = StableRadius(raise, tables);
        var coreFits = TryCapTables(raise, radius, tables);
        var fixedCost = coreFits ? _lattice.Objective.FixedCost(raise.Length) : double.PositiveInfinity;
        return new Slot(position, (float)fixedCost, radius);
    }

    /// <summary>
    /// The greatest reach at which a raise's stope looks stable. It depends on the outline of the ore, because a narrow
    /// vein allows a longer stope.
    /// </summary>
    private double StableRadius(Raise raise, ReadOnlySpan<float> values)
    {
        if (_lattice.Ground is not { } ground)
            return _lattice.MaxRadius;
        var sketch = ground.Estimate(raise, _sectorTable.Rays, _sectorTable.BestReaches(values));
        return sketch.FindStableRadius(_lattice.CoreRadius, _lattice.MaxRadius);
    }

    /// <summary>
    /// Caps the tables at a radius and at the pillars of the fixed neighbours, so that no estimate needs to apply
    /// those again.
    /// </summary>
    /// <returns>False where they leave no room for the core.</returns>
    private bool TryCapTables(Raise raise, double radius, Span<float> tables)
    {
        if (radius < Math.Min(_lattice.CoreRadius, _lattice.MaxRadius))
            return false;
        _reaches.Reset(radius);
        foreach (var halfSpace in _lattice.FixedHalfSpaces(raise))
        {
            var fromBottom = halfSpace.Clearance(raise.Bottom);
            var fromTop = halfSpace.Clearance(raise.Top);
            if (Math.Min(fromBottom, fromTop) < _lattice.CoreRadius)
                return false;
            var normal = new Vector2((float)halfSpace.Normal.X, (float)halfSpace.Normal.Y);
            var distance = (float)(fromBottom + fromTop) / 2;
            var approach = (float)(fromBottom - fromTop) / 2;
            _reaches.AddFace(normal, distance, approach);
        }
        _reaches.LocateInTable();
        for (var start = 0; start < tables.Length; start += _sectorTable.Length)
            _reaches.Cap(tables.Slice(start, _sectorTable.Length));
        return true;
    }

    private readonly record struct Slot(LatticePosition Position, float FixedCost, double Radius);
}
