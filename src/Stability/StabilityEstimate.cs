using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability;

/// <summary>
/// A quick estimate of how large a stope can be, for use in a search. The stope is taken to be a prism along its raise,
/// and its walls and stresses are those of the box round that prism. An estimate takes microseconds, where a
/// <see cref="StopeAnalysis"/> takes milliseconds. A limit whose rock properties are unknown is assumed to be met.
/// </summary>
internal sealed class StabilityEstimate
{
    /// <summary>
    /// The failed depth is estimated for a stope that extends no further than this fraction of the radius. Pillars and
    /// shaping trim a round stope to flat sides. The failed depth follows the span between those sides, and the corners
    /// beyond them add nothing to it.
    /// </summary>
    public const double FlatSideFraction = 0.91;

    /// <summary>The search multiplies the radius by this until the stope is stable.</summary>
    private const double ShrinkFactor = 0.75;

    /// <summary>Bisection stops when an unstable radius is within this ratio of a stable one.</summary>
    private const double BisectionRatio = 1.02;

    private readonly GroundRules _rules;
    private readonly RockMass _rock;
    private readonly Raise _raise;
    private readonly Point3 _middle;
    private readonly Point2[] _rays;
    private readonly double[] _radii;
    private readonly Point2 _strike;

    /// <param name="rays">Unit vectors in plan, evenly spaced and anticlockwise.</param>
    /// <param name="radii">How far the stope would extend along each ray, if stability did not limit it.</param>
    public StabilityEstimate(GroundRules rules, RockMass rock, Raise raise, Point2[] rays, double[] radii)
    {
        _rules = rules;
        _rock = rock;
        _raise = raise;
        _middle = raise.Middle;
        _rays = rays;
        _radii = radii;
        _strike = rules.Strike is { } azimuth ? StopeFaces.Bearing(azimuth) : FindLongAxis();
    }

    /// <summary>
    /// About the largest radius in a range at which the stope, cut off at that radius, is within the limits. The result
    /// is 0 if no such radius is found.
    /// </summary>
    public double FindStableRadius(double min, double max)
    {
        // The failed depth does not always fall with the radius, so the search steps down before it bisects.
        var stable = max;
        var unstable = max;
        while (!IsStable(stable))
        {
            if (stable <= min)
                return 0;
            unstable = stable;
            stable = Math.Max(min, ShrinkFactor * stable);
        }

        while (unstable > BisectionRatio * stable)
        {
            var middle = (stable + unstable) / 2;
            if (IsStable(middle))
                stable = middle;
            else
                unstable = middle;
        }
        return stable;
    }

    /// <summary>The principal axis of the stope in plan, from its second moments of area about the raise.</summary>
    private Point2 FindLongAxis()
    {
        // These are proportional to the cosine and the sine of twice the axis's angle.
        var cosine = 0.0;
        var sine = 0.0;
        for (var n = 0; n < _rays.Length; n++)
        {
            var weighted = _rays[n] * (_radii[n] * _radii[n]);
            cosine = cosine + weighted.X * weighted.X - weighted.Y * weighted.Y;
            sine += 2 * weighted.X * weighted.Y;
        }
        return Point2.FromAngle(Math.Atan2(sine, cosine) / 2);
    }

    private bool IsStable(double radius)
    {
        var acrossStrike = StopeFaces.AcrossStrike(_strike);
        var area = 0.0;
        var perimeter = 0.0;
        var across = default(Interval);
        var along = default(Interval);
        var previous = _rays[^1] * Math.Min(radius, _radii[^1]);
        for (var n = 0; n < _rays.Length; n++)
        {
            var corner = _rays[n] * Math.Min(radius, _radii[n]);
            area += previous.Cross(corner) / 2;
            perimeter += (corner - previous).Length;
            across = across.Including(corner.Dot(acrossStrike));
            along = along.Including(corner.Dot(_strike));
            previous = corner;
        }

        var roof = Face.Roof(area / perimeter);
        return IsSectionStable(CutSection(acrossStrike, across, radius), roof, wallLength: along.Length)
            && IsSectionStable(CutSection(_strike, along, radius), roof, wallLength: across.Length);
    }

    private BoxSection CutSection(Point2 heading, Interval walls, double radius)
    {
        var maxFlatSide = FlatSideFraction * radius;
        var trimmedSpan = Math.Min(walls.Max, maxFlatSide) + Math.Min(-walls.Min, maxFlatSide);
        var field = _rules.Stress is { } stress
            ? stress.ResolveOnto(heading, _strike, stress.DepthOf(_middle.Z, _raise.Height))
            : default;
        return new BoxSection(heading, walls, trimmedSpan, heading.Dot(_raise.Lean), field);
    }

