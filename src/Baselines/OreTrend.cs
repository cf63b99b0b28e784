using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Baselines;

/// <summary>The orientation of a body of ore, fitted by least squares with each block weighted by its value.</summary>
/// <param name="StrikeAngle">Radians anticlockwise from east.</param>
/// <param name="Lean">How far the ore moves in plan for each metre of height.</param>
internal readonly record struct OreTrend(double StrikeAngle, Point2 Lean)
{
    private const int X = 0;
    private const int Y = 1;
    private const int Z = 2;

    /// <summary>Prevents a division by zero where all the ore is at one elevation.</summary>
    private const double MinVerticalMoment = 1e-9;

    /// <param name="origin">A point near the ore. Positions are taken from it, to keep rounding errors small.</param>
    public static OreTrend Fit(EconomicBlockModel economicModel, int[] oreBlocks, Point3 origin)
    {
        var model = economicModel.Model;
        var samples = Array.ConvertAll(oreBlocks, block => new Sample(
            model.WorldCentreOf(block) - origin,
            economicModel.Value(block) * model.VolumeOf(block)
        ));
        var weightedSum = samples.Aggregate(default(Point3), (sum, sample) => sum + sample.Position * sample.Weight);
        var mean = weightedSum * (1 / samples.Sum(sample => sample.Weight));
        double Moment(int a, int b) =>
            samples.Sum(sample =>
                sample.Weight * (sample.Position - mean).Coordinate(a) * (sample.Position - mean).Coordinate(b)
            );

        // The lean is the regression of position in plan on elevation.
        var xz = Moment(X, Z);
        var yz = Moment(Y, Z);
        var lean = new Point2(xz, yz) * (1 / Math.Max(MinVerticalMoment, Moment(Z, Z)));

        // The strike is the principal axis of the residuals of that regression.
        var residualXy = Moment(X, Y) - lean.X * yz;
        var residualXxLessYy = Moment(X, X) - lean.X * xz - Moment(Y, Y) + lean.Y * yz;
        return new OreTrend(Math.Atan2(2 * residualXy, residualXxLessYy) / 2, lean);
    }

    private readonly record struct Sample(Point3 Position, double Weight);
}
