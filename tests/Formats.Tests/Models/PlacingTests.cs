using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Tests.Support.Blocks;

namespace StopeGrid.Formats.Tests.Models;

/// <summary>Finding the size, rotation and position of the blocks, and refusing those that overlap.</summary>
[Trait("Tier", "Slow")]
public sealed class PlacingTests : FileTestBase
{
    /// <summary>The block size of most of these tests.</summary>
    private static readonly Point3 Cube = new(5, 5, 5);

    [Theory]
    [InlineData(0.3, 0.3, 0.3, 9)]
    [InlineData(10 / 3.0, 10 / 3.0, 10 / 3.0, 9)]
    [InlineData(10 / 3.0, 20 / 3.0, 5, 2)]
    [InlineData(10 / 3.0, 0.3, 7.62, 3)]
    [InlineData(2.5, 2.5, 12.5, 1)]
    public void Awkward_sizes_are_recovered_from_rounded_centres(double x, double y, double z, int decimals)
    {
        var blocks = Grid(13, 7, 4, new Point3(x, y, z)).In(RotatedFrame(0));
        bool[] sizeOptions = decimals > 1 ? [false, true] : [false];
        foreach (var sizes in sizeOptions)
        {
            var model = Read(WriteCsv(blocks.Csv(sizes, decimals)));
            Assert.Equal(0, (model.Sizes.Single() - blocks[0].Size).Length, 1e-9);
            blocks.AssertReadAs(model, Math.Max(1e-6, Math.Pow(10, -decimals)));
        }
    }