    /// <summary>Checks the roof and the two walls that a section cuts.</summary>
    /// <param name="wallLength">The length of those walls in plan.</param>
    private bool IsSectionStable(in BoxSection section, Face roof, double wallLength) =>
        IsFaceStable(section, roof, _raise.Top)
        && IsWallStable(section, section.Walls.Max, wallLength)
        && IsWallStable(section, section.Walls.Min, wallLength);

    /// <param name="offset">The signed distance from the raise to the wall, along the section.</param>
    private bool IsWallStable(in BoxSection section, double offset, double length)
    {
        var height = _raise.Height;
        var dipLengthPerHeight = Math.Sqrt(1 + section.Lean * section.Lean);
        var area = length * height * dipLengthPerHeight;
        var perimeter = 2 * (length + height * dipLengthPerHeight);
        var normal = section.Heading.AtElevation(-section.Lean) * (Math.Sign(offset) / dipLengthPerHeight);

        // The estimate treats all four walls alike, so any kind of wall will do.
        var wall = new Face(FaceKind.Hangingwall, normal, area / perimeter);
        return IsFaceStable(section, wall, _middle + (section.Heading * offset).AtElevation(0));
    }

    /// <param name="centre">The middle of the face, which is the only place where its rock is read.</param>
    private bool IsFaceStable(in BoxSection section, Face face, Point3 centre)
    {
        var blocks = _rock.FindBlocks(centre, face.Normal);
        if (face.HydraulicRadius > EstimateAllowedRadius(section, face, blocks))
            return false;
        return !ExceedsFailedDepth(section, face, blocks);
    }

    /// <summary>The limit on a face's hydraulic radius; NaN, which no radius exceeds, if none is known.</summary>
    private double EstimateAllowedRadius(in BoxSection section, Face face, FaceBlocks blocks)
    {
        if (_rules.Has(face.MaxRadiusProperty) || !_rules.HasGraph)
            return _rock.ValueAt(face.MaxRadiusProperty, blocks);

        var qPrime = _rules.QPrimeFrom(PropertiesAt(blocks));
        var intactStrength = _rock.ValueAt(RockProperty.IntactStrength, blocks);
        if (double.IsNaN(qPrime) || double.IsNaN(intactStrength))
            return double.NaN;

        var rating = _rules.RateFace(face, qPrime, intactStrength, EstimateInducedStress(section, face));
        return _rules.AllowedRadius(rating);
    }

    /// <summary>The maximum principal stress at the middle of a face, taken as one side of a rectangle.</summary>
    private double EstimateInducedStress(in BoxSection section, Face face)
    {
        var field = section.Field;
        var parallelStress = face.IsRoof ? field.Horizontal : field.Vertical;
        var normalStress = face.IsRoof ? field.Vertical : field.Horizontal;

        // The opening's size normal to the face, over its size along the face.
        var aspectRatio = face.IsRoof ? _raise.Height / section.Walls.Length : section.Walls.Length / _raise.Height;

        // The three numbers are an empirical fit to the elastic stress round a rectangle.
        var tangential = parallelStress * (1 + 0.47 * Math.Pow(aspectRatio, 0.85)) - 0.8 * normalStress;
        var outOfPlane = field.OutOfPlane + _rules.Poisson * (tangential - parallelStress - normalStress);
        return Math.Max(tangential, outOfPlane);
    }

    /// <summary>True if the rock fails at the allowed depth behind a face.</summary>
    private bool ExceedsFailedDepth(in BoxSection section, Face face, FaceBlocks blocks)
    {
        var maxDepth = _rock.ValueAt(RockProperty.MaxFailedDepth, blocks);
        if (maxDepth is not > 0)
            return false;

        var height = _raise.Height;
        var table = PrismStressTable.Nearest(section.TrimmedSpan / height, section.Lean);
        var criterion = Criterion.Of(_rules.Criterion!.Value, PropertiesAt(blocks));
        return table.FailsAt(face.IsRoof, maxDepth / height, criterion, section.Field, _rules.Poisson);
    }

    private Func<RockProperty, double> PropertiesAt(FaceBlocks blocks) => property => _rock.ValueAt(property, blocks);

    /// <summary>A range of signed distances from the raise, in metres.</summary>
    private readonly record struct Interval(double Min, double Max)
    {
        public double Length => Max - Min;

        public Interval Including(double value) => new(double.MinNative(Min, value), double.MaxNative(Max, value));
    }

    /// <summary>A vertical section of the box round the stope.</summary>
    /// <param name="Heading">The unit vector in plan along which the section runs.</param>
    /// <param name="Walls">Where the two walls lie along the heading.</param>
    /// <param name="TrimmedSpan">The span between the walls, limited by <see cref="FlatSideFraction"/>.</param>
    /// <param name="Lean">The walls' run along the heading, over their rise.</param>
    private readonly record struct BoxSection(
        Point2 Heading,
        Interval Walls,
        double TrimmedSpan,
        double Lean,
        FarField Field
    );
}
