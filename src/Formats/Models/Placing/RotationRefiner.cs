using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Sharpens rough axes by least squares over ever wider ground, so that they are right when the far blocks are
/// numbered.
/// </summary>
/// <param name="centres">Of blocks of one size.</param>
/// <param name="steps">Along each axis; NaN where there is no telling.</param>
internal sealed class RotationRefiner(Point3[] centres, Frame rough, double[] steps)
{
    private const double Slack = 0.15;
    private const int Rounds = 4;

    private Frame _frame = rough;
    private (Point3 At, Point3 Cell)[] _held = [];

    public Frame Refine()
    {
        var middle = centres[centres.Length / 2];
        Point3[] outward = [.. centres.OrderBy(centre => (centre - middle).Length)];
        _frame = _frame with { Origin = middle };
        var radius = 4 * steps.Where(step => step > 0).DefaultIfEmpty(1).Min();
        var count = 0;
        for (; count < outward.Length; radius *= 2)
        {
            var before = count;
            while (count < outward.Length && (outward[count] - middle).Length <= radius)
                count++;
            if (count == before)
                continue;
            _held = [.. outward.Take(count).Select(centre => (At: centre, Cell: CellOf(centre))).Where(IsHeld)];
            Settle(Rounds, 0, 1, 2);
        }
        Settle(2 * Rounds, 0, 1, 2);
        return Plainest() with { Origin = default };
    }

    /// <summary>Level axes and round angles, where they fit about as well.</summary>
    private Frame Plainest()
    {
        var best = _frame;
        var allowed = 1.5 * Misfit() + 1e-7;
        bool Serves(Frame axes)
        {
            TurnTo(axes);
            Settle(1);
            return Misfit() <= allowed;
        }
        static double Azimuth(Frame frame) => double.RadiansToDegrees(Math.Atan2(-frame.U.Y, frame.U.X));
        static IEnumerable<Frame> Rounded(double[] angles) =>
            ((int[])[0, 1, 2, 3, 12]).Select(decimals =>
                Rotation.Of(angles.Select(angle => Math.Round(angle, decimals)), Rotation.UsualAxes)
            );

        TurnTo(Rotation.Of([Azimuth(best)], "z"));
        Settle(Rounds, 2);
        return Rounded([Azimuth(_frame)]).Concat(Rounded(Rotation.Angles(best))).FirstOrDefault(Serves, best);
    }

    private Point3 CellOf(Point3 centre)
    {
        var local = _frame.ToLocal(centre);
        return new Point3(
            Math.Round(local.X / steps[0]),
            Math.Round(local.Y / steps[1]),
            Math.Round(local.Z / steps[2])
        );
    }

    private bool IsHeld((Point3 At, Point3 Cell) block) =>
        Miss(block) is var miss
        && !(
            Math.Abs(miss.X) > Slack * steps[0]
            || Math.Abs(miss.Y) > Slack * steps[1]
            || Math.Abs(miss.Z) > Slack * steps[2]
        );

    private Point3 Miss((Point3 At, Point3 Cell) block)
    {
        var local = _frame.ToLocal(block.At);
        double Along(int axis) => steps[axis] > 0 ? local.Along(axis) - block.Cell.Along(axis) * steps[axis] : 0;
        return new Point3(Along(0), Along(1), Along(2));
    }

    private double Misfit() =>
        Math.Sqrt(_held.Sum(block => Math.Pow(Miss(block).Length, 2)) / Math.Max(1, _held.Length));

    private Point3 Mean(Func<(Point3 At, Point3 Cell), Point3> part) =>
        _held.Aggregate(default(Point3), (sum, block) => sum + part(block)) * (1.0 / Math.Max(1, _held.Length));

    private Point3 Middle() => Mean(block => _frame.ToLocal(block.At));

    /// <summary>New axes, about the middle of the blocks.</summary>
    private void TurnTo(Frame axes)
    {
        var middle = Middle();
        _frame = axes with { Origin = _frame.ToWorld(middle) - (axes with { Origin = default }).ToWorld(middle) };
    }

    /// <summary>
    /// Fits the steps and the origin, then the turn about each of the given axes, each in closed form.
    /// </summary>
    private void Settle(int rounds, params int[] about)
    {
        for (var round = 0; round < rounds; round++)
        {
            var cell = Mean(block => block.Cell);
            for (var axis = 0; axis < 3; axis++)
            {
                var spread = _held.Sum(block => Math.Pow((block.Cell - cell).Along(axis), 2));
                if (spread > 0)
                {
                    steps[axis] +=
                        _held.Sum(block => (block.Cell - cell).Along(axis) * Miss(block).Along(axis)) / spread;
                }
            }
            _frame = _frame with { Origin = _frame.ToWorld(Mean(Miss)) };
            Array.ForEach(about, Turn);
        }
    }

    private void Turn(int about)
    {
        var middle = Middle();
        var i = (about + 1) % 3;
        var j = (about + 2) % 3;
        double moment = 0;
        double inertia = 1;
        foreach (var block in _held)
        {
            var arm = _frame.ToLocal(block.At) - middle;
            var miss = Miss(block);
            moment += arm.Along(i) * miss.Along(j) - arm.Along(j) * miss.Along(i);
            inertia += (steps[j] > 0 ? Math.Pow(arm.Along(i), 2) : 0) + (steps[i] > 0 ? Math.Pow(arm.Along(j), 2) : 0);
        }
        var (sin, cos) = Math.SinCos(moment / inertia);
        Point3[] axes = [_frame.U, _frame.V, _frame.W];
        (axes[i], axes[j]) = (axes[i] * cos + axes[j] * sin, axes[j] * cos - axes[i] * sin);
        TurnTo(new Frame(default, axes[0], axes[1], axes[2]));
    }
}
