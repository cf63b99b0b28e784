using Clipper2Lib;
using StopeGrid.Mining.Geometry;

namespace StopeGrid.Planning.Exclusions;

/// <summary>
/// Space that holds no rock for this mine to take: a zone, or the air above the ground. Its margin is the stand-off or
/// the cover. The margin is real rock, which a stope may not enter but its overbreak may.
/// </summary>
internal interface IExclusion
{
    bool Contains(Point3 point);

    /// <param name="point">A point of the model's rock that the exclusion does not contain.</param>
    bool MarginContains(Point3 point);

    /// <summary>The excluded space inside a window; null where there is none.</summary>
    ExcludedSections? Within(PlanWindow window);

    /// <summary>The excluded share of each ore block, from 0 to 1; NaN where it cannot be worked out exactly.</summary>
    double[] SharesOf(OreBlocks ore);
}

/// <summary>Excluded space, as level outlines.</summary>
/// <param name="At">The outline at an elevation, with outer loops anticlockwise.</param>
/// <param name="Steps">The elevations at which the outline changes abruptly.</param>
internal sealed record ExcludedSections(Func<double, Paths64> At, IReadOnlyList<double> Steps)
{
    /// <summary>The inside of a region, or its outside; null where none of that is in the window.</summary>
    public static ExcludedSections? Of(MeshRegion region, bool outside, PlanWindow window)
    {
        if (!region.Near(window.Box).Any())
            return region.Contains(window.Box.Centre) == outside ? null : new ExcludedSections(_ => window.Whole(), []);
        Paths64 At(double z) =>
            outside
                ? Clipper.Difference(window.Whole(), region.Section(window, z), FillRule.NonZero)
                : region.Section(window, z);
        return new ExcludedSections(At, [.. region.LevelFaces(window.Box)]);
    }
}
