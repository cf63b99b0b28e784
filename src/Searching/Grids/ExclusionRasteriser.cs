using System.Collections.Concurrent;
using StopeGrid.Layouts;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// Turns a design's zones and cover into keep-out bars, tile by tile as they are asked for. Safe on any thread.
/// </summary>
internal sealed class ExclusionRasteriser
{
    private readonly ConcurrentDictionary<(int, int), ExcludedStrip[]> _tiles = [];
    private readonly List<Action<ExclusionTile>> _rules = [];
    private readonly double _pitch;

    /// <param name="extent">Holds every block.</param>
    /// <exception cref="InputException">
    /// A zone names a column that the model lacks, or the lattice cannot number the model.
    /// </exception>
    public ExclusionRasteriser(BlockModel model, Bounds extent, Design design)
    {
        _pitch = SearchResolution.Pitch(design.Stope);
        if (model.Count > 0 && Math.Max(extent.Min.Plan.Length, extent.Max.Plan.Length) / _pitch > int.MaxValue / 2)
        {
            throw new InputException(
                "The model lies too far from the origin for stopes this small. "
                    + $"Check {design.Stope.MaxReachKey} and the model's coordinates."
            );
        }
        IEnumerable<int> BlocksUnder(Bounds plan) =>
            model.BlocksNear(new Bounds(plan.Min with { Z = extent.Min.Z }, plan.Max with { Z = extent.Max.Z }));
        foreach (var zone in design.Zones)
        {
            if (zone.Solid is { } solid)
            {
                _rules.Add(tile => tile.BarSolid(solid, zone.Standoff, zone.KeepInside));
                continue;
            }
            var picked = zone.Picker(model);
            _rules.Add(tile =>
                tile.BarBoxes(
                    BlocksUnder(tile.Plan.Grown(zone.Standoff, 0)).Where(picked).Select(model.WorldBoxOf),
                    zone.Standoff
                )
            );
        }
        if (design.Cover is { Surface: { } surface })
            _rules.Add(tile => tile.BarNearSurface(surface, design.Cover.Depth));
        else if (design.Cover is { } cover)
            _rules.Add(tile => tile.BarNearTop(model, [.. BlocksUnder(tile.Plan)], extent.Max.Z, cover.Depth));
    }

    /// <summary>The bars that enter a box, cut to a little more than its height.</summary>
    public ExclusionRaster Within(Bounds window)
    {
        if (_rules.Count == 0)
            return ExclusionRaster.None;
        IEnumerable<int> Tiles(double from, double to)
        {
            var first = (int)Math.Floor(from / _pitch / ExclusionTile.Size);
            return Enumerable.Range(first, (int)Math.Floor(to / _pitch / ExclusionTile.Size) - first + 1);
        }
        return new ExclusionRaster(
            _pitch,
            [
                .. from i in Tiles(window.Min.X, window.Max.X)
                from j in Tiles(window.Min.Y, window.Max.Y)
                from bar in _tiles.GetOrAdd((i, j), Build)
                where
                    window.Overlaps(
                        new Bounds(
                            new Point3(bar.I * _pitch, bar.J * _pitch, bar.Low),
                            new Point3((bar.I + 1) * _pitch, (bar.J + bar.Count) * _pitch, bar.High)
                        )
                    )
                select bar with
                {
                    Low = Math.Max(bar.Low, window.Min.Z - 1),
                    High = Math.Min(bar.High, window.Max.Z + 1),
                },
            ]
        );
    }

    private ExcludedStrip[] Build((int I, int J) at)
    {
        var tile = new ExclusionTile(at.I * ExclusionTile.Size, at.J * ExclusionTile.Size, _pitch);
        _rules.ForEach(rule => rule(tile));
        return tile.Bars();
    }
}
