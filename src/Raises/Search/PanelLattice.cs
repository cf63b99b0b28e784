using System.Numerics;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Limits;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Grids;
using StopeGrid.Searching.Levels;
using StopeGrid.Searching.Spacing;
using StopeGrid.Stability;

namespace StopeGrid.Raises.Search;

/// <summary>A panel's rock and rules, and the lattice that raises are tried on.</summary>
internal sealed class PanelLattice
{
    /// <summary>The lattice's step in lean, as run over rise.</summary>
    private const double LeanStep = 0.04;

    /// <summary>The value of a cubic metre of barred ground: no ore can pay for it.</summary>
    public const float Barred = -1e15f;

    private readonly PanelSearchRequest _order;
    private readonly EconomicBlockModel _economicModel;
    private readonly GroundModel? _stability;
    private readonly ValueGrid?[] _grids;
    private readonly ValueGrid?[] _densityGrids;
    private readonly Bounds _reach;
    private readonly Bounds _yard;
    private readonly int _leastLayers;
    private readonly double _lean;
    private readonly float _pillar;
    private readonly float _sill;

    public PanelLattice(PanelSearchRequest order, BlockModel rock)
    {
        var rules = order.Design.Radial;
        var panel = order.Panel;
        _order = order;
        Objective = order.Design.CreateObjective();
        _economicModel = Objective.MarginalValues(rock);
        _grids = new ValueGrid?[panel.Floors.Length];
        _densityGrids = new ValueGrid?[panel.Floors.Length];
        _stability = Design.EnforcesStability ? new GroundModel(Design.Ground!, rock) : null;
        _reach = panel.Reach(rules);
        _yard = panel.Yard(rules);
        _lean = rules.LeanRun();
        Layers = Math.Max(1, (int)Math.Round(panel.Height / SearchResolution.LayerHeight(rules)));
        LayerHeight = panel.Height / Layers;
        _leastLayers = Math.Clamp((int)Math.Ceiling(rules.MinHeight / LayerHeight - 1e-9), 1, Layers);
        Step = SearchResolution.Pitch(rules) / 2;
        Origin = Grid(0).Origin;
        Core = (float)Scales.CoreRoom(Design);
        _pillar = (float)Design.Layout.Pillar;
        _sill = (float)(Design.Layout.SillPillar - GeometryPrecision.ElevationTolerance);
    }

    public Design Design => _order.Design;

    public StopeObjective Objective { get; }

    public Panel Panel => _order.Panel;

    public Point3 Origin { get; }

    /// <summary>The lattice's step in plan.</summary>
    public double Step { get; }

    /// <summary>The layers in a stope of the panel's full height.</summary>
    public int Layers { get; }

    public double LayerHeight { get; }

    public float Core { get; }

    /// <summary>The greatest lean, in lattice steps.</summary>
    public int LeanSteps => (int)(_lean / LeanStep);

    /// <summary>The furthest apart that two raises can need a fence.</summary>
    public float Range => (float)(2 * Design.Radial.MaxRadius + _lean * Panel.Height) + _pillar;

    public static Point2 LeanOf(LatticePosition position) => new(position.LeanX * LeanStep, position.LeanY * LeanStep);

    public ValueGrid Grid(int floor)
    {
        if (_grids[floor] is { } known)
            return known;
        StopeLimit[] quotas = [.. Objective.Limits.Where(limit => limit.IsRatio)];
        var (valueOf, unlisted) = SearchValues.Of(
            _economicModel,
            quotas,
            Array.ConvertAll(quotas, _ => _order.QuotaPrice * SearchValues.Typical(_economicModel))
        );
        var grid = NewGrid(floor, valueOf, unlisted);

        // A leaning raise can line its samples up with the steps between blocks, and so claim ore that no wall could
        // follow.
        if (LeanSteps > 0)
            grid.Blur();
        grid.Bar(_order.Exclusions, Barred);
        return _grids[floor] = grid;
    }

    /// <summary>The tonnes in a cubic metre, on the cells of <see cref="Grid"/>.</summary>
    public ValueGrid DensityGrid(int floor) =>
        _densityGrids[floor] ??= NewGrid(floor, _economicModel.Density, Design.Tonnage.WasteDensity);

    public bool Allows(LatticePosition position) =>
        position.Floor >= 0
        && position.Floor < _grids.Length
        && position.Layers >= _leastLayers
        && position.Layers <= Layers
        && LeanOf(position).Length <= Math.Max(0, _lean - 1e-4)
        && Origin.X + position.X * Step >= _yard.Min.X
        && Origin.X + position.X * Step <= _yard.Max.X
        && Origin.Y + position.Y * Step >= _yard.Min.Y
        && Origin.Y + position.Y * Step <= _yard.Max.Y;

    /// <summary>The raise at a height over its floor, in plan from the origin.</summary>
    public Point2 PlaceOf(LatticePosition position, double height) =>
        new Point2(position.X, position.Y) * Step + LeanOf(position) * (height - Panel.Height / 2);

