using StopeGrid.Formats.Models.Placing;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models;

/// <summary>
/// Warns of each <c>[model]</c> key that is set and has no effect on the file. That is not an error, since one project
/// may be run on models of several formats.
/// </summary>
internal static class IneffectiveModelKeys
{
    public static void Warn(BlockTable table, ModelFormat format)
    {
        WarnOfFormatKeys(table, format);
        WarnOfPositionKeys(table);
        WarnOfSurplusNames(table);
    }

    private static void WarnOfFormatKeys(BlockTable table, ModelFormat format)
    {
        var settings = table.Settings;
        var isDelimited = format is ModelFormat.Text or ModelFormat.Minelib;
        var isGslib = format == ModelFormat.Gslib;
        var isText = isDelimited || isGslib;
        var isWorkbook = format == ModelFormat.Xlsx;
        var isOmf = format == ModelFormat.Omf;
        if (settings.Encoding is not null && (isWorkbook || isOmf))
            WarnOfKey(table, "encoding", "text, Datamine and Parquet files");
        if (settings.Separator is not null && !isText)
            WarnOfKey(table, "separator", "text files");
        if (settings.DecimalMark is not null && !isText && !isWorkbook)
            WarnOfKey(table, "decimal", "text files and workbooks");
        if (settings.HeaderLine is not null && !isDelimited && !isWorkbook)
            WarnOfKey(table, "header_line", "delimited text and workbooks");
        if (settings.Ragged && !isDelimited)
            WarnOfKey(table, "ragged", "delimited text");
        if (settings.Sheet is not null && !isWorkbook)
            WarnOfKey(table, "sheet", "workbooks");
        if (settings.Element is not null && !isOmf)
            WarnOfKey(table, "element", "OMF files");
        if (settings.CellOrder is not null && !isOmf)
            WarnOfKey(table, "cell_order", "OMF files");
        if (settings.Grid is not null && !isGslib)
            WarnOfKey(table, "grid", "GSLIB files");
    }

    private static void WarnOfPositionKeys(BlockTable table)
    {
        var settings = table.Settings;
        var isIndexed = Positions.KindOf(table) == Coordinates.Indices;
        var hasIndexColumns = isIndexed && table.PositionNames.Count > 0;
        if (settings.FirstIndex is not null && !hasIndexColumns)
            WarnOfKey(table, "first_index", "columns of grid indices");
        if (settings.IndexDown && !isIndexed)
            WarnOfKey(table, "index_down", "grid indices and GSLIB grids");
        if (settings.Anchor is not null && isIndexed)
            WarnOfKey(table, "anchor", "coordinates, not grid indices");

        // If model.coordinates is not set, an origin beside world coordinates is an error, which Positions reports.
        if (settings.Origin is not null && settings.Coordinates == Coordinates.World)
            WarnOfKey(table, "origin", "local coordinates and grid indices");
    }

    private static void WarnOfSurplusNames(BlockTable table)
    {
        var nameCount = table.Settings.Names.Count;
        if (nameCount > table.NamesInFile)
        {
            table.Warn(
                $"model.columns has {nameCount} names for {Wording.Count(table.NamesInFile, "column")}, "
                    + "so the last have no effect. Check that it names the columns in order, from the first."
            );
        }
    }

    /// <param name="scope">What the key is for.</param>
    private static void WarnOfKey(BlockTable table, string key, string scope) =>
        table.Warn($"model.{key} has no effect on this file, since it is only for {scope}. Remove it.");
}
