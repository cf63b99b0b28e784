using Clipper2Lib;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Planning.Drifts;

/// <summary>The ground that zones deny to drifts, projected into plan for each elevation of a drift's floor.</summary>
internal sealed class ZoneProjection
{
    /// <summary>Metres above its floor at which a drift begins, so that it may rest on a zone.</summary>
    private const double FloorLift = 0.005;

    /// <summary>Metres added above a drift's roof, so that the height bands of a sloping drift overlap.</summary>
    private const double RoofMargin = 4 * FloorLift;

    private const double MaxDriftHeight = 4;

    /// <summary>Metres from a zone to a drift's centreline where it bends: half the width of a common drift.</summary>
    private const double MaxClearance = 2.5;

    /// <summary>
    /// The clearance is at most the least stope width divided by this. The foot of a raise is half that width inside
    /// its stope, so it is then never within the clearance of a zone.
    /// </summary>
    private const double ClearancesInWidth = 5;

    /// <summary>
    /// Metres round the stopes, access points and zones, so that no route meets the edge of the site.
    /// </summary>
    private const double SiteMargin = 100;

    private readonly Dictionary<double, Obstacles> _obstaclesByFloor = [];
    private readonly BlockModel _model;
    private readonly Zone[] _solidZones;
    private readonly int[] _zoneBlocks;
    private readonly Bounds _site;
    private readonly double _clearance;
    private readonly double _driftHeight;

    /// <param name="ends">Every place where a drift may start or end.</param>
    public ZoneProjection(BlockModel model, Design design, IEnumerable<Point2> ends)
    {
        _model = model;
        _solidZones = [.. design.Zones.Where(zone => zone.Solid is not null)];
        var columnZones = design.Zones.Where(zone => zone.Column is not null);
        _zoneBlocks =
        [
            .. columnZones
                .SelectMany(zone => Enumerable.Range(0, model.Count).Where(zone.CreateBlockFilter(model)))
                .Distinct(),
        ];
        var site = Bounds.Of(ends.Select(end => end.AtElevation(0)));
        foreach (var zone in _solidZones)
            site = site.Union(zone.Solid!.Extent());
        _site = site.Expanded(SiteMargin, 0);

        _clearance = Math.Min(MaxClearance, design.Stope.MinWidth / ClearancesInWidth);
        // Over a leaning stope's own foot there may be a zone. A drift is kept low enough to pass under it.
        var lean = Math.Tan(double.DegreesToRadians(design.Stope.MaxRaiseLean));
        _driftHeight = Math.Min(Math.Min(MaxDriftHeight, design.Stope.MinHeight / 2), _clearance / lean);
    }

    /// <summary>True where the design has no zone for a drift to meet.</summary>
    public bool IsEmpty => _solidZones.Length == 0 && _zoneBlocks.Length == 0;

    /// <summary>What a level drift with this floor must go round.</summary>
    public Obstacles ObstaclesAt(double floor)
    {
        if (_obstaclesByFloor.TryGetValue(floor, out var known))
            return known;
        var outlines = Project(floor + FloorLift, floor + _driftHeight + RoofMargin);
        var obstacles = new Obstacles(outlines, _site.Min.Plan, _clearance);
        _obstaclesByFloor[floor] = obstacles;
        return obstacles;
    }

    /// <summary>True where a straight drift, level or sloping, meets no zone.</summary>
    public bool IsClear(Point3 from, Point3 to)
    {
        if (IsEmpty)
            return true;
        var slope = from.Z < to.Z ? new Raise(from, to) : new Raise(to, from);
        if (slope.Height == 0)
            return ObstaclesAt(to.Z).IsClear(from.Plan, to.Plan);

        for (var floor = slope.Bottom.Z; floor < slope.Top.Z; floor += _driftHeight)
        {
            var bandTop = Math.Min(slope.Top.Z, floor + _driftHeight);
            if (!ObstaclesAt(floor).IsClear(slope.PlanPositionAt(floor), slope.PlanPositionAt(bandTop)))
                return false;
        }
        return true;
    }

    /// <summary>
    /// The outline of all that is denied between two elevations. That is what is denied at the lower one, and whatever
    /// lies under a face of a zone between the two.
    /// </summary>
    private Paths64 Project(double low, double high)
    {
        Paths64 outlines = [];
        foreach (var zone in _solidZones)
        {
            outlines.AddRange(DeniedAt(zone, low));
            outlines.AddRange(ProjectFaces(zone.Solid!, low, high));
        }
        foreach (var block in _zoneBlocks)
        {
            var box = _model.WorldBoxOf(block);
            // A block is convex, so its faces below the upper elevation cover all of it that is between the two.
            if (box.Max.Z > low && box.Min.Z < high)
                outlines.AddRange(ProjectFaces(_model.SolidOf(block), double.MinValue, high));
        }
        return Clipper.Union(outlines, FillRule.NonZero);
    }

    private Paths64 DeniedAt(Zone zone, double elevation)
    {
        var plane = SlicePlane.Horizontal(_site.Min with { Z = elevation });
        var section = new Paths64(Slicing.Outlines(zone.Solid!, plane).Select(Obstacles.Path));
        if (!zone.KeepInside)
            return Clipper.Union(section, FillRule.NonZero);

        var size = _site.Size.Plan;
        var wholeSite = Obstacles.Path([default, new Point2(size.X, 0), size, new Point2(0, size.Y)]);
        return Clipper.Difference([wholeSite], section, FillRule.NonZero);
    }

    /// <summary>The part of each face that is between two elevations, in plan and anticlockwise.</summary>
    private IEnumerable<Path64> ProjectFaces(Mesh mesh, double low, double high)
    {
        // Each cut by a plane can add one corner.
        var above = new Point3[4];
        var between = new Point3[5];
        foreach (var (a, b, c) in mesh.Triangles())
        {
            var cornerCount = Clipping
                .Below(Clipping.Above([a, b, c], axis: 2, low, above), axis: 2, high, between)
                .Length;
            if (cornerCount < 3)
                continue;
            var path = Obstacles.Path(between.Take(cornerCount).Select(corner => (corner - _site.Min).Plan));
            var area = Clipper.Area(path);
            if (area != 0)
                yield return area > 0 ? path : Clipper.ReversePath(path);
        }
    }
}
