using StopeGrid.Layouts;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;

namespace StopeGrid.Baselines;

/// <summary>
/// The coordinates of a <see cref="BoxLattice"/>. X runs along the strike and Y across it, both in steps. Z is the
/// elevation in metres. Boxes may lean in the direction of Y.
/// </summary>
/// <param name="Origin">A point on the line X = Y = 0, in world coordinates.</param>
/// <param name="Strike">A unit vector.</param>
/// <param name="Lean">Metres toward Y for each metre of height.</param>
/// <param name="Step">The size of a cell along X and Y, in metres.</param>
internal sealed record BoxFrame(Point3 Origin, Point2 Strike, double Lean, Point2 Step)
{
    /// <summary>A block axis whose length in plan is below this is too near the vertical to give a strike.</summary>
    private const double MinAxisInPlan = 0.1;

    /// <summary>
    /// How far the trial frames differ from the fitted one: in radians for the strike, and in metres per metre for the
    /// lean. Both are about 4°. A heuristic.
    /// </summary>
    private const double Perturbation = 0.07;

    private Point2 Across => new(-Strike.Y, Strike.X);

    /// <summary>The upright frame whose lattice is aligned with the faces of the region's largest ore block.</summary>
    public static BoxFrame AlignedWithBlocks(EconomicBlockModel economicModel, Design design, OreRegion region)
    {
        var model = economicModel.Model;
        var largestBlock = region.OreBlocks.MaxBy(model.VolumeOf);
        var origin = model.Frame.ToWorld(model.BoxOf(largestBlock).Min);
        var axis = model.Frame.U.Plan;
        var strike = axis.Length > MinAxisInPlan ? axis * (1 / axis.Length) : new Point2(1, 0);
        var blockSize = model.SizeOf(largestBlock);
        var step = new Point2(Steps.Horizontal(design, blockSize.X), Steps.Horizontal(design, blockSize.Y));
        return new BoxFrame(origin, strike, Lean: 0, step);
    }

    /// <summary>
    /// The frames that <see cref="Method.FittedBoxes"/> tries, all with half the normal step: the frame of the blocks,
    /// the frame of the plane that fits the ore best, and four that differ slightly from that.
    /// </summary>
    public static IEnumerable<BoxFrame> TrialFrames(EconomicBlockModel economicModel, Design design, OreRegion region)
    {
        var aligned = AlignedWithBlocks(economicModel, design, region);
        var upright = aligned with { Step = aligned.Step * 0.5 };
        var trend = OreTrend.Fit(economicModel, region.OreBlocks, upright.Origin);
        var maxLean = MaxLean(design.Radial);

        BoxFrame Fitted(double extraAngle, double extraLean)
        {
            var strike = Point2.FromAngle(trend.StrikeAngle + extraAngle);
            var lean = strike.Cross(trend.Lean) + extraLean;
            return upright with { Strike = strike, Lean = Math.Clamp(lean, -maxLean, maxLean) };
        }

        BoxFrame[] frames =
        [
            upright,
            Fitted(0, 0),
            Fitted(Perturbation, 0),
            Fitted(-Perturbation, 0),
            Fitted(0, Perturbation),
            Fitted(0, -Perturbation),
        ];
        return frames.Distinct();
    }

    public Point3 ToWorld(double x, double y, double z) =>
        (Origin.Plan + Strike * (x * Step.X) + Across * (y * Step.Y + Lean * (z - Origin.Z))).AtElevation(z);

    public Point3 ToLattice(Point3 world)
    {
        var offset = world - Origin;
        var x = offset.Plan.Dot(Strike) / Step.X;
        var y = (offset.Plan.Dot(Across) - Lean * offset.Z) / Step.Y;
        return new Point3(x, y, world.Z);
    }

    /// <summary>The walls of a box lean with its raise, so their minimum dips also limit the lean.</summary>
    private static double MaxLean(RadialRules rules)
    {
        var maxWallLean = 90 - Math.Max(rules.FootwallAngle, rules.HangingwallAngle);
        return Math.Tan(double.DegreesToRadians(Math.Min(rules.MaxLean, maxWallLean)));
    }
}
