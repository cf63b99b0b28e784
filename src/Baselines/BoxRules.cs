using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability;
using StopeGrid.Verification;

namespace StopeGrid.Baselines;

/// <summary>
/// The design's rules and objective, in a form that is quick to apply to the boxes of one lattice. Every box has its
/// raise through its centre. It is not thread-safe.
/// </summary>
internal sealed class BoxRules
{
    /// <summary>
    /// Allows for rounding, both in the elevations of the planes, which have four decimals, and in the sums of limits.
    /// </summary>
    private const double Tolerance = 1e-4;

    /// <summary>A sum of money below this may be only the rounding error of the prefix sums.</summary>
    private const double MinExcessValue = 1;

    private readonly double _maxRadius;
    private readonly Bounds _regionBounds;

    /// <summary>The value of a cubic metre of the rock that the model does not list.</summary>
    private readonly double _wasteValue;

    private readonly double _costPerStope;
    private readonly double _costPerMetreOfHeight;

    /// <summary>The value of the cells in excess of <see cref="_wasteValue"/>.</summary>
    private readonly SummedVolumeTable _excessValue;

    private readonly LimitTable[] _limits;

    /// <summary>For each plane, the lowest plane that is at least a sill pillar above it.</summary>
    private readonly int[] _planeAboveSill;

    /// <summary>Counts the cells that no box may take. Null where the design has no zones and no cover.</summary>
    private readonly SummedVolumeTable? _excludedCells;

    /// <summary>Null where the design does not enforce stability.</summary>
    private readonly BoxStability? _stability;

    /// <param name="check">Decides which cells the zones and the cover exclude.</param>
    public BoxRules(
        EconomicBlockModel economicModel,
        Design design,
        LayoutCheck check,
        OreRegion region,
        BoxFrame frame,
        CancellationToken cancellation
    )
    {
        var rules = design.Radial;
        Lattice = new BoxLattice(economicModel.Model, design, region, frame);
        _maxRadius = rules.MaxRadius;
        _regionBounds = region.Bounds;

        var objective = design.CreateObjective();
        _wasteValue = economicModel.WasteValue;
        _costPerStope = objective.CostPerStope;
        _costPerMetreOfHeight = objective.CostPerRaiseMetre * double.Hypot(1, frame.Lean);
        _excessValue = Lattice.Integrate(block => economicModel.Value(block) - _wasteValue);
        _limits =
        [
            .. objective.Limits.Select(limit => new LimitTable(
                Lattice.Integrate(block => limit.Surplus(economicModel, block) - limit.UnlistedSurplus),
                limit.UnlistedSurplus,
                limit.RequiredSurplus(economicModel.Tonnage)
            )),
        ];
        if (design.EnforcesStability)
            _stability = new BoxStability(new GroundModel(design.Ground!, economicModel.Model), Lattice);

        // Leaning walls need a wider pillar, because it applies between points up to a sill pillar apart in height.
        var step = frame.Step;
        var sill = design.Layout.SillPillar;
        var pillarAcross = design.Layout.Pillar + Math.Abs(frame.Lean) * sill;
        Pillar = new PlanSize(Steps.ToCover(design.Layout.Pillar, step.X), Steps.ToCover(pillarAcross, step.Y));
        MinSize = new PlanSize(Steps.ToCover(rules.MinWidth, step.X), Steps.ToCover(rules.MinWidth, step.Y));
        MaxSize = new PlanSize((int)(2 * rules.MaxRadius / step.X), (int)(2 * rules.MaxRadius / step.Y));

        var planes = Lattice.Planes;
        int FirstPlaneFrom(double z) => planes.Count(plane => plane < z - Tolerance);
        int LastPlaneUpTo(double z) => planes.Count(plane => plane <= z + Tolerance) - 1;
        _planeAboveSill = Array.ConvertAll(planes, roof => FirstPlaneFrom(roof + sill));
        LowestRoof = Array.ConvertAll(planes, floor => FirstPlaneFrom(floor + rules.MinHeight));
        HighestRoof = Array.ConvertAll(planes, floor => LastPlaneUpTo(floor + rules.MaxHeight));

        if (design.Zones.Count > 0 || design.Cover is not null)
        {
            _excludedCells = new SummedVolumeTable(Lattice.AllCells);
            MarkExcludedCells(Lattice.AllCells, check, _excludedCells, cancellation);
            _excludedCells.Accumulate();
        }
    }

