using StopeGrid.Layouts.Checks;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>
/// Checks that solids keep their stand-off, measured in three dimensions, from the ground that one zone forbids. That
/// is the inside of the zone's solid (the outside, for a zone to keep inside), and the blocks that its column marks.
/// </summary>
internal sealed class ZoneCheck
{
    private readonly BlockModel _model;
    private readonly Zone _zone;

    /// <summary>Null where the zone has no solid.</summary>
    private readonly Shell? _solid;

    /// <summary>Takes the index of a block. Null where the zone has no column.</summary>
    private readonly Predicate<int>? _isExcluded;

    /// <exception cref="InputException">The model lacks the zone's column.</exception>
    public ZoneCheck(BlockModel model, Zone zone)
    {
        _model = model;
        _zone = zone;
        _solid = zone.Solid is { } solid ? new Shell(solid) : null;
        _isExcluded = zone.Column is { } columnName ? CreateBlockTest(model, zone, columnName) : null;
    }

    /// <param name="stope">Shrunk by <see cref="Tolerances.Contact"/>.</param>
    public Violation? Check(Shell stope)
    {
        var minClearance = Tolerances.MinClearance(_zone.Standoff);
        var distance = DistanceToForbiddenGround(stope, minClearance);
        if (distance >= minClearance)
            return null;
        if (distance < Tolerances.Epsilon)
            return new Violation(Rule.Zone, DescribeCrossing());
        return Violation.Of(
            Rule.Zone,
            $"is {distance:0.00} m from the edge of zone \"{_zone.Name}\"; the stand-off is {_zone.Standoff} m"
        );
    }

    /// <summary>The words for passing into the forbidden ground, such as <c>enters zone "old"</c>.</summary>
    public string DescribeCrossing()
    {
        var verb = _zone.KeepInside ? "leaves" : "enters";
        return $"{verb} zone \"{_zone.Name}\"";
    }

    /// <summary>
    /// The distance from a body to the forbidden ground, or <paramref name="limit"/> if that is less.
    /// </summary>
    /// <param name="body">One connected surface. If it is closed, its inside is part of the body.</param>
    public double DistanceToForbiddenGround(Shell body, double limit)
    {
        var minDistance = _solid is null ? limit : DistanceToSolid(body, _solid, _zone.KeepInside, limit);
        if (_isExcluded is null)
            return minDistance;
        var nearbyBlocks = _model.BlocksNear(body.Extent.Expanded(limit, limit));
        foreach (var block in Array.FindAll(nearbyBlocks, _isExcluded))
        {
            var blockBounds = _model.WorldBoxOf(block);
            if (body.Contains(blockBounds.Centre))
                return 0;
            var nearerFaces = body.Find(faceBounds => BoxTree.Separation(faceBounds, blockBounds).Length < minDistance);
            if (nearerFaces.Count == 0)
                continue;
            minDistance = DistanceToSolid(body, new Shell(_model.SolidOf(block)), keepInside: false, minDistance);
            if (minDistance == 0)
                break;
        }
        return minDistance;
    }

    private static Predicate<int> CreateBlockTest(BlockModel model, Zone zone, string columnName)
    {
        var column = model.FindCategories(columnName);
        if (column is null)
        {
            throw new InputException(
                $"The block model has no column \"{columnName}\" for zone \"{zone.Name}\". Name one of its columns."
            );
        }

        // A zone that lists no labels excludes every label but "0".
        var isLabelExcluded = Array.ConvertAll(column.Labels, label =>
            zone.Labels.Count > 0 ? zone.Labels.Contains(label, StringComparer.OrdinalIgnoreCase) : label != "0"
        );
        return block => column.Codes[block] >= 0 && isLabelExcluded[column.Codes[block]];
    }

    private static double DistanceToSolid(Shell body, Shell zone, bool keepInside, double limit)
    {
        // The distance between the surfaces does not reveal that one encloses the other. A zone may be in several
        // pieces and the body may enclose any of them, so a vertex of every nearby face is tested.
        var enclosesPartOfZone = zone.FindFaces(body.Extent.Overlaps).Exists(face => body.Contains(face.A));
        if (enclosesPartOfZone)
            return 0;
        var isOnForbiddenSide = zone.Contains(body.AnyVertex) != keepInside;
        return isOnForbiddenSide ? 0 : body.DistanceTo(zone, limit);
    }
}
