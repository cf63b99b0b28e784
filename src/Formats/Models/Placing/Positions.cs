using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Geometry;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A table's blocks, and the frame in which their positions are measured.</summary>
/// <param name="LocalFrame">Null for world coordinates, for which <see cref="Orientation"/> chooses the axes.</param>
internal sealed record ResolvedPositions(RawBlocks Blocks, Frame? LocalFrame);

/// <summary>
/// Decides what a table's position and size columns mean, from the user's settings first and the file's hints second.
/// </summary>
internal static class Positions
{
    /// <summary>Far beyond any map grid, in metres or feet.</summary>
    private const double MaxCoordinate = 1e9;

    /// <summary>A local coordinate farther than this from its origin is probably a world northing.</summary>
    private const double MaxLocalDistance = 1e5;

    /// <summary>Far below any real block. It excludes zero and negative sizes.</summary>
    private const double MinBlockSize = 1e-6;

    /// <summary>Far above any real block.</summary>
    private const double MaxBlockSize = 1e6;

    /// <summary>Two columns that agree to within this are one coordinate, perhaps rounded to one decimal.</summary>
    private const double SameCoordinateTolerance = 0.06;

    /// <summary>
    /// Whole numbers from this up are taken for coordinates, since few grids are so many blocks long.
    /// </summary>
    private const int MaxLikelyIndex = 5000;

    public static Coordinates KindOf(BlockTable table) =>
        table.Settings.Coordinates ?? table.Hints.Coordinates ?? Coordinates.World;

    /// <summary>
    /// The settings that the user must add before the blocks can be placed, as a message that follows the file's name;
    /// null if none is needed.
    /// </summary>
    public static string? DescribeMissingSettings(BlockTable table)
    {
        if (table.Position.Length == 0)
        {
            return "is a grid that does not state its shape. "
                + "Set model.grid = [nx, ny, nz], model.block_size and model.origin.";
        }
        var lacksSize = table.Size.Contains(null) && (table.Settings.BlockSize ?? table.Hints.BlockSize) is null;
        if (KindOf(table) == Coordinates.Indices && lacksSize)
        {
            return "has grid indices in place of coordinates, and no block size. "
                + "Set model.block_size, and model.origin to place it in the world.";
        }
        return null;
    }

    /// <exception cref="Mining.InputException">A position or a size is invalid, or its meaning is unclear.</exception>
    public static ResolvedPositions Resolve(BlockTable table)
    {
        if (DescribeMissingSettings(table) is { } message)
        {
            string[] gridKey = table.Position.Length == 0 ? ["model.grid"] : [];
            throw table.Error(message, keys: [.. gridKey, "model.block_size", "model.origin"]);
        }
        foreach (var column in table.Position)
            RequireInRange(table, column, -MaxCoordinate, MaxCoordinate, "coordinate");
        RefuseAmbiguousColumns(table);

        RawColumn?[] sizes = [.. Axis.All.Select(axis => ChooseSizeColumn(table, axis))];
        return KindOf(table) switch
        {
            Coordinates.Indices => ResolveIndices(table, sizes),
            Coordinates.Local => ResolveLocal(table, sizes),
            _ => ResolveWorld(table, sizes),
        };
    }

    private static Point3? StatedOrigin(BlockTable table) => table.Settings.Origin ?? table.Hints.Origin;

    private static Frame StatedFrame(BlockTable table)
    {
        var axes = table.Settings.Axes ?? table.Hints.Axes.FirstOrDefault(Frame.World);
        return axes with { Origin = StatedOrigin(table) ?? default };
    }

    /// <summary>The blocks at the coordinates that the table gives.</summary>
    private static RawBlocks BlocksAsGiven(BlockTable table, RawColumn?[] sizes)
    {
        var anchor = table.Settings.Anchor ?? table.Hints.Anchor ?? Anchor.Centre;
        return new RawBlocks(table.Position, sizes, table.Count, anchor, table.Cancellation);
    }

