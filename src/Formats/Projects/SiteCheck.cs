using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Warns of each zone, ground surface, given raise or access point that misses the block model. Each check returns its
/// warning, or null.
/// </summary>
internal sealed class SiteCheck(BlockModel model, Design design, SitePlaces places)
{
    /// <summary>A shaft or ramp often stands outside the model, but seldom by more than this many metres.</summary>
    private const double MaxAccessDistance = 500;

    /// <summary>About the depth of the deepest mines, in metres.</summary>
    private const double MaxMineDepth = 4000;

    /// <summary>A ground surface may leave this share of the blocks uncovered without a warning.</summary>
    private const double MaxUncovered = 0.05;

    /// <summary>
    /// How many blocks are tested against the ground surface. It gives a share to within a few percent.
    /// </summary>
    private const int MaxSamples = 2000;

    private readonly Lazy<ModelExtent> _extent = new(() => new ModelExtent(model));

    private ModelExtent Extent => _extent.Value;

    /// <summary>A stope can extend beyond the model, so what lies within this many metres of it can matter.</summary>
    private double Margin => design.Stope.MinWidth;

    public IEnumerable<string> Warnings()
    {
        IEnumerable<string?> warnings =
        [
            .. design.Zones.Zip(places.Zones, CheckZone),
            design.Cover?.Surface is { } surface ? CheckSurface(surface) : null,
            .. design.Raises.Zip(places.Raises, CheckRaise),
            .. design.Drifts?.Access.Select(CheckAccess) ?? [],
        ];
        return warnings.OfType<string>();
    }

    private string? CheckZone(Zone zone, string place)
    {
        if (zone.Solid is not { } solid)
            return CheckColumnZone(zone, place);
        var margin = zone.KeepInside ? 0 : zone.Standoff + Margin;
        if (Extent.Meets(solid, margin))
            return null;
        var effect = zone.KeepInside ? "no block is inside zone" : "no block is excluded by zone";
        return $"{place} misses the block model, so {effect} {Quote(zone.Name)}. "
            + Misplacement.Explain(solid.Extent(), Extent, margin, "zones.length_unit");
    }

    /// <summary>
    /// Finds labels that are in the column's legend but in no block. The model's reader warns of those that are not in
    /// the legend either.
    /// </summary>
    private string? CheckColumnZone(Zone zone, string place)
    {
        if (zone.Labels.Count == 0)
        {
            return Enumerable.Range(0, model.Count).Any(zone.CreateBlockFilter(model))
                ? null
                : $"{place} is 0 or missing in every block, so zone {Quote(zone.Name)} excludes nothing. "
                    + "Check the column.";
        }
        var column = model.FindCategories(zone.Column!)!;
        var used = column.Codes.Distinct().Where(code => code >= 0).Select(code => column.Labels[code]);
        var anyCase = StringComparer.OrdinalIgnoreCase;
        string[] unused = [.. zone.Labels.Intersect(column.Labels, anyCase).Except(used, anyCase)];
        return unused.Length == 0
            ? null
            : $"{place} has no block with {List(unused)}, so that entry of zones.values excludes nothing. Check it.";
    }

    private string? CheckRaise(Raise raise, string place)
    {
        var box = Bounds.Of([raise.Bottom, raise.Top]);
        return Extent.Meets(box, Margin)
            ? null
            : $"{place} gives a raise that misses the block model. {Misplacement.Explain(box, Extent, Margin, null)}";
    }

    private string? CheckAccess(Point2 access)
    {
        var margin = Math.Max(MaxAccessDistance, Extent.World.Size.Plan.Length);
        var point = Bounds.Of([access.AtElevation(Extent.World.Centre.Z)]);
        return Extent.MeetsInPlan(point, margin)
            ? null
            : $"{places.Access} has a point far from the block model, so its drifts would be very long. "
                + Misplacement.Explain(point, Extent, margin, null);
    }

    private string? CheckSurface(Mesh surface)
    {
        var blocks = SampleBlocks();
        var centres = Array.ConvertAll(blocks, model.WorldCentreOf);
        var depths = DepthsBelow(surface, centres).OfType<double>().ToList();
        var uncovered = 1 - (double)depths.Count / blocks.Length;
        var complaint = depths switch
        {
            [] => "misses the block model in plan, so nothing can be mined",
            _ when depths.Max() < 0 => "lies below the block model, so nothing can be mined",
            _ when depths.Min() > MaxMineDepth => $"lies over {Figure(MaxMineDepth)} m above the block model",
            _ => null,
        };
        if (complaint is not null)
        {
            return $"{places.Surface} {complaint}. "
                + Misplacement.Explain(surface.Extent(), Extent, 0, "topography.length_unit");
        }
        return uncovered > MaxUncovered
            ? $"{places.Surface} does not reach over about {Math.Round(100 * uncovered)}% of the blocks, and "
                + "nothing is mined there. Extend it, or check its grid and topography.length_unit."
            : null;
    }

    /// <summary>
    /// A random sample with a fixed seed. Every n-th block of a regular model might lie in one slice.
    /// </summary>
    private int[] SampleBlocks()
    {
        int[] blocks = [.. Enumerable.Range(0, model.Count)];
        return blocks.Length > MaxSamples ? new Random(1).GetItems(blocks, MaxSamples) : blocks;
    }

    /// <summary>How far each point is below the top of a surface; null where the surface is not over it.</summary>
    private static double?[] DepthsBelow(Mesh surface, Point3[] points)
    {
        static Point3 InPlan(Point3 point) => point with { Z = 0 };

        var tree = new BoxTree(Array.ConvertAll(points, point => Bounds.Of([InPlan(point)])));
        var depths = new double?[points.Length];
        foreach (var face in Face.All(surface))
        {
            var faceInPlan = new Face(InPlan(face.A), InPlan(face.B), InPlan(face.C));
            foreach (
                var n in tree.Find(faceInPlan.Extent.Overlaps).Where(n => faceInPlan.ContainsProjectionOf(points[n]))
            )
            {
                var depth = face.ElevationAt(points[n].Plan) - points[n].Z;
                depths[n] = Math.Max(depths[n] ?? double.MinValue, depth);
            }
        }
        return depths;
    }
}
