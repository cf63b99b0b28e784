using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Stability;
using StopeGrid.Verification;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Baselines;

/// <summary>
/// The design's rules, as they bear on the boxes of one lattice. Every box has its raise in its middle.
/// </summary>
internal sealed class BoxRules
{
    private const double Rounding = 1e-4;

    private readonly RadialRules _rules;
    private readonly Bounds _fence;
    private readonly double _wasteValue;
    private readonly double _costPerStope;
    private readonly double _costPerMetreOfHeight;

    /// <summary>Value over and above that of unlisted rock.</summary>
    private readonly BoxSums _gain;

    /// <summary>Counts the cells that zones or cover deny.</summary>
    private readonly BoxSums? _denied;

    private readonly BoxSpans? _spans;

    /// <summary>For each limit on grade, waste or tonnes: listed plus unlisted rock must reach the least.</summary>
    private readonly (BoxSums Listed, double Unlisted, double Least)[] _limits;

    public BoxRules(
        EconomicBlockModel economicModel,
        Design design,
        LayoutCheck check,
        OreRegion region,
        BoxFrame frame,
        CancellationToken cancellation
    )
    {
        Lattice = new BoxLattice(economicModel.Model, design, region, frame);
        _rules = design.Radial;
        _fence = region.Fence;
        _wasteValue = economicModel.WasteValue;
        var objective = design.CreateObjective();
        _costPerStope = objective.CostPerStope;
        _costPerMetreOfHeight = objective.CostPerRaiseMetre * double.Hypot(1, frame.Lean);
        _gain = Lattice.Sum(block => economicModel.Value(block) - _wasteValue);
        _limits =
        [
            .. objective.Limits.Select(limit =>
                (
                    Lattice.Sum(block => limit.Surplus(economicModel, block) - limit.UnlistedSurplus),
                    limit.UnlistedSurplus,
                    limit.RequiredSurplus(economicModel.Tonnage)
                )
            ),
        ];
        _spans = design.EnforcesStability
            ? new BoxSpans(new GroundModel(design.Ground!, economicModel.Model), Lattice)
            : null;

        var pillar = design.Layout.Pillar;
        var sill = design.Layout.SillPillar;
        var planes = Lattice.Planes;
        Gap = (
            Steps.Covering(pillar, frame.Step.X),
            Steps.Covering(pillar + Math.Abs(frame.Lean) * sill, frame.Step.Y)
        );
        Narrowest = (Steps.Covering(_rules.MinWidth, frame.Step.X), Steps.Covering(_rules.MinWidth, frame.Step.Y));
        Widest = ((int)(2 * _rules.MaxRadius / frame.Step.X), (int)(2 * _rules.MaxRadius / frame.Step.Y));
        SillAbove = Array.ConvertAll(planes, plane => planes.Count(other => other < plane + sill - Rounding));
        LowestRoof = Array.ConvertAll(planes, plane =>
            planes.Count(other => other < plane + _rules.MinHeight - Rounding)
        );
        HighestRoof = Array.ConvertAll(planes, plane =>
            planes.Count(other => other <= plane + _rules.MaxHeight + Rounding) - 1
        );
        if (design.Zones.Count > 0 || design.Cover is not null)
        {
            _denied = new BoxSums(Lattice.Whole);
            Deny(Lattice.Whole, check, _denied, cancellation);
            _denied.Close();
        }
    }

    public BoxLattice Lattice { get; }

    /// <summary>The pillar, in steps.</summary>
    public (int I, int J) Gap { get; }

    public (int I, int J) Narrowest { get; }

    /// <summary>No box is wider, though few that wide fit the radius.</summary>
    public (int I, int J) Widest { get; }

    /// <summary>For each plane, the first that is a sill pillar above it.</summary>
    public int[] SillAbove { get; }

    /// <summary>For each plane as a floor.</summary>
    public int[] LowestRoof { get; }

    public int[] HighestRoof { get; }