    private static ResolvedPositions ResolveWorld(BlockTable table, RawColumn?[] sizes)
    {
        var isKindUnset = table.Settings.Coordinates is null;
        if (isKindUnset && table.Settings.Origin is not null)
        {
            throw table.Error(
                "has coordinates, so it is unclear what model.origin is for. "
                    + "Set model.coordinates to \"local\" if they are measured from that origin, "
                    + "to \"indices\" if they count blocks, or to \"world\" if they need no origin.",
                keys: ["model.origin", "model.coordinates"]
            );
        }
        var blocks = BlocksAsGiven(table, sizes);
        if (isKindUnset && sizes.All(size => size is null) && Axis.All.All(axis => LooksLikeIndices(blocks, axis)))
        {
            table.Warn(
                "the coordinates run 0, 1, 2 or 1, 2, 3. "
                    + "If they count blocks, set model.coordinates = \"indices\" and model.block_size."
            );
        }
        return new ResolvedPositions(blocks, LocalFrame: null);
    }

    /// <summary>True if the coordinates on an axis are small whole numbers, and some are consecutive.</summary>
    private static bool LooksLikeIndices(RawBlocks blocks, int axis)
    {
        var values = blocks.SampleRows.Select(row => blocks.PositionOf(row).Coordinate(axis)).ToHashSet();
        return values.All(value => double.IsInteger(value) && value is >= 0 and < MaxLikelyIndex)
            && values.Any(value => values.Contains(value + 1));
    }

    private static ResolvedPositions ResolveLocal(BlockTable table, RawColumn?[] sizes)
    {
        var hints = table.Hints;
        if (StatedOrigin(table) is null)
        {
            throw table.Error(
                "has coordinates along its own axes, and does not say where they start in the world. Set model.origin.",
                keys: ["model.origin"]
            );
        }
        var firstNorthing = table.Position[Axis.Y][0];
        var looksLikeWorld = Math.Abs(firstNorthing - hints.LocalOrigin.Y) > MaxLocalDistance;
        if (table.Settings.Coordinates is null && !hints.IsExact && looksLikeWorld)
        {
            throw table.Error(
                "gives an origin for local coordinates, and its coordinates look like the world's already. "
                    + "Set model.coordinates to \"world\" or \"local\".",
                keys: ["model.coordinates"]
            );
        }
        if (table.Settings.Axes is null && hints.Axes.Count > 1)
        {
            throw table.Error(
                "gives angles whose signs are not known, and local coordinates cannot show them. Set model.rotation.",
                keys: ["model.rotation"]
            );
        }

        // The stated origin is the world position of hints.LocalOrigin, which need not be [0, 0, 0].
        var statedFrame = StatedFrame(table);
        var localFrame = statedFrame with { Origin = statedFrame.ToWorld(hints.LocalOrigin * -1) };
        return new ResolvedPositions(BlocksAsGiven(table, sizes), localFrame);
    }

    /// <param name="sizes">None is null, as <see cref="DescribeMissingSettings"/> has checked.</param>
    private static ResolvedPositions ResolveIndices(BlockTable table, RawColumn?[] sizes)
    {
        if (StatedOrigin(table) is null)
        {
            table.Warn(
                "it has grid indices and no origin, so its corner is put at [0, 0, 0]. "
                    + "Set model.origin to place it in the world."
            );
        }
        if (sizes.FirstOrDefault(size => !size!.IsConstant) is { } varying)
        {
            throw table.Error(
                $"has grid indices, and sizes that vary in {Quote(varying.Name)}. "
                    + "Export the centres of the sub-blocks too."
            );
        }
        foreach (var column in table.Position)
            RequireIntegers(table, column);

        var firstIndex = ChooseFirstIndex(table);
        table.Notes.Add(
            $"Blocks are placed by their indices, counted from {firstIndex}, "
                + $"with the third running {(table.Settings.IndexDown ? "down" : "up")}."
        );
        RawColumn[] centres = [.. Axis.All.Select(axis => IndicesToCentres(table, axis, firstIndex, sizes[axis]![0]))];
        var blocks = new RawBlocks(centres, sizes, table.Count, Anchor.Centre, table.Cancellation);
        return new ResolvedPositions(blocks, StatedFrame(table));
    }

