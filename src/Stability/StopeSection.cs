using StopeGrid.Mining.Geometry;
using StopeGrid.Stability.Graph;
using StopeGrid.Stability.Rock;
using StopeGrid.Stability.Sections;
using StopeGrid.Stability.Stress;

namespace StopeGrid.Stability;

/// <summary>
/// A vertical section of one stope. The constructor solves for the stress, and the failed zone is measured when it is
/// first needed.
/// </summary>
internal sealed class StopeSection
{
    /// <summary>
    /// About how many boundary elements a section has. It is low because every stope has two sections.
    /// RockSectionTests checks the accuracy of this number and of <see cref="CellsRoundWall"/>.
    /// </summary>
    private const int ElementCount = 64;

    /// <summary>The perimeter of the opening, in cells of the grid on which the failed zone is measured.</summary>
    private const int CellsRoundWall = 120;

    /// <summary>The cells along the longer side of a picture. It is low because every picture is stored.</summary>
    private const int PictureCells = 36;

    /// <summary>
    /// An off-centre section is used only if its opening is larger than the central one by this ratio.
    /// </summary>
    private const double CentralPreference = 1.1;

    /// <summary>
    /// An element is part of a wall if its normal has more than this component toward that wall. This leaves out the
    /// roof and the floor.
    /// </summary>
    private const double MinWallCosine = 0.1;

    /// <summary>Metres added to the averaging distance, which would be 0 on a face of one element.</summary>
    private const double MinAveragingDistance = 1e-6;

    /// <summary>A floor on the weights, so that a face with no element near its middle still has an average.</summary>
    private const double MinWeight = 1e-9;

    private readonly WallRock _rock;
    private readonly SlicePlane _plane;
    private readonly Opening _opening;
    private RockSection? _rockSection;
    private FailedZone? _failedZone;

    /// <param name="heading">The unit vector in plan along which the section runs.</param>
    public StopeSection(GroundRules rules, WallRock rock, Raise axis, Mesh solid, Point2 heading, FarField field)
    {
        var slice = ChooseSlice(solid, axis.Middle, heading);
        _rock = rock;
        _plane = slice.Plane;
        _opening = new Opening(slice.Corners, field, rules.Poisson, ElementCount);
    }

    /// <summary>The failed rock round the opening. The rules must have a failure criterion.</summary>
    public FailedZone FailedZone => _failedZone ??= RockSection.Measure(CellsRoundWall);

    private RockSection RockSection =>
        _rockSection ??= new RockSection(_opening, Array.ConvertAll(_opening.Elements, CriterionBehind));

    /// <summary>Measures and pictures the failed rock. The rules must have a failure criterion.</summary>
    public SectionStability Analyse()
    {
        var picture = SectionPicture.Of(RockSection, FailedZone, PictureCells);
        Point2[] roundedOutline = [.. _opening.Corners.Select(RoundToCentimetres).Distinct()];
        return new SectionStability(FailedZone, picture with { Outline = roundedOutline });
    }

    /// <summary>
    /// The maximum principal stress on a face that this section cuts, in MPa. It is averaged over the middle half of
    /// the face, with a weight that falls linearly from the middle.
    /// </summary>
    public double InducedStress(Face face)
    {
        var outward = face.IsRoof ? new Point2(0, 1) : new Point2(Math.Sign(face.Normal.Dot(_plane.Across)), 0);
        var onFace = FindElementsFacing(outward, face.IsRoof ? RoofPatches.MinDipCosine : MinWallCosine);

        double PositionOnFace(int element) => outward.Cross(_opening.Elements[element].Middle);

        var start = onFace.Min(PositionOnFace);
        var end = onFace.Max(PositionOnFace);
        var middle = (end + start) / 2;
        var averagingDistance = (end - start) / 4 + MinAveragingDistance;

        double WeightOf(int element)
        {
            var closeness = 1 - Math.Abs(PositionOnFace(element) - middle) / averagingDistance;
            return _opening.Elements[element].Length * Math.Max(MinWeight, closeness);
        }

        var weightedSum = onFace.Sum(element => WeightOf(element) * _opening.WallStress(element).MaxPrincipal);
        return weightedSum / onFace.Sum(WeightOf);
    }

    /// <summary>
    /// Slices the solid through its centre, and a third of the way from there to each side. The central slice is
    /// chosen unless another has a clearly larger opening, as it may in a curved stope.
    /// </summary>
    private static Slice ChooseSlice(Mesh solid, Point3 centre, Point2 heading)
    {
        var normal = new Point2(-heading.Y, heading.X);
        var vertexOffsets = Array.ConvertAll(solid.Vertices, vertex => normal.Dot(vertex.Plan - centre.Plan));
        double[] planeOffsets = [0, vertexOffsets.Min() / 3, vertexOffsets.Max() / 3];

        var slices = new List<Slice>();
        foreach (var offset in planeOffsets)
        {
            var plane = SlicePlane.Vertical(centre + (normal * offset).AtElevation(0), heading);
            var preference = offset == 0 ? CentralPreference : 1;
            foreach (var corners in Slicing.Outlines(solid, plane))
                slices.Add(new Slice(plane, corners, Score: Outline.Area(corners) * preference));
        }
        if (slices.Count == 0)
            throw new ArgumentException("The solid is not closed.", nameof(solid));
        return slices.MaxBy(slice => slice.Score);
    }

    private static Point2 RoundToCentimetres(Point2 point) => new(Math.Round(point.X, 2), Math.Round(point.Y, 2));

    private Criterion CriterionBehind(BoundaryElement element)
    {
        var normal = _plane.Across * element.Normal.X + _plane.Up * element.Normal.Y;
        return _rock.CriterionBehind(_plane.ToWorld(element.Middle), normal);
    }

    /// <summary>
    /// The indices of the elements whose normals point in about the given direction. If there are none, as under a
    /// pointed roof, the result is the one element that lies furthest in that direction.
    /// </summary>
    private List<int> FindElementsFacing(Point2 direction, double minCosine)
    {
        var elements = _opening.Elements;
        var indices = Enumerable.Range(0, elements.Length);
        var facing = indices.Where(n => elements[n].Normal.Dot(direction) > minCosine).ToList();
        if (facing.Count == 0)
            facing.Add(indices.MaxBy(n => elements[n].Middle.Dot(direction)));
        return facing;
    }

    /// <summary>One outline that a plane cuts from the solid.</summary>
    /// <param name="Score">The outline's area, weighted in favour of the central plane.</param>
    private readonly record struct Slice(SlicePlane Plane, Point2[] Corners, double Score);
}
