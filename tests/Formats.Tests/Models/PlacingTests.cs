using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

public sealed class PlacingTests : FileTestBase
{
    private static readonly Point3 Five = new(5, 5, 5);

    [Theory]
    [InlineData(0.3, 0.3, 0.3, 9)]
    [InlineData(10 / 3.0, 10 / 3.0, 10 / 3.0, 9)]
    [InlineData(10 / 3.0, 20 / 3.0, 5, 2)]
    [InlineData(10 / 3.0, 0.3, 7.62, 3)]
    [InlineData(2.5, 2.5, 12.5, 1)]
    public void Awkward_sizes_are_recovered_from_rounded_centres(double x, double y, double z, int decimals)
    {
        var blocks = Grid(13, 7, 4, new Point3(x, y, z)).In(Turned(0));
        foreach (var sizes in decimals > 1 ? [false, true] : (bool[])[false])
        {
            var model = Read(Csv(blocks.Csv(sizes, decimals)));
            Assert.Equal(0, (model.Sizes.Single() - blocks[0].Size).Length, 1e-9);
            blocks.AreRead(model, Math.Max(1e-6, Math.Pow(10, -decimals)));
        }
    }

    [Fact]
    public void A_model_one_block_thick_needs_its_size()
    {
        var blocks = Grid(4, 3, 1, new Point3(5, 10, 2)).In(Turned(0));
        Refused(() => Read(Csv(blocks.Csv())), "one block thick along z", "model.block_size = [5, 10, ?]");
        blocks.AreRead(Read(Csv(blocks.Csv()), "model.block_size=[5, 10, 2]"));
        blocks.AreRead(Read(Csv(blocks.Csv(sizes: true))));
    }

    [Fact]
    public void A_sparse_axis_takes_the_common_divisor_of_its_gaps_not_the_least_gap()
    {
        var blocks = Grid(13, 3, 3, Five, (i, _, _) => i is 0 or 2 or 5 or 7 or 12).In(Turned(0));
        blocks.AreRead(Read(Csv(blocks.Csv())));
        Warned("side by side along x", "model.block_size");
    }

    [Fact]
    public void A_model_with_no_neighbours_at_all_is_read_where_it_is_a_chequer_and_otherwise_needs_its_size()
    {
        var chequer = Grid(6, 5, 4, Five, (i, j, k) => (i + j + k) % 2 == 0).In(Turned(0));
        chequer.AreRead(Read(Csv(chequer.Csv())));
        var apart = Grid(8, 8, 8, Five, (i, j, k) => ((int[])[i, j, k]).All(n => n is 0 or 2 or 5 or 7)).In(Turned(0));
        Refused(() => Read(Csv(apart.Csv())), "model.block_size");
        apart.AreRead(Read(Csv(apart.Csv()), "model.block_size=[5, 5, 5]"));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(10 / 3.0, 0)]
    [InlineData(2.5, 37.3)]
    public void Two_bodies_twenty_kilometres_apart_share_one_lattice(double size, double azimuth)
    {
        var body = Grid(9, 7, 5, new Point3(size, size, size));
        var blocks = body.Concat(body.In(Frame.World with { Origin = new Point3(16_000, 12_000, 0) }))
            .In(Turned(azimuth));
        blocks.AreRead(Read(Csv(blocks.Csv(decimals: 3))), 2e-3);
    }

    [Theory]
    [InlineData(30, 0, 0)]
    [InlineData(45, 0, 0)]
    [InlineData(36.86989764584402, 0, 0)]
    [InlineData(0.2, 0, 0)]
    [InlineData(-123.456, 0, 0)]
    [InlineData(30, 20, 10)]
    [InlineData(200, 70, -35)]
    public void A_rotation_is_found_from_the_centres_far_from_the_origin(double azimuth, double dip, double pitch)
    {
        foreach (var size in (Point3[])[Five, new Point3(10, 4, 2.5), new Point3(25, 25, 2)])
        {
            var blocks = Grid(11, 7, 5, size).In(Turned(azimuth, dip, pitch));
            blocks.AreRead(Read(Csv(blocks.Csv(decimals: 3))), 2e-3);
            Warned("rotated lattice", "model.rotation");
            blocks.AreRead(Read(Csv(blocks.Csv(sizes: true, decimals: 2))), 2e-2);
        }
    }