    public BoxLattice Lattice { get; }

    /// <summary>The width of a pillar.</summary>
    public PlanSize Pillar { get; }

    /// <summary>The smallest size that has the minimum width.</summary>
    public PlanSize MinSize { get; }

    /// <summary>The maximum diameter. It bounds each side, but a box must also fit its diagonal within it.</summary>
    public PlanSize MaxSize { get; }

    /// <summary>For a floor on each plane, the lowest plane that gives the minimum height.</summary>
    public int[] LowestRoof { get; }

    /// <summary>For a floor on each plane, the highest plane within the maximum height.</summary>
    public int[] HighestRoof { get; }

    /// <summary>The box of the minimum width and height that has a given lowest corner.</summary>
    public Box SmallestBoxAt(Cell corner) =>
        new(corner.I, corner.I + MinSize.I, corner.J, corner.J + MinSize.J, corner.K, LowestRoof[corner.K]);

    /// <summary>
    /// The value of a box net of its stope costs, or negative infinity where it breaks a rule. The caller ensures that
    /// its floor is on a level.
    /// </summary>
    public double Value(in Box box)
    {
        // The height and the limits are looked up by index, so they come after the test that the box is in the lattice.
        var isAllowed =
            HasAllowedPlanSize(box)
            && IsInAllowedGround(box)
            && HasAllowedHeight(box)
            && MeetsLimits(box)
            && (_stability is null || _stability.IsEstimatedStable(box));
        if (!isAllowed)
            return double.NegativeInfinity;
        return RockValue(box) - _costPerMetreOfHeight * Lattice.Height(box) - _costPerStope;
    }

    /// <summary>The value of the rock in a box that lies within the lattice, whatever rules it breaks.</summary>
    public double RockValue(in Box box) => _excessValue.SumOver(box) + _wasteValue * Lattice.Volume(box);

    /// <summary>
    /// The box, trimmed until it passes the full stability analysis; null where it stops paying before it passes.
    /// </summary>
    public Box? TrimUntilStable(Box box) =>
        _stability is null ? box : _stability.TrimUntilStable(box, trimmed => Value(trimmed));

    /// <summary>
    /// True where the rock in a box is worth more than unlisted rock. The box may extend beyond the lattice in plan.
    /// </summary>
    public bool IsMineralised(Box box)
    {
        var withinLattice = box with
        {
            I0 = Math.Max(0, box.I0),
            I1 = Math.Min(Lattice.AllCells.I1, box.I1),
            J0 = Math.Max(0, box.J0),
            J1 = Math.Min(Lattice.AllCells.J1, box.J1),
        };
        return _excessValue.SumOver(withinLattice) > MinExcessValue;
    }

    /// <summary>
    /// True where a box lies within the lattice and the region, keeps to the zones, and has its cover.
    /// </summary>
    public bool IsInAllowedGround(in Box box) =>
        IsInLattice(box) && IsInRegion(box) && (_excludedCells is null || _excludedCells.SumOver(box) == 0);

    /// <summary>True where two boxes have neither a pillar nor a sill pillar between them.</summary>
    public bool Conflict(in Box a, in Box b) =>
        a.I0 < b.I1 + Pillar.I
        && b.I0 < a.I1 + Pillar.I
        && a.J0 < b.J1 + Pillar.J
        && b.J0 < a.J1 + Pillar.J
        && a.K0 < _planeAboveSill[b.K1]
        && b.K0 < _planeAboveSill[a.K1];

    /// <summary>The highest plane that leaves a sill pillar under a box; 0 where there is none.</summary>
    public int HighestRoofBelow(in Box box)
    {
        var roof = box.K0;
        while (roof > 0 && _planeAboveSill[roof] > box.K0)
            roof--;
        return roof;
    }

