using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Layouts.Checks;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Verification;

namespace StopeGrid.Planning.Tests.Checking;

/// <summary>Stopes drawn by hand, in metres from <see cref="Deposits.Origin"/>, in a body of even grade.</summary>
internal static class Shapes
{
    /// <summary>100 m by 60 m by 60 m at 1%: a cubic metre is worth 2.7 × (90 − 50) = 108.</summary>
    public static readonly BlockModel Even = Deposits.Of(new Point3(100, 60, 60), new Point3(5, 5, 5), _ => 1);

    public static readonly Design Free = Deposits.Design with
    {
        Layout = new LayoutRules() { Pillar = 5, SillPillar = 5 },
    };

    public static Point3 At(double x, double y, double z) => Deposits.Origin + new Point3(x, y, z);

    public static Mesh Cuboid(double x, double y, double z, double east, double north, double up) =>
        Mesh.Box(new Bounds(At(x, y, z), At(x + east, y + north, z + up)));

    /// <summary>A box from its south-west bottom corner, with its raise in the middle.</summary>
    public static DrawnStope Box(
        double x = 20,
        double y = 20,
        double z = 0,
        double east = 20,
        double north = 20,
        double up = 20
    ) =>
        new(
            FormattableString.Invariant($"B{x}_{y}_{z}"),
            new Raise(At(x + east / 2, y + north / 2, z), At(x + east / 2, y + north / 2, z + up)),
            Cuboid(x, y, z, east, north, up)
        );

    /// <summary>
    /// A solid 20 m high round a raise at (30, 30), from its reach at each angle and at each 2.5 m of height.
    /// </summary>
    public static DrawnStope Turned(Func<double, double, double> reach, int sectors = 48)
    {
        const int Rims = 9;
        Point3[] vertices =
        [
            .. from rim in Enumerable.Range(0, Rims)
            from sector in Enumerable.Range(0, sectors)
            let angle = Math.Tau * sector / sectors
            select At(30, 30, 0) + (Point2.Heading(angle) * reach(angle, 2.5 * rim)).At(2.5 * rim),
            At(30, 30, 0),
            At(30, 30, 20),
        ];
        var corners = new List<int>();
        for (var s = 0; s < sectors; s++)
        {
            var next = (s + 1) % sectors;
            var top = (Rims - 1) * sectors;
            corners.AddRange([Rims * sectors, next, s, Rims * sectors + 1, top + s, top + next]);
            for (var low = 0; low < top; low += sectors)
            {
                corners.AddRange([
                    low + s,
                    low + next,
                    low + sectors + next,
                    low + s,
                    low + sectors + next,
                    low + sectors + s,
                ]);
            }
        }
        return new DrawnStope("T", new Raise(At(30, 30, 0), At(30, 30, 20)), new Mesh(vertices, [.. corners]));
    }

    public static DrawnStope Mapped(this DrawnStope stope, Func<Point3, Point3> map) =>
        stope with
        {
            Raise = new Raise(map(stope.Raise.Bottom), map(stope.Raise.Top)),
            Solid = stope.Solid with { Vertices = [.. stope.Solid.Vertices.Select(map)] },
        };

    /// <summary>Leaned to the east, about the origin's elevation.</summary>
    public static DrawnStope Leaned(this DrawnStope stope, double degrees) =>
        stope.Mapped(p => p with { X = p.X + (p.Z - Deposits.Origin.Z) * Math.Tan(double.DegreesToRadians(degrees)) });

    public static Mesh Joined(Mesh a, Mesh b) =>
        new([.. a.Vertices, .. b.Vertices], [.. a.Corners, .. b.Corners.Select(c => c + a.Vertices.Length)]);

    /// <summary>The drawing as a planner's result, with the rock that it holds.</summary>
    public static Stope Solved(this DrawnStope stope, BlockModel? model = null) =>
        Free.CreateObjective()
            .Appraise(stope.Raise, stope.Solid, new Evaluator(Free.Price(model ?? Even), []).Evaluate(stope.Solid)) with
        {
            Id = stope.Id,
            Proof = new RadialProof(default, 0, default, 0, new CellGridFacts(0, 0, 0, 0, 90, 90, 6)),
        };

    public static VerificationResult Check(Design design, DrawnLayout layout, BlockModel? model = null) =>
        new LayoutCheck(model ?? Even, design).Run(layout, TestContext.Current.CancellationToken);

    public static Rule[] Broken(Design design, params DrawnStope[] stopes) =>
        Check(design, new DrawnLayout(stopes)).Rules();

    public static Rule[] Rules(this VerificationResult verdict) => [.. verdict.Violations.Select(fault => fault.Rule)];
}
