using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>
/// Reads a Parquet file with a row for each block. The parq-blockmodel library also stores the grid in the file's
/// metadata. Such a file is placed by its grid indices, since its coordinates have only single precision.
/// </summary>
internal static class ParquetTableReader
{
    public static void Read(BlockTable table)
    {
        using var stream = InputFile.OpenSeekable(table.Path);
        using var file = new ParquetColumns(stream, table);
        table.Format = "Parquet";
        var gridMetadata = file.FindMetadata("parq-blockmodel");
        if (gridMetadata is not null && CanPlaceByIndices(table.Settings, file.Names))
            ReadGridMetadata(table, gridMetadata);
        foreach (var name in file.NestedNames)
            table.LeaveOut(name, "it has a list or a record for each block");
        table.Declare(table.ApplyUserNames(file.Names), file.RowCount);
        table.Count = (int)file.RowCount;
        foreach (var (index, column) in table.LoadedColumns)
            file.Load(index, column, column.Name);
    }

    /// <summary>True where the file has grid indices, and the user has not asked for other positions.</summary>
    private static bool CanPlaceByIndices(ModelSettings settings, string[] names) =>
        settings.Coordinates is null or Coordinates.Indices
        && settings.PositionColumns.All(name => name is null)
        && GeometryNames.FindGridIndices(names) is not null;

    private static void ReadGridMetadata(BlockTable table, string metadata)
    {
        table.Format = "Parquet (parq-blockmodel)";
        var json = GuardedParser.Run(() => JsonSerializer.Deserialize<JsonElement>(metadata));
        var geometry = json.Find("geometry") ?? json;
        table.Hints = GuardedParser.Run(() => ParseGrid(geometry));
        table.AddUnitOfCoordinateSystem(geometry.Text("srs"));
    }

    private static GridHints ParseGrid(JsonElement geometry)
    {
        var axes = geometry.Axes("axis_u", "axis_v", "axis_w");
        var frame = axes with { Origin = geometry.Point("origin") ?? default };
        if (axes.U.Cross(axes.V).Dot(axes.W) < 0)
            throw new InvalidDataException("Its axes are left-handed.");
        return new GridHints
        {
            Coordinates = Coordinates.Indices,
            FirstIndex = 0,
            Axes = [axes],
            Origin = frame.ToWorld(geometry.Point("corner") ?? default),
            BlockSize = geometry.Point("block_size"),
        };
    }
}
