using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Refines rough axes by least squares. The fit starts near one block and doubles its radius, so that the axes are
/// accurate by the time that distant blocks are assigned to cells.
/// </summary>
/// <param name="centres">The centres of blocks of one size.</param>
/// <param name="steps">
/// The spacing along each axis, which is refined in place. It is NaN where it is not known, and that axis is not
/// fitted.
/// </param>
internal sealed class RotationRefiner(Point3[] centres, Frame roughAxes, double[] steps)
{
    /// <summary>
    /// A block is left out of the fit if it is more than this many steps from its cell's centre. A rule of thumb: well
    /// above rounding, and well below the half step by which a wrong centre may be off.
    /// </summary>
    private const double InlierTolerance = 0.15;

    /// <summary>The first radius, in steps. It is small enough for the rough axes to give the right cells.</summary>
    private const int InitialRadius = 4;

    /// <summary>The iterations at each radius. A few are enough, since each radius starts from the last fit.</summary>
    private const int Iterations = 4;

    /// <summary>Simpler angles are preferred if they raise the residual by no more than this factor.</summary>
    private const double MaxResidualRatio = 1.5;

    /// <summary>
    /// Angles are tried in whole degrees, then with one decimal, and so on. The last is as good as exact.
    /// </summary>
    private static readonly int[] AngleDecimals = [0, 1, 2, 3, 12];

    /// <summary>The current axes. The origin is the centre of cell (0, 0, 0).</summary>
    private Frame _frame = roughAxes;

    private IndexedBlock[] _inliers = [];

    /// <summary>The refined axes, with their origin at the world's.</summary>
    public Frame Refine()
    {
        var start = centres[centres.Length / 2];
        Point3[] byDistance = [.. centres.OrderBy(centre => (centre - start).Length)];
        _frame = _frame with { Origin = start };
        var minStep = steps.Where(step => step > 0).DefaultIfEmpty(1).Min();
        var count = 0;
        for (var radius = InitialRadius * minStep; count < byDistance.Length; radius *= 2)
        {
            var previousCount = count;
            while (count < byDistance.Length && (byDistance[count] - start).Length <= radius)
                count++;
            if (count == previousCount)
                continue;
            _inliers = [.. byDistance.Take(count).Select(AssignCell).Where(block => !IsOutlier(block))];
            Iterate(Iterations, rotateAbout: Axis.All);
        }
        Iterate(2 * Iterations, rotateAbout: Axis.All);
        return ChooseSimplestAxes() with { Origin = default };
    }

    private static double AzimuthOf(Frame frame) => double.RadiansToDegrees(Math.Atan2(-frame.U.Y, frame.U.X));

    /// <summary>The axes of some angles, rounded to more and more decimals.</summary>
    private static IEnumerable<Frame> RoundedAxes(double[] angles)
    {
        foreach (var decimals in AngleDecimals)
            yield return Rotation.FromAngles(angles.Select(angle => Math.Round(angle, decimals)), Rotation.DefaultAxes);
    }

    /// <summary>
    /// The simplest axes that fit about as well as the best. A rotation about the vertical alone is tried first, and
    /// angles with few decimals before those with many.
    /// </summary>
    private Frame ChooseSimplestAxes()
    {
        var best = _frame;
        var maxResidual = MaxResidualRatio * RmsResidual() + 1e-7;

        SetAxes(Rotation.FromAngles([AzimuthOf(best)], "z"));
        Iterate(Iterations, rotateAbout: [Axis.Z]);
        var candidates = RoundedAxes([AzimuthOf(_frame)]).Concat(RoundedAxes(Rotation.ToAngles(best)));
        foreach (var axes in candidates)
        {
            SetAxes(axes);
            FitStepsAndOrigin();
            if (RmsResidual() <= maxResidual)
                return axes;
        }
        return best;
    }

    private IndexedBlock AssignCell(Point3 centre)
    {
        var local = _frame.ToLocal(centre);
        var cell = new Point3(
            Math.Round(local.X / steps[Axis.X]),
            Math.Round(local.Y / steps[Axis.Y]),
            Math.Round(local.Z / steps[Axis.Z])
        );
        return new IndexedBlock(centre, cell);
    }

    private bool IsOutlier(IndexedBlock block)
    {
        var residual = ResidualOf(block);
        return Math.Abs(residual.X) > InlierTolerance * steps[Axis.X]
            || Math.Abs(residual.Y) > InlierTolerance * steps[Axis.Y]
            || Math.Abs(residual.Z) > InlierTolerance * steps[Axis.Z];
    }

