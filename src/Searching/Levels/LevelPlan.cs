using StopeGrid.Layouts;

namespace StopeGrid.Searching.Levels;

/// <summary>Chooses the levels that each body of ore is mined from, and cuts those into panels.</summary>
internal sealed class LevelPlan
{
    /// <summary>A panel is at most this many sites long, so that a large level spreads over many workers.</summary>
    private const int LongestPanel = 200;

    private const int MaxOrigins = 64;

    /// <summary>Another stack of levels is searched where it looks worth this share of the best.</summary>
    private const double Rival = 0.88;

    private readonly OreMap _ore;
    private readonly Design _design;
    private readonly StopeRules _rules;
    private readonly FloorGrid _grid;

    /// <summary>
    /// A panel is not searched where its ore would not pay half the fixed cost of the smallest stope.
    /// </summary>
    private readonly double _minPanelWorth;

    public LevelPlan(OreMap ore, Design design, CancellationToken cancellation)
    {
        _ore = ore;
        _design = design;
        _rules = design.Stope;
        _minPanelWorth = design.CreateObjective().FixedCost(_rules.MinHeight) / 2;
        _grid = ChooseGrid(cancellation);
    }

    /// <summary>
    /// Ways to cut the mine into panels of one floor each, whose heights leave a sill pillar under the next. The first
    /// looks best. The others stand on other floors wherever those look nearly as good, and otherwise hold the first
    /// one's panels.
    /// </summary>
    public List<Panel>[] Stackings(int count)
    {
        var stackings = Array.ConvertAll(new int[count], _ => new List<Panel>());
        foreach (var body in _ore.Bodies)
        {
            var best = Bands(body, _grid, []);
            var usual = Panels(body, best);
            var tried = best.ToList();
            stackings[0].AddRange(usual);
            foreach (var stacking in stackings.Skip(1))
            {
                var other = Bands(body, _grid, tried);
                tried.AddRange(other);
                stacking.AddRange(
                    other.Sum(band => band.Worth) > Rival * best.Sum(band => band.Worth) ? Panels(body, other) : usual
                );
            }
        }
        return stackings;
    }

    /// <summary>The panel with the full height, and with every floor whose stopes would compete with its own.</summary>
    public Panel Widened(Panel panel)
    {
        var reach = _design.Layout.HasFreeFloors
            ? _rules.MaxHeight / 2
            : _rules.MaxHeight + _design.Layout.SillPillar - 2 * GeometryPrecision.ElevationTolerance;
        return panel with
        {
            Floors = Floors(panel.Floors[0] - reach, panel.Floors[0] + reach, _grid),
            Height = _rules.MaxHeight,
        };
    }

    private static IEnumerable<OreColumn[]> Tiles(OreColumn[] stretch)
    {
        Func<OreColumn, int> Cut(Func<OreColumn, int> along)
        {
            var first = stretch.Min(along);
            var length = stretch.Max(along) + 1 - stretch.Min(along);
            return column => (int)((long)(along(column) - first) * (1 + length / LongestPanel) / length);
        }
        var east = Cut(column => column.Site.I);
        var north = Cut(column => column.Site.J);
        return stretch.GroupBy(column => (east(column), north(column))).Select(tile => tile.ToArray());
    }

    private Panel[] Panels(OreColumn[] body, List<Band> bands) =>
        [
            .. from band in bands
            from stretch in _ore.Connected(Array.FindAll(body, column => Worth(column, band) > 0))
            from tile in Tiles(stretch)
            let worth = tile.Sum(column => Worth(column, band))
            where worth > _minPanelWorth
            select new Panel(
                [.. tile.Select(column => column.Centre(Panel.SitePitch(_rules)))],
                [band.Floor],
                band.Height,
                worth
            ),
        ];

    private double Worth(OreColumn column, Band band) => column.Worth(band.Floor, _rules.MinHeight, band.Height);