    public Raise RaiseOf(LatticePosition position)
    {
        Point3 At(double height) =>
            GeometryPrecision.Round(
                (Origin.Plan + PlaceOf(position, height)).At(Panel.Floors[position.Floor] + height)
            );
        return new Raise(At(0), At(position.Layers * LayerHeight));
    }

    /// <summary>The spot nearest a raise. It may not be allowed.</summary>
    public LatticePosition SpotOf(Raise raise)
    {
        var floor = Array.IndexOf(Panel.Floors, Panel.Floors.MinBy(z => Math.Abs(z - raise.Bottom.Z)));
        var at = (raise.At(Panel.Floors[floor] + Panel.Height / 2) - Origin.Plan) * (1 / Step);
        var layers = Math.Clamp((int)((raise.Top.Z - Panel.Floors[floor]) / LayerHeight + 1e-3), _leastLayers, Layers);
        return new LatticePosition(
            (int)Math.Round(at.X),
            (int)Math.Round(at.Y),
            floor,
            layers,
            (int)Math.Round(raise.Lean.X / LeanStep),
            (int)Math.Round(raise.Lean.Y / LeanStep)
        );
    }

    /// <summary>
    /// How far a stope may reach from a raise: the greatest radius, or less where the ground would not hold that.
    /// </summary>
    /// <param name="table">
    /// The raise's <see cref="SectorTable"/>. It shows the shape of the ore: a narrow vein bears a longer stope.
    /// </param>
    public double RadiusAt(Raise raise, SectorTable sectors, ReadOnlySpan<float> table)
    {
        if (_stability is null)
            return Design.Radial.MaxRadius;
        var reaches = new double[sectors.Sectors];
        for (var s = 0; s < reaches.Length; s++)
        {
            var ring = sectors.Rings;
            while (ring > 0 && table[(ring - 1) * reaches.Length + s] >= table[ring * reaches.Length + s])
                ring--;
            reaches[s] = Core + ring * sectors.RingWidth;
        }
        return _stability.Sketch(raise, sectors.Rays, reaches).StableRadius(Core, Design.Radial.MaxRadius);
    }

    /// <summary>Sets a post's geometry.</summary>
    public void Stand(TrialRaise trial, LatticePosition position, double radius)
    {
        var height = position.Layers * LayerHeight;
        var middle = PlaceOf(position, height / 2);
        var lean = LeanOf(position);
        trial.Position = position;
        trial.Middle = new Vector2((float)middle.X, (float)middle.Y);
        trial.Lean = new Vector2((float)lean.X, (float)lean.Y);
        (trial.Floor, trial.Roof) = (
            (float)(Panel.Floors[position.Floor] - Origin.Z),
            (float)(Panel.Floors[position.Floor] + height - Origin.Z)
        );
        trial.Radius = radius;
        trial.Reach = (float)(radius + lean.Length * height / 2);
    }

    /// <summary>True where the two stopes could come within a pillar, and so need a fence.</summary>
    public bool CanMeet(TrialRaise a, TrialRaise b)
    {
        var reach = a.Reach + b.Reach + _pillar + 0.01f;
        return Vector2.DistanceSquared(a.Middle, b.Middle) < reach * reach
            && a.Floor - b.Roof < _sill
            && b.Floor - a.Roof < _sill;
    }

    /// <summary>The least distance from a post's middle to a fence that leaves room for its core.</summary>
    public float CoreToward(TrialRaise trial, Vector2 normal, float tilt) =>
        Core + Math.Abs(trial.Approach(normal, tilt));

    public float PillarWidth(float tilt) => (float)PillarPlane.Width(Design.Layout, tilt);

    /// <summary>The fences between a raise and the stopes that stay.</summary>
    public IEnumerable<HalfSpace> FixedFences(Raise raise)
    {
        var reach = Bounds
            .Of([raise.Bottom, raise.Top])
            .Grown(Design.Radial.MaxRadius + Design.Layout.Pillar, Design.Layout.SillPillar);
        return _order
            .Neighbours.Where(other =>
                other.Extent.Overlaps(reach) && other.IsBeside(raise.Bottom.Z, raise.Top.Z, Design.Layout)
            )
            .Select(other => other.FenceFacing(other.SeenFrom(raise.Middle.Plan).Normal, Design.Layout.Pillar));
    }

    private ValueGrid NewGrid(int floor, Func<int, double> valueOf, double unlisted)
    {
        var window = new Bounds(
            _reach.Min with
            {
                Z = Panel.Floors[floor],
            },
            _reach.Max with
            {
                Z = Panel.Floors[floor] + Panel.Height,
            }
        );
        return new ValueGrid(
            _economicModel.Model,
            window,
            SearchResolution.Pitch(Design.Radial),
            Layers,
            valueOf,
            unlisted
        );
    }
}
