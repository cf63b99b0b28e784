using Clipper2Lib;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;

namespace StopeGrid.Planning.Drifts;

/// <summary>The ground that zones deny to drifts, seen from above at each elevation.</summary>
internal sealed class ZoneProjection
{
    /// <summary>Metres above its floor at which a drift begins, so that it may rest on a zone.</summary>
    private const double Lift = 0.005;

    private const double DriftHeight = 4;

    private readonly Dictionary<double, Obstacles> _byFloor = [];
    private readonly BlockModel _model;
    private readonly Zone[] _solids;
    private readonly int[] _blocks;
    private readonly Bounds _site;
    private readonly double _clearance;
    private readonly double _height;

    /// <param name="ends">Every place where a drift may start or end.</param>
    public ZoneProjection(BlockModel model, Design design, IEnumerable<Point2> ends)
    {
        _model = model;
        _solids = [.. design.Zones.Where(zone => zone.Solid is not null)];
        var picked = design
            .Zones.Where(zone => zone.Column is not null)
            .SelectMany(zone => Enumerable.Range(0, model.Count).Where(zone.Picker(model)));
        _blocks = [.. picked.Distinct()];
        _site = _solids
            .Aggregate(Bounds.Of(ends.Select(end => end.At(0))), (box, zone) => box.With(zone.Solid!.Extent()))
            .Grown(100, 0);

        // Small enough that the foot of a raise, being inside its core, is never in a shadow.
        _clearance = Math.Min(2.5, design.Stope.MinWidth / 5);
        var lean = Math.Tan(double.DegreesToRadians(design.Stope.MaxRaiseLean));
        _height = Math.Min(Math.Min(DriftHeight, design.Stope.MinHeight / 2), _clearance / lean);
    }

    public bool AreNone => _solids.Length == 0 && _blocks.Length == 0;

    /// <summary>What a level drift with this floor must go round.</summary>
    public Obstacles At(double floor)
    {
        if (!_byFloor.TryGetValue(floor, out var obstacles))
        {
            _byFloor[floor] = obstacles = new Obstacles(
                Shadow(floor + Lift, floor + _height + 4 * Lift),
                _site.Min.Plan,
                _clearance
            );
        }
        return obstacles;
    }

    /// <summary>True where a straight drift, level or sloping, meets no zone.</summary>
    public bool IsClear(Point3 from, Point3 to)
    {
        if (AreNone)
            return true;
        var slope = from.Z < to.Z ? new Raise(from, to) : new Raise(to, from);
        if (slope.Height == 0)
            return At(to.Z).IsClear(from.Plan, to.Plan);
        for (var z = slope.Bottom.Z; z < slope.Top.Z; z += _height)
        {
            if (!At(z).IsClear(slope.At(z), slope.At(Math.Min(slope.Top.Z, z + _height))))
                return false;
        }
        return true;
    }

    /// <summary>
    /// Forbidden ground between two elevations: what is forbidden at the lower, and all that lies under a boundary
    /// above it.
    /// </summary>
    private Paths64 Shadow(double low, double high)
    {
        var shadow = new Paths64();
        foreach (var zone in _solids)
        {
            var section = new Paths64(
                Slicing.Outlines(zone.Solid!, SlicePlane.Level(_site.Min with { Z = low })).Select(Obstacles.Path)
            );
            var site = new Paths64([
                Obstacles.Path([default, new Point2(_site.Size.X, 0), _site.Size.Plan, new Point2(0, _site.Size.Y)]),
            ]);
            shadow.AddRange(
                zone.KeepInside
                    ? Clipper.Difference(site, section, FillRule.NonZero)
                    : Clipper.Union(section, FillRule.NonZero)
            );
            shadow.AddRange(Faces(zone.Solid!, low, high));
        }
        foreach (
            var block in _blocks.Where(block =>
                _model.WorldBoxOf(block) is var box && box.Max.Z > low && box.Min.Z < high
            )
        )
        {
            // A box is convex, so its faces below the upper elevation cover all of it that is between the two.
            var box = Mesh.Box(_model.BoxOf(block));
            shadow.AddRange(
                Faces(
                    box with
                    {
                        Vertices = Array.ConvertAll(box.Vertices, _model.Frame.ToWorld),
                    },
                    double.MinValue,
                    high
                )
            );
        }
        return Clipper.Union(shadow, FillRule.NonZero);
    }

    private IEnumerable<Path64> Faces(Mesh mesh, double low, double high)
    {
        var above = new Point3[4];
        var between = new Point3[5];
        for (var triangle = 0; triangle < mesh.TriangleCount; triangle++)
        {
            var (a, b, c) = mesh.Triangle(triangle);
            var corners = Clipping.Below(Clipping.Above([a, b, c], 2, low, above), 2, high, between).Length;
            var path =
                corners > 2 ? Obstacles.Path(between.Take(corners).Select(corner => (corner - _site.Min).Plan)) : [];
            if (Clipper.Area(path) is not 0 and var area)
                yield return area > 0 ? path : Clipper.ReversePath(path);
        }
    }
}
