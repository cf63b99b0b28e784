using System.Numerics;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;
using StopeGrid.Searching.Spacing;
using StopeGrid.Stability;

namespace StopeGrid.Raises.Search;

/// <summary>
/// The discrete positions at which raises are tried in one panel, and the spacing rules between them. Lengths are in
/// metres, and leans are run over rise.
/// </summary>
internal sealed class PanelLattice
{
    /// <summary>The lattice's step in lean, which is about 2.3° from the vertical.</summary>
    private const double LeanStep = 0.04;

    /// <summary>A lean stays this far under the limit, so that rounding a raise's ends cannot take it over.</summary>
    private const double LeanMargin = 1e-4;

    /// <summary>Metres that cover the rounding of a distance in single precision.</summary>
    private const float DistanceTolerance = 0.01f;

    /// <summary>The share of a layer that covers the rounding of a raise's ends.</summary>
    private const double LayerTolerance = 1e-3;

    private readonly PanelSearchRequest _request;
    private readonly Bounds _raiseBounds;
    private readonly int _minLayers;
    private readonly double _maxLean;
    private readonly float _pillar;
    private readonly float _sillPillar;

    public PanelLattice(PanelSearchRequest request, BlockModel blocks)
    {
        var rules = request.Design.Radial;
        _request = request;
        _raiseBounds = Panel.RaiseBounds(rules);
        _maxLean = rules.MaxLeanRun();
        _pillar = (float)Design.Layout.Pillar;
        _sillPillar = (float)(Design.Layout.SillPillar - GeometryPrecision.ElevationTolerance);
        Objective = Design.CreateObjective();
        Ground = Design.EnforcesStability ? new GroundModel(Design.Ground!, blocks) : null;
        Layers = Math.Max(1, (int)Math.Round(Panel.Height / SearchResolution.LayerHeight(rules)));
        LayerHeight = Panel.Height / Layers;
        _minLayers = Math.Clamp((int)Math.Ceiling(rules.MinHeight / LayerHeight - 1e-9), 1, Layers);
        Step = SearchResolution.Pitch(rules) / 2;
        MaxLeanSteps = (int)(_maxLean / LeanStep);
        MaxRadius = rules.MaxRadius;
        CoreRadius = (float)RadialGeometry.CoreClearance(Design);
        InteractionRange = (float)(2 * rules.MaxRadius + _maxLean * Panel.Height) + _pillar;
        Grids = new PanelGrids(request, blocks, Layers, AllowsLean);
        Origin = Grids.Values(floor: 0).Origin;
    }

    public Design Design => _request.Design;

    public Panel Panel => _request.Panel;

    public StopeObjective Objective { get; }

    public PanelGrids Grids { get; }

    /// <summary>Null where no stability limit is enforced.</summary>
    public GroundModel? Ground { get; }

    /// <summary>The south-west corner of the grids, on the lowest floor, in world coordinates.</summary>
    public Point3 Origin { get; }

    /// <summary>The lattice's step in plan.</summary>
    public double Step { get; }

    /// <summary>The layers in a stope of the panel's full height.</summary>
    public int Layers { get; }

    public double LayerHeight { get; }

    /// <summary>The greatest lean, in lean steps.</summary>
    public int MaxLeanSteps { get; }

    public bool AllowsLean => MaxLeanSteps > 0;

    /// <summary>The greatest reach that the rules allow.</summary>
    public double MaxRadius { get; }

    /// <summary>The least reach: the radius that the core needs round every raise.</summary>
    public float CoreRadius { get; }

    /// <summary>The greatest distance between the middles of two raises that can need a pillar.</summary>
    public float InteractionRange { get; }

    public static Point2 LeanOf(LatticePosition position) => new(position.LeanX * LeanStep, position.LeanY * LeanStep);

    /// <summary>True where the position's floor, height, lean and place in plan are all within the limits.</summary>
    public bool Allows(LatticePosition position)
    {
        var x = Origin.X + position.X * Step;
        var y = Origin.Y + position.Y * Step;
        return position.Floor >= 0
            && position.Floor < Panel.Floors.Length
            && position.Layers >= _minLayers
            && position.Layers <= Layers
            && LeanOf(position).Length <= Math.Max(0, _maxLean - LeanMargin)
            && x >= _raiseBounds.Min.X
            && x <= _raiseBounds.Max.X
            && y >= _raiseBounds.Min.Y
            && y <= _raiseBounds.Max.Y;
    }

