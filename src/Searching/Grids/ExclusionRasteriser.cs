using System.Collections.Concurrent;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// Turns a design's zones and cover into an <see cref="ExclusionRaster"/>. It works on one tile at a time, when that
/// tile is first asked for. Any thread may use it.
/// </summary>
internal sealed class ExclusionRasteriser
{
    /// <summary>Strips are cut off this many metres above and below a window, clear of any stope inside it.</summary>
    private const double HeightMargin = 1;

    private readonly ConcurrentDictionary<(int, int), ExcludedStrip[]> _tiles = [];

    /// <summary>Each adds one zone, or the cover, to a tile.</summary>
    private readonly List<Action<ExclusionTile>> _exclusions = [];

    private readonly BlockModel _model;
    private readonly Bounds _extent;
    private readonly double _pitch;

    /// <param name="extent">Holds every block.</param>
    /// <exception cref="InputException">
    /// A zone names a column that the model lacks, or the lattice cannot number the model.
    /// </exception>
    public ExclusionRasteriser(BlockModel model, Bounds extent, Design design)
    {
        _model = model;
        _extent = extent;
        _pitch = SearchResolution.Pitch(design.Stope);
        var furthestSquare = Math.Max(extent.Min.Plan.Length, extent.Max.Plan.Length) / _pitch;
        if (model.Count > 0 && furthestSquare > int.MaxValue / 2)
        {
            throw new InputException(
                "The model lies too far from the origin for stopes this small. "
                    + $"Check {design.Stope.MaxReachKey} and the model's coordinates."
            );
        }

        _exclusions.AddRange(design.Zones.Select(ExclusionOf));
        if (design.Cover is { } cover)
            _exclusions.Add(ExclusionOf(cover));
    }

    /// <summary>The strips that enter a box, cut to a little more than its height.</summary>
    public ExclusionRaster Within(Bounds window)
    {
        if (_exclusions.Count == 0)
            return ExclusionRaster.None;

        var lowest = window.Min.Z - HeightMargin;
        var highest = window.Max.Z + HeightMargin;
        var strips =
            from i in TilesBetween(window.Min.X, window.Max.X)
            from j in TilesBetween(window.Min.Y, window.Max.Y)
            from strip in _tiles.GetOrAdd((i, j), Rasterise)
            where window.Overlaps(strip.BoundsAt(_pitch))
            select strip with
            {
                Low = Math.Max(strip.Low, lowest),
                High = Math.Min(strip.High, highest),
            };
        return new ExclusionRaster(_pitch, [.. strips]);
    }

    private Action<ExclusionTile> ExclusionOf(Zone zone)
    {
        if (zone.Solid is { } solid)
            return tile => tile.ExcludeSolid(solid, zone.Standoff, zone.KeepInside);

        var isInZone = zone.CreateBlockFilter(_model);
        return tile =>
        {
            var blocks = BlocksAtAnyHeight(tile.Plan.Expanded(zone.Standoff, 0)).Where(isInZone);
            tile.ExcludeBoxes(blocks.Select(_model.WorldBoxOf), zone.Standoff);
        };
    }

    private Action<ExclusionTile> ExclusionOf(Cover cover)
    {
        if (cover.Surface is { } surface)
            return tile => tile.ExcludeNearSurface(surface, cover.Depth);
        return tile => tile.ExcludeNearModelTop(_model, BlocksAtAnyHeight(tile.Plan), _extent.Max.Z, cover.Depth);
    }

    private int[] BlocksAtAnyHeight(Bounds plan) =>
        _model.BlocksNear(
            new Bounds(plan.Min.Plan.AtElevation(_extent.Min.Z), plan.Max.Plan.AtElevation(_extent.Max.Z))
        );

    private IEnumerable<int> TilesBetween(double from, double to)
    {
        var first = (int)Math.Floor(from / _pitch / ExclusionTile.Size);
        var last = (int)Math.Floor(to / _pitch / ExclusionTile.Size);
        return Enumerable.Range(first, last - first + 1);
    }

    private ExcludedStrip[] Rasterise((int I, int J) position)
    {
        var tile = new ExclusionTile(position.I * ExclusionTile.Size, position.J * ExclusionTile.Size, _pitch);
        foreach (var exclude in _exclusions)
            exclude(tile);
        return tile.ToStrips();
    }
}
