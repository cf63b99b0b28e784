using StopeGrid.Formats.Models.Readers.Datamine;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Readers.Excel;
using StopeGrid.Formats.Models.Readers.Gslib;
using StopeGrid.Formats.Models.Readers.Omf;
using StopeGrid.Formats.Models.Readers.ParquetFiles;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>Fills a table from a model file, with the reader for the file's format.</summary>
internal static class ModelReader
{
    /// <summary>How much of a file is examined to detect its format.</summary>
    private const int HeadBytes = 4096;

    /// <returns>The format that the file was read as.</returns>
    public static ModelFormat Fill(BlockTable table)
    {
        var head = InputFile.ReadHead(table.Path, HeadBytes);
        if (head.Length == 0)
            throw table.Error("is empty. Export it again.");
        var format = table.Settings.Format ?? FormatDetector.Detect(table, head);
        switch (format)
        {
            case ModelFormat.Datamine:
                DatamineReader.Read(table);
                break;
            case ModelFormat.Gslib:
                GslibReader.Read(table);
                break;
            case ModelFormat.Omf when head.StartsWith(Omf1Reader.Signature):
                Omf1Reader.Read(table);
                break;
            case ModelFormat.Omf:
                Omf2Reader.Read(table);
                break;
            case ModelFormat.Parquet:
                ParquetTableReader.Read(table);
                break;
            case ModelFormat.Xlsx:
                XlsxReader.Read(table);
                break;
            default:
                DelimitedReader.Read(table, isMineLib: format == ModelFormat.Minelib);
                break;
        }
        if (table.Count == 0)
            throw table.Error("has column names and no blocks. Export it again, with its records.");
        return format;
    }
}
