using StopeGrid.Fixtures;
using StopeGrid.Formats.Results;
using StopeGrid.Formats.Solids;
using StopeGrid.Formats.Solids.Meshes;
using StopeGrid.Formats.Tests.Support;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Formats.Tests.Solids;

public sealed class RepairTests : WireframeTestBase
{
    private static readonly Point3 Size = new(10, 20, 30);

    /// <summary>A box of 6,000 m³ whose roof lacks a triangle of 2 m².</summary>
    private static readonly List<Point3[]> CrackedBox =
    [
        .. Box(default, Size).Where((_, side) => side != 1),
        [
            new Point3(0, 0, 30),
            new Point3(5, 0.4, 30),
            new Point3(10, 0, 30),
            new Point3(10, 20, 30),
            new Point3(0, 20, 30),
        ],
    ];

    [Fact]
    public void A_closed_solid_gets_no_warning()
    {
        Assert.Equal(6000, ReadSolid("a.obj", Obj(Box(default, Size))).Volume(), 1e-9);
        Assert.Empty(MeshWarnings);
    }

    [Fact]
    public void A_hole_is_filled_and_measured_in_metres()
    {
        var faces = Box(default, Size);
        faces[1] = faces[1][..3];

        Assert.Equal(6000, ReadSolid("a.obj", Obj(faces)).Volume(), 1e-9);
        AssertWarning("a.obj", "filled 1 hole of 100 m2");

        MeshWarnings.Clear();
        MeshFile.ReadSolid(Scratch.PathOf("a.obj"), metresPerUnit: 0.3048, MeshWarnings);
        AssertWarning("filled 1 hole of 9.29 m2");
    }

    [Fact]
    public void A_crack_is_closed_and_measured()
    {
        Assert.Equal(6000, ReadSolid("a.obj", Obj(CrackedBox)).Volume(), 1e-9);
        AssertWarning("cracks up to 0.4 m wide at 1 point, adding 2 m2");
    }

    [Fact]
    public void A_roof_that_is_just_above_its_walls_is_welded_on()
    {
        var faces = Box(default, Size);
        faces[1] = Array.ConvertAll(faces[1], corner => corner with { Z = 30.05 });

        Assert.InRange(ReadSolid("a.obj", Obj(faces)).Volume(), 5999.999, 6010.001);
        AssertWarning("cracks up to 0.05 m wide at 4 points");
    }

    [Fact]
    public void Sides_that_are_subdivided_differently_from_their_neighbours_are_joined_at_the_T_junctions()
    {
        var faces = Box(default, Size).SelectMany((side, n) => Subdivide(side, n + 1));

        var solid = ReadSolid("a.obj", Obj(faces));

        Assert.Equal(6000, solid.Volume(), 1e-6);
        Assert.Equal(2200, Area(solid), 1e-6);
        AssertWarning("cracks of no width");
        Assert.DoesNotContain("hole", MeshWarnings[0]);
    }

    [Fact]
    public void Random_damage_to_a_box_barely_changes_its_volume()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            var jitter = seed % 2 * 0.003;
            Point3[] FlipAndJitter(Point3[] face)
            {
                var corners = random.Next(3) == 0 ? Enumerable.Reverse(face) : face;
                return [.. corners.Select(corner => Blocks.UtmOrigin + corner + random.Point(jitter))];
            }

            IEnumerable<Point3[]> DropOrDuplicate(Point3[] face) =>
                random.Next(60) switch
                {
                    0 => [],
                    1 => [face, face],
                    _ => [face],
                };

            var faces = Box(default, Size)
                .SelectMany(side => Subdivide(side, random.Next(6, 9)))
                .SelectMany(quad => (Point3[][])[quad[..3], [quad[0], quad[2], quad[3]]])
                .SelectMany(DropOrDuplicate)
                .Select(FlipAndJitter);

