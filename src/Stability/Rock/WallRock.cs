using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;

namespace StopeGrid.Stability.Rock;

/// <summary>
/// The rock just behind one stope's faces. Where nothing gives a value, the mean round the stope and its axis stands
/// in.
/// </summary>
internal sealed class WallRock
{
    /// <summary>Facets are split until no piece is longer than this, in metres.</summary>
    private const double SampleSpacing = 4;

    /// <summary>Along one side of a facet, however long it is.</summary>
    private const int MaxPieces = 64;

    private readonly GroundRules _rules;
    private readonly RockMass _rock;
    private readonly Point3 _place;
    private readonly List<(FaceBlocks Block, double Area, FaceKind? Face)> _samples = [];
    private readonly Dictionary<RockProperty, double> _means = [];

    public WallRock(GroundRules rules, RockMass rock, Raise axis, Mesh solid, Face[] faces)
    {
        _rules = rules;
        _rock = rock;
        _place = axis.Middle;
        if (!rock.Varies)
            return;
        var areas = new Dictionary<(FaceBlocks Block, FaceKind? Face), double>();
        void Add(Point3 point, Point3 normal, FaceKind? face, double area)
        {
            var key = (rock.At(point, normal), face);
            areas[key] = areas.GetValueOrDefault(key) + area;
        }

        for (var facet = 0; facet < solid.TriangleCount; facet++)
        {
            var (a, b, c) = solid.Triangle(facet);
            var doubled = (b - a).Cross(c - a);
            if (doubled.Length < 1e-9)
                continue;
            var normal = doubled * (1 / doubled.Length);
            var face =
                Math.Abs(normal.Z) <= StopeFaces.RoofCosine
                    ? faces.Skip(1).MaxBy(wall => wall.Normal.Plan.Dot(normal.Plan))!.Kind
                : normal.Z > 0 ? FaceKind.Roof
                : (FaceKind?)null;
            var pieces = (int)
                Math.Min(
                    MaxPieces,
                    Math.Ceiling(Math.Max((b - a).Length, Math.Max((c - a).Length, (c - b).Length)) / SampleSpacing)
                );
            for (var piece = 0; piece < pieces * pieces; piece++)
            {
                // The centroids of the equal small triangles: those past the long diagonal fold back as the inverted
                // ones.
                var u = piece % pieces + 1.0 / 3;
                var v = piece / pieces + 1.0 / 3;
                (u, v) = u + v > pieces ? (pieces - u, pieces - v) : (u, v);
                Add(
                    a + (b - a) * (u / pieces) + (c - a) * (v / pieces),
                    normal,
                    face,
                    doubled.Length / (2 * pieces * pieces)
                );
            }
        }
        for (var metre = 0.5; metre < axis.Height; metre++)
            Add(axis.At(axis.Bottom.Z + metre).At(axis.Bottom.Z + metre), default, null, 1);
        _samples.AddRange(areas.Select(sample => (sample.Key.Block, sample.Value, sample.Key.Face)));
    }

    /// <summary>Q′, however the rules give it.</summary>
    public static double Quality(GroundRules rules, Func<RockProperty, double> rock) =>
        rules.Has(RockProperty.QPrime)
            ? rock(RockProperty.QPrime)
            : StabilityGraph.Quality(
                rock(RockProperty.Rqd),
                rock(RockProperty.Jn),
                rock(RockProperty.Jr),
                rock(RockProperty.Ja)
            );

    /// <summary>The failure criterion behind a point of the wall.</summary>
    public Criterion CriterionBehind(Point3 wall, Point3 normal)
    {
        var block = _rock.At(wall, normal);
        return Criterion.Of(_rules.Criterion!.Value, property => Value(property, block));
    }

    /// <summary>A face's Q′: the geometric mean, since the scale is logarithmic.</summary>
    public double Quality(FaceKind face) =>
        _rock.Varies
            ? Math.Exp(Mean(face, block => Math.Log(Quality(_rules, property => Value(property, block)))))
            : Quality(_rules, p => Value(p, default));

    /// <summary>The mean by area over a face, or over the whole stope for null.</summary>
    public double Mean(FaceKind? face, RockProperty property) =>
        _rules.Properties[property].Column is null
            ? Value(property, default)
            : Mean(face, block => Value(property, block));

    private static double Mean(
        List<(FaceBlocks Block, double Area, FaceKind? Face)> samples,
        Func<FaceBlocks, double> value
    ) => samples.Sum(sample => sample.Area * value(sample.Block)) / samples.Sum(sample => sample.Area);

    private double Mean(FaceKind? face, Func<FaceBlocks, double> value) =>
        Mean(
            _samples.FindAll(sample => face is not null && sample.Face == face) is [_, ..] own ? own : _samples,
            value
        );

    private double Value(RockProperty property, FaceBlocks block)
    {
        if (
            _rock.Value(property, block) is var value
            && (!double.IsNaN(value) || _means.TryGetValue(property, out value))
        )
        {
            return value;
        }
        return _means[property] = _samples.FindAll(sample => !double.IsNaN(_rock.Value(property, sample.Block)))
            is [_, ..] known
            ? Mean(known, other => _rock.Value(property, other))
            : throw _rock.Unknown(property, _place);
    }
}