    /// <summary>The offset of a block from the centre of its cell, along the current axes.</summary>
    private Point3 ResidualOf(IndexedBlock block)
    {
        var local = _frame.ToLocal(block.Centre);
        double Along(int axis) =>
            steps[axis] > 0 ? local.Coordinate(axis) - block.Cell.Coordinate(axis) * steps[axis] : 0;
        return new Point3(Along(Axis.X), Along(Axis.Y), Along(Axis.Z));
    }

    private double RmsResidual()
    {
        var sumOfSquares = _inliers.Sum(block => Math.Pow(ResidualOf(block).Length, 2));
        return Math.Sqrt(sumOfSquares / Math.Max(1, _inliers.Length));
    }

    /// <summary>The mean of a vector over the inliers.</summary>
    private Point3 MeanOf(Func<IndexedBlock, Point3> vectorOf)
    {
        Point3 sum = default;
        foreach (var block in _inliers)
            sum += vectorOf(block);
        return sum * (1.0 / Math.Max(1, _inliers.Length));
    }

    private Point3 LocalCentroid() => MeanOf(block => _frame.ToLocal(block.Centre));

    /// <summary>Replaces the axes, and moves the origin so that the centroid keeps its local coordinates.</summary>
    private void SetAxes(Frame axes)
    {
        var centroid = LocalCentroid();
        var originToCentroid = (axes with { Origin = default }).ToWorld(centroid);
        _frame = axes with { Origin = _frame.ToWorld(centroid) - originToCentroid };
    }

    /// <summary>
    /// Fits the steps, the origin and the rotation about each given axis in turn, several times over.
    /// </summary>
    private void Iterate(int iterations, IReadOnlyList<int> rotateAbout)
    {
        for (var iteration = 0; iteration < iterations; iteration++)
        {
            FitStepsAndOrigin();
            foreach (var axis in rotateAbout)
                FitRotationAbout(axis);
        }
    }

    /// <summary>
    /// Corrects each step by the slope of the residuals against the cell index, and then the origin by their mean.
    /// </summary>
    private void FitStepsAndOrigin()
    {
        var meanCell = MeanOf(block => block.Cell);
        foreach (var axis in Axis.All)
        {
            double Deviation(IndexedBlock block) => (block.Cell - meanCell).Coordinate(axis);
            var sumOfSquares = _inliers.Sum(block => Math.Pow(Deviation(block), 2));
            if (sumOfSquares > 0)
            {
                steps[axis] +=
                    _inliers.Sum(block => Deviation(block) * ResidualOf(block).Coordinate(axis)) / sumOfSquares;
            }
        }
        _frame = _frame with { Origin = _frame.ToWorld(MeanOf(ResidualOf)) };
    }

    /// <summary>
    /// Rotates the frame about one of its axes, through the centroid. For a small rotation, the least-squares angle is
    /// the moment of the residuals divided by the moment of inertia of the centres.
    /// </summary>
    private void FitRotationAbout(int axis)
    {
        var centroid = LocalCentroid();
        var i = (axis + 1) % 3;
        var j = (axis + 2) % 3;
        var moment = 0.0;

        // Starting at 1 keeps the angle finite if every block lies on the axis.
        var inertia = 1.0;
        foreach (var block in _inliers)
        {
            var arm = _frame.ToLocal(block.Centre) - centroid;
            var residual = ResidualOf(block);
            moment += arm.Coordinate(i) * residual.Coordinate(j) - arm.Coordinate(j) * residual.Coordinate(i);
            var inertiaFromI = steps[j] > 0 ? Math.Pow(arm.Coordinate(i), 2) : 0;
            var inertiaFromJ = steps[i] > 0 ? Math.Pow(arm.Coordinate(j), 2) : 0;
            inertia += inertiaFromI + inertiaFromJ;
        }

        var (sin, cos) = Math.SinCos(moment / inertia);
        Point3[] axes = [_frame.U, _frame.V, _frame.W];
        var oldI = axes[i];
        var oldJ = axes[j];
        axes[i] = oldI * cos + oldJ * sin;
        axes[j] = oldJ * cos - oldI * sin;
        SetAxes(new Frame(default, axes[Axis.X], axes[Axis.Y], axes[Axis.Z]));
    }

    /// <param name="Centre">In world coordinates.</param>
    /// <param name="Cell">The indices of the nearest cell; NaN along an axis whose step is not known.</param>
    private readonly record struct IndexedBlock(Point3 Centre, Point3 Cell);
}
