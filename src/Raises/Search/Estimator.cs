using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Estimates a stope in a fraction of a microsecond: the fences give each sector a reach, and the raise's
/// <see cref="SectorTable"/> gives the value within it. Tables are kept for spots that are tried again.
/// </summary>
internal sealed class Estimator
{
    /// <summary>
    /// A leaning raise nears a fence as it climbs, so its reaches are read this share of the way up and down from its
    /// middle.
    /// </summary>
    private const float Station = 0.55f;

    /// <summary>A territory must hold this many times the least tonnage, since a solid never quite fills it.</summary>
    private const double TonnageMargin = 1.005;

    private readonly PanelLattice _ground;
    private readonly SectorTable _tables;
    private readonly float[] _cos;
    private readonly float[] _sin;
    private readonly float[] _nearness;
    private readonly float[] _share;
    private readonly int[] _ring;
    private readonly LatticePosition[] _keys;
    private readonly float[] _kept;
    private readonly (float Cost, double Radius)[] _keptFacts;
    private readonly float _minTonnes;

    /// <summary>Null where there is no least tonnage.</summary>
    private readonly TonnageTable? _tonnages;

    /// <param name="kept">How many tables to keep.</param>
    public Estimator(PanelLattice ground, int sectors, int rings, int kept)
    {
        _ground = ground;
        _tables = new SectorTable(ground, sectors, rings);
        _cos = Array.ConvertAll(_tables.Rays, ray => (float)ray.X);
        _sin = Array.ConvertAll(_tables.Rays, ray => (float)ray.Y);
        var reaches = ground.LeanSteps > 0 ? 2 * sectors : sectors;
        _nearness = new float[reaches];
        _share = new float[reaches];
        _ring = new int[reaches];
        _minTonnes = (float)(TonnageMargin * ground.Objective.MinTonnes);
        _tonnages = _minTonnes > 0 ? new TonnageTable(ground, _tables) : null;
        _keys = new LatticePosition[kept];
        _keptFacts = new (float, double)[kept];
        _kept = GC.AllocateUninitializedArray<float>(kept * TableLength);
    }

    /// <summary>
    /// A post's table holds its values and then, where there is a least tonnage, its <see cref="TonnageTable"/>.
    /// </summary>
    public int TableLength => _tonnages is null ? PartLength : (1 + TonnageTable.Parts) * PartLength;

    /// <summary>
    /// A territory that lacks a share of the least tonnage loses this many times that share of its value. A finite
    /// penalty lets a search pass through layouts that fall a little short.
    /// </summary>
    public float ShortfallPenalty { get; init; }

    /// <summary>Tables worked out so far: the measure of the work done.</summary>
    public long Built { get; private set; }

    private int PartLength => (_tables.Rings + 1) * _tables.Sectors;

    /// <summary>Stands a post on a spot, with its table and cost.</summary>
    public void Stand(TrialRaise trial, LatticePosition position)
    {
        var hash = (uint)(
            position.X * 7919
            + position.Y * 104_729
            + position.Floor * 611_953
            + position.Layers * 1_299_709
            + position.LeanX * 15_485_863
            + position.LeanY * 32_452_843
        );
        var slot = (int)((hash * 2_654_435_761u >> 8) % _keys.Length);
        var table = _kept.AsSpan(slot * TableLength, TableLength);
        if (_keys[slot] != position)
        {
            Built++;
            _tables.Fill(position, table);
            _tonnages?.Fill(position, table[PartLength..]);
            var raise = _ground.RaiseOf(position);
            var radius = _ground.RadiusAt(raise, _tables, table);
            var cost = Confine(raise, radius, table)
                ? _ground.Objective.FixedCost(raise.Length)
                : double.PositiveInfinity;
            _keys[slot] = position;
            _keptFacts[slot] = ((float)cost, radius);
        }
        table.CopyTo(trial.Table);
        trial.Cost = _keptFacts[slot].Cost;
        _ground.Stand(trial, position, _keptFacts[slot].Radius);
    }

    /// <summary>Begins a territory with no fences.</summary>
    public void Open() => Array.Fill(_nearness, (float)(1 / _ground.Design.Radial.MaxRadius));

