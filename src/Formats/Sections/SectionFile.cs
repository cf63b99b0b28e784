using StopeGrid.Formats.Projects;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Sections;

/// <summary>The input file of <c>stopegrid section</c>, read and checked.</summary>
/// <param name="Origin">
/// The centre of the outline, in the file's coordinates. The corners, the far field and the points are relative to it.
/// </param>
/// <param name="Shape">The corners of the opening.</param>
/// <param name="Elements">About how many boundary elements to use.</param>
/// <param name="Points">Where to report the stress.</param>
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
    /// <summary>The value of the optional key "format".</summary>
    public const string Format = "stopegrid-section/1";

    // These three limits bound the time and the memory that one file can take.
    private const int MaxCharacters = 16_000_000;
    private const int MaxCorners = 10_000;
    private const int MaxPoints = 100_000;

    /// <summary>
    /// The minimum ratio of an outline's area to the square of its perimeter. It is that of a slot about 250 times as
    /// long as it is wide.
    /// </summary>
    private const double MinCompactness = 1e-3;

    /// <summary>The minimum perimeter of an outline, in metres.</summary>
    private const double MinPerimeter = 1e-3;

    /// <summary>Successive corners are the same if they are within this fraction of the outline's diagonal.</summary>
    private const double DuplicateTolerance = 1e-8;

    /// <summary>
    /// A point inside the opening counts as on the wall if it is within this fraction of the square root of the
    /// opening's area. This allows for coordinates that were rounded.
    /// </summary>
    private const double WallTolerance = 1e-3;

    private static readonly string[] ConstantStressKeys = ["horizontal", "vertical", "out_of_plane"];

    /// <summary>The keys of a stress that grows with depth.</summary>
    private static readonly string[] GravityStressKeys =
    [
        "surface_elevation",
        "unit_weight",
        "horizontal_ratio",
        "out_of_plane_ratio",
    ];

    /// <summary>The properties of every kind of criterion.</summary>
    private static readonly RockProperty[] StrengthProperties =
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
                .. ConstantStressKeys.Select(name => Key.Number(name, "MPa").From(-1000).To(1000)),
                Key.Number("surface_elevation", "m"),
                RockTable.UnitWeight,
                Key.Number("horizontal_ratio").From(0).To(10),
                Key.Number("out_of_plane_ratio").From(0).To(10),
            ]
        ),
        RockTable.Poisson,
        Key.Table(
            "criterion",
            [
                RockTable.CriterionKey("kind"),
                .. StrengthProperties.Select(property => RockTable.KeyOf(property, KeyKind.Number)),
            ]
        ),
        Key.Integer("elements").From(8).To(400).Or(200),
        Key.Points("points", "m")
    );

    /// <exception cref="InputException">The file cannot be read or is invalid.</exception>
    public static SectionFile Read(string path)
    {
        var settings = JsonText.Parse(InputFile.ReadText(path, MaxCharacters), path);
        CheckPointList(settings, "outline", MaxCorners);
        CheckPointList(settings, "points", MaxPoints);

        var root = Section.Of(settings, Keys);
        var outline = ReadOutline(root);
        var points = ReadPoints(root, outline);
        var origin = Outline.Extent(outline).Centre.Plan;
        var maxY = outline.Concat(points).Max(point => point.Y);
        return new SectionFile(
            origin,
            [.. outline.Select(point => point - origin)],
            ReadStress(root.Table("stress"), origin.Y, maxY),
            root.Number("poisson"),
            ReadCriterion(root.Table("criterion")),
            root.Integer("elements"),
            [.. points.Select(point => point - origin)]
        );
    }

    /// <summary>Checks that a key, if it is given, is a list of [x, y] pairs that is not too long.</summary>
    private static void CheckPointList(Setting root, string name, int maxCount)
    {
        if (!root.Table!.TryGetValue(name, out var list))
            return;

        var invalid = list.Items.FirstOrDefault(item => item.List is not [{ Value: double }, { Value: double }]);
        if (invalid is not null)
        {
            throw new InputException(
                $"{invalid.Place}: {name} must be a list of [x, y] pairs of numbers, none in quotes or null, "
                    + "such as [[0, 0], [12, 0], [12, 25]]."
            );
        }
        if (list.Items.Count > maxCount)
        {
            throw new InputException(
                $"{list.Place}: {name} has more than {Count(maxCount, "point")}, which is the limit. Give fewer."
            );
        }
    }

    private static Point2[] ReadOutline(Section root)
    {
        var outline = RemoveDuplicateCorners(root.Points("outline"));
        if (outline.Length < 3)
        {
            throw root.Error(
                "outline",
                "needs three different points at least. List the opening's corners in order, as [x, y]."
            );
        }

        if (Outline.FindCrossing(outline) is { } crossing)
        {
            throw root.Error(
                "outline",
                $"crosses itself: the side from {FormatSide(outline, crossing.First)} "
                    + $"meets the side from {FormatSide(outline, crossing.Second)}. "
                    + "List the corners in order round one opening."
            );
        }

        var area = Math.Abs(Outline.Area(outline));
        var perimeter = Outline.Perimeter(outline);
        if (area < MinCompactness * Math.Pow(perimeter, 2) || perimeter < MinPerimeter)
        {
            throw root.Error(
                "outline",
                "is too thin or too small to solve. "
                    + "Keep it over a millimetre round, and under 250 times as long as it is wide."
            );
        }
        return outline;
    }

    /// <summary>Drops each corner that the next one repeats. The first corner counts as next after the last.</summary>
    private static Point2[] RemoveDuplicateCorners(Point2[] corners)
    {
        if (corners.Length == 0)
            return corners;
        var tolerance = DuplicateTolerance * Outline.Extent(corners).Size.Length;
        return [.. corners.Where((corner, n) => (corner - corners[(n + 1) % corners.Length]).Length > tolerance)];
    }

    /// <summary>Reads the points at which to report the stress. Each must be in the rock or on the wall.</summary>
    private static Point2[] ReadPoints(Section root, Point2[] outline)
    {
        var points = root.Points("points");
        var tolerance = WallTolerance * Math.Sqrt(Math.Abs(Outline.Area(outline)));
        foreach (var (index, point) in points.Index())
        {
            if (Outline.Contains(outline, point) && Outline.Distance(outline, point) > tolerance)
            {
                throw root.Error(
                    "points",
                    $"has {FormatPoint(point)}, point {index + 1}, inside the opening, where there is no rock. "
                        + "Move it or remove it."
                );
            }
        }
        return points;
    }

    /// <param name="originY">The y at which the far field is taken.</param>
    /// <param name="maxY">The highest y of the outline and the points.</param>
    private static FarField ReadStress(Section stress, double originY, double maxY)
    {
        if (GravityStressKeys.Any(stress.Has))
            return ReadGravityStress(stress, originY, maxY);
        return new FarField(
            ReadNumber(stress, "horizontal"),
            ReadNumber(stress, "vertical"),
            ReadNumber(stress, "out_of_plane")
        );
    }

    private static FarField ReadGravityStress(Section stress, double originY, double maxY)
    {
        if (ConstantStressKeys.FirstOrDefault(stress.Has) is { } constantKey)
        {
            throw stress.Error(
                constantKey,
                "is a constant stress, beside keys of one that grows with depth. "
                    + $"Give either {List(ConstantStressKeys)}; or {List(GravityStressKeys)}."
            );
        }

        var surface = ReadNumber(stress, "surface_elevation");
        if (surface < maxY)
        {
            throw stress.Error(
                "surface_elevation",
                $"is under the outline or a point, which reach y = {Figure(maxY)}. Give the y of the ground above them."
            );
        }

        var depth = surface - originY;
        var vertical = stress.Number("unit_weight") * depth;
        var horizontal = vertical * ReadNumber(stress, "horizontal_ratio");
        var outOfPlane = vertical * ReadNumber(stress, "out_of_plane_ratio");
        return new FarField(horizontal, vertical, outOfPlane) { Depth = depth };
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
        foreach (var property in StrengthProperties.Except(Criterion.PropertiesOf(kind)))
        {
            var name = PropertyRange.Of(property).Name;
            if (criterion.Has(name))
                throw criterion.Error(name, $"is not part of {EnumWords.Of(kind)}. Remove it, or change the kind.");
        }

        RockTable.CheckMohrCoulomb(criterion);
        return Criterion.Of(kind, property => ReadProperty(criterion, property));
    }

    private static double ReadProperty(Section criterion, RockProperty property)
    {
        var range = PropertyRange.Of(property);
        return ReadNumber(criterion, range.Name, range.Default);
    }

    /// <summary>Reads a number, which is required unless it has a default.</summary>
    private static double ReadNumber(Section table, string name, double? defaultValue = null)
    {
        var number = table.FindNumber(name) ?? defaultValue;
        if (number is null)
            throw table.Error(name, "is missing. Add it as a number; \"stopegrid section --help\" has an example.");
        return number.Value;
    }

    private static string FormatSide(Point2[] outline, int side) =>
        $"{FormatPoint(outline[side])} to {FormatPoint(outline[(side + 1) % outline.Length])}";

    private static string FormatPoint(Point2 point) => $"[{Figure(point.X)}, {Figure(point.Y)}]";
}
