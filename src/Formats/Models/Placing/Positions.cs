using StopeGrid.Formats.Models.Attributes;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>
/// Settles what a table's position and size columns mean, from the user's settings first and the file's hints second.
/// </summary>
internal static class Positions
{
    private const double Farthest = 1e9;
    private const double WidestModel = 1e5;
    private const double Smallest = 1e-6;
    private const double Largest = 1e6;

    /// <summary>
    /// What the user must give before the blocks have a place, as a message that goes on from the file's name; else
    /// null.
    /// </summary>
    public static string? Lacking(BlockTable table)
    {
        if (table.Position.Length == 0)
            return "is a grid that does not state its shape. Set model.grid = [nx, ny, nz], model.block_size and model.origin.";
        return
            KindOf(table) == Coordinates.Indices
            && table.Size.Contains(null)
            && (table.Settings.BlockSize ?? table.Hints.BlockSize) is null
            ? "has grid indices in place of coordinates, and no block size. "
                + "Set model.block_size, and model.origin to place it in the world."
            : null;
    }

    /// <returns>
    /// The blocks, and the frame of their positions; null for world coordinates, whose axes are still to be settled.
    /// </returns>
    public static (RawBlocks Blocks, Frame? Frame) Of(BlockTable table)
    {
        if (Lacking(table) is { } lacking)
            throw table.Error(lacking);
        foreach (var column in table.Position)
            Require(table, column, -Farthest, Farthest, "coordinate");
        CheckRivals(table);
        var settings = table.Settings;
        var hints = table.Hints;
        var sizes = Sizes(table);
        var origin = settings.Origin ?? hints.Origin;
        var frame = (settings.Axes ?? hints.Axes.FirstOrDefault(Frame.World)) with { Origin = origin ?? default };
        var anchor = settings.Anchor ?? hints.Anchor ?? Anchor.Centre;
        switch (KindOf(table))
        {
            case Coordinates.Indices:
                if (origin is null)
                {
                    table.Warn(
                        "it has grid indices and no origin, so its corner is put at [0, 0, 0]. Set model.origin to place it in the world."
                    );
                }
                return (
                    new RawBlocks(FromIndices(table, sizes), sizes, table.Count, Anchor.Centre, table.Cancellation),
                    frame
                );
            case Coordinates.Local:
                if (origin is null)
                {
                    throw table.Error(
                        "has coordinates along its own axes, and does not say where they start in the world. Set model.origin."
                    );
                }
                if (
                    settings.Coordinates is null
                    && !hints.IsExact
                    && Math.Abs(table.Position[1][0] - hints.LocalOrigin.Y) > WidestModel
                )
                {
                    throw table.Error(
                        "gives an origin for local coordinates, and its coordinates look like the world's already. "
                            + "Set model.coordinates to \"world\" or \"local\"."
                    );
                }
                if (settings.Axes is null && hints.Axes.Count > 1)
                {
                    throw table.Error(
                        "gives angles whose signs are not known, and local coordinates cannot show them. Set model.rotation."
                    );
                }
                return (
                    new RawBlocks(table.Position, sizes, table.Count, anchor, table.Cancellation),
                    frame with
                    {
                        Origin = frame.ToWorld(hints.LocalOrigin * -1),
                    }
                );
            default:
                if (settings.Origin is not null && settings.Coordinates is null)
                {
                    throw table.Error(
                        "has coordinates, so it is unclear what model.origin is for. "
                            + "Set model.coordinates to \"local\" if they are measured "
                            + "from that origin, to \"indices\" if they count blocks, or to \"world\" if they need no origin."
                    );
                }
                var blocks = new RawBlocks(table.Position, sizes, table.Count, anchor, table.Cancellation);
                if (settings.Coordinates is null && sizes.All(size => size is null) && LookLikeIndices(blocks))
                {
                    table.Warn(
                        "the coordinates run 0, 1, 2 or 1, 2, 3. "
                            + "If they count blocks, set model.coordinates = \"indices\" and model.block_size."
                    );
                }
                return (blocks, null);
        }
    }

    public static Coordinates KindOf(BlockTable table) =>
        table.Settings.Coordinates ?? table.Hints.Coordinates ?? Coordinates.World;

