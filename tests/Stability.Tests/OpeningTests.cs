using System.Numerics;
using CsCheck;
using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

public class OpeningTests(ITestOutputHelper output)
{
    private const double Poisson = PaperCase.Poisson;

    private static readonly FarField Field = PaperCase.Stress;

    /// <summary>Evenly spaced angles round a circle, in radians.</summary>
    private static readonly double[] Angles = [.. Enumerable.Range(0, 144).Select(n => Math.Tau * n / 144)];

    [Fact]
    public void A_circle_matches_Kirsch_from_a_tenth_of_a_radius_outward_and_converges()
    {
        const double Radius = 5;

        double MaxError(int elements)
        {
            var opening = new Opening(Shapes.Ellipse(Radius, Radius, elements), Field, Poisson, elements);
            return OnRings(1.1, 1.2, 1.5, 2, 5)
                .Max(at =>
                {
                    var point = Point2.FromAngle(at.Angle) * (at.Distance * Radius);
                    return RelativeError(opening.At(point).Stress, ClosedForms.Kirsch(1 / at.Distance, at.Angle));
                });
        }

        AssertConverges(MaxError);
    }

    [Theory]
    [InlineData(6, 3)]
    [InlineData(3, 9)]
    [InlineData(10, 2)]
    public void An_ellipse_matches_Inglis_from_a_tenth_of_its_minor_semi_axis_outward_and_converges(double a, double b)
    {
        Point2 BehindWall((double Distance, double Angle) at)
        {
            var (sine, cosine) = Math.SinCos(at.Angle);
            var normal = new Point2(b * cosine, a * sine);
            return new Point2(a * cosine, b * sine) + normal * (at.Distance * Math.Min(a, b) / normal.Length);
        }

        Point2[] points = [.. OnRings(0.1, 0.2, 0.5, 1, 4).Select(BehindWall)];

        double MaxError(int elements)
        {
            var opening = new Opening(Shapes.Ellipse(a, b, elements), Field, Poisson, elements);
            return points.Max(point => RelativeError(opening.At(point).Stress, ClosedForms.Inglis(a, b, point)));
        }

        AssertConverges(MaxError);
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(0.4)]
    public void Under_gravity_the_wall_of_a_circle_has_the_hoop_stress_of_the_closed_form(double poisson)
    {
        const double UnitWeight = 0.026;
        const double Depth = 20;
        const double Radius = 10;
        const double Overburden = UnitWeight * Depth;
        var field = new FarField(Overburden, Overburden, Overburden) { Depth = Depth };
        var coarse = new Opening(Shapes.Ellipse(Radius, Radius, 80), field, poisson, elements: 80);
        var fine = new Opening(Shapes.Ellipse(Radius, Radius, 240), field, poisson, elements: 240);

        Assert.All(Enumerable.Range(0, 80), side =>
        {
            var height = Radius * coarse.Elements[side].Normal.Y;
            var expected = UnitWeight * (2 * Depth - height * (3 - 4 * poisson) / (2 - 2 * poisson));

            // On the wall, a polygon differs from its circle by a term in 1 / sides. Extrapolating from two polygons
            // removes that term.
            var extrapolated = (3 * fine.WallStress(3 * side + 1).Sigma1 - coarse.WallStress(side).Sigma1) / 2;
            Assert.Equal(expected, extrapolated, 0.002 * field.Vertical);
        });
    }

    [Fact]
    public void A_point_on_the_wall_has_the_hoop_stress_and_no_radial_stress()
    {
        const int Sides = 240;
        var opening = new Opening(Shapes.Ellipse(5, 5, Sides), Field, Poisson, Sides);

        // A polygon's corners concentrate stress, which leaves the middle of each side this fraction of a circle's.
        var midSideFraction = Math.Pow(2, -2.0 / Sides);
        Assert.All(Angles, angle =>
        {
            var stress = opening.At(Point2.FromAngle(angle) * 5).Stress;
            Assert.Equal(ClosedForms.Kirsch(1, angle).Sigma1 * midSideFraction, stress.Sigma1, 0.002 * Field.Vertical);
            Assert.Equal(0, stress.Sigma3, 0.001 * Field.Vertical);
        });
    }

    [Fact]
    public void The_stress_round_any_outline_converges_whatever_its_winding_and_position() =>
        Gen.Double[4, 12].Array[5, 12].ForAll(AssertIndependentOfWindingAndPosition, cases: 12);

    [Fact]
    public void The_series_for_a_distant_element_equals_the_logarithm() =>
        Gen.Select(Gen.Double[0.6, 30], Gen.Double[0, Math.Tau])
            .ForAll(
                (distance, angle) =>
                {
                    var element = new BoundaryElement(Middle: default, Tangent: new Point2(1, 0), Length: 1);
                    var point = Complex.FromPolarCoordinates(distance, angle);
                    var series = element.CauchyIntegral(point);
                    var logarithm = Complex.Log((point + 0.5) / (point - 0.5));
                    Assert.True((series - logarithm).Magnitude < 2e-7, $"The series gives {series}, not {logarithm}.");
                },
                cases: 100
            );

    /// <param name="radii">The distances from the origin of an outline's corners, at evenly spaced angles.</param>
    private static void AssertIndependentOfWindingAndPosition(double[] radii)
    {
        Point2[] outline = [.. radii.Select((radius, n) => Point2.FromAngle(Math.Tau * n / radii.Length) * radius)];
        var shift = new Point2(512_000, 0);
        Point2[] reversedAndShifted = [.. outline.Reverse().Select(point => point + shift)];
        var field = Field with { Depth = 100 };
        var coarse = new Opening(reversedAndShifted, field, Poisson, elements: 48);
        var fine = new Opening(outline, field, Poisson, elements: 130);

        Assert.All(OnRings(14, 20), at =>
        {
            var point = Point2.FromAngle(at.Angle) * at.Distance;
            Assert.InRange(RelativeError(coarse.At(point + shift).Stress, fine.At(point).Stress), 0, 0.03);
        });
        Assert.All(OnRings(2, 7, 10), at =>
        {
            var point = Point2.FromAngle(at.Angle + 0.01) * at.Distance;
            Assert.Equal(!Outline.Contains(outline, point), fine.At(point).InRock);
        });
    }

    /// <summary>Every one of <see cref="Angles"/> at each distance.</summary>
    private static IEnumerable<(double Distance, double Angle)> OnRings(params double[] distances) =>
        distances.SelectMany(distance => Angles.Select(angle => (distance, angle)));

    /// <summary>The maximum difference in any component, over the smallest far-field stress.</summary>
    private static double RelativeError(StressState a, StressState b)
    {
        var inPlane = Math.Abs(a.Mean - b.Mean) + (a.Deviator - b.Deviator).Magnitude;
        var outOfPlane = Math.Abs(a.OutOfPlane - b.OutOfPlane);
        return Math.Max(inPlane, outOfPlane) / Field.Vertical;
    }

    /// <summary>Asserts that doubling the elements more than halves the error, and that it ends within 1%.</summary>
    private void AssertConverges(Func<int, double> errorWithElements)
    {
        int[] elementCounts = [30, 60, 120, 240];
        double[] errors = [.. elementCounts.Select(errorWithElements)];
        output.WriteLine(string.Join("  ", errors.Select(error => $"{error:P3}")));
        Assert.All(errors.Zip(errors.Skip(1)), pair => Assert.True(pair.Second < pair.First / 2, $"{pair}"));
        Assert.InRange(errors[^1], 0, 0.01);
    }
}