            Assert.InRange(ReadSolid("a.obj", Obj(faces)).Volume(), 5980, 6010);
        }
    }

    [Fact]
    public void Slivers_that_are_thinner_than_the_cracks_leave_a_solid_that_is_wound_consistently()
    {
        for (var seed = 0; seed < 30; seed++)
        {
            var random = new Random(seed);
            IEnumerable<Point3[]> Split(Point3[] quad)
            {
                var apex = quad[0] + (quad[2] - quad[0]) * random.Between(0.0005, 0.003);
                return quad.Select((corner, n) => (Point3[])[corner, quad[(n + 1) % 4], apex]);
            }
            var faces = Box(default, Size)
                .SelectMany(side => Subdivide(side, 3))
                .SelectMany(Split)
                .Select(face => Array.ConvertAll(face, corner => corner + random.Point(0.004)));

            var volume = ReadSolid("a.obj", Obj(faces)).Volume();
            Assert.True(Math.Abs(volume - 6000) < 10, $"Seed {seed}: {volume}. {MeshWarnings[^1]}");
        }
    }

    [Fact]
    public void A_small_non_orientable_region_is_removed()
    {
        // A Moebius band of nine triangles, whose boundary is the first three points, fills a notch in the roof.
        Point3[] band =
        [
            new Point3(0, 0, 30),
            new Point3(5, 0.4, 30),
            new Point3(10, 0, 30),
            new Point3(4, 0.1, 30),
            new Point3(5, 0.2, 30),
            new Point3(6, 0.1, 30),
        ];
        int[] corners = [0, 2, 3, 0, 3, 4, 0, 4, 5, 0, 5, 1, 1, 2, 4, 2, 3, 5, 3, 4, 1, 4, 5, 2, 5, 1, 3];
        var bandFaces = corners.Select(corner => band[corner]).Chunk(3);

        Assert.Equal(
            6000,
            ReadSolid("a.obj", Obj([CrackedBox[0][..3], .. CrackedBox.Skip(1), .. bandFaces])).Volume(),
            1e-9
        );
        AssertWarning("stray triangle");
    }

    [Fact]
    public void Duplicate_faces_and_fins_are_removed()
    {
        var faces = Box(default, Size);
        faces.Add(faces[0]);
        faces.Add([new Point3(0, 0, 30), new Point3(10, 0, 30), new Point3(5, 0, 34)]);

        Assert.Equal(2200, Area(ReadSolid("a.obj", Obj(faces))), 1e-9);
        AssertWarning("removed 3 repeated or stray triangles of 220 m2");
    }

    [Fact]
    public void An_open_solid_that_touches_a_larger_one_at_its_hole_is_not_removed_as_a_fin()
    {
        var small = Box(default, Size);
        small[5] = small[5][..3];
        var large = Box(new Point3(10, -50, 0), new Point3(60, 0, 30));

        Assert.Equal(81_000, ReadSolid("a.obj", Obj([.. small, .. large])).Volume(), 1e-9);
        AssertWarning("filled 1 hole of 300 m2");
    }

    [Fact]
    public void A_wall_that_two_solids_share_and_that_is_written_once_is_removed()
    {
        var east = Box(new Point3(10, 0, 0), new Point3(20, 20, 30)).Where((_, side) => side != 4);

        Assert.Equal(12_000, ReadSolid("a.obj", Obj([.. Box(default, Size), .. east])).Volume(), 1e-9);
        AssertWarning("of 600 m2");
    }

    [Fact]
    public void Solids_that_share_walls_face_outward_however_they_are_wound()
    {
        for (var seed = 0; seed < 20; seed++)
        {
            var random = new Random(seed);
            var others = Box(new Point3(10, 0, 0), new Point3(20, 20, 30))
                .Concat(Box(new Point3(20, 0, 0), new Point3(30, 20, 30)));
            var faces = CrackedBox
                .Concat(others)
                .Select(face => random.Next(2) == 0 ? face : [.. Enumerable.Reverse(face)]);

            Assert.Equal(18_000, ReadSolid("a.obj", Obj(faces)).Volume(), 1e-6);
        }
    }

    [Fact]
    public void A_repaired_solid_keeps_its_cavity()
    {
        var faces = Box(default, Size);
        faces[1] = faces[1][..3];
        var cavity = Box(new Point3(1, 1, 1), new Point3(3, 3, 3));
        cavity.ForEach(Array.Reverse);

        Assert.Equal(5992, ReadSolid("a.obj", Obj([.. faces, .. cavity])).Volume(), 1e-9);
    }

    [Fact]
    public void A_surface_that_encloses_no_volume_is_refused()
    {
        var sides = Box(default, Size);
        Point3[] slope =
        [
            Blocks.UtmOrigin,
            Blocks.UtmOrigin + new Point3(9.1, 0, 3.3),
            Blocks.UtmOrigin + new Point3(0, 7.7, 1.9),
        ];
        var hill = sides[0].Select((corner, n) => (Point3[])[corner, sides[0][(n + 1) % 4], new Point3(5, 10, 8)]);

        AssertRefused(
            () => ReadSolid("a.obj", Obj([sides[0]])),
            "a.obj is not a closed solid",
            "200 m2 of faces are missing"
        );
        AssertRefused(() => ReadSolid("a.obj", Obj(hill)), "not a closed solid");
        AssertRefused(() => ReadSolid("a.obj", Obj([slope, [.. Enumerable.Reverse(slope)]])), "encloses no volume");
    }

    [Fact]
    public void A_large_hole_is_refused_even_beside_a_closed_solid()
    {
        var open = Box(default, new Point3(20, 20, 20)).Skip(1);
        AssertRefused(
            () => ReadSolid("a.obj", Obj([.. open, .. Box(new Point3(50, 0, 0), new Point3(99, 50, 50))])),
            "400 m2 of faces"
        );
    }

    [Fact]
    public void A_stope_that_is_to_be_verified_is_not_repaired()
    {
        var stope = Assert.Single(LayoutReader.Read(Scratch.Write("a.obj", Obj(CrackedBox))).Stopes);
        Assert.NotNull(Shells.FindOpenEdge(stope.Solid));
    }

    /// <summary>Splits a rectangle into a grid that has <paramref name="parts"/> rectangles along each side.</summary>
    private static IEnumerable<Point3[]> Subdivide(Point3[] side, int parts)
    {
        Point3 At(int i, int j) =>
            side[0] + (side[1] - side[0]) * ((double)i / parts) + (side[3] - side[0]) * ((double)j / parts);
        return from i in Enumerable.Range(0, parts)
            from j in Enumerable.Range(0, parts)
            select (Point3[])[At(i, j), At(i + 1, j), At(i + 1, j + 1), At(i, j + 1)];
    }
}