    [Fact]
    public void A_model_one_block_thick_needs_its_size()
    {
        var blocks = Grid(4, 3, 1, new Point3(5, 10, 2)).In(RotatedFrame(0));
        AssertRefused(() => Read(WriteCsv(blocks.Csv())), "one block thick along z", "model.block_size = [5, 10, ?]");
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv()), "model.block_size=[5, 10, 2]"));
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(sizes: true))));
    }

    [Fact]
    public void A_sparse_axis_takes_the_common_divisor_of_its_gaps_not_the_least_gap()
    {
        var blocks = Grid(13, 3, 3, Cube, (i, _, _) => i is 0 or 2 or 5 or 7 or 12).In(RotatedFrame(0));
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv())));
        AssertWarned("side by side along x", "model.block_size");
    }

    [Fact]
    public void A_model_with_no_adjacent_blocks_needs_its_size_unless_it_is_a_chequerboard()
    {
        var chequerboard = Grid(6, 5, 4, Cube, (i, j, k) => (i + j + k) % 2 == 0).In(RotatedFrame(0));
        chequerboard.AssertReadAs(Read(WriteCsv(chequerboard.Csv())));

        static bool IsKept(int index) => index is 0 or 2 or 5 or 7;
        var apart = Grid(8, 8, 8, Cube, (i, j, k) => IsKept(i) && IsKept(j) && IsKept(k)).In(RotatedFrame(0));
        AssertRefused(() => Read(WriteCsv(apart.Csv())), "model.block_size");
        apart.AssertReadAs(Read(WriteCsv(apart.Csv()), "model.block_size=[5, 5, 5]"));
    }

    [Theory]
    [InlineData(5, 0)]
    [InlineData(10 / 3.0, 0)]
    [InlineData(2.5, 37.3)]
    public void Two_bodies_twenty_kilometres_apart_share_one_lattice(double size, double azimuth)
    {
        var body = Grid(9, 7, 5, new Point3(size, size, size));
        var distantBody = body.In(Frame.World with { Origin = new Point3(16_000, 12_000, 0) });
        var blocks = body.Concat(distantBody).In(RotatedFrame(azimuth));
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(decimals: 3))), 2e-3);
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
        Point3[] sizes = [Cube, new Point3(10, 4, 2.5), new Point3(25, 25, 2)];
        foreach (var size in sizes)
        {
            var blocks = Grid(11, 7, 5, size).In(RotatedFrame(azimuth, dip, pitch));
            blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(decimals: 3))), 2e-3);
            AssertWarned("rotated lattice", "model.rotation");
            blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(sizes: true, decimals: 2))), 2e-2);
        }
    }

    [Fact]
    public void Ragged_models_of_any_size_and_rotation_are_read_as_they_were_made() =>
        Gen.Int[0, 1_000_000]
            .ForAll(
                seed =>
                {
                    var isSubBlocked = seed % 4 == 0;
                    var blocks = RaggedModel(
                        new Random(seed),
                        isSubBlocked,
                        isRotated: seed % 5 != 0,
                        dips: seed % 3 == 0
                    );
                    blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(sizes: isSubBlocked, decimals: 4))), 1e-3);
                },
                cases: 40
            );

    [Fact]
    public void The_angles_are_those_of_Datamine_and_Leapfrog()
    {
        var frame = RotatedFrame(30, 20, 10);
        Assert.Equal(0, (frame.U - new Point3(0.771280576369, -0.633718360862, 0.059391174614)).Length, 1e-11);
        Assert.Equal(0, (frame.W - new Point3(0.171010071663, 0.296198132726, 0.939692620786)).Length, 1e-11);
        Assert.Equal([30, 20, 10], Rotation.ToAngles(frame));
    }

    [Fact]
    public void A_stated_rotation_is_checked_against_the_lattice()
    {
        var blocks = Grid(30, 5, 3, new Point3(10, 5, 2)).In(RotatedFrame(33.69));
        var file = WriteCsv(blocks.Csv(sizes: true));
        blocks.AssertReadAs(Read(file, "model.rotation=33.69"));
        Assert.Empty(Warnings);
        blocks.AssertReadAs(Read(file, "model.rotation=33.5"));
        AssertRefused(() => Read(file, "model.rotation=-33.69"), "its sign is wrong", "[33.69, 0, 0]");
        AssertRefused(() => Read(file, "model.rotation=123.69"), "model.rotation");
        blocks.AssertReadAs(
            Read(WriteCsv("# azimuth: 33.69 degrees\n# dip: 0 degrees\n# pitch: 0 degrees\n" + blocks.Csv()))
        );
        Assert.Empty(Warnings);
        AssertRefused(() => Read(WriteCsv("# rotation type: Gemcom\n" + blocks.Csv())), "\"Gemcom\"", "model.rotation");
    }

    [Fact]
    public void Local_coordinates_are_placed_by_the_project()
    {
        const string Origin = "model.origin=[512000, 7204000, 600]";
        const string Angles = "model.rotation=[30, 20, 10]";
        var local = Grid(4, 3, 2, new Point3(5, 10, 2.5));
        var file = WriteCsv(local.Csv());
        AssertRefused(() => Read(file, Origin, Angles), "model.coordinates");
        AssertRefused(() => Read(file, Angles), "unrotated lattice", "\"local\"");
        local.In(RotatedFrame(30, 20, 10)).AssertReadAs(Read(file, Origin, Angles, "model.coordinates=local"));
    }

    [Fact]
    public void Local_coordinates_are_placed_by_the_files_own_fields()
    {
        const string Header =
            "XC,YC,ZC,CU,XMORIG,YMORIG,ZMORIG,X0,Y0,Z0,ANGLE1,ANGLE2,ANGLE3,ROTAXIS1,ROTAXIS2,ROTAXIS3";
        const string GridFields = "100,200,300,512000,7204000,600,30,20,10,3,1,3";
        var local = Grid(4, 3, 2, new Point3(5, 10, 2.5));
        var world = local.In(RotatedFrame(30, 20, 10));

        var fromLocalOrigin = local.In(Frame.World with { Origin = new Point3(100, 200, 300) });
        var text = fromLocalOrigin.CsvWithExtraCells(Header, _ => GridFields);
        world.AssertReadAs(Read(WriteCsv(text)));

        const string RowWithAnotherAngle = "1,2,3,1,100,200,300,512000,7204000,600,31,20,10,3,1,3\n";
        AssertRefused(() => Read(WriteCsv(text + RowWithAnotherAngle)), "line 26", "ANGLE1");

        var inWorldCoordinates = WriteCsv(world.CsvWithExtraCells(Header, _ => GridFields));
        AssertRefused(() => Read(inWorldCoordinates), "the world's already", "model.coordinates");
        world.AssertReadAs(Read(inWorldCoordinates, "model.coordinates=world"));

        Read(WriteCsv(local.CsvWithHeader("XC,YC,ZC,CU")));
        AssertWarned("start near zero", "model.origin");
    }

    [Fact]
    public void A_pivot_that_equals_the_corner_does_not_double_the_coordinates()
    {
        const string Header = "XC,YC,ZC,CU,XMORIG,YMORIG,ZMORIG,X0,Y0,Z0";
        var file = WriteCsv(Small.CsvWithExtraCells(Header, _ => "512000,7204000,600,512000,7204000,600"));
        Small.AssertReadAs(Read(file));
    }

    [Fact]
    public void Indices_need_a_size_and_their_first_value()
    {
        var indicesFromOne = Grid(4, 3, 2, new Point3(1, 1, 1))
            .In(Frame.World with { Origin = new Point3(0.5, 0.5, 0.5) });
        var file = WriteCsv(indicesFromOne.CsvWithHeader("ix,iy,iz,cu"));
        string[] grid = ["model.block_size=[5, 10, 2.5]", "model.origin=[512000, 7204000, 600]"];
        AssertRefused(() => Read(file), "grid indices", "model.block_size");
        AssertRefused(() => Read(file, grid), "model.first_index");
        Small.AssertReadAs(Read(file, [.. grid, "model.first_index=1"]));

        var mirrored = Array.ConvertAll(Small, block =>
            block with
            {
                Centre = block.Centre with { Z = 1200 - block.Centre.Z },
            }
        );
        mirrored.AssertReadAs(Read(file, [.. grid, "model.first_index=1", "model.index_down=true"]));
    }

    [Theory]
    [InlineData("min-corner", -0.5)]
    [InlineData("max-corner", 0.5)]
    public void Corners_serve_in_place_of_centres(string anchor, double shift)
    {
        var corners = Small.Select(block => block with { Centre = block.Centre + block.Size * shift });
        Small.AssertReadAs(Read(WriteCsv(corners.Csv()), $"model.anchor={anchor}"));
    }

    [Theory]
    [InlineData(2, 2, 2)]
    [InlineData(3, 3, 3)]
    [InlineData(4, 4, 1)]
    [InlineData(1, 1, 2)]
    public void Sub_blocks_keep_their_volumes_and_are_refused_without_their_sizes(int nx, int ny, int nz)
    {
        var blocks = Grid(8, 7, 6, new Point3(10, 10, 10))
            .Split(nx, ny, nz, block => Math.Abs(block.Centre.X - block.Centre.Z) < 6)
            .In(RotatedFrame(0));
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(sizes: true, decimals: 3))), 1e-3);
        Assert.Empty(Warnings);
        AssertRefused(() => Read(WriteCsv(blocks.Csv())), "sub-blocked", "model.dx");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    [InlineData(25)]
    public void Seam_blocks_of_any_thickness_are_read_as_they_are(double azimuth)
    {
        var random = new Random(3);
        Block[] SplitMiddleBench(Block block)
        {
            if (block.Centre.Z != 7.5)
                return [block];
            var thickness = Math.Round(0.1 + 4.8 * random.NextDouble(), 3);
            var lower = new Block(block.Centre with { Z = 5 + thickness / 2 }, Cube with { Z = thickness }, 1);
            var upper = new Block(block.Centre with { Z = 7.5 + thickness / 2 }, Cube with { Z = 5 - thickness }, 2);
            return [lower, upper];
        }

        var blocks = Grid(8, 6, 3, Cube).SelectMany(SplitMiddleBench).In(RotatedFrame(azimuth));
        blocks.AssertReadAs(Read(WriteCsv(blocks.Csv(sizes: true))));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(30)]
    public void Duplicates_overlaps_and_stray_centres_are_refused_with_their_lines(double azimuth)
    {
        var blocks = Grid(6, 5, 4, Cube);
        string WriteWith(Block extra, bool sizes) =>
            WriteCsv(blocks.Append(extra).In(RotatedFrame(azimuth)).Csv(sizes));
        var duplicate = blocks[8];
        var inside = blocks[8] with { Size = new Point3(1, 1, 1) };
        var offLattice = new Block(new Point3(33.5, 2.5, 2.5), Cube, 1);
        var withNoWidth = new Block(new Point3(32.5, 2.5, 2.5), Cube with { Y = 0 }, 1);

        AssertRefused(() => Read(WriteWith(duplicate, sizes: false)), "lines 10, 122", "duplicate");
        AssertRefused(() => Read(WriteWith(inside, sizes: true)), "lines 10, 122", "overlap");
        AssertRefused(() => Read(WriteWith(offLattice, sizes: false)), "line 122:", "off the lattice");
        AssertRefused(() => Read(WriteWith(withNoWidth, sizes: true)), "line 122:", "no block size");
        Assert.Equal(121, Read(WriteWith(offLattice, sizes: true)).Count);
        AssertWarned("line 122:", "off the lattice");
    }

    [Fact]
    public void A_centre_half_a_block_off_does_not_halve_the_block_size()
    {
        var blocks = Grid(6, 5, 4, Cube);
        blocks[50] = blocks[50] with { Centre = blocks[50].Centre + new Point3(2.5, 0, 0) };
        AssertRefused(() => Read(WriteCsv(blocks.Csv())), "line 52:", "off the lattice");
        AssertRefused(
            () => Read(WriteCsv(Grid(6, 5, 4, Cube).Csv()), "model.block_size=[4, 5, 5]"),
            "model.block_size"
        );
    }

    [Fact]
    public void The_bitmap_proves_blocks_disjoint_exactly_when_no_pair_overlaps()
    {
        HashSet<bool> answers = [];
        Gen.Int.ForAll(
            seed =>
            {
                var boxes = RandomBoxes(new Random(seed), countLimit: 6, cornerLimit: 4, maxSide: 3);
                var areDisjoint = OccupancyBitmap.ProvesDisjoint(
                    CentresOf(boxes),
                    SizesOf(boxes),
                    new Point3(1, 1, 1),
                    Token
                );
                Assert.Equal(!OverlappingPairs(boxes).Any(), areDisjoint);
                answers.Add(areDisjoint);
            },
            cases: 300
        );
        Assert.Equal(2, answers.Count);
    }

    [Fact]
    public void The_overlap_finder_agrees_with_testing_every_pair() =>
        Gen.Int.ForAll(
            seed =>
            {
                var boxes = RandomBoxes(new Random(seed), countLimit: 250, cornerLimit: 60, maxSide: 7);
                var margin = new Point3(0.01, 0.01, 0.01);
                var found = new OverlapFinder(CentresOf(boxes), SizesOf(boxes), margin, Token).Find();
                Assert.Equal(OverlappingPairs(boxes).Order(), found);
            },
            cases: 100
        );

    /// <summary>A grid of random size with up to 70% of its blocks left out, in random order.</summary>
    private static Block[] RaggedModel(Random random, bool isSubBlocked, bool isRotated, bool dips)
    {
        double[] sides = [1, 2, 2.5, 10 / 3.0, 5, 7.62, 10, 12.5];
        double DrawSide() => random.GetItems(sides, 1)[0];
        var size = new Point3(DrawSide(), DrawSide(), DrawSide());
        var filledFraction = 0.3 + 0.7 * random.NextDouble();
        var azimuth = isRotated ? 360 * random.NextDouble() : 0;
        var dip = isRotated && dips ? 80 * random.NextDouble() : 0;
        var nx = random.Next(5, 14);
        var ny = random.Next(5, 10);
        var nz = random.Next(4, 7);

        var parents = Grid(nx, ny, nz, size, (_, _, _) => random.NextDouble() < filledFraction);
        var blocks = parents.Split(2, 2, 4, _ => isSubBlocked && random.Next(4) == 0).In(RotatedFrame(azimuth, dip, 0));
        random.Shuffle(blocks);
        return blocks;
    }

    /// <summary>Two or more boxes with whole-number corners. Both limits are exclusive.</summary>
    private static Bounds[] RandomBoxes(Random random, int countLimit, int cornerLimit, int maxSide)
    {
        Point3 DrawPoint(int min, int limit) =>
            new(random.Next(min, limit), random.Next(min, limit), random.Next(min, limit));
        var boxes = new Bounds[random.Next(2, countLimit)];
        for (var n = 0; n < boxes.Length; n++)
        {
            var corner = DrawPoint(0, cornerLimit);
            boxes[n] = new Bounds(corner, corner + DrawPoint(1, maxSide + 1));
        }
        return boxes;
    }

    private static Point3[] CentresOf(Bounds[] boxes) => Array.ConvertAll(boxes, box => box.Centre);

    private static Point3[] SizesOf(Bounds[] boxes) => Array.ConvertAll(boxes, box => box.Size);

    /// <summary>Boxes that only touch do not count.</summary>
    private static IEnumerable<(int, int)> OverlappingPairs(Bounds[] boxes) =>
        from second in Enumerable.Range(0, boxes.Length)
        from first in Enumerable.Range(0, second)
        where boxes[first].Expanded(-0.1, -0.1).Overlaps(boxes[second])
        select (first, second);
}
