using StopeGrid.Layouts;
using StopeGrid.Mining.Geometry;
using StopeGrid.Raises.Territories;
using StopeGrid.Searching.Spacing;

namespace StopeGrid.Raises.Shaping;

/// <summary>
/// A way to make a stope smaller in one direction. A <em>scale</em> is the share of its size in that direction that
/// remains.
/// </summary>
internal abstract class StopeCut
{
    /// <summary>The scale at which only the core, or the minimum height, remains.</summary>
    public abstract double MinScale { get; }

    /// <summary>Where a point goes when the solid is scaled. This imitates the cut without shaping again.</summary>
    public abstract Point3 ScalePoint(Point3 point, double scale);

    /// <summary>The part of a territory that holds the stope at this scale.</summary>
    public abstract Territory Apply(Territory territory, double scale);
}

/// <summary>Lowers the roof.</summary>
internal sealed class HeightCut(Raise raise, double minHeight) : StopeCut
{
    public override double MinScale => minHeight / raise.Height;

    public override Point3 ScalePoint(Point3 point, double scale)
    {
        var drop = (point.Z - raise.Bottom.Z) * (1 - scale);
        return point - raise.Lean.AtElevation(1) * drop;
    }

    public override Territory Apply(Territory territory, double scale) =>
        territory.WithRoof(raise.Bottom.Z + raise.Height * scale);
}

/// <summary>Brings in two opposite walls, with a pair of half-spaces that lean with the raise.</summary>
internal sealed class WidthCut : StopeCut
{
    private readonly Raise _raise;
    private readonly Point2 _direction;
    private readonly double _coreClearance;

    /// <summary>The metres by which the stope extends past the core, in the direction of the cut.</summary>
    private readonly double _extentAhead;

    /// <summary>The same in the opposite direction.</summary>
    private readonly double _extentBehind;

    /// <param name="direction">The unit vector in plan along which the stope is made smaller.</param>
    /// <param name="coreClearance">The metres that must remain on each side of the raise.</param>
    public WidthCut(Stope stope, Point2 direction, double coreClearance)
    {
        _raise = stope.Raise;
        _direction = direction;
        _coreClearance = coreClearance;
        _extentAhead = ExtentPastCore(stope.Solid, direction);
        _extentBehind = ExtentPastCore(stope.Solid, direction * -1);
        MinScale = 2 * coreClearance / (2 * coreClearance + _extentAhead + _extentBehind);
    }

    public override double MinScale { get; }

    public override Point3 ScalePoint(Point3 point, double scale)
    {
        var shift = OffsetFromRaise(point, _direction) * (1 - scale);
        return point - (_direction * shift).AtElevation(0);
    }

    public override Territory Apply(Territory territory, double scale)
    {
        var ahead = CreateHalfSpace(_direction, _extentAhead, scale);
        var behind = CreateHalfSpace(_direction * -1, _extentBehind, scale);
        return territory with { HalfSpaces = [.. territory.HalfSpaces, ahead, behind] };
    }

    private double OffsetFromRaise(Point3 point, Point2 direction) =>
        direction.Dot(point.Plan - _raise.PlanPositionAt(point.Z));

    private double ExtentPastCore(Mesh solid, Point2 direction) =>
        Math.Max(0, solid.Vertices.Max(vertex => OffsetFromRaise(vertex, direction)) - _coreClearance);

    /// <summary>A half-space that touches the stope at a scale of 1, and the core at the minimum scale.</summary>
    private HalfSpace CreateHalfSpace(Point2 normal, double extent, double scale)
    {
        var remainingExtent = extent * (scale - MinScale) / (1 - MinScale);
        var offset = normal.Dot(_raise.PlanPositionAt(0)) + _coreClearance + remainingExtent;
        return new HalfSpace(normal, offset, Tilt: -normal.Dot(_raise.Lean));
    }
}
