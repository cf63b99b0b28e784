using StopeGrid.Fixtures;
using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Evaluation;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Planning.Dilution;
using StopeGrid.Planning.Exclusions;
using StopeGrid.Planning.Tests.Checking;
using StopeGrid.Planning.Tests.Exclusions;
using StopeGrid.Verification;
using static StopeGrid.Planning.Tests.Checking.Shapes;

namespace StopeGrid.Planning.Tests.Dilution;

public sealed class OverbreakModelTests
{
    [Fact]
    public void Recovery_alone_scales_the_rock()
    {
        var rock = Diluted(new Overbreak(0, 0, 0.9), UniformModel, Box())[0];

        Assert.Equal(0.9 * 8000 * 2.7, rock.Tonnes, 0.01);
        Assert.Equal(1, rock.Grade(0), 1e-9);
    }

    [Fact]
    public void Vertical_walls_shed_the_mean_at_the_grade_of_the_rock_beside_them()
    {
        var model = Deposits.Of(new Point3(60, 60, 20), new Point3(5, 5, 5), at => at.X > 40 ? 0.5
            : at.X > 20 && Math.Abs(at.Y - 30) < 10 ? 1
            : null);

        var rock = Diluted(new Overbreak(1.5, 0.5, 1), model, Box())[0];

        // Four walls of 20 m² a metre of height, and four bevels of 0.5 m²; one wall and two bevels are at half a
        // percent.
        Assert.Equal(8000 + 20 * 82, rock.Volume, 0.01);
        Assert.Equal((8000 + 20 * 21 * 0.5) * 2.7, rock.GradeTonnes[0], 0.01);
        Assert.Equal(20 * 82 * 2.7, rock.WasteTonnes, 0.01);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, 1)]
    public void Each_skin_lies_square_to_its_own_wall(double hangingwall, double footwall)
    {
        // Leaning east, the west wall overhangs. The only grade is west of the raise, between the two end walls.
        var model = Deposits.Of(new Point3(60, 60, 20), new Point3(2.5, 2.5, 2.5), at =>
            at.X < 30 + at.Z * 0.577 && Math.Abs(at.Y - 30) < 10 ? 1 : 0
        );
        var stope = Box().Leaned(30);

        var shed =
            Diluted(new Overbreak(hangingwall, footwall, 1), model, stope)[0].GradeTonnes[0]
            - stope.Evaluated(model).Contents.GradeTonnes[0];

        Assert.Equal(hangingwall * 20 * 20 / Math.Cos(Math.PI / 6) * 2.7, shed, 0.2);
    }

    [Fact]
    public void Rock_between_stopes_counts_once()
    {
        var touching = Diluted(new Overbreak(1, 1, 1), UniformModel, Box(), Box(x: 40));
        var near = Diluted(new Overbreak(1, 1, 1), UniformModel, Box(), Box(x: 41));

        Assert.Equal(20 * (42 * 22 - 2), touching.Sum(rock => rock.Volume), 0.01);
        Assert.Equal(20 * (43 * 22 - 2 - 2 * 0.25), near.Sum(rock => rock.Volume), 0.01);
    }

    [Fact]
    public void A_skin_takes_nothing_from_a_stope_on_another_floor()
    {
        // The east wall of the first stope meets the second over 12.4 m of its height, which is no whole number of
        // slices.
        var rock = Diluted(new Overbreak(1, 1, 1), UniformModel, Box(), Box(x: 40, y: 10, z: 7.6, north: 40))[0];

        Assert.Equal(8000 + 20 * 82 - 12.4 * 21, rock.Volume, 0.01);
    }

    /// <summary>The box's skin is 82 m² in plan, of which 21 m² lie east of its east wall.</summary>
    [Theory]
    [InlineData("solid", 12.4 * 21)]
    [InlineData("stand-off", 0)]
    [InlineData("lease", 20 * 21)]
    [InlineData("column", 20 * 21)]
    [InlineData("edge of the ground", 20 * 21)]
    [InlineData("model top", 5 * 21)]
    public void A_skin_takes_nothing_from_a_zone_or_from_above_the_ground(string kind, double lost)
    {
        var cutBack = Sites.Ground(_ => 30);
        cutBack = cutBack with
        {
            Vertices = [.. cutBack.Vertices.Select(at => at with { X = Math.Min(at.X, At(40, 0, 0).X) })],
        };
        var (design, model) = kind switch
        {
            "solid" => (Sites.With(Cuboid(40, 0, 7.6, 30, 60, 30)), UniformModel),
            "stand-off" => (Sites.With(Cuboid(42, 0, 0, 30, 60, 30), standoff: 2), UniformModel),
            "lease" => (Sites.With(Cuboid(0, 0, -5, 40, 60, 60), keepInside: true), UniformModel),
            "column" => (
                FreeFloorDesign with
                {
                    Zones = [new Zone("old", 0) { Column = "mined" }],
                },
                UniformModel.Flagged(at => at.X > 40)
            ),
            "edge of the ground" => (FreeFloorDesign with { Cover = new Cover(0, cutBack) }, UniformModel),
            _ => (
                FreeFloorDesign with
                {
                    Cover = new Cover(0, null),
                },
                Deposits.Of(new Point3(60, 60, 20), new Point3(5, 5, 5), at => at is { X: > 40, Z: > 15 } ? null : 1)
            ),
        };

        var rock = Diluted(design, new Overbreak(1, 1, 1), model, Box())[0];

        Assert.Equal(8000 + 20 * 82 - lost, rock.Volume, 0.01);
        Assert.Equal(rock.Volume * 2.7, rock.GradeTonnes[0], 0.03);
    }

    [Fact]
    public void A_skin_follows_a_sloping_ground()
    {
        // The hillside passes through the roof's east edge, and falls 4 m in a metre. It cuts a wedge off the east
        // skin, whose width in plan falls from 22 m at the wall to 20 m a metre out.
        var design = FreeFloorDesign with { Cover = new Cover(0, Sites.Ground(east => 20 - 4 * (east - 40))) };

        var rock = Diluted(design, new Overbreak(1, 1, 1), UniformModel, Box())[0];

        Assert.Equal(8000 + 20 * 82 - 4 * (22.0 / 2 - 2.0 / 3), rock.Volume, 0.05);
    }

    [Fact]
    public void A_lobed_stope_sheds_its_wall_area_and_reads_no_block_beyond_the_reach()
    {
        var stope = RadialStope((angle, z) => 9 + 2 * Math.Cos(3 * angle) + z / 5);
        var overbreak = new Overbreak(0.2, 0.2, 1);
        var area = StopeGrid
            .Verification.Geometry.Face.All(stope.Solid)
            .Where(face => face.Extent.Size.Z > 0)
            .Sum(face => face.Normal.Length / 2);
        var near = UniformModel.Subset(
            UniformModel.BlocksNear(stope.Solid.Extent().Expanded(OverbreakModel.MaxSkinWidth(overbreak), -0.001))
        );

        var rock = Diluted(overbreak, near, stope)[0];

        Assert.InRange((rock.Volume - stope.Solid.Volume()) / (0.2 * area), 1, 1.015);
        Assert.Equal(0, rock.UnknownVolume, 0.001);
    }

    private static Contents[] Diluted(Overbreak overbreak, BlockModel model, params DrawnStope[] stopes) =>
        Diluted(FreeFloorDesign, overbreak, model, stopes);

    private static Contents[] Diluted(Design design, Overbreak overbreak, BlockModel model, params DrawnStope[] stopes)
    {
        var skins = new OverbreakModel(
            [.. stopes.Select(stope => stope.Evaluated(model))],
            overbreak,
            new ExcludedGround(model, design),
            new Evaluator(FreeFloorDesign.Price(model), [])
        );
        return [.. stopes.Select((_, n) => skins.Dilute(n).Diluted!)];
    }
}
