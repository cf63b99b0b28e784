using System.Numerics;
using StopeGrid.Mining.Geometry;
using StopeGrid.Searching.Grids;

namespace StopeGrid.Raises.Search;

/// <summary>
/// Samples a panel's value grid round a raise, along the middle of each sector: three times in the core, and once in
/// each ring. The samples of all sectors at one radius form a circle.
/// </summary>
internal sealed class SectorSampler
{
    /// <summary>The core's circles, as shares of its radius and of its area.</summary>
    private static readonly Circle[] CoreCircles =
    [
        new(Radius: 0.35, Area: 0.25),
        new(Radius: 0.7, Area: 0.47),
        new(Radius: 0.93, Area: 0.28),
    ];

    private readonly PanelLattice _lattice;
    private readonly int _sectors;
    private readonly int _layerLength;

    // Each sample's offset from the raise, in grid cells, at circle * sectors + sector.
    private readonly float[] _east;
    private readonly float[] _north;

    /// <summary>For each circle, the volume that one sample stands for.</summary>
    private readonly float[] _volumes;

    /// <summary>For each sample, the index in the grid of the lowest cell of its column.</summary>
    private readonly int[] _columns;

    public SectorSampler(PanelLattice lattice, Point2[] rays, int rings, float ringWidth)
    {
        _lattice = lattice;
        _sectors = rays.Length;
        _layerLength = (rings + 1) * _sectors;
        Circle[] circles = [.. Circles(lattice.CoreRadius, rings, ringWidth)];
        var pitch = lattice.Grids.Values(floor: 0).Pitch;
        _east = [.. circles.SelectMany(circle => rays.Select(ray => (float)(ray.X * circle.Radius / pitch)))];
        _north = [.. circles.SelectMany(circle => rays.Select(ray => (float)(ray.Y * circle.Radius / pitch)))];
        _volumes = [.. circles.Select(circle => (float)(circle.Area / _sectors * lattice.LayerHeight))];
        _columns = new int[_east.Length];
    }

    /// <param name="layerValues">
    /// Gets the value of each layer of each sector out to each ring, at <c>(layer * (rings + 1) + ring) * sectors +
    /// sector</c>. Ring 0 is the core.
    /// </param>
    public void Sample(LatticePosition position, float[] layerValues)
    {
        var grid = _lattice.Grids.Values(position.Floor);
        var values = grid.Values;
        var columns = _columns;
        var leans = position.LeanX != 0 || position.LeanY != 0;
        Span<float> sums = stackalloc float[_sectors];
        for (var layer = 0; layer < position.Layers; layer++)
        {
            if (layer == 0 || leans)
                LocateColumns(grid, _lattice.OffsetAt(position, (layer + 0.5) * grid.LayerHeight));
            sums.Clear();
            for (var circle = 0; circle < _volumes.Length; circle++)
            {
                var volume = _volumes[circle];
                var ring = Math.Max(0, circle + 1 - CoreCircles.Length);
                var circleColumns = columns.AsSpan(circle * sums.Length, sums.Length);
                var ringValues = layerValues.AsSpan(layer * _layerLength + ring * sums.Length, sums.Length);
                for (var sector = 0; sector < sums.Length; sector++)
                {
                    var sum = sums[sector] + volume * values[circleColumns[sector] + layer];
                    sums[sector] = sum;
                    ringValues[sector] = sum;
                }
            }
        }
    }

    private static IEnumerable<Circle> Circles(float coreRadius, int rings, float ringWidth)
    {
        foreach (var share in CoreCircles)
            yield return new Circle(share.Radius * coreRadius, share.Area * Math.PI * coreRadius * coreRadius);
        for (var ring = 0; ring < rings; ring++)
        {
            var radius = coreRadius + (ring + 0.5) * ringWidth;
            yield return new Circle(radius, 2 * Math.PI * radius * ringWidth);
        }
    }

    /// <param name="raiseOffset">The raise's plan offset from the grid's origin, in metres.</param>
    private void LocateColumns(ValueGrid grid, Point2 raiseOffset)
    {
        var centre = raiseOffset * (1 / grid.Pitch);
        var centreEast = new Vector<float>((float)centre.X);
        var centreNorth = new Vector<float>((float)centre.Y);
        for (var n = 0; n < _columns.Length; n += Vector<float>.Count)
        {
            var i = Vector.ConvertToInt32Native(Vector.LoadUnsafe(ref _east[n]) + centreEast);
            var j = Vector.ConvertToInt32Native(Vector.LoadUnsafe(ref _north[n]) + centreNorth);
            var columns = (i * grid.Depth + j) * grid.Layers;
            columns.StoreUnsafe(ref _columns[n]);
        }
    }

    /// <param name="Area">The plan area that its samples stand for together.</param>
    private readonly record struct Circle(double Radius, double Area);
}
