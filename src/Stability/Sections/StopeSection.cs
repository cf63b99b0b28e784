using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability.Sections;

/// <summary>A vertical section of one stope, solved for stress.</summary>
internal sealed class StopeSection
{
    private const int Elements = 64;
    private const int CellsRoundWall = 120;
    private const int PictureCells = 36;

    private readonly SlicePlane _plane;
    private readonly Opening _opening;
    private readonly Lazy<RockSection?> _strength;
    private readonly Lazy<FailedZone?> _zone;

    /// <summary>
    /// Cuts through the middle of the axis, or to one side where that shows a clearly larger opening, as in a bent
    /// stope.
    /// </summary>
    public StopeSection(GroundRules rules, WallRock rock, Raise axis, Mesh solid, Point2 heading, FarField field)
    {
        var middle = axis.Middle;
        var aside = new Point2(-heading.Y, heading.X);
        var places = Array.ConvertAll(solid.Vertices, vertex => aside.Dot(vertex.Plan - middle.Plan));
        (_plane, var outline, _) = (
            from offset in (double[])[0, places.Min() / 3, places.Max() / 3]
            let plane = SlicePlane.Vertical(middle + (aside * offset).At(0), heading)
            from cut in Slicing.Outlines(solid, plane)
            select (plane, cut, Size: Outline.Area(cut) * (offset == 0 ? 1.1 : 1))
        )
            .DefaultIfEmpty()
            .MaxBy(tried => tried.Size);
        _opening = new Opening(
            outline ?? throw new ArgumentException("The solid is not closed.", nameof(solid)),
            field,
            rules.Poisson,
            Elements
        );
        _strength = new(() =>
            rules.Criterion is null
                ? null
                : new RockSection(
                    _opening,
                    Array.ConvertAll(_opening.Elements, element =>
                        rock.CriterionBehind(
                            _plane.ToWorld(element.Middle),
                            _plane.Across * element.Normal.X + _plane.Up * element.Normal.Y
                        )
                    )
                )
        );
        _zone = new(() => _strength.Value?.Measure(CellsRoundWall));
    }

    /// <summary>Null where the rules have no failure criterion.</summary>
    public FailedZone? Zone => _zone.Value;

    public SectionStability? Report() =>
        Zone is null
            ? null
            : new SectionStability(
                Zone,
                SectionPicture.Of(_strength.Value!, Zone, PictureCells) with
                {
                    Outline =
                    [
                        .. _opening
                            .Shape.Select(point => new Point2(Math.Round(point.X, 2), Math.Round(point.Y, 2)))
                            .Distinct(),
                    ],
                }
            );

    /// <summary>
    /// The greatest principal stress on a face that this section cuts, averaged over the middle half of the face.
    /// </summary>
    public double InducedStress(Face face)
    {
        var isRoof = face.Kind == FaceKind.Roof;
        var outward = isRoof ? new Point2(0, 1) : new Point2(Math.Sign(face.Normal.Dot(_plane.Across)), 0);
        var elements = _opening.Elements;
        var facing = Enumerable
            .Range(0, elements.Length)
            .Where(n => elements[n].Normal.Dot(outward) > (isRoof ? StopeFaces.RoofCosine : 0.1))
            .ToList();
        if (facing.Count == 0)
            facing.Add(Enumerable.Range(0, elements.Length).MaxBy(n => elements[n].Middle.Dot(outward)));
        double Place(int n) => outward.Cross(elements[n].Middle);
        var middle = (facing.Max(Place) + facing.Min(Place)) / 2;
        var quarter = (facing.Max(Place) - facing.Min(Place)) / 4 + 1e-6;
        double Weight(int n) => elements[n].Length * Math.Max(1e-9, 1 - Math.Abs(Place(n) - middle) / quarter);
        return facing.Sum(n => Weight(n) * _opening.OnWall(n).Greatest) / facing.Sum(Weight);
    }
}
