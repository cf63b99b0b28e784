using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;

namespace StopeGrid.Stability;

/// <summary>The analysis of one stope. Each section is solved only when something asks for it, and then once.</summary>
internal sealed class StopeStudy
{
    private readonly GroundRules _rules;
    private readonly Raise _axis;
    private readonly Mesh _solid;
    private readonly Point2 _strike;
    private readonly double? _depth;
    private readonly Face[] _faces;
    private readonly WallRock _rock;
    private readonly StopeSection?[] _sections = new StopeSection?[2];

    public StopeStudy(GroundRules rules, RockMass rock, Mesh solid)
    {
        var extent = solid.Extent();
        var axis = StopeAxis.Of(solid);
        _rules = rules;
        _axis = axis;
        _solid = solid;
        _depth = rules.Stress?.DepthOf(extent.Centre.Z, extent.Size.Z);
        _strike = rules.Strike is { } azimuth ? StopeFaces.Bearing(azimuth) : StopeFaces.Strike(axis, solid);
        _faces = StopeFaces.Of(solid, _strike);
        _rock = new WallRock(rules, rock, axis, solid, _faces);
    }

    public static FaceRating Rate(
        GroundRules rules,
        Face face,
        double quality,
        double intactStrength,
        double inducedStress
    )
    {
        var a = StabilityGraph.StressFactor(intactStrength, inducedStress);
        var b =
            rules.Joints.Count > 0
                ? rules.Joints.Min(joints => StabilityGraph.JointFactor(joints, face.Normal))
                : rules.JointFactor;
        var c = StabilityGraph.GravityFactor(face.Dip);
        var number = quality * a * b * c;
        return new FaceRating(quality, inducedStress, a, b, c, number, rules.Graph.ZoneOf(number, face.Radius));
    }

    /// <summary>Null where the rules give no stress.</summary>
    public StopeSection? Cut(bool alongStrike) =>
        _rules.Stress is not { } stress
            ? null
            : _sections[alongStrike ? 1 : 0] ??= new StopeSection(
                _rules,
                _rock,
                _axis,
                _solid,
                Heading(alongStrike),
                stress.On(Heading(alongStrike), _strike, _depth!.Value)
            );

    public StopeStability Report()
    {
        var governing = Uses().DefaultIfEmpty().MaxBy(use => use.Utilisation);
        return new StopeStability()
        {
            Utilisation = governing.Utilisation,
            Governing = governing.Limit,
            Strike = Math.Round(180 * double.Atan2Pi(_strike.X, _strike.Y) + 360, 6) % 360,
            Depth = _depth,
            Across = Cut(alongStrike: false)?.Report(),
            Along = Cut(alongStrike: true)?.Report(),
            Faces =
            [
                .. _faces.Select(face => new FaceStability(
                    face.Kind,
                    face.Dip,
                    face.Radius,
                    Allowed(face),
                    Rating(face)
                )),
            ],
        };
    }

    public IEnumerable<LimitUse> Uses()
    {
        foreach (var face in _faces)
        {
            var isRoof = face.Kind == FaceKind.Roof;
            if (Allowed(face) is { } allowed)
            {
                yield return new LimitUse(
                    isRoof ? StabilityLimit.Roof : StabilityLimit.Wall,
                    face.Radius,
                    allowed,
                    Heading(!isRoof && !IsEnd(face))
                );
            }
        }
        if (!_rules.Has(RockProperty.MaxFailedDepth))
            yield break;
        foreach (var along in (bool[])[false, true])
        {
            yield return new LimitUse(
                StabilityLimit.FailedDepth,
                Cut(along)!.Zone!.FailedDepth,
                _rock.Mean(null, RockProperty.MaxFailedDepth),
                Heading(along)
            );
        }
    }

    private static bool IsEnd(Face face) => face.Kind is FaceKind.FirstEnd or FaceKind.SecondEnd;

    private Point2 Heading(bool alongStrike) => alongStrike ? _strike : new Point2(_strike.Y, -_strike.X);

    private double? Allowed(Face face)
    {
        var plain = face.Kind == FaceKind.Roof ? RockProperty.MaxRoofRadius : RockProperty.MaxWallRadius;
        return _rules.Has(plain) ? _rock.Mean(face.Kind, plain)
            : Rating(face) is { } rating ? _rules.Graph.Limit(_rules.Allow, rating.StabilityNumber)
            : null;
    }

    private FaceRating? Rating(Face face)
    {
        if (!_rules.HasGraph)
            return null;
        var induced =
            face.Kind == FaceKind.Roof
                ? Math.Max(Cut(alongStrike: false)!.InducedStress(face), Cut(alongStrike: true)!.InducedStress(face))
                : Cut(IsEnd(face))!.InducedStress(face);
        return Rate(
            _rules,
            face,
            _rock.Quality(face.Kind),
            _rock.Mean(face.Kind, RockProperty.IntactStrength),
            induced
        );
    }
}
