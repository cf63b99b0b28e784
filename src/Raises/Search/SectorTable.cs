using System.Numerics;
using System.Runtime.CompilerServices;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Raises.Search;

/// <summary>
/// For each sector round a raise and each limit on its reach, the value of the best wall that obeys the angles and
/// convexity in that sector alone. A dynamic programme up and down the layers, one sector to a vector lane.
/// </summary>
internal sealed class SectorTable
{
    /// <summary>The core is read at these shares of its radius, each for a share of its area.</summary>
    private static readonly (double Radius, double Area)[] CoreSamples = [(0.35, 0.25), (0.7, 0.47), (0.93, 0.28)];

    private readonly PanelLattice _ground;
    private readonly int _stride;
    private readonly float[] _east;
    private readonly float[] _north;
    private readonly float[] _area;
    private readonly float[] _gain;
    private readonly float[] _rising;
    private readonly float[] _falling;
    private readonly float[] _up;
    private readonly float[] _down;
    private readonly int[] _cell;
    private Point2? _flareLean;

    /// <param name="sectors">A multiple of 16.</param>
    public SectorTable(PanelLattice ground, int sectors, int rings)
    {
        _ground = ground;
        Sectors = sectors;
        Rings = rings;
        RingWidth = (float)Math.Max(1e-6, (ground.Design.Radial.MaxRadius - ground.Core) / rings);
        Rays = [.. Enumerable.Range(0, sectors).Select(s => Point2.Heading(2 * Math.PI * (s + 0.5) / sectors))];
        var samples = CoreSamples
            .Select(core => (Radius: core.Radius * ground.Core, Area: core.Area * Math.PI * ground.Core * ground.Core))
            .Concat(
                Enumerable
                    .Range(0, rings)
                    .Select(r => ground.Core + (r + 0.5) * RingWidth)
                    .Select(r => (Radius: r, Area: 2 * Math.PI * r * RingWidth))
            )
            .ToList();
        var pitch = ground.Grid(0).Pitch;
        _east = [.. samples.SelectMany(sample => Rays.Select(ray => (float)(ray.X * sample.Radius / pitch)))];
        _north = [.. samples.SelectMany(sample => Rays.Select(ray => (float)(ray.Y * sample.Radius / pitch)))];
        _area = [.. samples.Select(sample => (float)(sample.Area / sectors * ground.LayerHeight))];
        _stride = (rings + 1) * sectors;
        _gain = new float[ground.Layers * _stride];
        _rising = new float[ground.Layers * _stride];
        _falling = new float[2 * _stride];
        _up = new float[sectors];
        _down = new float[sectors];
        _cell = new int[_east.Length];
    }

    public int Sectors { get; }

    /// <summary>Rings beyond the core.</summary>
    public int Rings { get; }

    public float RingWidth { get; }

    public Point2[] Rays { get; }

    /// <summary>The value of mining a sector's layer out to a reach, as of the last <see cref="Fill"/>.</summary>
    public float Gain(int layer, int reach, int sector) => _gain[layer * _stride + reach * Sectors + sector];

    /// <summary>
    /// Rings by which a sector's reach may grow in a layer, going up and going down, as of the last <see cref="Fill"/>.
    /// </summary>
    public (int Up, int Down) Flare(int sector) => ((int)_up[sector], (int)_down[sector]);

