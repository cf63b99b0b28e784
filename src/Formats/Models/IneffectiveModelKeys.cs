using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;

namespace StopeGrid.Formats.Models;

/// <summary>
/// Warns of each <c>[model]</c> key that is set and has no effect on the file. It is no error, since one project may
/// be run on models of several formats.
/// </summary>
internal static class IneffectiveModelKeys
{
    public static void Warn(BlockTable table, ModelFormat format)
    {
        var settings = table.Settings;
        var isText = format is ModelFormat.Text or ModelFormat.Minelib;
        var isGslib = format == ModelFormat.Gslib;
        var isSheet = format == ModelFormat.Xlsx;
        var isOmf = format == ModelFormat.Omf;
        var placedBy = Positions.KindOf(table);
        var isIndexed = placedBy == Coordinates.Indices;
        var hasIndexColumns = isIndexed && table.PositionNames.Count > 0;
        (string Key, bool IsSet, bool Applies, string Scope)[] keys =
        [
            ("encoding", settings.Encoding is not null, !isSheet && !isOmf, "text, Datamine and Parquet files"),
            ("separator", settings.Separator is not null, isText || isGslib, "text files"),
            ("decimal", settings.DecimalMark is not null, isText || isGslib || isSheet, "text files and workbooks"),
            ("header_line", settings.HeaderLine is not null, isText || isSheet, "delimited text and workbooks"),
            ("ragged", settings.Ragged, isText, "delimited text"),
            ("sheet", settings.Sheet is not null, isSheet, "workbooks"),
            ("element", settings.Element is not null, isOmf, "OMF files"),
            ("cell_order", settings.CellOrder is not null, isOmf, "OMF files"),
            ("grid", settings.Grid is not null, isGslib, "GSLIB files"),
            ("first_index", settings.FirstIndex is not null, hasIndexColumns, "columns of grid indices"),
            ("index_down", settings.IndexDown, isIndexed, "grid indices and GSLIB grids"),
            ("anchor", settings.Anchor is not null, !isIndexed, "coordinates, not grid indices"),
            // With model.coordinates unset, an origin beside world coordinates is an error of its own.
            (
                "origin",
                settings.Origin is not null,
                settings.Coordinates != Coordinates.World,
                "local coordinates and grid indices"
            ),
        ];
        foreach (var key in keys.Where(key => key.IsSet && !key.Applies))
            table.Warn($"model.{key.Key} has no effect on this file, since it is only for {key.Scope}. Remove it.");
        if (settings.Names.Count > table.NamesInFile)
        {
            table.Warn(
                $"model.columns has {settings.Names.Count} names for "
                    + $"{Text.Wording.Count(table.NamesInFile, "column")}, so the last have no effect. "
                    + "Check that it names the columns in order, from the first."
            );
        }
    }
}
