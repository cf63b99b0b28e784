using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;

namespace StopeGrid.Stability;

/// <summary>The stability analysis of one stope. Each of its two sections is solved when it is first needed.</summary>
internal sealed class StopeAnalysis
{
    private readonly GroundRules _rules;
    private readonly Mesh _solid;
    private readonly Raise _axis;
    private readonly Point2 _alongStrike;
    private readonly Point2 _acrossStrike;
    private readonly double? _depth;
    private readonly Face[] _faces;
    private readonly WallRock _rock;
    private StopeSection? _crossSection;
    private StopeSection? _longSection;

    public StopeAnalysis(GroundRules rules, RockMass rock, Mesh solid)
    {
        var extent = solid.Extent();
        _rules = rules;
        _solid = solid;
        _axis = StopeAxis.Of(solid);
        _alongStrike = rules.Strike is { } azimuth ? StopeFaces.Bearing(azimuth) : StopeFaces.FindStrike(_axis, solid);
        _acrossStrike = StopeFaces.AcrossStrike(_alongStrike);
        _depth = rules.Stress?.DepthOf(extent.Centre.Z, extent.Size.Z);
        _faces = StopeFaces.Of(solid, _alongStrike);
        _rock = new WallRock(rules, rock, _axis, solid, _faces);
    }

    /// <summary>The vertical section across strike. The rules must give a stress.</summary>
    private StopeSection CrossSection => _crossSection ??= SolveSection(_acrossStrike);

    /// <summary>The vertical section along strike. The rules must give a stress.</summary>
    private StopeSection LongSection => _longSection ??= SolveSection(_alongStrike);

    /// <summary>Makes every analysis that the rules have inputs for.</summary>
    public StopeStability Analyse()
    {
        // With no limits, this is the default value, whose limit is None.
        var governing = MeasureLimits().DefaultIfEmpty().MaxBy(use => use.Utilisation);
        var hasFailedZones = _rules.Stress is not null && _rules.Criterion is not null;
        return new StopeStability
        {
            Utilisation = governing.Utilisation,
            Governing = governing.Limit,
            Strike = AzimuthOf(_alongStrike),
            Depth = _depth,
            Across = hasFailedZones ? CrossSection.Analyse() : null,
            Along = hasFailedZones ? LongSection.Analyse() : null,
            Faces = [.. _faces.Select(AnalyseFace)],
        };
    }

    /// <summary>Measures each face that has a limit, and then each section if the failed depth has one.</summary>
    public IEnumerable<LimitMeasurement> MeasureLimits()
    {
        foreach (var face in _faces)
        {
            if (FindAllowedRadius(face) is not { } allowed)
                continue;
            var limit = face.IsRoof ? StabilityLimit.Roof : StabilityLimit.Wall;
            var span = face.IsRoof || face.IsEndWall ? _acrossStrike : _alongStrike;
            yield return new LimitMeasurement(limit, face.HydraulicRadius, allowed, span);
        }

        if (_rules.Has(RockProperty.MaxFailedDepth))
        {
            yield return MeasureFailedDepth(CrossSection, _acrossStrike);
            yield return MeasureFailedDepth(LongSection, _alongStrike);
        }
    }

    /// <summary>
    /// Degrees clockwise from north, from 0 to under 360. Rounding gives back a whole degree exactly.
    /// </summary>
    private static double AzimuthOf(Point2 direction) =>
        Math.Round(180 * double.Atan2Pi(direction.X, direction.Y) + 360, 6) % 360;

    private StopeSection SolveSection(Point2 heading)
    {
        var field = _rules.Stress!.ResolveOnto(heading, _alongStrike, _depth!.Value);
        return new StopeSection(_rules, _rock, _axis, _solid, heading, field);
    }

    private LimitMeasurement MeasureFailedDepth(StopeSection section, Point2 heading)
    {
        var measured = section.FailedZone.FailedDepth;
        var allowed = _rock.Mean(face: null, RockProperty.MaxFailedDepth);
        return new LimitMeasurement(StabilityLimit.FailedDepth, measured, allowed, heading);
    }

    private FaceStability AnalyseFace(Face face)
    {
        var allowedRadius = FindAllowedRadius(face);
        var rating = _rules.HasGraph ? RateFace(face) : null;
        return new FaceStability(face.Kind, face.Dip, face.HydraulicRadius, allowedRadius, rating);
    }

    /// <summary>The user's own limit on the face, or else that of the graph; null if there is neither.</summary>
    private double? FindAllowedRadius(Face face)
    {
        if (_rules.Has(face.MaxRadiusProperty))
            return _rock.Mean(face.Kind, face.MaxRadiusProperty);
        return _rules.HasGraph ? _rules.AllowedRadius(RateFace(face)) : null;
    }

    private FaceRating RateFace(Face face)
    {
        var inducedStress = FindInducedStress(face);
        var qPrime = _rock.MeanQPrime(face.Kind);
        var intactStrength = _rock.Mean(face.Kind, RockProperty.IntactStrength);
        return _rules.RateFace(face, qPrime, intactStrength, inducedStress);
    }

    /// <summary>The stress on the section that cuts a face. Both cut the roof, which takes the higher stress.</summary>
    private double FindInducedStress(Face face)
    {
        if (face.IsRoof)
            return Math.Max(CrossSection.InducedStress(face), LongSection.InducedStress(face));
        var section = face.IsEndWall ? LongSection : CrossSection;
        return section.InducedStress(face);
    }
}