    [Fact]
    public void Ragged_models_of_any_size_and_rotation_are_read_as_they_were_made()
    {
        double[] sizes = [1, 2, 2.5, 10 / 3.0, 5, 7.62, 10, 12.5];
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            var size = new Point3(
                random.GetItems(sizes, 1)[0],
                random.GetItems(sizes, 1)[0],
                random.GetItems(sizes, 1)[0]
            );
            var filled = 0.3 + 0.7 * random.NextDouble();
            var split = seed % 4 == 0;
            var frame =
                seed % 5 == 0
                    ? Turned(0)
                    : Turned(360 * random.NextDouble(), seed % 3 == 0 ? 80 * random.NextDouble() : 0, 0);
            var blocks = Grid(random.Next(5, 14), random.Next(5, 10), random.Next(4, 7), size, (_, _, _) =>
                    random.NextDouble() < filled
                )
                .Split(2, 2, 4, _ => split && random.Next(4) == 0)
                .In(frame);
            random.Shuffle(blocks);
            var exception = Record.Exception(() => blocks.AreRead(Read(Csv(blocks.Csv(split, decimals: 4))), 1e-3));
            Assert.True(exception is null, $"Seed {seed}: {exception}");
        }
    }

    [Fact]
    public void The_angles_are_those_of_Datamine_and_Leapfrog()
    {
        var frame = Turned(30, 20, 10);
        Assert.Equal(0, (frame.U - new Point3(0.771280576369, -0.633718360862, 0.059391174614)).Length, 1e-11);
        Assert.Equal(0, (frame.W - new Point3(0.171010071663, 0.296198132726, 0.939692620786)).Length, 1e-11);
        Assert.Equal([30, 20, 10], Rotation.Angles(frame));
    }

    [Fact]
    public void A_stated_rotation_is_checked_against_the_lattice()
    {
        var blocks = Grid(30, 5, 3, new Point3(10, 5, 2)).In(Turned(33.69));
        var file = Csv(blocks.Csv(sizes: true));
        blocks.AreRead(Read(file, "model.rotation=33.69"));
        Assert.Empty(Warnings);
        blocks.AreRead(Read(file, "model.rotation=33.5"));
        Refused(() => Read(file, "model.rotation=-33.69"), "its sign is wrong", "[33.69, 0, 0]");
        Refused(() => Read(file, "model.rotation=123.69"), "model.rotation");
        blocks.AreRead(Read(Csv("# azimuth: 33.69 degrees\n# dip: 0 degrees\n# pitch: 0 degrees\n" + blocks.Csv())));
        Assert.Empty(Warnings);
        Refused(() => Read(Csv("# rotation type: Gemcom\n" + blocks.Csv())), "\"Gemcom\"", "model.rotation");
    }

    [Fact]
    public void Local_coordinates_are_placed_by_the_project_or_by_the_files_own_fields()
    {
        var local = Grid(4, 3, 2, new Point3(5, 10, 2.5));
        var world = local.In(Turned(30, 20, 10));
        string[] frame = ["model.origin=[512000, 7204000, 600]", "model.rotation=[30, 20, 10]"];
        Refused(() => Read(Csv(local.Csv()), frame), "model.coordinates");
        Refused(() => Read(Csv(local.Csv()), frame[1]), "unrotated lattice", "\"local\"");
        world.AreRead(Read(Csv(local.Csv()), [.. frame, "model.coordinates=local"]));

        const string Names =
            "XC,YC,ZC,CU,XMORIG,YMORIG,ZMORIG,X0,Y0,Z0,ANGLE1,ANGLE2,ANGLE3,ROTAXIS1,ROTAXIS2,ROTAXIS3";
        var fields = local
            .In(Frame.World with { Origin = new Point3(100, 200, 300) })
            .Lines(Names, c => $"{string.Join(',', c)},100,200,300,512000,7204000,600,30,20,10,3,1,3");
        world.AreRead(Read(Csv(fields)));
        Refused(
            () => Read(Csv(fields + "1,2,3,1,100,200,300,512000,7204000,600,31,20,10,3,1,3\n")),
            "line 26",
            "ANGLE1"
        );
        var placed = Csv(
            world.Lines(Names, c => $"{string.Join(',', c)},100,200,300,512000,7204000,600,30,20,10,3,1,3")
        );
        Refused(() => Read(placed), "the world's already", "model.coordinates");
        world.AreRead(Read(placed, "model.coordinates=world"));
        Read(Csv(local.Lines("XC,YC,ZC,CU", c => string.Join(',', c))));
        Warned("start near zero", "model.origin");
    }

    [Fact]
    public void A_pivot_that_equals_the_corner_does_not_double_the_coordinates() =>
        Small.AreRead(
            Read(
                Csv(
                    Small.Lines("XC,YC,ZC,CU,XMORIG,YMORIG,ZMORIG,X0,Y0,Z0", c =>
                        $"{string.Join(',', c)},512000,7204000,600,512000,7204000,600"
                    )
                )
            )
        );

    [Fact]
    public void Indices_need_a_size_and_their_first_value()
    {
        var file = Csv(
            Grid(4, 3, 2, new Point3(1, 1, 1))
                .In(Frame.World with { Origin = new Point3(0.5, 0.5, 0.5) })
                .Lines("ix,iy,iz,cu", c => string.Join(',', c))
        );
        string[] grid = ["model.block_size=[5, 10, 2.5]", "model.origin=[512000, 7204000, 600]"];
        Refused(() => Read(file), "grid indices", "model.block_size");
        Refused(() => Read(file, grid), "model.first_index");
        Small.AreRead(Read(file, [.. grid, "model.first_index=1"]));
        Small
            .Select(block => block with { At = block.At with { Z = 1200 - block.At.Z } })
            .ToList()
            .AreRead(Read(file, [.. grid, "model.first_index=1", "model.index_down=true"]));
    }

    [Theory]
    [InlineData("min-corner", -0.5)]
    [InlineData("max-corner", 0.5)]
    public void Corners_serve_in_place_of_centres(string anchor, double shift) =>
        Small.AreRead(
            Read(
                Csv(Small.Select(block => block with { At = block.At + block.Size * shift }).Csv()),
                $"model.anchor={anchor}"
            )
        );

    [Theory]
    [InlineData(2, 2, 2)]
    [InlineData(3, 3, 3)]
    [InlineData(4, 4, 1)]
    [InlineData(1, 1, 2)]
    public void Sub_blocks_keep_their_volumes_and_are_refused_without_their_sizes(int nx, int ny, int nz)
    {
        var blocks = Grid(8, 7, 6, new Point3(10, 10, 10))
            .Split(nx, ny, nz, block => Math.Abs(block.At.X - block.At.Z) < 6)
            .In(Turned(0));
        blocks.AreRead(Read(Csv(blocks.Csv(sizes: true, decimals: 3))), 1e-3);
        Assert.Empty(Warnings);
        Refused(() => Read(Csv(blocks.Csv())), "sub-blocked", "model.dx");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(25)]
    public void Seam_blocks_of_any_thickness_are_read_as_they_are(double azimuth)
    {
        var random = new Random(3);
        var blocks = Grid(8, 6, 3, Five)
            .SelectMany(block =>
                block.At.Z == 7.5 && Math.Round(0.1 + 4.8 * random.NextDouble(), 3) is var low
                    ?
                    [
                        new Block(block.At with { Z = 5 + low / 2 }, Five with { Z = low }, 1),
                        new Block(block.At with { Z = 7.5 + low / 2 }, Five with { Z = 5 - low }, 2),
                    ]
                    : (Block[])[block]
            )
            .In(Turned(azimuth));
        blocks.AreRead(Read(Csv(blocks.Csv(sizes: true))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Duplicates_overlaps_and_stray_centres_are_refused_with_their_lines(double azimuth)
    {
        var blocks = Grid(6, 5, 4, Five);
        string With(Block extra, bool sizes) => Csv(blocks.Append(extra).In(Turned(azimuth)).Csv(sizes));
        Refused(() => Read(With(blocks[8], sizes: false)), "lines 10, 122", "duplicate");
        Refused(
            () => Read(With(blocks[8] with { Size = new Point3(1, 1, 1) }, sizes: true)),
            "lines 10, 122",
            "overlap"
        );
        Refused(
            () => Read(With(new Block(new Point3(33.5, 2.5, 2.5), Five, 1), sizes: false)),
            "line 122:",
            "off the lattice"
        );
        Refused(
            () => Read(With(new Block(new Point3(32.5, 2.5, 2.5), Five with { Y = 0 }, 1), sizes: true)),
            "line 122:",
            "no block size"
        );
        Assert.Equal(121, Read(With(new Block(new Point3(33.5, 2.5, 2.5), Five, 1), sizes: true)).Count);
        Warned("line 122:", "off the lattice");
    }

    [Fact]
    public void A_centre_half_a_block_off_does_not_halve_the_block_size()
    {
        var blocks = Grid(6, 5, 4, Five);
        blocks[50] = blocks[50] with { At = blocks[50].At + new Point3(2.5, 0, 0) };
        Refused(() => Read(Csv(blocks.Csv())), "line 52:", "off the lattice");
        Refused(() => Read(Csv(Grid(6, 5, 4, Five).Csv()), "model.block_size=[4, 5, 5]"), "model.block_size");
    }

    [Fact]
    public void The_bitmap_is_clear_just_where_no_pair_overlaps()
    {
        HashSet<bool> answers = [];
        for (var seed = 0; seed < 300; seed++)
        {
            var boxes = Boxes(new Random(seed), most: 6, within: 4, longest: 3);
            var clear = Occupancy.IsClear(
                [.. boxes.Select(box => box.Centre)],
                [.. boxes.Select(box => box.Size)],
                new Point3(1, 1, 1),
                Token
            );
            Assert.Equal(!Pairs(boxes).Any(), clear);
            answers.Add(clear);
        }
        Assert.Equal(2, answers.Count);
    }

    [Fact]
    public void Overlaps_are_those_that_every_pair_shows()
    {
        for (var seed = 0; seed < 100; seed++)
        {
            var boxes = Boxes(new Random(seed), most: 250, within: 60, longest: 7);
            var found = new Overlaps(
                [.. boxes.Select(box => box.Centre)],
                [.. boxes.Select(box => box.Size)],
                new Point3(0.01, 0.01, 0.01),
                Token
            ).Find();
            Assert.Equal(Pairs(boxes).Order(), found);
        }
    }

    private static Bounds[] Boxes(Random random, int most, int within, int longest)
    {
        Point3 Whole(int least, int past) =>
            new(random.Next(least, past), random.Next(least, past), random.Next(least, past));
        return
        [
            .. Enumerable
                .Range(0, random.Next(2, most))
                .Select(_ => Whole(0, within))
                .Select(at => new Bounds(at, at + Whole(1, longest + 1))),
        ];
    }

    private static IEnumerable<(int, int)> Pairs(Bounds[] boxes) =>
        from second in Enumerable.Range(0, boxes.Length)
        from first in Enumerable.Range(0, second)
        where boxes[first].Grown(-0.1, -0.1).Overlaps(boxes[second])
        select (first, second);
}