    private static int ChooseFirstIndex(BlockTable table)
    {
        // A grid with no index columns was numbered by its reader, so the user's first index does not apply.
        var given = table.PositionNames.Count > 0 ? table.Settings.FirstIndex : null;
        if ((given ?? table.Hints.FirstIndex) is { } stated)
            return stated;

        // With no origin the model has no true position, so the choice does not matter.
        bool HasZero(RawColumn column) => table.RowsWhere(row => column[row] == 0).Count > 0;
        if (StatedOrigin(table) is not null && !table.Position.Any(HasZero))
        {
            throw table.Error(
                "has no index 0, so its indices may count from 0 or from 1. Set model.first_index.",
                keys: ["model.first_index"]
            );
        }
        return 0;
    }

    private static RawColumn IndicesToCentres(BlockTable table, int axis, int firstIndex, double size)
    {
        var indices = table.Position[axis];
        var direction = axis == Axis.Z && table.Settings.IndexDown ? -1 : 1;
        return RawColumn.Of(indices.Name, table.Count, row => (indices[row] - firstIndex + 0.5) * size * direction);
    }

    private static void RequireIntegers(BlockTable table, RawColumn column)
    {
        var rows = table.RowsWhere(row => !double.IsInteger(column[row]));
        if (rows.Count > 0)
        {
            throw table.Error(
                rows,
                $"{Quote(column.Name)} is {Figure(column[rows[0]])}, which is no grid index. "
                    + "Correct it, or model.coordinates.",
                keys: ["model.coordinates"]
            );
        }
    }

    /// <param name="noun">What the column holds, for the message.</param>
    private static void RequireInRange(BlockTable table, RawColumn column, double min, double max, string noun)
    {
        // The test is negated so that a word or a blank, which is NaN, fails it.
        var rows = table.RowsWhere(row => !(column[row] >= min && column[row] <= max));
        if (rows.Count == 0)
            return;
        var isWord = column.WordIndexAt(rows[0]) >= 0;
        if (isWord)
            throw CellErrors.NotANumber(table, column, rows, $"Every block needs a {noun}.");
        var value = column[rows[0]];
        var text = double.IsNaN(value) ? "missing" : Figure(value);
        throw table.Error(rows, $"{Quote(column.Name)} is {text}, which is no {noun}. Correct it.");
    }

    /// <summary>
    /// Refuses two columns that could both be one coordinate and that differ. A name such as XWORLD settles the matter.
    /// </summary>
    private static void RefuseAmbiguousColumns(BlockTable table)
    {
        foreach (var (axis, alternative) in table.OtherPositionColumns)
        {
            var chosen = table.Position[axis];
            if (ColumnNames.BareName(chosen.Name).Contains("world", StringComparison.Ordinal))
                continue;
            var rows = table.RowsWhere(row => Math.Abs(alternative[row] - chosen[row]) > SameCoordinateTolerance);
            if (rows.Count > 0)
            {
                throw table.Error(
                    [rows[0]],
                    $"{Quote(chosen.Name)} and {Quote(alternative.Name)} could both be the {Axis.NameOf(axis)} "
                        + "coordinate, and they differ. Name the right columns in model.x, model.y and model.z.",
                    keys: ["model.x", "model.y", "model.z"]
                );
            }
        }
    }

    /// <summary>
    /// The sizes along an axis; null if nothing gives them. <c>model.block_size</c> overrides a constant column, but
    /// not one that varies, since it can then only mean the size of the parent blocks.
    /// </summary>
    private static RawColumn? ChooseSizeColumn(BlockTable table, int axis)
    {
        var column = table.Size[axis];
        var givenSize = table.Settings.BlockSize?.Coordinate(axis);
        if (column is not null && givenSize is not null)
            WarnOfUnusedSize(table, column, givenSize.Value);

        if (column is null || (column.IsConstant && givenSize is not null))
        {
            var size = givenSize ?? table.Hints.BlockSize?.Coordinate(axis);
            if (size is null)
                return null;
            column = RawColumn.Constant("block size", size.Value);
        }
        RequireInRange(table, column, MinBlockSize, MaxBlockSize, "block size");
        return column;
    }

    private static void WarnOfUnusedSize(BlockTable table, RawColumn column, double givenSize)
    {
        if (!column.IsConstant)
            table.Warn($"the sizes in {Quote(column.Name)} vary, so they are used, not model.block_size.");
        else if (column[0] != givenSize)
            table.Warn($"model.block_size is used, not the {Figure(column[0])} in {Quote(column.Name)}.");
    }
}