    /// <summary>The plan offset from the origin of a raise, at a height above its floor.</summary>
    public Point2 OffsetAt(LatticePosition position, double height) =>
        new Point2(position.X, position.Y) * Step + LeanOf(position) * (height - Panel.Height / 2);

    /// <summary>The raise in world coordinates.</summary>
    public Raise RaiseOf(LatticePosition position)
    {
        Point3 PointAt(double height)
        {
            var plan = Origin.Plan + OffsetAt(position, height);
            return GeometryPrecision.Round(plan.AtElevation(Panel.Floors[position.Floor] + height));
        }

        return new Raise(PointAt(0), PointAt(position.Layers * LayerHeight));
    }

    /// <summary>The position nearest to a raise. The lattice may not allow it.</summary>
    public LatticePosition NearestPosition(Raise raise)
    {
        var floorElevation = Panel.Floors.MinBy(elevation => Math.Abs(elevation - raise.Bottom.Z));
        var steps = (raise.PlanPositionAt(floorElevation + Panel.Height / 2) - Origin.Plan) * (1 / Step);
        var layers = (int)((raise.Top.Z - floorElevation) / LayerHeight + LayerTolerance);
        return new LatticePosition(
            X: (int)Math.Round(steps.X),
            Y: (int)Math.Round(steps.Y),
            Floor: Array.IndexOf(Panel.Floors, floorElevation),
            Layers: Math.Clamp(layers, _minLayers, Layers),
            LeanX: (int)Math.Round(raise.Lean.X / LeanStep),
            LeanY: (int)Math.Round(raise.Lean.Y / LeanStep)
        );
    }

    /// <summary>Gives a trial raise a position and a greatest reach, and the geometry that follows from them.</summary>
    public void SetGeometry(TrialRaise raise, LatticePosition position, double radius)
    {
        var height = position.Layers * LayerHeight;
        var middle = OffsetAt(position, height / 2);
        var lean = LeanOf(position);
        raise.Position = position;
        raise.Middle = new Vector2((float)middle.X, (float)middle.Y);
        raise.Lean = new Vector2((float)lean.X, (float)lean.Y);
        raise.Floor = (float)(Panel.Floors[position.Floor] - Origin.Z);
        raise.Roof = (float)(Panel.Floors[position.Floor] + height - Origin.Z);
        raise.Radius = radius;
        raise.PlanRadius = (float)(radius + lean.Length * height / 2);
    }

    /// <summary>True where the stopes of two raises could come within a pillar and a sill pillar.</summary>
    public bool NeedPillar(TrialRaise first, TrialRaise second)
    {
        var range = first.PlanRadius + second.PlanRadius + _pillar + DistanceTolerance;
        return Vector2.DistanceSquared(first.Middle, second.Middle) < range * range
            && first.Floor - second.Roof < _sillPillar
            && second.Floor - first.Roof < _sillPillar;
    }

    /// <summary>The least distance from a raise's middle to a pillar face that does not cut its core.</summary>
    public float MinFaceDistance(TrialRaise raise, Vector2 normal, float tilt) =>
        CoreRadius + Math.Abs(raise.Approach(normal, tilt));

    /// <inheritdoc cref="PillarPlane.Width"/>
    public float PillarWidth(float tilt) => (float)PillarPlane.Width(Design.Layout, tilt);

    /// <summary>The half-spaces that keep a raise's stope a pillar away from the request's fixed neighbours.</summary>
    public IEnumerable<HalfSpace> FixedHalfSpaces(Raise raise)
    {
        var layout = Design.Layout;
        var window = Bounds.Of([raise.Bottom, raise.Top]).Expanded(MaxRadius + layout.Pillar, layout.SillPillar);
        foreach (var neighbour in _request.Neighbours)
        {
            if (!neighbour.Extent.Overlaps(window) || !neighbour.IsBeside(raise.Bottom.Z, raise.Top.Z, layout))
                continue;
            var normal = neighbour.SignedDistanceFrom(raise.Middle.Plan).Normal;
            yield return neighbour.HalfSpaceFacing(normal, layout.Pillar);
        }
    }
}
