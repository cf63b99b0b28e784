using System.Xml.Linq;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

public class RockSectionTests
{
    private static readonly RockSection Shaft = new(
        new Opening(Shapes.Ellipse(5, 5, 120), new FarField(10, 10, 10), 0.25, 120),
        new MohrCoulomb(2.5, 0, 0)
    );

    [Fact]
    public void Frictionless_rock_round_a_circle_fails_in_the_ring_of_the_closed_form()
    {
        // σ1 − σ3 = 2p·a²/r² passes 2c at r = a·√(p/c), which is 10 m.
        var zone = Shaft.Measure(120);
        Assert.Equal((0, false), (zone.TensionArea, zone.Unbounded));
        Assert.Equal(Math.PI * 75, zone.FailedArea, 2.0);
        Assert.Equal(5, zone.FailedDepth, 0.03);
    }

    [Fact]
    public void Rock_that_fails_before_any_mining_is_marked_as_unbounded() =>
        Assert.True(
            new RockSection(
                new Opening(Shapes.Ellipse(5, 5, 24), Shapes.PaperStress, 0.25, 24),
                new MohrCoulomb(1, 0, 0)
            )
                .Measure(24)
                .Unbounded
        );

    [Fact]
    public void A_stopes_coarse_search_finds_what_a_scan_of_every_point_round_a_finer_wall_does() =>
        Gen.Select(Gen.Double[4, 10], Gen.Double[0, 3], Gen.Double[-5, 5], Gen.Double[25, 60])
            .ForAll(
                (half, waist, lean, gsi) =>
                {
                    const double Cell = 0.3;
                    Point2[] outline =
                    [
                        new Point2(-half - lean, -12),
                        new Point2(half - lean, -12),
                        new Point2(half - waist, 0),
                        new Point2(half + lean, 12),
                        new Point2(lean - half, 12),
                        new Point2(waist - half, 0),
                    ];
                    var rock = new HoekBrown(100, gsi, 25, 0);
                    var fine = new Opening(outline, Shapes.PaperStress, 0.25, 100);
                    var failed = Enumerable
                        .Range(0, 160 * 160)
                        .Select(n => fine.At(new Point2(n % 160 - 79.3 + 0.618 * (n / 160) % 1, n / 160 - 79.5) * Cell))
                        .Where(probe => probe.InRock && rock.Factor(probe.Stress) < 1)
                        .ToList();
                    var zone = new RockSection(new Opening(outline, Shapes.PaperStress, 0.25, 64), rock).Measure(120);
                    Assert.Equal(failed.Count * Cell * Cell, zone.FailedArea, 2 + 0.03 * zone.FailedArea);
                    Assert.Equal(
                        failed.Count(probe => rock.FailsInTension(probe.Stress)) * Cell * Cell,
                        zone.TensionArea,
                        3 + 0.05 * zone.TensionArea
                    );
                    Assert.Equal(failed.Max(probe => probe.Offset.Length), zone.FailedDepth, 0.3);
                },
                cases: 8
            );

    [Fact]
    public void Coarse_elements_do_not_pass_for_tension_behind_a_wall_in_compression()
    {
        var box = new Opening(
            [new Point2(-8, -12), new Point2(8, -12), new Point2(8, 12), new Point2(-8, 12)],
            Shapes.PaperStress,
            0.25,
            64
        );
        var zone = new RockSection(box, new HoekBrown(100, 30, 25, 0)).Measure(120);
        Assert.InRange(zone.TensionArea, 0, 0.01 * zone.FailedArea);
    }

    [Fact]
    public void The_picture_encloses_the_failed_rock_and_its_title_stays_text()
    {
        var zone = Shaft.Measure(60);
        var picture = SectionPicture.Of(Shaft, zone, 60);
        Assert.Equal(Math.PI * 100, Math.Abs(Outline.Area(Assert.Single(picture.Under(1)))), 6.0);
        Assert.Empty(picture.Under(0));
        Assert.Contains(
            XElement.Parse(SectionSvg.Draw([("<b> & co", new SectionStability(zone, picture))])).Descendants(),
            tag => tag.Value == "<b> & co"
        );
    }
}
