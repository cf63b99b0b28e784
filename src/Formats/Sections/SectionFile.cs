using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Sections;

/// <summary>The problem that <c>stopegrid section</c> solves, read and checked.</summary>
/// <param name="Origin">
/// The middle of the outline in the file's coordinates. The outline, the field and the points are measured from it.
/// </param>
internal sealed record SectionFile(
    Point2 Origin,
    Point2[] Shape,
    FarField Field,
    double Poisson,
    Criterion Criterion,
    int Elements,
    Point2[] Points
)
{
    /// <summary>A file may name its format, and need not.</summary>
    public const string Format = "stopegrid-section/1";

    private const int MaxCharacters = 16_000_000;
    private const int MaxCorners = 10_000;
    private const int MaxPoints = 100_000;

    /// <summary>
    /// The least area of an outline over the square of its perimeter: a slot about 250 times as long as it is wide.
    /// </summary>
    private const double Thinnest = 1e-3;

    private static readonly string[] Constant = ["horizontal", "vertical", "out_of_plane"];
    private static readonly string[] Growing =
    [
        "surface_elevation",
        "unit_weight",
        "horizontal_ratio",
        "out_of_plane_ratio",
    ];
    private static readonly RockProperty[] Strengths =
    [
        .. Enum.GetValues<CriterionKind>().SelectMany(Criterion.PropertiesOf),
    ];

    private static readonly Key Keys = Key.Table(
        "",
        Key.Choice("format", Format),
        Key.Points("outline", "m"),
        Key.Table(
            "stress",
            [
                .. Constant.Select(name => Key.Number(name, "MPa").From(-1000).To(1000)),
                Key.Number("surface_elevation", "m"),
                RockTable.UnitWeight,
                Key.Number("horizontal_ratio").From(0).To(10),
                Key.Number("out_of_plane_ratio").From(0).To(10),
            ]
        ),
        RockTable.Poisson,
        Key.Table(
            "criterion",
            [RockTable.CriterionKey("kind"), .. Strengths.Select(property => RockTable.KeyOf(property, KeyKind.Number))]
        ),
        Key.Integer("elements").From(8).To(400).Or(200),
        Key.Points("points", "m")
    );

    /// <exception cref="InputException">The file is at fault.</exception>
    public static SectionFile Read(string path)
    {
        var settings = JsonText.Parse(InputFile.ReadText(path, MaxCharacters), path);
        foreach (var (name, most) in ((string, int)[])[("outline", MaxCorners), ("points", MaxPoints)])
            CheckPairs(settings.Table!.GetValueOrDefault(name), name, most);
        var root = Section.Of(settings, Keys);
        var outline = ReadOutline(root);
        var origin = Outline.Extent(outline).Centre.Plan;
        var points = root.Points("points");
        var onWall = 1e-3 * Math.Sqrt(Math.Abs(Outline.Area(outline)));
        if (
            Array.FindIndex(points, point =>
                Outline.Contains(outline, point) && Outline.Distance(outline, point) > onWall
            )
            is >= 0
                and var inside
        )
        {
            throw root.Error(
                "points",
                $"has {Show(points[inside])}, point {inside + 1}, inside the opening, where there is no rock. Move it or remove it."
            );
        }
        return new SectionFile(
            origin,
            [.. outline.Select(point => point - origin)],
            ReadStress(root.Table("stress"), origin.Y, outline.Concat(points).Max(point => point.Y)),
            root.Number("poisson"),
            ReadCriterion(root.Table("criterion")),
            root.Integer("elements"),
            [.. points.Select(point => point - origin)]
        );
    }

    private static void CheckPairs(Setting? list, string name, int most)
    {
        if (list?.Items.FirstOrDefault(item => item.List is not [{ Value: double }, { Value: double }]) is { } odd)
        {
            throw new InputException(
                $"{odd.Place}: {name} must be a list of [x, y] pairs of numbers, none in quotes or null, such as [[0, 0], [12, 0], [12, 25]]."
            );
        }
        if (list?.Items.Count > most)
        {
            throw new InputException(
                $"{list.Place}: {name} has more than {Count(most, "point")}, which is the limit. Give fewer."
            );
        }
    }

    /// <summary>
    /// A point that repeats the one before it is dropped, and so is a last point that repeats the first.
    /// </summary>
    private static Point2[] ReadOutline(Section root)
    {
        var given = root.Points("outline");
        var same = given.Length > 0 ? 1e-8 * Outline.Extent(given).Size.Length : 0;
        Point2[] outline = [.. given.Where((point, n) => (point - given[(n + 1) % given.Length]).Length > same)];
        if (outline.Length < 3)
        {
            throw root.Error(
                "outline",
                "needs three different points at least. List the opening's corners in order, as [x, y]."
            );
        }
        string Side(int n) => $"{Show(outline[n])} to {Show(outline[(n + 1) % outline.Length])}";
        if (Outline.FindCrossing(outline) is var (first, second))
        {
            throw root.Error(
                "outline",
                $"crosses itself: the side from {Side(first)} meets the side from {Side(second)}. "
                    + "List the corners in order round one opening."
            );
        }
        if (
            Math.Abs(Outline.Area(outline)) < Thinnest * Math.Pow(Outline.Perimeter(outline), 2)
            || Outline.Perimeter(outline) < 1e-3
        )
        {
            throw root.Error(
                "outline",
                "is too thin or too small to solve. Keep it over a millimetre round, and under 250 times as long as it is wide."
            );
        }
        return outline;
    }

    private static FarField ReadStress(Section stress, double middle, double highest)
    {
        if (!Growing.Any(stress.Has))
        {
            return new FarField(
                Required(stress, Constant[0]),
                Required(stress, Constant[1]),
                Required(stress, Constant[2])
            );
        }
        if (Constant.FirstOrDefault(stress.Has) is { } mixed)
        {
            throw stress.Error(
                mixed,
                $"is a constant stress, beside keys of one that grows with depth. Give either {List(Constant)}; or {List(Growing)}."
            );
        }
        var surface = Required(stress, "surface_elevation");
        if (surface < highest)
        {
            throw stress.Error(
                "surface_elevation",
                $"is under the outline or a point, which reach y = {Figure(highest)}. Give the y of the ground above them."
            );
        }
        var vertical = stress.Number("unit_weight") * (surface - middle);
        return new FarField(
            vertical * Required(stress, "horizontal_ratio"),
            vertical,
            vertical * Required(stress, "out_of_plane_ratio")
        )
        {
            Depth = surface - middle,
        };
    }

    private static Criterion ReadCriterion(Section criterion)
    {
        if (!criterion.Has("kind"))
        {
            throw criterion.Error(
                "kind",
                "is missing. Give \"mohr-coulomb\" or \"hoek-brown\", with the rock's strength."
            );
        }
        var kind = criterion.Choice<CriterionKind>("kind");
        if (
            Strengths
                .Except(Criterion.PropertiesOf(kind))
                .Select(property => PropertyRange.Of(property).Name)
                .FirstOrDefault(criterion.Has) is
            { } stray
        )
        {
            throw criterion.Error(stray, $"is not part of {EnumWords.Of(kind)}. Remove it, or change the kind.");
        }
        RockTable.CheckMohrCoulomb(criterion);
        return Criterion.Of(kind, property =>
            Required(criterion, PropertyRange.Of(property).Name, PropertyRange.Of(property).Usual)
        );
    }

    private static double Required(Section table, string name, double? usual = null) =>
        table.FindNumber(name)
        ?? usual
        ?? throw table.Error(name, "is missing. Add it as a number; \"stopegrid section --help\" has an example.");

    private static string Show(Point2 point) => $"[{Figure(point.X)}, {Figure(point.Y)}]";
}
