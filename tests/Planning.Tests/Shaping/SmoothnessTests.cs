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

        var unsmoothed = Shape(vein, smoothness: 0);
        Assert.InRange(stope.Contents.OreValue / unsmoothed.Contents.OreValue, 0.95, 1.05);
        Assert.InRange(stope.Solid.Extent().Size.X, 34, 36);
    }

    [Fact]
    public void In_blocks_of_random_grade_more_smoothness_gives_a_smoother_wall()
    {
        var blocks = new Random(1).Speckled(new Point3(60, 60, 25), 2.5);

        var smooth = Shape(blocks, smoothness: 10);
        var rough = Shape(blocks, smoothness: 1);

        Assert.InRange(TotalCurvature(smooth.Solid) / TotalCurvature(rough.Solid), 0, 0.8);
    }

    /// <summary>The sum over the edges of their length times the angle between their two faces.</summary>
    private static double TotalCurvature(Mesh solid)
    {
        var normals = new Dictionary<(Point3 From, Point3 To), Point3>();
        foreach (var face in Face.All(solid))
        {
            for (var side = 0; side < 3; side++)
                normals.Add((face[side], face[side + 1]), face.Normal * (1 / face.Normal.Length));
        }

        var total = 0.0;
        foreach (var ((from, to), normal) in normals)
        {
            var cosine = Math.Clamp(normal.Dot(normals[(to, from)]), -1, 1);
            total += (to - from).Length * Math.Acos(cosine);
        }

        // Each edge was counted once in each direction.
        return total / 2;
    }

    private static Stope Shape(BlockModel blocks, double smoothness)
    {
        var design = Deposits.Design with { Stope = Deposits.Design.Radial with { Smoothness = smoothness } };
        var territory = new Territory(new Raise(At(30, 30, 0), At(30, 30, 25)), []);
        return new ShapingRequest(design, territory).Execute(blocks, CancellationToken.None).Stope!;
    }
}