    /// <summary>The floors to try. A list of levels in the design takes their place.</summary>
    private FloorGrid ChooseGrid(CancellationToken cancellation)
    {
        double WorthOf(FloorGrid grid)
        {
            cancellation.ThrowIfCancellationRequested();
            return _ore.Bodies.Sum(body => Bands(body, grid, []).Sum(band => band.Worth));
        }
        if (_design.Layout.LevelSpacing is not { } spacing)
        {
            var everyOtherSlice = new FloorGrid(_ore.Datum, 2 * _ore.Slice);
            return _design.Layout.HasFreeFloors ? RoundLevels.Free(everyOtherSlice, WorthOf) : everyOtherSlice;
        }
        if (_design.Layout.LevelOrigin is { } origin)
            return new FloorGrid(origin, spacing);
        if (_design.Raises.Count > 0)
            return new FloorGrid(_design.Raises[0].Bottom.Z, spacing);
        var step = _ore.Slice * Math.Ceiling(spacing / _ore.Slice / MaxOrigins);
        var origins = Enumerable.Range(0, (int)Math.Ceiling(spacing / step - 1e-6)).Select(n => _ore.Datum + n * step);
        return RoundLevels.Spaced(origins.Select(tried => new FloorGrid(tried, spacing)).MaxBy(WorthOf), WorthOf);
    }

    /// <summary>The elevations in a range that a stope may stand on, lowest first.</summary>
    private double[] Floors(double low, double high, FloorGrid grid)
    {
        var (origin, spacing) = grid;
        var first = Math.Ceiling((low - origin) / spacing);
        var floors =
            _design.Layout.Levels.Count > 0
                ? _design.Layout.Levels.Where(level => level >= low && level <= high).Order()
                : Enumerable
                    .Range(0, (int)(Math.Floor((high - origin) / spacing) - first + 1))
                    .Select(n => origin + (first + n) * spacing);
        return [.. floors.Select(floor => Math.Round(floor, Stope.Decimals)).Distinct()];
    }

    /// <summary>
    /// The stack of bands, a sill pillar apart, that takes most of a body: a dynamic programme down its floors.
    /// </summary>
    /// <param name="avoided">No floor is near one of theirs.</param>
    private List<Band> Bands(OreColumn[] body, FloorGrid grid, List<Band> avoided)
    {
        var floors = Array.FindAll(
            Floors(body.Min(column => column.Low) - _rules.MaxHeight, body.Max(column => column.High), grid),
            floor =>
                avoided.TrueForAll(band =>
                    Math.Abs(band.Floor - floor) > (_rules.MaxHeight + _design.Layout.SillPillar) / 5
                )
        );
        var best = new (double Worth, Band? First, int Next)[floors.Length + 1];
        for (var n = floors.Length - 1; n >= 0; n--)
        {
            best[n] = best[n + 1];
            for (var (next, height) = (n + 1, 0.0); next <= floors.Length && height < _rules.MaxHeight; next++)
            {
                var room =
                    next < floors.Length ? floors[next] - floors[n] - _design.Layout.SillPillar : double.MaxValue;
                if (
                    (height = room > _rules.MaxHeight - GeometryPrecision.WallClearance ? _rules.MaxHeight : room)
                    < _rules.MinHeight - GeometryPrecision.WallClearance
                )
                {
                    continue;
                }
                var band = new Band(
                    floors[n],
                    height,
                    body.Sum(column => column.Worth(floors[n], _rules.MinHeight, height))
                );
                if (band.Worth > 0 && band.Worth + best[next].Worth > best[n].Worth)
                    best[n] = (band.Worth + best[next].Worth, band, next);
            }
        }
        var bands = new List<Band>();
        for (var n = 0; best[n].First is { } band; n = best[n].Next)
            bands.Add(band);
        return bands;
    }

    private sealed record Band(double Floor, double Height, double Worth);
}
