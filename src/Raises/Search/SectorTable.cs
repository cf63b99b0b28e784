using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Computes a raise's table of values. For each sector and each limit on its reach, the table holds the value of the
/// best wall that is vertically convex and obeys the wall angles in that sector alone. The entry for sector s and a
/// limit of r rings is at <c>r * Sectors + s</c>, and ring 0 is the core.
/// </summary>
/// <remarks>
/// A convex wall widens from the floor to its widest layer, and narrows from there to the roof. One dynamic programme
/// finds the best lower part for each layer and reach, and another the best upper part. Each vector lane is a sector.
/// </remarks>
internal sealed class SectorTable
{
    /// <summary>The value of a wall that the rules forbid. It is finite, so that sums of it stay ordered.</summary>
    private const float Forbidden = -1e30f;

    /// <summary>Keeps the ring width positive where the core fills the whole radius.</summary>
    private const double MinRingWidth = 1e-6;

    private readonly PanelLattice _lattice;
    private readonly SectorSampler _sampler;

    /// <summary>For each layer, a table of the value of that layer alone.</summary>
    private readonly float[] _layerValues;

    /// <summary>For each layer, a table of the best wall from the floor that is widest in that layer.</summary>
    private readonly float[] _lowerParts;

    /// <summary>The same for walls from the roof. Only two layers are kept, which are used in turn.</summary>
    private readonly float[] _upperParts;

    // For each sector, the whole rings by which the reach may grow from one layer to the next.
    private readonly float[] _flareUp;
    private readonly float[] _flareDown;
    private int _maxFlareUp;
    private int _maxFlareDown;

    /// <summary>The lean for which the flares were last computed.</summary>
    private Point2? _flareLean;

    /// <param name="sectors">A multiple of 16, so that the sectors fill whole vectors of any width.</param>
    public SectorTable(PanelLattice lattice, int sectors, int rings)
    {
        _lattice = lattice;
        Sectors = sectors;
        Rings = rings;
        Length = (rings + 1) * sectors;
        RingWidth = (float)Math.Max(MinRingWidth, (lattice.MaxRadius - lattice.CoreRadius) / rings);
        Rays = [.. Enumerable.Range(0, sectors).Select(s => Point2.FromAngle(2 * Math.PI * (s + 0.5) / sectors))];
        _sampler = new SectorSampler(lattice, Rays, rings, RingWidth);
        _layerValues = new float[lattice.Layers * Length];
        _lowerParts = new float[lattice.Layers * Length];
        _upperParts = new float[2 * Length];
        _flareUp = new float[sectors];
        _flareDown = new float[sectors];
    }

    public int Sectors { get; }

    /// <summary>The number of rings beyond the core.</summary>
    public int Rings { get; }

    /// <summary>The number of entries in a table.</summary>
    public int Length { get; }

    public float RingWidth { get; }

    /// <summary>A unit vector along the middle of each sector.</summary>
    public Point2[] Rays { get; }

    /// <summary>The value of one layer of a sector out to a ring, as of the last <see cref="Fill"/>.</summary>
    public float LayerValue(int layer, int ring, int sector) => _layerValues[layer * Length + ring * Sectors + sector];

    /// <summary>
    /// The rings by which a sector's reach may grow from one layer to the next, going up and going down, as of the last
    /// <see cref="Fill"/>.
    /// </summary>
    public (int Up, int Down) Flare(int sector) => ((int)_flareUp[sector], (int)_flareDown[sector]);

    /// <summary>Writes a position's table into the first <see cref="Length"/> entries of a span.</summary>
    public void Fill(LatticePosition position, Span<float> table)
    {
        _sampler.Sample(position, _layerValues);
        UpdateFlares(PanelLattice.LeanOf(position));
        table[..Length].Fill(float.MinValue);
        for (var firstSector = 0; firstSector < Sectors; firstSector += Vector<float>.Count)
        {
            SolveLowerParts(firstSector, position.Layers);
            JoinUpperParts(firstSector, position.Layers, table);
            TakeRunningMax(firstSector, table);
        }
    }

    /// <summary>For each sector of a filled table, the reach in metres beyond which it gains no more.</summary>
    public double[] BestReaches(ReadOnlySpan<float> table)
    {
        var reaches = new double[Sectors];
        for (var sector = 0; sector < Sectors; sector++)
        {
            var ring = Rings;
            while (ring > 0 && table[(ring - 1) * Sectors + sector] >= table[ring * Sectors + sector])
                ring--;
            reaches[sector] = _lattice.CoreRadius + ring * RingWidth;
        }
        return reaches;
    }

