using StopeGrid.Layouts;
using StopeGrid.Mining.Blocks;
using StopeGrid.Mining.Geometry;
using StopeGrid.Mining.Rules;
using StopeGrid.Verification.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Warns of each zone, ground surface, given raise or access point that misses the block model.</summary>
internal sealed class SiteCheck(BlockModel model, Design design, SitePlaces places)
{
    /// <summary>Metres. A shaft or ramp often stands outside the model, but seldom further than this.</summary>
    private const double UsualAccessDistance = 500;

    /// <summary>Metres. No mine is deeper.</summary>
    private const double DeepestMine = 4000;

    /// <summary>A ground surface may leave this share of the blocks uncovered without a warning.</summary>
    private const double MaxUncovered = 0.05;

    /// <summary>Blocks tested against the ground surface: enough for a share within a few percent.</summary>
    private const int MaxSamples = 2000;

    private readonly Lazy<ModelExtent> _extent = new(() => new ModelExtent(model));

    private ModelExtent Extent => _extent.Value;

    /// <summary>Metres. Stopes stand out of the model, so what lies this near to it can matter.</summary>
    private double Margin => design.Stope.MinWidth;

    public IEnumerable<string> Warnings()
    {
        IEnumerable<string?> warnings =
        [
            .. design.Zones.Zip(places.Zones, OfZone),
            design.Cover?.Surface is { } surface ? OfSurface(surface) : null,
            .. design.Raises.Zip(places.Raises, OfRaise),
            .. design.Drifts?.Access.Select(OfAccess) ?? [],
        ];
        return warnings.OfType<string>();
    }

    private string? OfZone(Zone zone, string place)
    {
        if (zone.Solid is not { } solid)
            return OfColumn(zone, place);
        var margin = zone.KeepInside ? 0 : zone.Standoff + Margin;
        if (Extent.Meets(solid, margin))
            return null;
        var effect = zone.KeepInside ? "no block is inside zone" : "no block is excluded by zone";
        return $"{place} misses the block model, so {effect} {Quote(zone.Name)}. "
            + Misplacement.Explain(solid.Extent(), Extent, margin, "zones.length_unit");
    }

    /// <summary>Reading warns of values that the column lacks, but a legend may list some that no block has.</summary>
    private string? OfColumn(Zone zone, string place)
    {
        if (zone.Labels.Count == 0)
        {
            return Enumerable.Range(0, model.Count).Any(zone.Picker(model))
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

    private string? OfRaise(Raise raise, string place)
    {
        var box = Bounds.Of([raise.Bottom, raise.Top]);
        return Extent.Meets(box, Margin)
            ? null
            : $"{place} gives a raise that misses the block model. {Misplacement.Explain(box, Extent, Margin, null)}";
    }

    private string? OfAccess(Point2 access)
    {
        var margin = Math.Max(UsualAccessDistance, Extent.World.Size.Plan.Length);
        var point = Bounds.Of([access.At(Extent.World.Centre.Z)]);
        return Extent.MeetsInPlan(point, margin)
            ? null
            : $"{places.Access} has a point far from the block model, so its drifts would be very long. "
                + Misplacement.Explain(point, Extent, margin, null);
    }

    private string? OfSurface(Mesh surface)
    {
        // A seeded draw, since every n-th block of a regular model may lie in one slice of it.
        int[] blocks = [.. Enumerable.Range(0, model.Count)];
        if (blocks.Length > MaxSamples)
            blocks = new Random(1).GetItems(blocks, MaxSamples);
        var depths = Depths(surface, Array.ConvertAll(blocks, model.WorldCentreOf)).OfType<double>().ToList();
        var uncovered = 1 - (double)depths.Count / blocks.Length;
        var complaint = depths switch
        {
            [] => "misses the block model in plan, so nothing can be mined",
            _ when depths.Max() < 0 => "lies below the block model, so nothing can be mined",
            _ when depths.Min() > DeepestMine => $"lies over {Figure(DeepestMine)} m above the block model",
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

    /// <summary>How far each point is below the top of a surface; null where the surface is not over it.</summary>
    private static double?[] Depths(Mesh surface, Point3[] points)
    {
        static Point3 InPlan(Point3 point) => point with { Z = 0 };

        var tree = new BoxTree(Array.ConvertAll(points, point => Bounds.Of([InPlan(point)])));
        var depths = new double?[points.Length];
        foreach (var face in Face.All(surface))
        {
            var shadow = new Face(InPlan(face.A), InPlan(face.B), InPlan(face.C));
            foreach (var n in tree.Find(shadow.Extent.Overlaps).Where(n => shadow.Shades(points[n])))
                depths[n] = Math.Max(depths[n] ?? double.MinValue, face.HeightAt(points[n].Plan) - points[n].Z);
        }
        return depths;
    }
}
