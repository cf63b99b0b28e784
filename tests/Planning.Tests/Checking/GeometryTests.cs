using StopeGrid.Mining.Geometry;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Planning.Tests.Checking;

public sealed class GeometryTests
{
    [Fact]
    public void Distances_between_faces_agree_with_sampling()
    {
        // Samples are at most Step from any point of their face.
        const int Cuts = 24;
        const double Step = 2 * 1.74 / Cuts;
        var random = new Random(1);
        for (var trial = 0; trial < 100; trial++)
        {
            var a = Any(random, default);
            var b = Any(random, Any(random, default).A * 1.2);
            var window = 0.2 + random.NextDouble();
            Point3[] there = [.. Samples(b, Cuts)];
            double space = 99;
            double within = 99;
            double nearlyWithin = 99;
            foreach (var gap in Samples(a, Cuts).SelectMany(p => Array.ConvertAll(there, q => p - q)))
            {
                space = Math.Min(space, gap.Length);
                within = Math.Abs(gap.Z) <= window ? Math.Min(within, gap.Plan.Length) : within;
                nearlyWithin =
                    Math.Abs(gap.Z) <= window + Step ? Math.Min(nearlyWithin, gap.Plan.Length) : nearlyWithin;
            }

            Assert.InRange(Distances.Between(a, b), space - Step, space + 1e-9);
            Assert.InRange(Math.Min(99, Distances.InPlan(a, b, window)), nearlyWithin - Step, within + 1e-9);
        }
    }

    [Fact]
    public void A_shell_finds_the_distance_that_all_pairs_of_faces_give()
    {
        var random = new Random(2);
        for (var trial = 0; trial < 5; trial++)
        {
            var shift = (Point2.Heading(random.NextDouble() * Math.Tau) * 22).At(15 * random.NextDouble());
            var a = Shapes.Turned((_, _) => 7 + 3 * random.NextDouble(), 8).Solid;
            var b = Shapes.Turned((_, _) => 7 + 3 * random.NextDouble(), 8).Mapped(point => point + shift).Solid;
            var pairs = Face.All(a).SelectMany(_ => Face.All(b), (mine, theirs) => (mine, theirs)).ToList();

            Assert.Equal(
                pairs.Min(pair => Distances.Between(pair.mine, pair.theirs)),
                new Shell(a).DistanceTo(new Shell(b), 50),
                1e-9
            );
            Assert.Equal(
                pairs.Min(pair => Distances.InPlan(pair.mine, pair.theirs, 2)),
                new Shell(a).PlanDistanceTo(new Shell(b), 2, 50),
                1e-9
            );
        }
    }

    [Fact]
    public void Points_under_edges_and_vertices_are_counted_once()
    {
        var solid = new Shell(Shapes.Turned((_, _) => 10, 4).Solid);

        Assert.All([(30, 30), (35, 30), (30, 25)], at => Assert.True(solid.Holds(Shapes.At(at.Item1, at.Item2, 7))));
        Assert.All([(30, 30), (35, 30), (40, 30), (35, 35)], at =>
            Assert.False(solid.Holds(Shapes.At(at.Item1, at.Item2, -1)))
        );
    }

    private static Face Any(Random random, Point3 from)
    {
        Point3 Corner() => from + new Point3(random.NextDouble(), random.NextDouble(), random.NextDouble());
        return new Face(Corner(), Corner(), Corner());
    }

    private static IEnumerable<Point3> Samples(Face face, int cuts) =>
        from i in Enumerable.Range(0, cuts + 1)
        from j in Enumerable.Range(0, cuts + 1 - i)
        select face.A + ((face.B - face.A) * i + (face.C - face.A) * j) * (1.0 / cuts);
}
