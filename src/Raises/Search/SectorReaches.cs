using System.Numerics;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The territory of one raise, held as the reach of each sector of a <see cref="SectorTable"/>. To read a table, call
/// <see cref="Reset"/>, then <see cref="AddFace"/> for each pillar face, then <see cref="LocateInTable"/>.
/// </summary>
/// <remarks>
/// A leaning raise is nearer to a face at one end than at the other. Where raises may lean, each sector therefore has
/// two reaches, an upper and a lower, and a table is read as the mean of the two.
/// </remarks>
internal sealed class SectorReaches
{
    /// <summary>
    /// The upper and lower reaches are measured this share of the way from the middle of the raise to its ends.
    /// </summary>
    private const float SampleHeight = 0.55f;

    /// <summary>A reach stops this share of a ring short of the last, so that a next entry always exists.</summary>
    private const float LastRingMargin = 1e-3f;

    private readonly float _coreRadius;
    private readonly float _maxRings;
    private readonly float _ringsPerMetre;
    private readonly float[] _cos;
    private readonly float[] _sin;

    /// <summary>One over each reach. In this form a face is applied with no division for each sector.</summary>
    private readonly float[] _inverseReaches;

    /// <summary>For each reach, the index of the table entry just inside it.</summary>
    private readonly int[] _innerEntries;

    /// <summary>For each reach, the share of a ring by which it passes that entry.</summary>
    private readonly float[] _ringShares;

    public SectorReaches(PanelLattice lattice, SectorTable sectorTable)
    {
        _coreRadius = lattice.CoreRadius;
        _maxRings = sectorTable.Rings - LastRingMargin;
        _ringsPerMetre = 1 / sectorTable.RingWidth;
        _cos = Array.ConvertAll(sectorTable.Rays, ray => (float)ray.X);
        _sin = Array.ConvertAll(sectorTable.Rays, ray => (float)ray.Y);
        var count = lattice.AllowsLean ? 2 * Sectors : Sectors;
        _inverseReaches = new float[count];
        _innerEntries = new int[count];
        _ringShares = new float[count];
    }

    private int Sectors => _cos.Length;

    /// <summary>Makes the territory a circle.</summary>
    public void Reset(double radius) => Array.Fill(_inverseReaches, (float)(1 / radius));

    /// <summary>Cuts the territory at a pillar face, which must not cut the core.</summary>
    /// <param name="distance">The level distance to the face from the middle of the raise.</param>
    /// <param name="approach">See <see cref="TrialRaise.Approach"/>.</param>
    public void AddFace(Vector2 normal, float distance, float approach)
    {
        for (var first = 0; first < _inverseReaches.Length; first += Sectors)
        {
            var normalOverDistance = normal / (distance - SampleHeight * approach);
            var x = new Vector<float>(normalOverDistance.X);
            var y = new Vector<float>(normalOverDistance.Y);
            for (var sector = 0; sector < Sectors; sector += Vector<float>.Count)
            {
                var toFace = Vector.LoadUnsafe(ref _cos[sector]) * x + Vector.LoadUnsafe(ref _sin[sector]) * y;
                ref var inverseReach = ref _inverseReaches[first + sector];
                Vector.MaxNative(Vector.LoadUnsafe(ref inverseReach), toFace).StoreUnsafe(ref inverseReach);
            }

            // The lower reaches follow the upper ones.
            approach = -approach;
        }
    }

    /// <summary>Finds the two table entries between which each reach falls.</summary>
    public void LocateInTable()
    {
        var coreRadius = new Vector<float>(_coreRadius);
        var maxRings = new Vector<float>(_maxRings);
        var ringsPerMetre = new Vector<float>(_ringsPerMetre);
        for (var n = 0; n < _inverseReaches.Length; n += Vector<float>.Count)
        {
            var reach = Vector<float>.One / Vector.LoadUnsafe(ref _inverseReaches[n]);
            var rings = Vector.ClampNative((reach - coreRadius) * ringsPerMetre, Vector<float>.Zero, maxRings);
            var sectors = Vector<int>.Indices + new Vector<int>(n % Sectors);
            var innerEntries = Vector.ConvertToInt32Native(rings) * Sectors + sectors;
            var ringShares = rings - Vector.Floor(rings);
            innerEntries.StoreUnsafe(ref _innerEntries[n]);
            ringShares.StoreUnsafe(ref _ringShares[n]);
        }
    }

    /// <summary>The sum of a table over the sectors, each read at its reach.</summary>
    public float Sum(ReadOnlySpan<float> table)
    {
        var sum = 0f;
        for (var n = 0; n < _innerEntries.Length; n++)
            sum += Interpolate(table, n);
        return sum * Sectors / _innerEntries.Length;
    }

    /// <summary>Caps each sector's entries at the value at its reach, so that a longer reach gains nothing.</summary>
    public void Cap(Span<float> table)
    {
        var firstLower = _innerEntries.Length - Sectors;
        for (var sector = 0; sector < Sectors; sector++)
        {
            var max = (Interpolate(table, sector) + Interpolate(table, firstLower + sector)) / 2;
            for (var entry = sector; entry < table.Length; entry += Sectors)
                table[entry] = float.MinNative(table[entry], max);
        }
    }

    private float Interpolate(ReadOnlySpan<float> table, int reachIndex)
    {
        var entry = _innerEntries[reachIndex];
        var inner = table[entry];
        return inner + _ringShares[reachIndex] * (table[entry + Sectors] - inner);
    }
}