    /// <summary>Adds a fence that leaves room for the core.</summary>
    /// <param name="distance">From the middle of the raise.</param>
    /// <param name="approach">How much nearer the top of the raise is.</param>
    public void Fence(Vector2 normal, float distance, float approach)
    {
        for (var first = 0; first < _nearness.Length; first += _cos.Length, approach = -approach)
        {
            var toward = normal / (distance - Station * approach);
            Vector<float> x = new(toward.X);
            Vector<float> y = new(toward.Y);
            for (var s = 0; s < _cos.Length; s += Vector<float>.Count)
            {
                var nearness = Vector.LoadUnsafe(ref _cos[s]) * x + Vector.LoadUnsafe(ref _sin[s]) * y;
                Vector
                    .MaxNative(Vector.LoadUnsafe(ref _nearness[first + s]), nearness)
                    .StoreUnsafe(ref _nearness[first + s]);
            }
        }
    }

    /// <summary>The value of the post's stope within the fences, net of its raise.</summary>
    public float Value(TrialRaise trial)
    {
        Locate();
        var value = Total(trial.Table);
        return (_tonnages is null ? value : WithLeastTonnage(value, trial.Table.AsSpan(PartLength))) - trial.Cost;
    }

    /// <summary>
    /// A stope's value, less the loss on the waste that makes up its tonnes, and a penalty on what it still lacks.
    /// </summary>
    private float WithLeastTonnage(float value, ReadOnlySpan<float> tonnage)
    {
        var oreTonnes = Total(tonnage[PartLength..]);
        if (oreTonnes >= _minTonnes)
            return value;
        var tonnes = Total(tonnage);
        var wasteLoss = Total(tonnage[(2 * PartLength)..]);
        return tonnes >= _minTonnes
            ? value - wasteLoss * (_minTonnes - oreTonnes) / (tonnes - oreTonnes)
            : value - wasteLoss - Math.Abs(value) * ShortfallPenalty * (1 - tonnes / _minTonnes);
    }

    /// <summary>The sum of a table over the sectors, each out to its reach.</summary>
    private float Total(ReadOnlySpan<float> table)
    {
        var sum = 0f;
        for (var n = 0; n < _ring.Length; n++)
            sum += At(table, n);
        return sum * _cos.Length / _ring.Length;
    }

    private float At(ReadOnlySpan<float> table, int reach)
    {
        var inner = table[_ring[reach]];
        return inner + _share[reach] * (table[_ring[reach] + _cos.Length] - inner);
    }

    /// <summary>Finds where each sector's reach falls in a table.</summary>
    private void Locate()
    {
        Vector<float> core = new(_ground.Core);
        Vector<float> last = new(_tables.Rings - 1e-3f);
        var scale = 1 / _tables.RingWidth;
        for (var s = 0; s < _nearness.Length; s += Vector<float>.Count)
        {
            var reach = Vector<float>.One / Vector.LoadUnsafe(ref _nearness[s]);
            var rings = Vector.ClampNative((reach - core) * scale, Vector<float>.Zero, last);
            (
                Vector.ConvertToInt32Native(rings) * _cos.Length
                + Vector<int>.Indices
                + new Vector<int>(s % _cos.Length)
            ).StoreUnsafe(ref _ring[s]);
            (rings - Vector.Floor(rings)).StoreUnsafe(ref _share[s]);
        }
    }

    /// <summary>
    /// Holds a table to a radius, and to the fences of the stopes that stay. False where those leave no room for the
    /// core.
    /// </summary>
    private bool Confine(Raise raise, double radius, Span<float> table)
    {
        if (radius < Math.Min(_ground.Core, _ground.Design.Radial.MaxRadius))
            return false;
        Array.Fill(_nearness, (float)(1 / radius));
        foreach (var halfSpace in _ground.FixedFences(raise))
        {
            var bottom = halfSpace.Room(raise.Bottom);
            var top = halfSpace.Room(raise.Top);
            if (Math.Min(bottom, top) < _ground.Core)
                return false;
            Fence(
                new Vector2((float)halfSpace.Normal.X, (float)halfSpace.Normal.Y),
                (float)(bottom + top) / 2,
                (float)(bottom - top) / 2
            );
        }
        Locate();
        for (var part = 0; part < table.Length; part += PartLength)
            CapAtReach(table.Slice(part, PartLength));
        return true;
    }

    /// <summary>Lowers each sector's entries to the one at its reach.</summary>
    private void CapAtReach(Span<float> table)
    {
        for (var s = 0; s < _cos.Length; s++)
        {
            var most = (At(table, s) + At(table, _ring.Length - _cos.Length + s)) / 2;
            for (var at = s; at < table.Length; at += _cos.Length)
                table[at] = float.MinNative(table[at], most);
        }
    }
}
