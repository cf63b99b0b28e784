using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability;

/// <summary>
/// The rock just behind the faces of one stope, sampled over its surface and along its axis. Where a property has no
/// value, the mean of the samples that have one is used.
/// </summary>
internal sealed class WallRock
{
    /// <summary>A triangle is subdivided until no side is longer than this, in metres.</summary>
    private const double SampleSpacing = 4;

    /// <summary>A cap on the divisions of a triangle's side, which bounds the work for a very large solid.</summary>
    private const int MaxDivisions = 64;

    /// <summary>A triangle whose doubled area in m² is under this has no reliable normal, and is skipped.</summary>
    private const double MinDoubledArea = 1e-9;

    private readonly GroundRules _rules;
    private readonly RockMass _rock;
    private readonly Point3 _centre;

    /// <summary>Empty if no property is read from a column.</summary>
    private readonly List<Sample> _samples = [];

    /// <summary>A cache for <see cref="MeanOfKnownValues"/>.</summary>
    private readonly Dictionary<RockProperty, double> _knownMeans = [];

    /// <param name="faces">The stope's faces, in the order of <see cref="FaceKind"/>.</param>
    public WallRock(GroundRules rules, RockMass rock, Raise axis, Mesh solid, Face[] faces)
    {
        _rules = rules;
        _rock = rock;
        _centre = axis.Middle;
        if (rock.Varies)
            _samples = MergeSamples(SampleSurface(solid, faces).Concat(SampleAxis(axis)));
    }

    /// <summary>The failure criterion of the rock behind a point of the surface.</summary>
    /// <param name="normal">The unit vector into the rock.</param>
    public Criterion CriterionBehind(Point3 point, Point3 normal)
    {
        var blocks = _rock.FindBlocks(point, normal);
        return Criterion.Of(_rules.Criterion!.Value, property => ValueAt(property, blocks));
    }

    /// <summary>A face's Q′. It is the geometric mean by area, because the scale of Q′ is logarithmic.</summary>
    public double MeanQPrime(FaceKind face)
    {
        if (!_rock.Varies)
            return QPrimeAt(default);
        return Math.Exp(MeanByArea(SamplesOn(face), blocks => Math.Log(QPrimeAt(blocks))));
    }

    /// <summary>The mean of a property by area.</summary>
    /// <param name="face">The face to average over; null for the whole stope.</param>
    public double Mean(FaceKind? face, RockProperty property)
    {
        if (_rules.Properties[property].Column is null)
            return ValueAt(property, default);
        return MeanByArea(SamplesOn(face), blocks => ValueAt(property, blocks));
    }

    private static double MeanByArea(List<Sample> samples, Func<FaceBlocks, double> valueAt) =>
        samples.Sum(sample => sample.Area * valueAt(sample.Blocks)) / samples.Sum(sample => sample.Area);

    /// <summary>Combines the samples that have the same blocks and face, by adding their areas.</summary>
    private static List<Sample> MergeSamples(IEnumerable<Sample> samples)
    {
        var areas = new Dictionary<(FaceBlocks Blocks, FaceKind? Face), double>();
        foreach (var sample in samples)
        {
            var key = (sample.Blocks, sample.Face);
            areas[key] = areas.GetValueOrDefault(key) + sample.Area;
        }
        return [.. areas.Select(entry => new Sample(entry.Key.Blocks, entry.Key.Face, entry.Value))];
    }

    /// <summary>The face that a triangle with the given unit normal belongs to; null for the floor.</summary>
    private static FaceKind? FaceOf(Point3 normal, Face[] faces)
    {
        if (Math.Abs(normal.Z) > RoofPatches.MinDipCosine)
            return normal.Z > 0 ? FaceKind.Roof : null;

        var walls = faces.Where(face => !face.IsRoof);
        return walls.MaxBy(wall => wall.Normal.Plan.Dot(normal.Plan))!.Kind;
    }

    /// <summary>
    /// The centroid of one of the divisions² equal parts of a triangle, as fractions of the two sides from a corner.
    /// </summary>
    private static (double U, double V) CentroidOfPart(int part, int divisions)
    {
        var u = part % divisions + 1.0 / 3;
        var v = part / divisions + 1.0 / 3;

        // The points fill a parallelogram. Those beyond the triangle's third side are reflected back into it, where
        // they fall on the centroids of the inverted parts.
        if (u + v > divisions)
        {
            u = divisions - u;
            v = divisions - v;
        }
        return (u / divisions, v / divisions);
    }

    private IEnumerable<Sample> SampleSurface(Mesh solid, Face[] faces)
    {
        for (var triangle = 0; triangle < solid.TriangleCount; triangle++)
        {
            var (a, b, c) = solid.Triangle(triangle);
            var cross = (b - a).Cross(c - a);
            var doubledArea = cross.Length;
            if (doubledArea < MinDoubledArea)
                continue;

            var normal = cross * (1 / doubledArea);
            var face = FaceOf(normal, faces);
            var longestSide = Math.Max((b - a).Length, Math.Max((c - a).Length, (c - b).Length));
            var divisions = (int)Math.Min(MaxDivisions, Math.Ceiling(longestSide / SampleSpacing));
            var partArea = doubledArea / (2 * divisions * divisions);
            for (var part = 0; part < divisions * divisions; part++)
            {
                var (u, v) = CentroidOfPart(part, divisions);
                var point = a + (b - a) * u + (c - a) * v;
                yield return new Sample(_rock.FindBlocks(point, normal), face, partArea);
            }
        }
    }

    /// <summary>
    /// Samples the axis once a metre, each time with the weight of 1 m². This finds values for a stope whose surface
    /// lies wholly in unlisted rock.
    /// </summary>
    private IEnumerable<Sample> SampleAxis(Raise axis)
    {
        for (var height = 0.5; height < axis.Height; height++)
        {
            var elevation = axis.Bottom.Z + height;
            var point = axis.PlanPositionAt(elevation).AtElevation(elevation);
            yield return new Sample(_rock.FindBlocks(point, normal: default), Face: null, Area: 1);
        }
    }

    /// <summary>The samples on a face. For null, or for a face that has none, all of the samples.</summary>
    private List<Sample> SamplesOn(FaceKind? face)
    {
        if (face is null)
            return _samples;
        var onFace = _samples.FindAll(sample => sample.Face == face);
        return onFace.Count > 0 ? onFace : _samples;
    }

    private double QPrimeAt(FaceBlocks blocks) => _rules.QPrimeFrom(property => ValueAt(property, blocks));

    private double ValueAt(RockProperty property, FaceBlocks blocks)
    {
        var value = _rock.ValueAt(property, blocks);
        return double.IsNaN(value) ? MeanOfKnownValues(property) : value;
    }

    /// <summary>The mean of a property over those samples that have a value of it.</summary>
    private double MeanOfKnownValues(RockProperty property)
    {
        if (_knownMeans.TryGetValue(property, out var mean))
            return mean;

        var known = _samples.FindAll(sample => !double.IsNaN(_rock.ValueAt(property, sample.Blocks)));
        if (known.Count == 0)
            throw _rock.NoValuesError(property, _centre);
        mean = MeanByArea(known, blocks => _rock.ValueAt(property, blocks));
        _knownMeans[property] = mean;
        return mean;
    }

    /// <summary>A part of the stope's surface or axis, and the blocks that give its properties.</summary>
    /// <param name="Face">Null for the floor and the axis.</param>
    /// <param name="Area">The sample's weight in a mean, in m².</param>
    private readonly record struct Sample(FaceBlocks Blocks, FaceKind? Face, double Area);
}
