using System.Numerics;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Search;

/// <summary>
/// Estimates a stope in a fraction of a microsecond: the fences give each sector a reach, and the raise's
/// <see cref="SectorTable"/> gives the value within it. Tables are kept for spots that are tried again.
/// </summary>
internal sealed class Estimator
{
    /// <summary>
    /// A leaning raise nears a fence as it climbs, so its reaches are read this share of the way up and down from its middle.
    /// </summary>
    private const float Station = 0.55f;

    private readonly PanelGround _ground;
    private readonly SectorTable _tables;
    private readonly float[] _cos, _sin, _nearness, _share;
    private readonly int[] _ring;
    private readonly Spot[] _keys;
    private readonly float[] _kept;
    private readonly (float Cost, double Radius)[] _keptFacts;
    private readonly float _leastVolume;

    /// <param name="kept">How many tables to keep.</param>
    public Estimator(PanelGround ground, int sectors, int rings, int kept)
    {
        (_ground, _tables) = (ground, new(ground, sectors, rings));
        (_cos, _sin) = (Array.ConvertAll(_tables.Rays, ray => (float)ray.X), Array.ConvertAll(_tables.Rays, ray => (float)ray.Y));
        var reaches = ground.LeanSteps > 0 ? 2 * sectors : sectors;
        (_nearness, _share, _ring) = (new float[reaches], new float[reaches], new int[reaches]);
        (_keys, _keptFacts, _kept) = (new Spot[kept], new (float, double)[kept], GC.AllocateUninitializedArray<float>(kept * TableLength));
        var tonnage = ground.Design.Tonnage;
        _leastVolume =
            (float)(ground.Design.Stope.MinTonnes / (tonnage.Density.Column is null ? tonnage.Density.Number : tonnage.WasteDensity));
    }

    public int TableLength => (_tables.Rings + 1) * _tables.Sectors;

    /// <summary>Tables worked out so far: the measure of the work done.</summary>
    public long Built { get; private set; }

    /// <summary>Stands a post on a spot, with its table and cost.</summary>
    public void Stand(Post post, Spot spot)
    {
        var hash = (uint)(spot.X * 7919 + spot.Y * 104_729 + spot.Floor * 611_953 + spot.Layers * 1_299_709 + spot.LeanX * 15_485_863 +
            spot.LeanY * 32_452_843);
        var slot = (int)((hash * 2_654_435_761u >> 8) % _keys.Length);
        var table = _kept.AsSpan(slot * TableLength, TableLength);
        if (_keys[slot] != spot)
        {
            Built++;
            _tables.Fill(spot, table);
            var raise = _ground.RaiseOf(spot);
            var radius = _ground.RadiusAt(raise, _tables, table);
            var cost = Confine(raise, radius, table) ? raise.Length * _ground.Design.Economics.RaiseCost : double.PositiveInfinity;
            (_keys[slot], _keptFacts[slot]) = (spot, ((float)cost, radius));
        }
        table.CopyTo(post.Table);
        post.Cost = _keptFacts[slot].Cost;
        _ground.Stand(post, spot, _keptFacts[slot].Radius);
    }

    /// <summary>Begins a territory with no fences.</summary>
    public void Open() => Array.Fill(_nearness, (float)(1 / _ground.Design.Stope.MaxRadius));

    /// <summary>Adds a fence that leaves room for the core.</summary>
    /// <param name="distance">From the middle of the raise.</param>
    /// <param name="approach">How much nearer the top of the raise is.</param>
    public void Fence(Vector2 normal, float distance, float approach)
    {
        for (var first = 0; first < _nearness.Length; first += _cos.Length, approach = -approach)
        {
            var toward = normal / (distance - Station * approach);
            Vector<float> x = new(toward.X), y = new(toward.Y);
            for (var s = 0; s < _cos.Length; s += Vector<float>.Count)
            {
                var nearness = Vector.LoadUnsafe(ref _cos[s]) * x + Vector.LoadUnsafe(ref _sin[s]) * y;
                Vector.MaxNative(Vector.LoadUnsafe(ref _nearness[first + s]), nearness).StoreUnsafe(ref _nearness[first + s]);
            }
        }
    }

    /// <summary>The value of the post's stope within the fences, net of its raise.</summary>
    public float Value(Post post)
    {
        if (Locate() * (post.Roof - post.Floor) < _leastVolume)
            return float.NegativeInfinity;
        var (sum, table) = (0f, post.Table);
        for (var n = 0; n < _ring.Length; n++)
            sum += At(table, n);
        return sum * _cos.Length / _ring.Length - post.Cost;
    }

    private float At(ReadOnlySpan<float> table, int reach)
    {
        var inner = table[_ring[reach]];
        return inner + _share[reach] * (table[_ring[reach] + _cos.Length] - inner);
    }

    /// <summary>Finds where each sector's reach falls in a table, and returns the territory's area.</summary>
    private float Locate()
    {
        Vector<float> core = new(_ground.Core), last = new(_tables.Rings - 1e-3f), squares = default;
        var scale = 1 / _tables.RingWidth;
        for (var s = 0; s < _nearness.Length; s += Vector<float>.Count)
        {
            var reach = Vector<float>.One / Vector.LoadUnsafe(ref _nearness[s]);
            var rings = Vector.ClampNative((reach - core) * scale, Vector<float>.Zero, last);
            (Vector.ConvertToInt32Native(rings) * _cos.Length + Vector<int>.Indices + new Vector<int>(s % _cos.Length))
                .StoreUnsafe(ref _ring[s]);
            (rings - Vector.Floor(rings)).StoreUnsafe(ref _share[s]);
            squares += reach * reach;
        }
        return Vector.Sum(squares) * MathF.PI / _nearness.Length;
    }

    /// <summary>
    /// Holds a table to a radius, and to the fences of the stopes that stay. False where those leave no room for the core.
    /// </summary>
    private bool Confine(Raise raise, double radius, Span<float> table)
    {
        if (radius < Math.Min(_ground.Core, _ground.Design.Stope.MaxRadius))
            return false;
        Array.Fill(_nearness, (float)(1 / radius));
        foreach (var fence in _ground.FixedFences(raise))
        {
            var (bottom, top) = (fence.Room(raise.Bottom), fence.Room(raise.Top));
            if (Math.Min(bottom, top) < _ground.Core)
                return false;
            Fence(new((float)fence.Normal.X, (float)fence.Normal.Y), (float)(bottom + top) / 2, (float)(bottom - top) / 2);
        }
        Locate();
        for (var s = 0; s < _cos.Length; s++)
        {
            var most = (At(table, s) + At(table, _ring.Length - _cos.Length + s)) / 2;
            for (var at = s; at < table.Length; at += _cos.Length)
                table[at] = float.MinNative(table[at], most);
        }
        return true;
    }
}