    private static bool LookLikeIndices(RawBlocks blocks) =>
        Enumerable
            .Range(0, 3)
            .All(axis =>
                blocks.Sample.Select(row => blocks.At(row).Along(axis)).ToHashSet() is var values
                && values.All(value => double.IsInteger(value) && value is >= 0 and < 5000)
                && values.Any(value => values.Contains(value + 1))
            );

    private static void Require(BlockTable table, RawColumn column, double least, double most, string noun)
    {
        if (table.RowsWhere(row => !(column[row] >= least && column[row] <= most)) is not [var first, ..] wrong)
            return;
        throw column.CodeAt(first) >= 0
            ? MissingValues.NotNumbers(table, column, wrong, $"Every block needs a {noun}.")
            : table.Error(
                wrong,
                $"{Quote(column.Name)} is {(double.IsNaN(column[first]) ? "missing" : Figure(column[first]))}, "
                    + $"which is no {noun}. Correct it."
            );
    }

    private static void CheckRivals(BlockTable table)
    {
        foreach (var (axis, rival) in table.Rivals)
        {
            var taken = table.Position[axis];
            if (
                !ColumnNames.Bare(taken.Name).Contains("world", StringComparison.Ordinal)
                && table.RowsWhere(row => Math.Abs(rival[row] - taken[row]) > 0.06) is [var first, ..]
            )
            {
                throw table.Error(
                    [first],
                    $"{Quote(taken.Name)} and {Quote(rival.Name)} could both be the {"xyz"[axis]} coordinate, and they differ. "
                        + "Name the right columns in model.x, model.y and model.z."
                );
            }
        }
    }

    /// <summary>A size that varies outranks the user's, who can only have meant the parent's.</summary>
    private static RawColumn?[] Sizes(BlockTable table)
    {
        var sizes = new RawColumn?[3];
        for (var axis = 0; axis < 3; axis++)
        {
            var column = table.Size[axis];
            var given = table.Settings.BlockSize?.Along(axis);
            if (column is not null && given is not null && !(column.IsConstant && column[0] == given))
            {
                table.Warn(
                    column.IsConstant
                        ? $"model.block_size is used, not the {Figure(column[0])} in {Quote(column.Name)}."
                        : $"the sizes in {Quote(column.Name)} vary, so they are used, not model.block_size."
                );
            }
            if (column is null || (column.IsConstant && given is not null))
            {
                column = (given ?? table.Hints.BlockSize?.Along(axis)) is { } size
                    ? RawColumn.Constant("block size", size)
                    : null;
            }
            if (column is not null)
                Require(table, column, Smallest, Largest, "block size");
            sizes[axis] = column;
        }
        return sizes;
    }

    private static RawColumn[] FromIndices(BlockTable table, RawColumn?[] sizes)
    {
        if (sizes.FirstOrDefault(size => !size!.IsConstant) is { } varying)
        {
            throw table.Error(
                $"has grid indices, and sizes that vary in {Quote(varying.Name)}. Export the centres of the sub-blocks too."
            );
        }
        foreach (var column in table.Position)
        {
            if (table.RowsWhere(row => !double.IsInteger(column[row])) is [var row, ..] broken)
            {
                throw table.Error(
                    broken,
                    $"{Quote(column.Name)} is {Figure(column[row])}, which is no grid index. Correct it, or model.coordinates."
                );
            }
        }

        // A grid with no index columns was numbered by its reader, so the user's first index does not apply.
        var first = (table.PositionNames.Count > 0 ? table.Settings.FirstIndex : null) ?? table.Hints.FirstIndex;
        if (
            first is null
            && (table.Settings.Origin ?? table.Hints.Origin) is not null
            && table.Position.All(column => table.RowsWhere(row => column[row] == 0).Count == 0)
        )
        {
            throw table.Error("has no index 0, so its indices may count from 0 or from 1. Set model.first_index.");
        }
        table.Notes.Add(
            $"Blocks are placed by their indices, counted from {first ?? 0}, "
                + $"with the third running {(table.Settings.IndexDown ? "down" : "up")}."
        );
        return
        [
            .. table.Position.Select(
                (column, axis) =>
                    RawColumn.Of(column.Name, table.Count, row =>
                        (column[row] - (first ?? 0) + 0.5)
                        * sizes[axis]![0]
                        * (axis == 2 && table.Settings.IndexDown ? -1 : 1)
                    )
            ),
        ];
    }
}
