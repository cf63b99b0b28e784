using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability.Sketching;

/// <summary>
/// A stope as a search sees it: a prism along its raise, taken as a box for its walls and stresses. It estimates in
/// microseconds what <see cref="StopeStudy"/> settles in milliseconds. Where the rock is unknown, it assumes that the
/// stope stands.
/// </summary>
internal sealed class Sketch
{
    /// <summary>
    /// Failed depth is judged within this share of the radius. It follows the span between flat sides, to which pillars
    /// or the shaper trim a round plot, and the corners beyond add none.
    /// </summary>
    public const double FlatSides = 0.91;

    private readonly GroundRules _rules;
    private readonly RockMass _rock;
    private readonly Raise _raise;
    private readonly Point3 _middle;
    private readonly Point2[] _rays;
    private readonly double[] _reaches;
    private readonly Point2 _strike;

    /// <param name="rays">Unit vectors in plan, evenly spread, anticlockwise.</param>
    /// <param name="reaches">How far the ore would draw the stope along each ray.</param>
    public Sketch(GroundRules rules, RockMass rock, Raise raise, Point2[] rays, double[] reaches)
    {
        _rules = rules;
        _rock = rock;
        _raise = raise;
        _middle = raise.Middle;
        _rays = rays;
        _reaches = reaches;
        _strike = rules.Strike is { } azimuth ? StopeFaces.Bearing(azimuth) : LongAxis();
    }

    /// <summary>
    /// About the greatest radius at which the stope, cut off there, is within the limits; 0 where there is none.
    /// </summary>
    public double StableRadius(double least, double most)
    {
        // Failed rock need not shrink with the radius, so the search comes down in steps before it bisects.
        var good = most;
        var bad = most;
        while (!Stands(good))
        {
            if (good <= least)
                return 0;
            (good, bad) = (Math.Max(least, 0.75 * good), good);
        }
        while (bad > 1.02 * good && (good + bad) / 2 is var between)
            (good, bad) = Stands(between) ? (between, bad) : (good, between);
        return good;
    }

    /// <summary>A fit to the greatest principal stress at the middle of a rectangle's side.</summary>
    private double InducedStress(double along, double normal, double outOfPlane, double slenderness)
    {
        var hoop = along * (1 + 0.47 * Math.Pow(slenderness, 0.85)) - 0.8 * normal;
        return Math.Max(hoop, outOfPlane + _rules.Poisson * (hoop - along - normal));
    }

    private Point2 LongAxis()
    {
        var cosine = 0.0;
        var sine = 0.0;
        for (var n = 0; n < _rays.Length; n++)
        {
            var corner = _rays[n] * (_reaches[n] * _reaches[n]);
            cosine = cosine + corner.X * corner.X - corner.Y * corner.Y;
            sine = sine + 2 * corner.X * corner.Y;
        }
        return Point2.Heading(Math.Atan2(sine, cosine) / 2);
    }

    private bool Stands(double radius)
    {
        var area = 0.0;
        var perimeter = 0.0;
        var previous = _rays[^1] * Math.Min(radius, _reaches[^1]);
        var across = new Point2(_strike.Y, -_strike.X);
        var low = default(Point2);
        var high = default(Point2);
        for (var n = 0; n < _rays.Length; n++)
        {
            var corner = _rays[n] * Math.Min(radius, _reaches[n]);
            area = area + previous.Cross(corner) / 2;
            perimeter = perimeter + (corner - previous).Length;
            previous = corner;
            low = new Point2(double.MinNative(low.X, corner.Dot(across)), double.MinNative(low.Y, corner.Dot(_strike)));
            high = new Point2(
                double.MaxNative(high.X, corner.Dot(across)),
                double.MaxNative(high.Y, corner.Dot(_strike))
            );
        }
        var roof = new Face(FaceKind.Roof, new Point3(0, 0, 1), area / perimeter);
        return SectionStands(roof, radius, across, low.X, high.X, high.Y - low.Y)
            && SectionStands(roof, radius, _strike, low.Y, high.Y, high.X - low.X);
    }

    /// <summary>Judges the roof and the two walls that a section cuts, at these distances along its heading.</summary>
    /// <param name="length">Of those walls.</param>
    private bool SectionStands(Face roof, double radius, Point2 heading, double near, double far, double length)
    {
        var height = _raise.Height;
        var span = far - near;
        var run = heading.Dot(_raise.Lean);
        var trimmed = Math.Min(far, FlatSides * radius) + Math.Min(-near, FlatSides * radius);
        var field = _rules.Stress?.On(heading, _strike, _rules.Stress.DepthOf(_middle.Z, height)) ?? default;
        bool FaceStands(Face face, Point3 at, double slenderness, double along, double normal)
        {
            var block = _rock.At(at, face.Normal);
            double Rock(RockProperty property) => _rock.Value(property, block);
            var plain = face.Kind == FaceKind.Roof ? RockProperty.MaxRoofRadius : RockProperty.MaxWallRadius;
            var allowed = Rock(plain);
            if (
                !_rules.Has(plain)
                && _rules.HasGraph
                && WallRock.Quality(_rules, Rock) is var quality
                && Rock(RockProperty.IntactStrength) is var strength
                && !double.IsNaN(quality + strength)
            )
            {
                var induced = InducedStress(along, normal, field.OutOfPlane, slenderness);
                allowed = _rules.Graph.Limit(
                    _rules.Allow,
                    StopeStudy.Rate(_rules, face, quality, strength, induced).StabilityNumber
                );
            }
            return !(face.Radius > allowed)
                && !(
                    Rock(RockProperty.MaxFailedDepth) is > 0 and var limit
                    && PrismStress
                        .Of(trimmed / height, run)
                        .Fails(
                            face.Kind == FaceKind.Roof,
                            limit / height,
                            Criterion.Of(_rules.Criterion!.Value, Rock),
                            field,
                            _rules.Poisson
                        )
                );
        }

        var stretch = Math.Sqrt(1 + run * run);
        var wallRadius = length * height * stretch / (2 * (length + height * stretch));
        bool WallStands(double distance) =>
            FaceStands(
                new Face(FaceKind.Hangingwall, heading.At(-run) * (Math.Sign(distance) / stretch), wallRadius),
                _middle + (heading * distance).At(0),
                span / height,
                field.Vertical,
                field.Horizontal
            );
        return FaceStands(roof, _raise.Top, height / span, field.Horizontal, field.Vertical)
            && WallStands(far)
            && WallStands(near);
    }
}