    /// <summary>
    /// Net of its raise; minus infinity for a box that breaks a rule. Its floor is taken to be on a level.
    /// </summary>
    public double Value(in Box box)
    {
        var length = (box.I1 - box.I0) * Lattice.Frame.Step.X;
        var width = (box.J1 - box.J0) * Lattice.Frame.Step.Y;
        if (
            box.I1 - box.I0 < Narrowest.I
            || box.J1 - box.J0 < Narrowest.J
            || length * length + width * width > 4 * _rules.MaxRadius * _rules.MaxRadius
            || !IsOpen(box)
            || box.K1 < LowestRoof[box.K0]
            || box.K1 > HighestRoof[box.K0]
        )
        {
            return double.NegativeInfinity;
        }
        foreach (var (listed, unlisted, least) in _limits)
        {
            if (listed.Over(box) + unlisted * Lattice.Volume(box) < least - Rounding)
                return double.NegativeInfinity;
        }
        return _spans?.SeemStable(box) == false
            ? double.NegativeInfinity
            : RockValue(box) - _costPerMetreOfHeight * Lattice.Height(box) - _costPerStope;
    }

    /// <summary>
    /// The box, cut back where it fails the full stability analysis; null where no paying part of it passes.
    /// </summary>
    public Box? Stable(Box box) => _spans is null ? box : _spans.CutBack(box, part => Value(part));

    public double RockValue(in Box box) => _gain.Over(box) + _wasteValue * Lattice.Volume(box);

    /// <summary>
    /// True where some rock within a box, which may reach past the lattice, is worth more than unlisted rock.
    /// </summary>
    public bool HoldsGrade(Box box) =>
        _gain.Over(
            new Box(
                Math.Max(0, box.I0),
                Math.Min(Lattice.Whole.I1, box.I1),
                Math.Max(0, box.J0),
                Math.Min(Lattice.Whole.J1, box.J1),
                box.K0,
                box.K1
            )
        ) > 1;

    /// <summary>True where the box lies in the lattice and the fence, clear of zones and under cover.</summary>
    public bool IsOpen(in Box box) =>
        box.I0 >= 0
        && box.J0 >= 0
        && box.K0 >= 0
        && box.I1 <= Lattice.Whole.I1
        && box.J1 <= Lattice.Whole.J1
        && box.K1 <= Lattice.Whole.K1
        && box.K0 < box.K1
        && IsFenced(box)
        && (_denied is null || _denied.Over(box) == 0);

    public bool Clash(in Box a, in Box b) =>
        a.I0 < b.I1 + Gap.I
        && b.I0 < a.I1 + Gap.I
        && a.J0 < b.J1 + Gap.J
        && b.J0 < a.J1 + Gap.J
        && a.K0 < SillAbove[b.K1]
        && b.K0 < SillAbove[a.K1];

    private bool IsFenced(in Box box)
    {
        var frame = Lattice.Frame;
        var middle = frame.ToWorld(
            (box.I0 + box.I1) / 2.0,
            (box.J0 + box.J1) / 2.0,
            (Lattice.Planes[box.K0] + Lattice.Planes[box.K1]) / 2
        );
        var length = (box.I1 - box.I0) * frame.Step.X;
        var width = (box.J1 - box.J0) * frame.Step.Y + Math.Abs(frame.Lean) * Lattice.Height(box);
        var cos = Math.Abs(frame.Strike.X);
        var sin = Math.Abs(frame.Strike.Y);
        var east = (length * cos + width * sin) / 2;
        var north = (length * sin + width * cos) / 2;
        return middle.X - east >= _fence.Min.X
            && middle.X + east <= _fence.Max.X
            && middle.Y - north >= _fence.Min.Y
            && middle.Y + north <= _fence.Max.Y;
    }

    /// <summary>Halves a box until each part is allowed, is one cell, or is too far from any grade to matter.</summary>
    private void Deny(Box box, LayoutCheck check, BoxSums denied, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var matters = HoldsGrade(
            new Box(
                box.I0 - Narrowest.I,
                box.I1 + Narrowest.I,
                box.J0 - Narrowest.J,
                box.J1 + Narrowest.J,
                0,
                Lattice.Whole.K1
            )
        );
        if (matters && !check.Placement(new Shell(Solids.Shrunk(Lattice.Solid(box), Tolerances.Contact))).Any())
            return;
        if (matters && box.Cells > 1)
        {
            var (one, other) = box.Halves();
            Deny(one, check, denied, cancellation);
            Deny(other, check, denied, cancellation);
            return;
        }
        foreach (var (i, j, k) in box.EachCell())
            denied.Add(i, j, k, 1);
    }
}
