using System.Text.Json;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers.ParquetFiles;

/// <summary>
/// Reads Parquet as a table. A parq-blockmodel file is placed by its indices, since its coordinates have single
/// precision.
/// </summary>
internal static class ParquetTableReader
{
    public static void Read(BlockTable table)
    {
        using var stream = InputFile.OpenSeekable(table.Path);
        using var file = new ParquetColumns(stream, table);
        table.Format = "Parquet";
        if (
            file.Metadata("parq-blockmodel") is { } footer
            && table.Settings.Coordinates is null or Coordinates.Indices
            && table.Settings.PositionColumns.All(name => name is null)
            && ColumnNames.Index(file.Names) is not null
        )
        {
            table.Format = "Parquet (parq-blockmodel)";
            var json = InputFile.Parsing(() => JsonSerializer.Deserialize<JsonElement>(footer));
            var geometry = json.Find("geometry") ?? json;
            table.Hints = InputFile.Parsing(() => Grid(geometry));
            table.StateCoordinateSystem(geometry.Text("srs"));
        }
        foreach (var name in file.NestedNames)
            table.LeaveOut(name, "it has a list or a record for each block");
        table.Declare(table.Renamed(file.Names), file.Count);
        table.Count = (int)file.Count;
        foreach (var (at, column) in table.Columns.Index().Where(column => column.Item is not null))
            file.Load(at, column!, column!.Name);
    }

    private static GridHints Grid(JsonElement json)
    {
        var frame = json.Axes("axis_u", "axis_v", "axis_w") with { Origin = json.Point("origin") ?? default };
        if (frame.U.Cross(frame.V).Dot(frame.W) < 0)
            throw new InvalidDataException("Its axes are left-handed.");
        return new GridHints()
        {
            Coordinates = Coordinates.Indices,
            FirstIndex = 0,
            Axes = [frame with { Origin = default }],
            Origin = frame.ToWorld(json.Point("corner") ?? default),
            BlockSize = json.Point("block_size"),
        };
    }
}
