using StopeGrid.Fixtures;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Tests;

/// <summary>Openings, stopes and rock for the tests.</summary>
internal static class Shapes
{
    public static readonly FarField PaperStress = new(17.55, 11.7, 14.04);

    /// <summary>The paper's stress and its poor rock, with a Q′ of 10.</summary>
    public static readonly GroundRules Rules = new GroundRules
    {
        Stress = new InSituStress() { Depth = 450 },
        Criterion = CriterionKind.HoekBrown,
    }
        .With(RockProperty.IntactStrength, 100)
        .With(RockProperty.Gsi, 30)
        .With(RockProperty.Mi, 25)
        .With(RockProperty.Disturbance, 0)
        .With(RockProperty.QPrime, 10);

    public static GroundRules With(
        this GroundRules rules,
        RockProperty property,
        double number,
        string? column = null
    ) =>
        rules with
        {
            Properties = new Dictionary<RockProperty, NumberOrColumn>(rules.Properties)
            {
                [property] = new NumberOrColumn(number, column),
            },
        };

    public static Point2[] Ellipse(double a, double b, int corners) =>
        [
            .. Enumerable
                .Range(0, corners)
                .Select(n => new Point2(a * double.CosPi(2.0 * n / corners), b * double.SinPi(2.0 * n / corners))),
        ];

    /// <summary>
    /// A box 25 m high, long to the east before it is turned anticlockwise, and leaning north by a run over rise.
    /// </summary>
    public static (Raise Raise, Mesh Solid) Box(double length, double width, double turn = 0, double lean = 0)
    {
        var east = Point2.Heading(double.DegreesToRadians(turn));
        Point3 Place(Point3 p) =>
            Deposits.Origin
            + new Point3(50, 20, 10)
            + (east * p.X + new Point2(-east.Y, east.X) * (p.Y + lean * p.Z)).At(p.Z);
        var box = Mesh.Box(new Bounds(new Point3(-length / 2, -width / 2, 0), new Point3(length / 2, width / 2, 25)));
        return (
            new Raise(Place(default), Place(new Point3(0, 0, 25))),
            box with
            {
                Vertices = Array.ConvertAll(box.Vertices, Place),
            }
        );
    }

    /// <summary>A stope of 64 sectors and 11 rings of vertices, as the planner builds them.</summary>
    public static (Raise Raise, Mesh Solid) Turned(Func<double, double, double> reachByAngleAndHeight)
    {
        const int Sectors = 64;
        const int Rings = 11;
        const int Floor = Sectors * Rings;
        var raise = Box(1, 1).Raise;
        var wall =
            from ring in Enumerable.Range(0, Rings)
            from angle in Enumerable.Range(0, Sectors).Select(sector => Math.Tau * sector / Sectors)
            select raise.Bottom + (Point2.Heading(angle) * reachByAngleAndHeight(angle, 2.5 * ring)).At(2.5 * ring);
        var corners = Enumerable
            .Range(0, Floor)
            .SelectMany(here =>
            {
                var next = here - here % Sectors + (here + 1) % Sectors;
                int[] above =
                    here < Floor - Sectors
                        ? [here, next, next + Sectors, here, next + Sectors, here + Sectors]
                        : [here, next, Floor + 1];
                return here < Sectors ? [.. above, next, here, Floor] : above;
            });
        return (raise, new Mesh([.. wall, raise.Bottom, raise.Top], [.. corners]));
    }
}
