using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Planning.Tests.Checking;

public sealed class GeometryTests
{
    [Fact]
    public void Distances_between_faces_agree_with_sampling()
    {
        // A face lies in a unit cube, whose diagonal is under 1.74. The error allows for the samples of both faces.
        const int Divisions = 24;
        const double MaxError = 2 * 1.74 / Divisions;
        const double Far = 99;
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var a = RandomFace(random, default);
            var b = RandomFace(random, RandomFace(random, default).A * 1.2);
            var maxHeightGap = 0.2 + random.NextDouble();
            Point3[] samplesOfB = [.. Samples(b, Divisions)];
            var inSpace = Far;
            var inPlan = Far;
            var inPlanWithWiderGap = Far;
            foreach (var gap in Samples(a, Divisions).SelectMany(p => Array.ConvertAll(samplesOfB, q => p - q)))
            {
                inSpace = Math.Min(inSpace, gap.Length);
                if (Math.Abs(gap.Z) <= maxHeightGap)
                    inPlan = Math.Min(inPlan, gap.Plan.Length);
                if (Math.Abs(gap.Z) <= maxHeightGap + MaxError)
                    inPlanWithWiderGap = Math.Min(inPlanWithWiderGap, gap.Plan.Length);
            }

            var exactInPlan = Math.Min(Far, Distances.InPlan(a, b, maxHeightGap));
            Assert.InRange(Distances.Between(a, b), inSpace - MaxError, inSpace + 1e-9);
            Assert.InRange(exactInPlan, inPlanWithWiderGap - MaxError, inPlan + 1e-9);
        }
    }

    [Fact]
    public void A_shell_finds_the_distance_that_all_pairs_of_faces_give()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 5; trial++)
        {
            var shift = (Point2.FromAngle(random.NextDouble() * Math.Tau) * 22).AtElevation(15 * random.NextDouble());
            var a = Shapes.RadialStope((_, _) => 7 + 3 * random.NextDouble(), 8).Solid;
            var b = Shapes.RadialStope((_, _) => 7 + 3 * random.NextDouble(), 8).Mapped(point => point + shift).Solid;
            var pairs = Face.All(a).SelectMany(_ => Face.All(b), (faceA, faceB) => (A: faceA, B: faceB)).ToList();

            Assert.Equal(
                pairs.Min(pair => Distances.Between(pair.A, pair.B)),
                new Shell(a).DistanceTo(new Shell(b), 50),
                1e-9
            );
            Assert.Equal(
                pairs.Min(pair => Distances.InPlan(pair.A, pair.B, 2)),
                new Shell(a).PlanDistanceTo(new Shell(b), 2, 50),
                1e-9
            );
        }
    }

    [Fact]
    public void Points_under_edges_and_vertices_are_counted_once()
    {
        var solid = new Shell(Shapes.RadialStope((_, _) => 10, 4).Solid);
        Point3[] inside = [Shapes.At(30, 30, 7), Shapes.At(35, 30, 7), Shapes.At(30, 25, 7)];
        Point3[] below = [Shapes.At(30, 30, -1), Shapes.At(35, 30, -1), Shapes.At(40, 30, -1), Shapes.At(35, 35, -1)];

        Assert.All(inside, point => Assert.True(solid.Contains(point)));
        Assert.All(below, point => Assert.False(solid.Contains(point)));
    }

    private static Face RandomFace(Random random, Point3 origin)
    {
        Point3 Corner() => origin + new Point3(random.NextDouble(), random.NextDouble(), random.NextDouble());
        return new Face(Corner(), Corner(), Corner());
    }

    private static IEnumerable<Point3> Samples(Face face, int divisions) =>
        from i in Enumerable.Range(0, divisions + 1)
        from j in Enumerable.Range(0, divisions + 1 - i)
        select face.A + ((face.B - face.A) * i + (face.C - face.A) * j) * (1.0 / divisions);
}
