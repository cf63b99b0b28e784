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

/// <summary>
/// Simple stopes for tests, in metres from <see cref="Deposits.Origin"/>, in a body of uniform grade.
/// </summary>
internal static class Shapes
{
    /// <summary>100 m by 60 m by 60 m at 1%: a cubic metre is worth 2.7 × (90 − 50) = 108.</summary>
    public static readonly BlockModel UniformModel = Deposits.Of(new Point3(100, 60, 60), new Point3(5, 5, 5), _ => 1);

    /// <summary>A design with pillars and sill pillars of 5 m, and no levels.</summary>
    public static readonly Design FreeFloorDesign = Deposits.Design with
    {
        Layout = new LayoutRules { Pillar = 5, SillPillar = 5 },
    };

    public static Point3 At(double x, double y, double z) => Deposits.Origin + new Point3(x, y, z);

    /// <summary>A box from its south-west bottom corner and its size.</summary>
    public static Mesh Cuboid(double x, double y, double z, double east, double north, double up) =>
        Mesh.Box(new Bounds(At(x, y, z), At(x + east, y + north, z + up)));

    /// <summary>A stope in the shape of a <see cref="Cuboid"/>, with its raise in the middle.</summary>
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
    public static DrawnStope RadialStope(Func<double, double, double> reach, int sectors = 48)
    {
        const int RingCount = 9;
        const double RingSpacing = 2.5;
        var raise = new Raise(At(30, 30, 0), At(30, 30, 20));
        Point3[] vertices =
        [
            .. from ring in Enumerable.Range(0, RingCount)
            from sector in Enumerable.Range(0, sectors)
            let angle = Math.Tau * sector / sectors
            let height = RingSpacing * ring
            select raise.Bottom + (Point2.FromAngle(angle) * reach(angle, height)).AtElevation(height),
            raise.Bottom,
            raise.Top,
        ];
        var floorCentre = vertices.Length - 2;
        var roofCentre = vertices.Length - 1;
        var topRing = (RingCount - 1) * sectors;
        var corners = new List<int>();
        for (var sector = 0; sector < sectors; sector++)
        {
            var next = (sector + 1) % sectors;
            corners.AddRange([floorCentre, next, sector]);
            corners.AddRange([roofCentre, topRing + sector, topRing + next]);
            for (var lower = 0; lower < topRing; lower += sectors)
            {
                var upper = lower + sectors;
                corners.AddRange([lower + sector, lower + next, upper + next]);
                corners.AddRange([lower + sector, upper + next, upper + sector]);
            }
        }
        return new DrawnStope("T", raise, new Mesh(vertices, [.. corners]));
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

    /// <summary>The stope as the planner would return it, with its rock evaluated and a placeholder proof.</summary>
    public static Stope Evaluated(this DrawnStope stope, BlockModel? model = null)
    {
        var rock = new Evaluator(FreeFloorDesign.Price(model ?? UniformModel), []).Evaluate(stope.Solid);
        var proof = new RadialProof(default, 0, default, 0, new CellGridFacts(0, 0, 0, 0, 90, 90, 6));
        return FreeFloorDesign.CreateObjective().Appraise(stope.Raise, stope.Solid, rock) with
        {
            Id = stope.Id,
            Proof = proof,
        };
    }

    public static VerificationResult Check(Design design, DrawnLayout layout, BlockModel? model = null) =>
        new LayoutCheck(model ?? UniformModel, design).Run(layout, TestContext.Current.CancellationToken);

    /// <summary>The rule of each violation in a layout of these stopes.</summary>
    public static Rule[] BrokenRules(Design design, params DrawnStope[] stopes) =>
        Check(design, new DrawnLayout(stopes)).Rules();

    public static Rule[] Rules(this VerificationResult result) =>
        [.. result.Violations.Select(violation => violation.Rule)];
}