    private static Vector<float> Load(float[] values, int entry) => Vector.LoadUnsafe(ref values[entry]);

    private void UpdateFlares(Point2 lean)
    {
        if (_flareLean == lean)
            return;
        var ringsPerUnitRun = _lattice.LayerHeight / RingWidth;
        for (var sector = 0; sector < Sectors; sector++)
        {
            var (up, down) = _lattice.Design.Radial.MaxReachGradients(Rays[sector], lean);
            _flareUp[sector] = (float)Math.Min(Rings, Math.Round(up * ringsPerUnitRun));
            _flareDown[sector] = (float)Math.Min(Rings, Math.Round(down * ringsPerUnitRun));
        }
        _maxFlareUp = (int)_flareUp.Max();
        _maxFlareDown = (int)_flareDown.Max();
        _flareLean = lean;
    }

    private void SolveLowerParts(int firstSector, int layers)
    {
        var flare = new Vector<float>(_flareUp, firstSector);

        // A funnel opens from the core, so it has had only half a layer's flare by the middle of the lowest layer.
        var isFunnel = _lattice.Design.Radial.Floor == FloorShape.Funnel;
        var maxFloorRing = isFunnel ? flare * 0.5f : new Vector<float>(Rings);
        for (int ring = 0, entry = firstSector; ring <= Rings; ring++, entry += Sectors)
        {
            var isAllowed = Vector.GreaterThanOrEqual(maxFloorRing, new Vector<float>(ring));
            var value = Vector.ConditionalSelect(isAllowed, Load(_layerValues, entry), new Vector<float>(Forbidden));
            value.StoreUnsafe(ref _lowerParts[entry]);
        }

        for (var layer = 1; layer < layers; layer++)
        {
            for (int ring = 0, entry = layer * Length + firstSector; ring <= Rings; ring++, entry += Sectors)
            {
                var below = MaxWithinFlare(_lowerParts, entry - Length, Math.Min(ring, _maxFlareUp), flare);
                var lowerPart = Load(_layerValues, entry) + below;
                lowerPart.StoreUnsafe(ref _lowerParts[entry]);
            }
        }
    }

    /// <summary>Gives each entry the value of the best whole wall whose greatest reach is exactly its ring.</summary>
    private void JoinUpperParts(int firstSector, int layers, Span<float> table)
    {
        var flare = new Vector<float>(_flareDown, firstSector);
        for (var layer = layers - 1; layer >= 0; layer--)
        {
            var thisLayer = layer % 2 * Length;
            var layerAbove = Length - thisLayer;
            for (int ring = 0, entry = firstSector; ring <= Rings; ring++, entry += Sectors)
            {
                var above =
                    layer == layers - 1
                        ? Vector<float>.Zero
                        : MaxWithinFlare(_upperParts, layerAbove + entry, Math.Min(ring, _maxFlareDown), flare);
                var upperPart = Load(_layerValues, layer * Length + entry) + above;
                upperPart.StoreUnsafe(ref _upperParts[thisLayer + entry]);
                var wholeWall = Load(_lowerParts, layer * Length + entry) + above;
                Vector.MaxNative(Vector.LoadUnsafe(ref table[entry]), wholeWall).StoreUnsafe(ref table[entry]);
            }
        }
    }

    /// <summary>Raises each entry to the best of those inside it, since a wall need not use all of its reach.</summary>
    private void TakeRunningMax(int firstSector, Span<float> table)
    {
        for (var entry = Sectors + firstSector; entry < Length; entry += Sectors)
        {
            var inner = Vector.LoadUnsafe(ref table[entry - Sectors]);
            Vector.MaxNative(Vector.LoadUnsafe(ref table[entry]), inner).StoreUnsafe(ref table[entry]);
        }
    }

    /// <summary>For each lane, the best of an entry and of those up to its flare inward of it.</summary>
    /// <param name="maxRingsInward">No lane looks further inward than this.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> MaxWithinFlare(float[] values, int entry, int maxRingsInward, Vector<float> flare)
    {
        var best = Load(values, entry);
        for (var ringsInward = 1; ringsInward <= maxRingsInward; ringsInward++)
        {
            flare -= Vector<float>.One;
            var withInner = Vector.MaxNative(best, Load(values, entry - ringsInward * Sectors));
            best = Vector.ConditionalSelect(Vector.IsNegative(flare), best, withInner);
        }
        return best;
    }
}
