using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks the depth of rock straight above every point of a solid.</summary>
internal sealed class CoverCheck(BlockModel model, Cover cover)
{
    /// <summary>
    /// The blocks of a tilted model count as their upright boxes, widened to a lattice of this pitch in metres.
    /// </summary>
    private const double TiltedPitch = 0.25;

    /// <summary>Square metres of a solid that may lie beyond the edge of the surface.</summary>
    private const double Uncovered = 0.01;

    private readonly Shell? _surface = cover.Surface is { } surface ? new Shell(surface) : null;

    private readonly Bounds _blocks = model.Extent();

    /// <param name="stope">Drawn in by <see cref="Tolerances.Contact"/>.</param>
    public Violation? Check(Shell stope)
    {
        var ground = _surface ?? ModelTop(stope.Extent);
        var least = double.PositiveInfinity;
        double bare = 0;
        foreach (var face in Face.All(stope.Mesh).Where(face => face.Normal.Z > 0))
        {
            var covered = 0.0;
            foreach (var above in ground.Find(Column(face.Extent).Overlaps).Select(triangle => ground[triangle]))
            {
                var part = Under(above, face);
                for (var n = 0; n < part.Count; n++)
                {
                    least = Math.Min(least, above.HeightAt(part[n].Plan) - part[n].Z);
                    covered += (part[n] - part[0]).Plan.Cross((part[(n + 1) % part.Count] - part[0]).Plan) / 2;
                }
            }
            bare += Math.Max(0, face.Normal.Z / 2 - covered);
        }
        if (least < -Tolerances.Length)
            return Violation.Of(Rule.Cover, $"stands {-least:0.00} m above the ground");
        if (least < cover.Depth - Tolerances.Length)
            return Violation.Of(Rule.Cover, $"has {least:0.00} m of cover; it needs {cover.Depth} m");
        return bare > Uncovered ? new Violation(Rule.Cover, "lies beyond the edge of the ground surface") : null;
    }

    private static Bounds Column(Bounds box) =>
        new(box.Min with { Z = double.MinValue }, box.Max with { Z = double.MaxValue });

    /// <summary>The part of a face that is straight below or above a triangle of the ground.</summary>
    private static List<Point3> Under(Face ground, Face face)
    {
        if (Math.Abs(ground.Normal.Z) < Tolerances.Hair)
            return [];
        List<Point3> part = [face.A, face.B, face.C];
        for (var e = 0; e < 3; e++)
        {
            var start = ground[e];
            var edge = (ground[e + 1] - start) * Math.Sign(ground.Normal.Z);
            var kept = new List<Point3>();
            for (var n = 0; n < part.Count; n++)
            {
                var from = part[n];
                var to = part[(n + 1) % part.Count];
                var here = edge.Plan.Cross((from - start).Plan);
                var there = edge.Plan.Cross((to - start).Plan);
                if (here >= 0)
                    kept.Add(from);
                if (here * there < 0)
                    kept.Add(from + (to - from) * (here / (here - there)));
            }
            part = kept;
        }
        return part;
    }

    /// <summary>The model's top over a box, as level rectangles between the lines that block edges lie on.</summary>
    private Shell ModelTop(Bounds stope)
    {
        var isLevel = Math.Abs(model.Frame.W.Z - 1) < 1e-12;
        var frame = isLevel ? model.Frame : Frame.World;
        var reach = new Bounds(stope.Min with { Z = _blocks.Min.Z }, stope.Max with { Z = _blocks.Max.Z });
        var boxes = Array.ConvertAll(model.BlocksNear(reach), block =>
            isLevel ? model.BoxOf(block) : Widened(model.WorldBoxOf(block))
        );
        var rim = stope.Grown(1, 0).Mapped(frame.ToLocal);
        static double Snap(double coordinate) => Math.Round(coordinate, 5);
        double[] Lines(int axis) =>
            [
                .. boxes
                    .Append(rim)
                    .SelectMany(box => new[] { box.Min.Along(axis), box.Max.Along(axis) })
                    .Select(Snap)
                    .Distinct()
                    .Order(),
            ];
        var xs = Lines(0);
        var ys = Lines(1);

        var tops = new double?[xs.Length, ys.Length];
        foreach (var box in boxes)
        {
            for (var i = Array.BinarySearch(xs, Snap(box.Min.X)); xs[i] < Snap(box.Max.X); i++)
            {
                for (var j = Array.BinarySearch(ys, Snap(box.Min.Y)); ys[j] < Snap(box.Max.Y); j++)
                    tops[i, j] = Math.Max(tops[i, j] ?? double.MinValue, box.Max.Z);
            }
        }
        Point3[] corners =
        [
            .. from i in Enumerable.Range(0, xs.Length - 1)
            from j in Enumerable.Range(0, ys.Length - 1)
            from corner in (int[])[0, 1, 3, 0, 3, 2]
            select frame.ToWorld(
                new Point3(xs[i + corner % 2], ys[j + corner / 2], tops[i, j] ?? _blocks.Max.Z - frame.Origin.Z)
            ),
        ];
        return new Shell(new Mesh(corners, [.. Enumerable.Range(0, corners.Length)]));
    }

    private static Bounds Widened(Bounds box) =>
        new(
            new Point3(
                Math.Floor(box.Min.X / TiltedPitch) * TiltedPitch,
                Math.Floor(box.Min.Y / TiltedPitch) * TiltedPitch,
                box.Min.Z
            ),
            new Point3(
                Math.Ceiling(box.Max.X / TiltedPitch) * TiltedPitch,
                Math.Ceiling(box.Max.Y / TiltedPitch) * TiltedPitch,
                box.Max.Z
            )
        );
}
