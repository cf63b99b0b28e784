using StopeGrid.Formats.Models.Settings;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>
/// Chooses the columns of a table that give the positions, sizes and extents of its blocks. The user's settings come
/// first, then what the file's header says, and then <see cref="GeometryNames"/>.
/// </summary>
/// <param name="include">Marks the column at an index to be loaded, and returns it.</param>
internal sealed class GeometryColumnFinder(BlockTable table, Func<int, RawColumn> include)
{
    private static readonly int[] Axes = [0, 1, 2];

    private readonly ExtentIndices?[] _extents = GeometryNames.FindExtents(table.Names);

    private ModelSettings Settings => table.Settings;

    private bool PositionsAreIndices => (Settings.Coordinates ?? table.Hints.Coordinates) == Coordinates.Indices;

    /// <param name="attributes">The names of the wanted attributes, none of which may be a size column.</param>
    public void Find(IReadOnlyList<string> attributes)
    {
        FindPositions();
        FindSizes();
        FindExtents();
        NoteMissingSize();
        RefuseSizeAsAttribute(attributes);
        var names = table.PositionNames.Concat(table.SizeNames.OfType<string>());
        table.StatedUnits.AddRange(names.Select(ColumnNames.LengthUnitOf));
    }

    private void FindPositions()
    {
        var candidates = Array.ConvertAll(Axes, PositionCandidates);
        var gridIndices = GeometryNames.FindGridIndices(table.Names);
        var userNamedNone = Settings.PositionColumns.All(name => name is null);
        var lacksCoordinate = candidates.Any(columns => columns.Length == 0);
        if (gridIndices is not null && userNamedNone && (lacksCoordinate || PositionsAreIndices))
            candidates = Array.ConvertAll(gridIndices, index => new[] { index });

        var missingAxis = Array.FindIndex(candidates, columns => columns.Length == 0);
        if (missingAxis >= 0)
        {
            throw table.Error(
                $"has no column that is known as the {"xyz"[missingAxis]} coordinate. "
                    + "Name the columns in model.x, model.y and model.z, "
                    + $"or the line of the names in model.header_line. Its columns are: {Wording.List(table.Names)}.",
                keys: ["model.x", "model.y", "model.z", "model.header_line"]
            );
        }
        var chosen = Array.ConvertAll(candidates, columns => columns[0]);
        if (chosen.Distinct().Count() < 3)
        {
            throw table.Error(
                "would have one column serve as two coordinates. "
                    + "Name three different ones in model.x, model.y and model.z.",
                keys: ["model.x", "model.y", "model.z"]
            );
        }

        table.SetPositionColumns([.. chosen.Select(include)]);
        if (gridIndices is not null && chosen.All(index => gridIndices.Contains(index)))
            table.Hints = table.Hints with { Coordinates = Coordinates.Indices };
        foreach (var axis in Axes)
        {
            foreach (var index in candidates[axis].Skip(1))
                table.OtherPositionColumns.Add((axis, include(index)));
        }
    }

    /// <summary>The indices of the columns that could be the position on an axis, the likeliest first.</summary>
    private int[] PositionCandidates(int axis)
    {
        if (Settings.PositionColumns[axis] is { } name)
            return [table.IndexOf(name)];
        var namedByFile = table.Hints.PositionColumns;
        if (namedByFile.Count == 3 && namedByFile[axis] >= 0)
            return [namedByFile[axis]];
        var coordinates = GeometryNames.FindCoordinates(table.Names, axis);
        if (coordinates.Length == 0 && _extents[axis] is { } extent)
            return [extent.Lower];
        return coordinates;
    }

    private void FindSizes()
    {
        var recognised = GeometryNames.FindSizes(table.Names);
        foreach (var axis in Axes)
        {
            var index = Settings.SizeColumns[axis] is { } name ? table.IndexOf(name) : recognised[axis];
            table.Size[axis] = index >= 0 ? include(index) : null;
            table.SizeNames[axis] = table.Size[axis]?.Name;
        }
    }

    /// <summary>Extents are needed on an axis that has no size column, or no position but the lower extent.</summary>
    private void FindExtents()
    {
        if (PositionsAreIndices)
            return;
        foreach (var axis in Axes)
        {
            if (_extents[axis] is not { } extent)
                continue;
            var positionIsLowerExtent = table.IndexOf(table.Position[axis]) == extent.Lower;
            if (table.Size[axis] is null || positionIsLowerExtent)
                table.Extents.Add(new ExtentColumns(axis, include(extent.Lower), include(extent.Upper)));
        }
    }

    private void NoteMissingSize()
    {
        var missingAxis = Array.IndexOf(table.Size, null);
        var hasSomeSizes = table.Size.Any(column => column is not null);
        if (hasSomeSizes && missingAxis >= 0 && Settings.BlockSize is null && table.Extents.Count == 0)
            table.Notes.Add($"No column gives the size along {"xyz"[missingAxis]}.");
    }

    private void RefuseSizeAsAttribute(IReadOnlyList<string> attributes)
    {
        foreach (var name in attributes)
        {
            var column = table.Columns[table.IndexOf(name)];
            if (column is not null && table.Size.Contains(column))
            {
                throw table.Error(
                    $"would have {Wording.Quote(column.Name)} serve as a block size, and as an attribute too. "
                        + "Name another column for one."
                );
            }
        }
    }
}
