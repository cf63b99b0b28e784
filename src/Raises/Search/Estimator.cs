namespace StopeGrid.Raises.Search;

/// <summary>
/// Estimates the value of a stope without shaping it. The pillar faces give each sector a reach, and the raise's
/// <see cref="SectorTable"/> gives the value within that reach. To estimate a raise that has been placed, call
/// <see cref="ClearFaces"/>, then <see cref="AddFace"/> for each of its pillars, then <see cref="Estimate"/>.
/// </summary>
internal sealed class Estimator
{
    /// <summary>A territory must hold this many times the minimum tonnage, since no solid quite fills it.</summary>
    private const double TonnageMargin = 1.005;

    private readonly TableCache _cache;
    private readonly SectorReaches _reaches;
    private readonly double _maxRadius;
    private readonly int _partLength;

    /// <summary>0 where there is no minimum.</summary>
    private readonly float _minTonnes;

    /// <param name="cacheCapacity">How many positions' tables are kept.</param>
    public Estimator(PanelLattice lattice, int sectors, int rings, int cacheCapacity)
    {
        var sectorTable = new SectorTable(lattice, sectors, rings);
        _maxRadius = lattice.MaxRadius;
        _partLength = sectorTable.Length;
        _minTonnes = (float)(TonnageMargin * lattice.Objective.MinTonnes);
        _reaches = new SectorReaches(lattice, sectorTable);
        var tonnageTable = _minTonnes > 0 ? new TonnageTable(lattice, sectorTable) : null;
        _cache = new TableCache(lattice, sectorTable, tonnageTable, cacheCapacity);
    }

    /// <summary>
    /// A territory that lacks a share of the minimum tonnage loses this many times that share of its value. The penalty
    /// is finite so that the annealing can pass through layouts that fall a little short.
    /// </summary>
    public float ShortfallPenalty { get; init; }

    /// <inheritdoc cref="TableCache.Misses"/>
    public long CacheMisses => _cache.Misses;

    /// <summary>Creates a trial raise that has room for this estimator's tables, and no position yet.</summary>
    public TrialRaise CreateRaise() => new(_cache.EntryLength);

    /// <inheritdoc cref="TableCache.Load"/>
    public void Place(TrialRaise raise, LatticePosition position) => _cache.Load(raise, position);

    /// <summary>Begins a territory that no pillar bounds.</summary>
    public void ClearFaces() => _reaches.Reset(_maxRadius);

    /// <summary>Bounds the raise's territory by a face, which must not cut its core.</summary>
    public void AddFace(TrialRaise raise, PillarFace face) =>
        _reaches.AddFace(face.Normal, face.Distance, raise.Approach(face.Normal, face.Tilt));

    /// <summary>The value of the raise's stope within the faces that were added, net of its fixed cost.</summary>
    public float Estimate(TrialRaise raise)
    {
        _reaches.LocateInTable();
        var value = _reaches.Sum(raise.Table);
        if (_minTonnes > 0)
            value = ChargeForMinTonnes(value, raise.Table.AsSpan(_partLength));
        return value - raise.FixedCost;
    }

    /// <summary>
    /// Takes from a stope's value the loss on the waste that it needs to make up the minimum tonnage, and a penalty on
    /// any tonnes that it still lacks.
    /// </summary>
    private float ChargeForMinTonnes(float value, ReadOnlySpan<float> tonnageTable)
    {
        var oreTonnes = SumPart(tonnageTable, TonnageTable.OreTonnesPart);
        if (oreTonnes >= _minTonnes)
            return value;
        var tonnes = SumPart(tonnageTable, TonnageTable.TonnesPart);
        var wasteLoss = SumPart(tonnageTable, TonnageTable.WasteLossPart);
        if (tonnes >= _minTonnes)
            return value - wasteLoss * (_minTonnes - oreTonnes) / (tonnes - oreTonnes);
        var shortfall = 1 - tonnes / _minTonnes;
        return value - wasteLoss - Math.Abs(value) * ShortfallPenalty * shortfall;
    }

    private float SumPart(ReadOnlySpan<float> tonnageTable, int part) =>
        _reaches.Sum(tonnageTable[(part * _partLength)..]);
}
