using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Levels;

/// <summary>Chooses the levels that each body of ore is mined from, and cuts those into panels.</summary>
internal sealed class LevelPlan
{
    /// <summary>A panel is at most this many sites long, so that a large level spreads over many workers.</summary>
    private const int MaxPanelSites = 200;

    /// <summary>
    /// How many elevations are tried for the origin of spaced levels. It bounds the time of choosing.
    /// </summary>
    private const int MaxOrigins = 64;

    /// <summary>
    /// An alternative stack of levels is searched where its estimate is over this share of the best one's. A heuristic:
    /// the estimates are too rough to rank stacks that are so close.
    /// </summary>
    private const double MinAlternativeShare = 0.88;

    private readonly OreMap _ore;
    private readonly Design _design;
    private readonly LevelStacker _stacker;
    private readonly FloorGrid _grid;

    /// <summary>
    /// A panel is not searched where its ore would not pay half the fixed cost of the smallest stope.
    /// </summary>
    private readonly double _minPanelValue;

    public LevelPlan(OreMap ore, Design design, CancellationToken cancellation)
    {
        _ore = ore;
        _design = design;
        _stacker = new LevelStacker(design.Stope, design.Layout);
        _minPanelValue = design.CreateObjective().FixedCost(design.Stope.MinHeight) / 2;
        _grid = ChooseGrid(cancellation);
    }

    /// <summary>
    /// Alternative ways to cut the whole mine into panels of one floor each. The first has the best estimate. In the
    /// others, a body stands on different floors if those are nearly as good, and otherwise keeps the first one's
    /// panels.
    /// </summary>
    public List<Panel>[] Alternatives(int count)
    {
        List<Panel>[] alternatives = [.. Enumerable.Range(0, count).Select(_ => new List<Panel>())];
        foreach (var body in _ore.Bodies)
        {
            var bestStack = _stacker.BestStack(body, _grid, avoided: []);
            var bestPanels = PanelsOf(body, bestStack);
            alternatives[0].AddRange(bestPanels);

            List<Level> tried = [.. bestStack];
            foreach (var alternative in alternatives.Skip(1))
            {
                var stack = _stacker.BestStack(body, _grid, tried);
                tried.AddRange(stack);
                var isNearlyAsGood = ValueOf(stack) > MinAlternativeShare * ValueOf(bestStack);
                alternative.AddRange(isNearlyAsGood ? PanelsOf(body, stack) : bestPanels);
            }
        }
        return alternatives;
    }

    /// <summary>The panel with the full height, and with every floor whose stopes would compete with its own.</summary>
    public Panel Widened(Panel panel)
    {
        var maxHeight = _design.Stope.MaxHeight;
        var range = _design.Layout.HasFreeFloors
            ? maxHeight / 2
            : maxHeight + _design.Layout.SillPillar - 2 * GeometryPrecision.ElevationTolerance;
        var floors = _stacker.FloorsBetween(panel.Floors[0] - range, panel.Floors[0] + range, _grid);
        return panel with { Floors = floors, Height = maxHeight };
    }

    private static double ValueOf(List<Level> stack) => stack.Sum(level => level.Value);

    /// <summary>Cuts connected columns into equal rectangles, each at most <see cref="MaxPanelSites"/> long.</summary>
    private static IEnumerable<OreColumn[]> SplitIntoTiles(OreColumn[] columns)
    {
        Func<OreColumn, int> TileAlong(Func<OreColumn, int> coordinate)
        {
            var first = columns.Min(coordinate);
            var length = columns.Max(coordinate) + 1 - first;
            var tiles = 1 + length / MaxPanelSites;
            return column => (int)((long)(coordinate(column) - first) * tiles / length);
        }

        var tileEast = TileAlong(column => column.Site.I);
        var tileNorth = TileAlong(column => column.Site.J);
        return columns.GroupBy(column => (tileEast(column), tileNorth(column))).Select(tile => tile.ToArray());
    }

    private Panel[] PanelsOf(OreColumn[] body, List<Level> stack) =>
        [.. stack.SelectMany(level => PanelsOn(body, level))];

    private IEnumerable<Panel> PanelsOn(OreColumn[] body, Level level)
    {
        double ValueOnLevel(OreColumn column) =>
            column.EstimateValue(level.Floor, _design.Stope.MinHeight, level.Height);

        var pitch = Panel.SitePitch(_design.Stope);
        var paying = Array.FindAll(body, column => ValueOnLevel(column) > 0);
        foreach (var tile in _ore.GroupNearby(paying).SelectMany(SplitIntoTiles))
        {
            var value = tile.Sum(ValueOnLevel);
            if (value > _minPanelValue)
            {
                yield return new Panel(
                    [.. tile.Select(column => column.Centre(pitch))],
                    [level.Floor],
                    level.Height,
                    value
                );
            }
        }
    }

    /// <summary>The floors to try. A list of levels in the design takes their place.</summary>
    private FloorGrid ChooseGrid(CancellationToken cancellation)
    {
        double Estimate(FloorGrid grid)
        {
            cancellation.ThrowIfCancellationRequested();
            return _ore.Bodies.Sum(body => ValueOf(_stacker.BestStack(body, grid, avoided: [])));
        }

        var layout = _design.Layout;
        if (layout.LevelSpacing is not { } spacing)
        {
            var everyOtherSlice = new FloorGrid(_ore.Datum, 2 * _ore.SliceHeight);
            return layout.HasFreeFloors ? RoundLevels.ForFreeFloors(everyOtherSlice, Estimate) : everyOtherSlice;
        }
        if (layout.LevelOrigin is { } origin)
            return new FloorGrid(origin, spacing);
        if (_design.Raises.Count > 0)
            return new FloorGrid(_design.Raises[0].Bottom.Z, spacing);

        var step = _ore.SliceHeight * Math.Ceiling(spacing / _ore.SliceHeight / MaxOrigins);
        var originCount = (int)Math.Ceiling(spacing / step - Lengths.Noise);
        var grids = Enumerable.Range(0, originCount).Select(index => new FloorGrid(_ore.Datum + index * step, spacing));
        return RoundLevels.ForSpacedLevels(grids.MaxBy(Estimate)!, Estimate);
    }
}
