using StopeGrid.Layouts.Checks;
using StopeGrid.Mining;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;

namespace StopeGrid.Verification;

/// <summary>Checks that solids keep their stand-off, measured in space, from one zone.</summary>
internal sealed class ZoneCheck
{
    private readonly BlockModel _model;
    private readonly Zone _zone;
    private readonly Shell? _solid;
    private readonly Predicate<int>? _isExcluded;

    /// <exception cref="InputException">The model lacks the zone's column.</exception>
    public ZoneCheck(BlockModel model, Zone zone)
    {
        _model = model;
        _zone = zone;
        _solid = zone.Solid is { } solid ? new Shell(solid) : null;
        if (zone.Column is not { } name)
            return;
        var column = model.FindCategories(name)
            ?? throw new InputException(
                $"The block model has no column \"{name}\" for zone \"{zone.Name}\". Name one of its columns."
            );
        var excluded = Array.ConvertAll(column.Labels, label =>
            zone.Labels.Count > 0 ? zone.Labels.Contains(label, StringComparer.OrdinalIgnoreCase) : label != "0"
        );
        _isExcluded = block => column.Codes[block] >= 0 && excluded[column.Codes[block]];
    }

    /// <param name="stope">Drawn in by <see cref="Tolerances.Contact"/>.</param>
    public Violation? Check(Shell stope)
    {
        var clearance = Tolerances.Clearance(_zone.Standoff);
        var apart = Distance(stope, clearance);
        if (apart >= clearance)
            return null;
        return apart < Tolerances.Hair
            ? new Violation(Rule.Zone, $"{(_zone.KeepInside ? "leaves" : "enters")} zone \"{_zone.Name}\"")
            : Violation.Of(
                Rule.Zone,
                $"is {apart:0.00} m from the edge of zone \"{_zone.Name}\"; the stand-off is {_zone.Standoff} m"
            );
    }

    /// <summary>
    /// The distance from a connected surface, or the solid that it bounds, to forbidden ground; at most the limit.
    /// </summary>
    public double Distance(Shell body, double limit)
    {
        var least = _solid is null ? limit : Distance(body, _solid, _zone.KeepInside, limit);
        if (_isExcluded is null)
            return least;
        foreach (var block in Array.FindAll(_model.BlocksNear(body.Extent.Grown(limit, limit)), _isExcluded))
        {
            var box = _model.WorldBoxOf(block);
            if (body.Holds(box.Centre))
                return 0;
            if (body.Find(face => BoxTree.Gap(face, box).Length < least).Count == 0)
                continue;
            least = Distance(body, new Shell(_model.SolidOf(block)), false, least);
            if (least == 0)
                break;
        }
        return least;
    }

    private static double Distance(Shell body, Shell zone, bool keepInside, double limit)
    {
        // A zone may be in pieces, any of which the body may have swallowed whole.
        var swallowed = zone.Find(body.Extent.Overlaps).Exists(triangle => body.Holds(zone[triangle].A));
        return swallowed || zone.Holds(body.AnyCorner) != keepInside ? 0 : body.DistanceTo(zone, limit);
    }
}
