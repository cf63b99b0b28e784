using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Rules;
using StopeGrid.Raises.Shaping;
using StopeGrid.Raises.Territories;
using StopeGrid.Verification.Geometry;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Shaping;

public class SmoothnessTests
{
    /// <summary>The vein is 7 m wide, and breaks even at 0.556%.</summary>
    [Theory]
    [InlineData(0.75, 0, 10)]
    [InlineData(0.58, 0, 1)]
    [InlineData(0.58, 0, 10)]
    [InlineData(1.5, 0.25, 10)]
    public void A_flat_vein_is_mined_whole_at_any_smoothness(double grade, double run, double smoothness)
    {
        var vein = Deposits.Of(new Point3(60, 60, 25), new Point3(10, 0.5, 1), at =>
            Math.Abs(at.Y - 30 - run * (at.Z - 12.5)) < 3.5 + 12.5 * run ? grade : null
        );

        var stope = Shape(vein, smoothness);

        Assert.InRange(stope.Contents.OreValue / Shape(vein, smoothness: 0).Contents.OreValue, 0.95, 1.05);
        Assert.InRange(stope.Solid.Extent().Size.X, 34, 36);
    }

    [Fact]
    public void In_patchy_rock_more_smoothness_gives_a_plainer_wall()
    {
        var rock = new Random(1).Speckled(new Point3(60, 60, 25), 2.5);

        Assert.InRange(Creases(Shape(rock, smoothness: 10).Solid) / Creases(Shape(rock, smoothness: 1).Solid), 0, 0.8);
    }

    /// <summary>The sum over the edges of their length times the angle between their two faces.</summary>
    private static double Creases(Mesh solid) =>
        (
            from face in Face.All(solid)
            from side in Enumerable.Range(0, 3)
            let ends = new[] { face[side], face[side + 1] }.OrderBy(end => (end.X, end.Y, end.Z)).ToArray()
            group face.Normal * (1 / face.Normal.Length) by (From: ends[0], To: ends[1])
        ).Sum(edge =>
            (edge.Key.To - edge.Key.From).Length * Math.Acos(Math.Clamp(edge.First().Dot(edge.Last()), -1, 1))
        );

    private static Stope Shape(BlockModel rock, double smoothness)
    {
        var design = Deposits.Design with { Stope = Deposits.Design.Radial with { Smoothness = smoothness } };
        return new ShapingRequest(design, new Territory(new Raise(At(30, 30, 0), At(30, 30, 25)), []))
            .Execute(rock, CancellationToken.None)
            .Stope!;
    }
}
