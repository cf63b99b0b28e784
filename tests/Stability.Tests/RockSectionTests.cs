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
    /// <summary>The side of a cell in <see cref="ScanForFailedRock"/>, in metres.</summary>
    private const double ScanCell = 0.3;

    /// <summary>A circle of radius a = 5 m, under a stress p = 10 MPa, in frictionless rock with c = 2.5 MPa.</summary>
    private static readonly RockSection Circle = new(
        new Opening(Shapes.Ellipse(5, 5, 120), new FarField(10, 10, 10), PaperCase.Poisson, elements: 120),
        new MohrCoulomb(cohesion: 2.5, friction: 0, tensile: 0)
    );

    [Fact]
    public void Frictionless_rock_round_a_circle_fails_in_the_ring_of_the_closed_form()
    {
        // σ1 − σ3 = 2p·a²/r² exceeds 2c out to r = a·√(p/c), which is 10 m.
        var zone = Circle.Measure(cellsRoundWall: 120);

        Assert.Equal(0, zone.TensionArea);
        Assert.False(zone.Unbounded);
        Assert.Equal(Math.PI * 75, zone.FailedArea, 2.0);
        Assert.Equal(5, zone.FailedDepth, 0.03);
    }

    [Fact]
    public void Rock_that_fails_before_any_mining_is_marked_as_unbounded()
    {
        var opening = Solve(Shapes.Ellipse(5, 5, 24), elements: 24);
        var section = new RockSection(opening, new MohrCoulomb(cohesion: 1, friction: 0, tensile: 0));

        Assert.True(section.Measure(cellsRoundWall: 24).Unbounded);
    }

    [Fact]
    public void The_coarse_search_used_for_stopes_agrees_with_a_full_scan_that_has_more_elements() =>
        Gen.Select(Gen.Double[4, 10], Gen.Double[0, 3], Gen.Double[-5, 5], Gen.Double[25, 60])
            .ForAll(AssertSearchAgreesWithScan, cases: 8);

    [Fact]
    public void Coarse_elements_cause_no_false_tension_behind_a_wall_in_compression()
    {
        Point2[] rectangle = [new Point2(-8, -12), new Point2(8, -12), new Point2(8, 12), new Point2(-8, 12)];
        var section = new RockSection(Solve(rectangle, elements: 64), RockWithGsi(30));

        var zone = section.Measure(cellsRoundWall: 120);

        Assert.InRange(zone.TensionArea, 0, 0.01 * zone.FailedArea);
    }

    [Fact]
    public void The_pictures_contour_encloses_the_failed_rock_and_its_title_is_escaped()
    {
        var zone = Circle.Measure(cellsRoundWall: 60);
        var picture = SectionPicture.Of(Circle, zone, cells: 60);

        var contour = Assert.Single(picture.TraceContours(1));
        Assert.Equal(Math.PI * 100, Math.Abs(Outline.Area(contour)), 6.0);
        Assert.Empty(picture.TraceContours(0));

        var svg = XElement.Parse(SectionSvg.Draw([("<b> & co", new SectionStability(zone, picture))]));
        Assert.Contains(svg.Descendants(), element => element.Value == "<b> & co");
    }

    /// <param name="waist">How far each wall comes in at mid-height.</param>
    /// <param name="roofShift">How far the roof lies to the right of the middle, and the floor to the left.</param>
    private static void AssertSearchAgreesWithScan(double halfWidth, double waist, double roofShift, double gsi)
    {
        Point2[] outline =
        [
            new Point2(-halfWidth - roofShift, -12),
            new Point2(halfWidth - roofShift, -12),
            new Point2(halfWidth - waist, 0),
            new Point2(halfWidth + roofShift, 12),
            new Point2(roofShift - halfWidth, 12),
            new Point2(waist - halfWidth, 0),
        ];
        var rock = RockWithGsi(gsi);
        var failed = ScanForFailedRock(Solve(outline, elements: 100), rock);
        var failedArea = failed.Count * ScanCell * ScanCell;
        var tensionArea = failed.Count(sample => rock.FailsInTension(sample.Stress)) * ScanCell * ScanCell;
        var failedDepth = failed.Max(sample => sample.OffsetFromWall.Length);

        var zone = new RockSection(Solve(outline, elements: 64), rock).Measure(cellsRoundWall: 120);

        Assert.Equal(failedArea, zone.FailedArea, 2 + 0.03 * zone.FailedArea);
        Assert.Equal(tensionArea, zone.TensionArea, 3 + 0.05 * zone.TensionArea);
        Assert.Equal(failedDepth, zone.FailedDepth, 0.3);
    }

    /// <summary>Samples every cell of a 48 m square, with each row shifted by a different part of a cell.</summary>
    private static List<StressSample> ScanForFailedRock(Opening opening, Criterion rock)
    {
        const int CellsAcross = 160;
        var failed = new List<StressSample>();
        for (var row = 0; row < CellsAcross; row++)
        {
            var shift = 0.618 * row % 1;
            for (var column = 0; column < CellsAcross; column++)
            {
                var sample = opening.At(new Point2(column - 79.3 + shift, row - 79.5) * ScanCell);
                if (sample.InRock && rock.StrengthFactor(sample.Stress) < 1)
                    failed.Add(sample);
            }
        }
        return failed;
    }

    private static Opening Solve(Point2[] outline, int elements) =>
        new(outline, PaperCase.Stress, PaperCase.Poisson, elements);

    private static HoekBrown RockWithGsi(double gsi) => new(intactStrength: 100, gsi, mi: 25, disturbance: 0);
}
