using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Projects;

/// <summary>
/// Finds why a wireframe, raise or access point misses the block model, by undoing each common mistake in turn.
/// </summary>
internal static class Misplacement
{
    /// <summary>
    /// Coordinates that differ by more than this factor are taken to be on different grids. Local grids have
    /// coordinates in the thousands, and map grids in the millions.
    /// </summary>
    private const double GridRatio = 20;

    /// <summary>Sentences that say where an object and the model are, and why they may differ.</summary>
    /// <param name="bounds">The bounding box of the object.</param>
    /// <param name="margin">How near to the model the object must come, in metres.</param>
    /// <param name="unitKey">The key that gives the object's unit; null where it is always in metres.</param>
    public static string Explain(Bounds bounds, ModelExtent model, double margin, string? unitKey) =>
        $"In metres it is {Describe(bounds)}, and the model is {Describe(model.World)}. "
        + FindCause(bounds, model, margin, unitKey);

    private static string FindCause(Bounds bounds, ModelExtent model, double margin, string? unitKey)
    {
        var mistakes = CommonMistakes(unitKey);
        string? FindMistake(Func<Bounds, double, bool> meetsModel) =>
            Array.Find(mistakes, mistake => meetsModel(bounds.Transformed(mistake.Undo), margin))?.Explanation;

        if (!model.MeetsInPlan(bounds, margin))
            return FindMistake(model.Meets) ?? FindMistake(model.MeetsInPlan) ?? ExplainGrids(bounds, model.World);
        var sharesElevations = bounds.Min.Z <= model.World.Max.Z && model.World.Min.Z <= bounds.Max.Z;
        if (sharesElevations)
            return "Check that it is in the right place.";
        return $"It matches in plan, so its elevations may be on another datum. {FindMistake(model.Meets)}".TrimEnd();
    }

    /// <summary>The single mistakes come first, and then their combinations.</summary>
    private static Mistake[] CommonMistakes(string? unitKey)
    {
        const string Swapped = "East and north may be swapped: exchange its X and Y.";
        var inFeet =
            "It may be in feet, and read as metres: "
            + (unitKey is null ? "give it in metres, whatever the model's unit." : $"set {unitKey} = \"ft\".");
        var inMetres =
            "It may be in metres while the model is in feet, or the reverse: check model.length_unit"
            + (unitKey is null ? "." : $" and {unitKey}.");
        return
        [
            new Mistake(Swap, Swapped),
            new Mistake(point => point * Units.Foot, inFeet),
            new Mistake(point => point * (1 / Units.Foot), inMetres),
            new Mistake(point => Swap(point) * Units.Foot, $"{Swapped} {inFeet}"),
            new Mistake(point => Swap(point) * (1 / Units.Foot), $"{Swapped} {inMetres}"),
        ];
    }

    private static string ExplainGrids(Bounds bounds, Bounds model)
    {
        var ratio = model.Centre.Plan.Length / bounds.Centre.Plan.Length;
        return ratio is > GridRatio or < 1 / GridRatio
            ? "One may be on a local mine grid and the other on a map grid: put both on one grid."
            : "Check that both are on one grid, local or map, and that it belongs to this mine.";
    }

    private static Point3 Swap(Point3 point) => new(point.Y, point.X, point.Z);

    private static string Describe(Bounds box)
    {
        static string InWholeMetres(Point3 point) =>
            Figures([Math.Round(point.X), Math.Round(point.Y), Math.Round(point.Z)]);
        return box.Min == box.Max
            ? $"at {Figures([Math.Round(box.Min.X), Math.Round(box.Min.Y)])}"
            : $"from {InWholeMetres(box.Min)} to {InWholeMetres(box.Max)}";
    }

    /// <summary>A mistake in coordinates.</summary>
    /// <param name="Undo">Moves a point to where it would be without the mistake.</param>
    private sealed record Mistake(Func<Point3, Point3> Undo, string Explanation);
}
