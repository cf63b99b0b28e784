using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Tests;

public class BlockCutterTests
{
    /// <summary>Coordinates as large as a real mine's, at which careless arithmetic loses precision.</summary>
    private static readonly Point3 Origin = new(512_000, 7_204_000, 600);

    [Fact]
    public void A_box_takes_from_each_block_the_product_of_their_overlaps() =>
        Gen.Int.ForAll(CheckRandomBox, cases: 40);

    [Fact]
    public void A_tetrahedron_in_a_rotated_model_agrees_with_a_Monte_Carlo_estimate() =>
        Gen.Int.ForAll(CheckRandomTetrahedron, cases: 5);

    private static void CheckRandomBox(int seed)
    {
        var random = new Random(seed);
        var model = SubBlockedModel(random, Frame.World with { Origin = Origin });
        var min = RandomPoint(random, 6);
        var max = min + RandomPoint(random, 6) + new Point3(0.1, 0.1, 0.1);
        var solid = Mesh.Box(new Bounds(min + Origin, max + Origin));

        var volumes = BlockCutter.Cut(model, solid).ToDictionary(cut => cut.Block, cut => cut.Volume);

        for (var block = 0; block < model.Count; block++)
        {
            var box = model.BoxOf(block);
            var overlap = Point3.Max(default, Point3.Min(max, box.Max) - Point3.Max(min, box.Min));
            Assert.Equal(overlap.X * overlap.Y * overlap.Z, volumes.GetValueOrDefault(block), 1e-6);
        }
    }

    private static void CheckRandomTetrahedron(int seed)
    {
        var random = new Random(seed);
        var u = new Point3(0.6, 0.8, 0);
        var v = new Point3(-0.8 * 0.96, 0.6 * 0.96, 0.28);
        var model = SubBlockedModel(random, new Frame(Origin, u, v, u.Cross(v)));
        Point3[] localVertices =
        [
            RandomPoint(random, 2),
            new Point3(9, 1, 1) + RandomPoint(random, 2),
            new Point3(1, 9, 1) + RandomPoint(random, 2),
            new Point3(4, 4, 11),
        ];
        var vertices = Array.ConvertAll(localVertices, model.Frame.ToWorld);
        var solid = new Mesh(vertices, [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]);

        var cuts = BlockCutter.Cut(model, solid);

        Assert.Equal(solid.Volume(), cuts.Sum(cut => cut.Volume), 1e-6);
        foreach (var (block, volume) in cuts)
            Assert.Equal(EstimateFractionInside(random, model, block, solid), volume / model.VolumeOf(block), 0.07);
    }

    /// <summary>The fraction of random points in a block that are inside a convex solid.</summary>
    private static double EstimateFractionInside(Random random, BlockModel model, int block, Mesh convexSolid)
    {
        const int Samples = 1500;
        var faces = convexSolid.Triangles().ToArray();
        var corner = model.BoxOf(block).Min;
        var size = model.SizeOf(block);
        var insideCount = 0;
        for (var sample = 0; sample < Samples; sample++)
        {
            var (x, y, z) = RandomPoint(random, 1);
            var point = model.Frame.ToWorld(corner + new Point3(x * size.X, y * size.Y, z * size.Z));
            if (faces.All(face => (face.B - face.A).Cross(face.C - face.A).Dot(point - face.A) < 0))
                insideCount++;
        }
        return (double)insideCount / Samples;
    }

    /// <summary>A random point in the cube from 0 to <paramref name="size"/> on each axis.</summary>
    private static Point3 RandomPoint(Random random, double size) =>
        new Point3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * size;

    /// <summary>
    /// A 12 m cube of 4 × 3 × 6 m parent blocks, each split in two at a random place on a random axis.
    /// </summary>
    private static BlockModel SubBlockedModel(Random random, Frame frame)
    {
        var boxes = new List<Bounds>();
        for (var n = 0; n < 24; n++)
        {
            var min = new Point3(n % 3 * 4, n / 3 % 4 * 3, n / 12 * 6);
            var size = new Point3(4, 3, 6);
            var fraction = 0.1 + 0.8 * random.NextDouble();
            var splitSide = random.Next(3) switch
            {
                0 => new Point3(4, 0, 0),
                1 => new Point3(0, 3, 0),
                _ => new Point3(0, 0, 6),
            };
            boxes.Add(new Bounds(min, min + size - splitSide * (1 - fraction)));
            boxes.Add(new Bounds(min + splitSide * fraction, min + size));
        }
        return new BlockModel(frame, [.. boxes.Select(box => box.Centre)], [.. boxes.Select(box => box.Size)], [], []);
    }
}