    /// <summary>The plane of the lowest level that leaves a sill pillar over a box; null where there is none.</summary>
    public int? LowestFloorAbove(in Box box)
    {
        var index = Array.BinarySearch(Lattice.Floors, _planeAboveSill[box.K1]);
        var level = index >= 0 ? index : ~index;
        return level < Lattice.Floors.Length ? Lattice.Floors[level] : null;
    }

    private bool HasAllowedPlanSize(in Box box)
    {
        var length = Lattice.Length(box);
        var width = Lattice.Width(box);
        return box.SizeI >= MinSize.I
            && box.SizeJ >= MinSize.J
            && length * length + width * width <= 4 * _maxRadius * _maxRadius;
    }

    private bool HasAllowedHeight(in Box box) => box.K1 >= LowestRoof[box.K0] && box.K1 <= HighestRoof[box.K0];

    private bool MeetsLimits(in Box box)
    {
        foreach (var limit in _limits)
        {
            var surplus = limit.ExcessSurplus.SumOver(box) + limit.UnlistedSurplus * Lattice.Volume(box);
            if (surplus < limit.RequiredSurplus - Tolerance)
                return false;
        }
        return true;
    }

    private bool IsInLattice(in Box box) =>
        box.I0 >= 0
        && box.J0 >= 0
        && box.K0 >= 0
        && box.I1 <= Lattice.AllCells.I1
        && box.J1 <= Lattice.AllCells.J1
        && box.K1 <= Lattice.AllCells.K1
        && box.K0 < box.K1;

    /// <summary>Compares the box's bounds in plan, in world coordinates, with those of the region.</summary>
    private bool IsInRegion(in Box box)
    {
        var frame = Lattice.Frame;
        var centre = Lattice.CentreAt(box, (Lattice.Planes[box.K0] + Lattice.Planes[box.K1]) / 2);
        var length = Lattice.Length(box);
        var widthInPlan = Lattice.Width(box) + Math.Abs(frame.Lean) * Lattice.Height(box);
        var cos = Math.Abs(frame.Strike.X);
        var sin = Math.Abs(frame.Strike.Y);
        var halfSizeX = (length * cos + widthInPlan * sin) / 2;
        var halfSizeY = (length * sin + widthInPlan * cos) / 2;
        return centre.X - halfSizeX >= _regionBounds.Min.X
            && centre.X + halfSizeX <= _regionBounds.Max.X
            && centre.Y - halfSizeY >= _regionBounds.Min.Y
            && centre.Y + halfSizeY <= _regionBounds.Max.Y;
    }

    /// <summary>
    /// Bisects a box until each part is wholly allowed or is a single excluded cell. A part that is more than the
    /// minimum width in plan from any mineralised rock is excluded without being checked, to save time.
    /// </summary>
    private void MarkExcludedCells(Box box, LayoutCheck check, SummedVolumeTable table, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var surroundings = Lattice.AllCells with
        {
            I0 = box.I0 - MinSize.I,
            I1 = box.I1 + MinSize.I,
            J0 = box.J0 - MinSize.J,
            J1 = box.J1 + MinSize.J,
        };
        if (IsMineralised(surroundings))
        {
            if (check.AllowsPlacement(Lattice.SolidOf(box)))
                return;
            if (box.CellCount > 1)
            {
                var (lower, upper) = box.Bisect();
                MarkExcludedCells(lower, check, table, cancellation);
                MarkExcludedCells(upper, check, table, cancellation);
                return;
            }
        }
        foreach (var cell in box.Cells())
            table.Add(cell.I, cell.J, cell.K, 1);
    }

    /// <summary>
    /// A limit on grade, waste or tonnes. A box meets it where its surplus is at least that required.
    /// </summary>
    /// <param name="ExcessSurplus">The surplus of the cells in excess of that of unlisted rock.</param>
    /// <param name="UnlistedSurplus">The surplus of a cubic metre of unlisted rock.</param>
    private readonly record struct LimitTable(
        SummedVolumeTable ExcessSurplus,
        double UnlistedSurplus,
        double RequiredSurplus
    );
}
