using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Mining.Tests;

public class BlockCutterTests
{
    private static readonly Point3 Far = new(512_000, 7_204_000, 600);

    [Fact]
    public void A_box_takes_from_each_block_the_product_of_their_overlaps() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var model = SubBlocked(random, Frame.World with { Origin = Far });
                var low = Within(random, 6);
                var high = low + Within(random, 6) + new Point3(0.1, 0.1, 0.1);

                var cuts = BlockCutter
                    .Cut(model, Mesh.Box(new Bounds(low + Far, high + Far)))
                    .ToDictionary(cut => cut.Block, cut => cut.Volume);

                for (var block = 0; block < model.Count; block++)
                {
                    var overlap = Point3.Max(
                        default,
                        Point3.Min(high, model.BoxOf(block).Max) - Point3.Max(low, model.BoxOf(block).Min)
                    );
                    Assert.Equal(overlap.X * overlap.Y * overlap.Z, cuts.GetValueOrDefault(block), 1e-6);
                }
            },
            cases: 40
        );

    [Fact]
    public void A_tetrahedron_in_a_rotated_model_agrees_with_counting_points() =>
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                Point3 u = new(0.6, 0.8, 0);
                Point3 v = new(-0.8 * 0.96, 0.6 * 0.96, 0.28);
                var model = SubBlocked(random, new Frame(Far, u, v, u.Cross(v)));
                Point3[] local =
                [
                    Within(random, 2),
                    new Point3(9, 1, 1) + Within(random, 2),
                    new Point3(1, 9, 1) + Within(random, 2),
                    new Point3(4, 4, 11),
                ];
                var solid = new Mesh(
                    Array.ConvertAll(local, model.Frame.ToWorld),
                    [0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3]
                );
                var faces = Enumerable.Range(0, 4).Select(solid.Triangle).ToArray();

                var cuts = BlockCutter.Cut(model, solid);

                Assert.Equal(solid.Volume(), cuts.Sum(cut => cut.Volume), 1e-6);
                foreach (var (block, volume) in cuts)
                {
                    const int Samples = 1500;
                    var corner = model.BoxOf(block).Min;
                    var size = model.SizeOf(block);
                    var inside = Enumerable
                        .Range(0, Samples)
                        .Select(_ => Within(random, 1))
                        .Select(at =>
                            model.Frame.ToWorld(corner + new Point3(at.X * size.X, at.Y * size.Y, at.Z * size.Z))
                        )
                        .Count(point =>
                            faces.All(face => (face.B - face.A).Cross(face.C - face.A).Dot(point - face.A) < 0)
                        );
                    Assert.Equal((double)inside / Samples, volume / model.VolumeOf(block), 0.07);
                }
            },
            cases: 5
        );

    private static Point3 Within(Random random, double size) =>
        new Point3(random.NextDouble(), random.NextDouble(), random.NextDouble()) * size;

    /// <summary>A 12 m cube of 4 × 3 × 6 m parents, each split in two at any place on any axis.</summary>
    private static BlockModel SubBlocked(Random random, Frame frame)
    {
        var boxes = new List<Bounds>();
        for (var n = 0; n < 24; n++)
        {
            Point3 low = new(n % 3 * 4, n / 3 % 4 * 3, n / 12 * 6);
            Point3 size = new(4, 3, 6);
            var share = 0.1 + 0.8 * random.NextDouble();
            var step = random.Next(3) switch
            {
                0 => new Point3(4, 0, 0),
                1 => new Point3(0, 3, 0),
                _ => new Point3(0, 0, 6),
            };
            boxes.Add(new Bounds(low, low + size - step * (1 - share)));
            boxes.Add(new Bounds(low + step * share, low + size));
        }
        return new BlockModel(frame, [.. boxes.Select(box => box.Centre)], [.. boxes.Select(box => box.Size)], [], []);
    }
}
