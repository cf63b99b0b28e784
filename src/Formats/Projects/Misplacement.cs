using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>Finds the likely cause of a thing missing the block model, by undoing each common mistake.</summary>
internal static class Misplacement
{
    /// <summary>Local grids have coordinates in the thousands, and map grids in the millions.</summary>
    private const double GridRatio = 20;

    /// <summary>Sentences that say where the thing and the model are, and why they may differ.</summary>
    /// <param name="margin">How near to the model the thing must come, in metres.</param>
    /// <param name="unitKey">The key that gives the thing's unit; null where it is always in metres.</param>
    public static string Explain(Bounds thing, ModelExtent model, double margin, string? unitKey) =>
        $"In metres it is {Span(thing)}, and the model is {Span(model.World)}. {Cause(thing, model, margin, unitKey)}";

    private static string Cause(Bounds thing, ModelExtent model, double margin, string? unitKey)
    {
        const string Swapped = "East and north may be swapped: exchange its X and Y.";
        var inFeet =
            "It may be in feet, and read as metres: "
            + (unitKey is null ? "give it in metres, whatever the model's unit." : $"set {unitKey} = \"ft\".");
        var inMetres =
            "It may be in metres while the model is in feet, or the reverse: check model.length_unit"
            + (unitKey is null ? "." : $" and {unitKey}.");
        (Func<Point3, Point3> Undo, string Cause)[] mistakes =
        [
            (Swap, Swapped),
            (point => point * Units.Foot, inFeet),
            (point => point * (1 / Units.Foot), inMetres),
            (point => Swap(point) * Units.Foot, $"{Swapped} {inFeet}"),
            (point => Swap(point) * (1 / Units.Foot), $"{Swapped} {inMetres}"),
        ];
        string? FirstThat(Func<Bounds, double, bool> meets) =>
            mistakes
                .Where(mistake => meets(thing.Mapped(mistake.Undo), margin))
                .Select(mistake => mistake.Cause)
                .FirstOrDefault();

        if (!model.MeetsInPlan(thing, margin))
            return FirstThat(model.Meets) ?? FirstThat(model.MeetsInPlan) ?? OtherGrid(thing, model.World);
        if (thing.Min.Z <= model.World.Max.Z && model.World.Min.Z <= thing.Max.Z)
            return "Check that it is in the right place.";
        return $"It matches in plan, so its elevations may be on another datum. {FirstThat(model.Meets)}".TrimEnd();
    }

    private static string OtherGrid(Bounds thing, Bounds model)
    {
        var ratio = model.Centre.Plan.Length / thing.Centre.Plan.Length;
        return ratio is > GridRatio or < 1 / GridRatio
            ? "One may be on a local mine grid and the other on a map grid: put both on one grid."
            : "Check that both are on one grid, local or map, and that it belongs to this mine.";
    }

    private static Point3 Swap(Point3 point) => new(point.Y, point.X, point.Z);

    private static string Span(Bounds box)
    {
        static string Whole(Point3 point) => Figures([Math.Round(point.X), Math.Round(point.Y), Math.Round(point.Z)]);
        return box.Min == box.Max
            ? $"at {Figures([Math.Round(box.Min.X), Math.Round(box.Min.Y)])}"
            : $"from {Whole(box.Min)} to {Whole(box.Max)}";
    }
}
