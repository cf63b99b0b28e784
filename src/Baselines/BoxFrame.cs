using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The axes of a region's boxes: X along the strike, Y across it, and Z the elevation. Boxes lean toward Y.
/// </summary>
/// <param name="Origin">A corner of the lattice.</param>
/// <param name="Strike">A unit vector.</param>
/// <param name="Lean">Run over rise.</param>
/// <param name="Step">The lattice's pitch along X and Y, in metres.</param>
internal sealed record BoxFrame(Point3 Origin, Point2 Strike, double Lean, Point2 Step)
{
    private Point2 Across => new(-Strike.Y, Strike.X);

    /// <summary>Upright, with its lattice on the faces of the largest block.</summary>
    public static BoxFrame OnBlocks(EconomicBlockModel economicModel, Design design, OreRegion region)
    {
        var model = economicModel.Model;
        var block = region.Ore.MaxBy(model.VolumeOf);
        var strike =
            model.Frame.U.Plan.Length > 0.1 ? model.Frame.U.Plan * (1 / model.Frame.U.Plan.Length) : new Point2(1, 0);
        return new BoxFrame(
            model.Frame.ToWorld(model.BoxOf(block).Min),
            strike,
            0,
            new Point2(Steps.Across(design, model.SizeOf(block).X), Steps.Across(design, model.SizeOf(block).Y))
        );
    }

    /// <summary>
    /// In half steps: the blocks' frame, the plane that fits the ore best by least squares, and frames a little off
    /// that.
    /// </summary>
    public static IEnumerable<BoxFrame> Fitted(EconomicBlockModel economicModel, Design design, OreRegion region)
    {
        const double Nudge = 0.07;
        var upright = OnBlocks(economicModel, design, region);
        upright = upright with { Step = upright.Step * 0.5 };
        var ore = Array.ConvertAll(region.Ore, block =>
            (
                At: economicModel.Model.WorldCentreOf(block) - upright.Origin,
                Weight: economicModel.Value(block) * economicModel.Model.VolumeOf(block)
            )
        );
        var mean =
            ore.Aggregate(default(Point3), (sum, block) => sum + block.At * block.Weight)
            * (1 / ore.Sum(block => block.Weight));
        double Moment(int a, int b) =>
            ore.Sum(block => block.Weight * (block.At - mean).Along(a) * (block.At - mean).Along(b));
        var drift = new Point2(Moment(0, 2), Moment(1, 2)) * (1 / Math.Max(1e-9, Moment(2, 2)));
        var heading =
            Math.Atan2(
                2 * (Moment(0, 1) - drift.X * Moment(1, 2)),
                Moment(0, 0) - drift.X * Moment(0, 2) - Moment(1, 1) + drift.Y * Moment(1, 2)
            ) / 2;

        var rules = design.Radial;
        var most = Math.Tan(
            double.DegreesToRadians(Math.Min(rules.MaxLean, 90 - Math.Max(rules.FootwallAngle, rules.HangingwallAngle)))
        );
        BoxFrame Turned(double turn, double tilt) =>
            upright with
            {
                Strike = Point2.Heading(heading + turn),
                Lean = Math.Clamp(Point2.Heading(heading + turn).Cross(drift) + tilt, -most, most),
            };
        return (
            (BoxFrame[])
                [upright, Turned(0, 0), Turned(Nudge, 0), Turned(-Nudge, 0), Turned(0, Nudge), Turned(0, -Nudge)]
        ).Distinct();
    }

    /// <param name="x">In steps, as is <paramref name="y"/>.</param>
    public Point3 ToWorld(double x, double y, double z) =>
        (Origin.Plan + Strike * (x * Step.X) + Across * (y * Step.Y + Lean * (z - Origin.Z))).At(z);

    public Point3 ToLattice(Point3 world)
    {
        var from = world - Origin;
        return new Point3(from.Plan.Dot(Strike) / Step.X, (from.Plan.Dot(Across) - Lean * from.Z) / Step.Y, world.Z);
    }
}