    /// <param name="table">Gets the best value within r rings of sector s, at <c>r * Sectors + s</c>.</param>
    public void Fill(LatticePosition position, Span<float> table)
    {
        Gather(position);
        var (mostUp, mostDown) = SetFlare(position);
        var funnel = _ground.Design.Radial.Floor == FloorShape.Funnel;
        table[.._stride].Fill(float.MinValue);
        for (var s = 0; s < Sectors; s += Vector<float>.Count)
        {
            Vector<float> up = new(_up, s);
            Vector<float> down = new(_down, s);
            for (var r = 0; r <= Rings; r++)
            {
                var open = funnel ? Vector.GreaterThanOrEqual(up * 0.5f, new Vector<float>(r)) : Vector<int>.AllBitsSet;
                Vector
                    .ConditionalSelect(open, Load(_gain, r * Sectors + s), new Vector<float>(-1e30f))
                    .StoreUnsafe(ref _rising[r * Sectors + s]);
            }
            for (var layer = 1; layer < position.Layers; layer++)
            {
                for (int r = 0, at = layer * _stride + s; r <= Rings; r++, at += Sectors)
                {
                    (Load(_gain, at) + Best(_rising, at - _stride, Math.Min(r, mostUp), up)).StoreUnsafe(
                        ref _rising[at]
                    );
                }
            }

            // The wall is widest in some layer: it rises to there from the floor, and falls from there to the roof.
            for (var layer = position.Layers - 1; layer >= 0; layer--)
            {
                var here = layer % 2 * _stride;
                var before = _stride - here;
                for (int r = 0, at = s; r <= Rings; r++, at += Sectors)
                {
                    var above =
                        layer == position.Layers - 1
                            ? Vector<float>.Zero
                            : Best(_falling, before + at, Math.Min(r, mostDown), down);
                    (Load(_gain, layer * _stride + at) + above).StoreUnsafe(ref _falling[here + at]);
                    Vector
                        .MaxNative(Vector.LoadUnsafe(ref table[at]), Load(_rising, layer * _stride + at) + above)
                        .StoreUnsafe(ref table[at]);
                }
            }
            for (var at = Sectors + s; at < _stride; at += Sectors)
            {
                Vector
                    .MaxNative(Vector.LoadUnsafe(ref table[at]), Vector.LoadUnsafe(ref table[at - Sectors]))
                    .StoreUnsafe(ref table[at]);
            }
        }
    }

    private static Vector<float> Load(float[] from, int at) => Vector.LoadUnsafe(ref from[at]);

    /// <summary>The best of the entries from none to <paramref name="flare"/> rings inward.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<float> Best(float[] from, int at, int most, Vector<float> flare)
    {
        var best = Load(from, at);
        for (var drop = 1; drop <= most; drop++)
        {
            flare -= Vector<float>.One;
            best = Vector.ConditionalSelect(
                Vector.IsNegative(flare),
                best,
                Vector.MaxNative(best, Load(from, at - drop * Sectors))
            );
        }
        return best;
    }

    private (int MostUp, int MostDown) SetFlare(LatticePosition position)
    {
        var rules = _ground.Design.Radial;
        var lean = PanelLattice.LeanOf(position);
        var scale = _ground.LayerHeight / RingWidth;
        if (_flareLean != lean)
        {
            for (var s = 0; s < Sectors; s++)
            {
                var (up, down) = rules.Flare(Rays[s], lean);
                (_up[s], _down[s]) = (
                    (float)Math.Min(Rings, Math.Round(up * scale)),
                    (float)Math.Min(Rings, Math.Round(down * scale))
                );
            }
            _flareLean = lean;
        }
        return ((int)_up.Max(), (int)_down.Max());
    }

    private void Gather(LatticePosition position)
    {
        var grid = _ground.Grid(position.Floor);
        var values = grid.Values;
        var cells = _cell;
        Span<float> sum = stackalloc float[Sectors];
        for (var layer = 0; layer < position.Layers; layer++)
        {
            if (layer == 0 || position.LeanX != 0 || position.LeanY != 0)
            {
                var centre = _ground.PlaceOf(position, (layer + 0.5) * grid.LayerHeight) * (1 / grid.Pitch);
                for (var n = 0; n < cells.Length; n += Vector<float>.Count)
                {
                    var i = Vector.ConvertToInt32Native(Load(_east, n) + new Vector<float>((float)centre.X));
                    var j = Vector.ConvertToInt32Native(Load(_north, n) + new Vector<float>((float)centre.Y));
                    ((i * grid.Depth + j) * grid.Layers).StoreUnsafe(ref cells[n]);
                }
            }
            sum.Clear();
            for (var sample = 0; sample < _area.Length; sample++)
            {
                var area = _area[sample];
                var row = cells.AsSpan(sample * sum.Length, sum.Length);
                var gain = _gain.AsSpan(
                    layer * _stride + Math.Max(0, sample + 1 - CoreSamples.Length) * sum.Length,
                    sum.Length
                );
                for (var s = 0; s < sum.Length; s++)
                    gain[s] = sum[s] += area * values[row[s] + layer];
            }
        }
    }
}
