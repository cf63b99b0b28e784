using System.IO.Compression;
using StopeGrid.Formats.Models.Readers.Delimited;
using StopeGrid.Formats.Models.Readers.Gslib;
using StopeGrid.Formats.Models.Readers.Omf;
using StopeGrid.Formats.Models.Readers.ParquetFiles;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>Tells a model's format, by its content wherever that can tell, and hands it to its reader.</summary>
internal static class ModelReader
{
    private const int HeadBytes = 4096;
    private const string Surpac =
        "a Surpac block model, whose format is closed. In Surpac, export it as CSV with centroids and block sizes.";

    /// <returns>The format that it was read as.</returns>
    public static ModelFormat Fill(BlockTable table)
    {
        var head = InputFile.Head(table.Path, HeadBytes);
        if (head.Length == 0)
            throw table.Error("is empty. Export it again.");
        var format = table.Settings.Format ?? Recognise(table, head);
        switch (format)
        {
            case ModelFormat.Datamine:
                DatamineReader.Read(table);
                break;
            case ModelFormat.Gslib:
                GslibReader.Read(table);
                break;
            case ModelFormat.Omf when head.StartsWith(Omf1Reader.Magic):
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
            case var text:
                DelimitedReader.Read(table, mineLib: text == ModelFormat.Minelib);
                break;
        }
        if (table.Count == 0)
            throw table.Error("has column names and no blocks. Export it again, with its records.");
        return format;
    }

    private static ModelFormat Recognise(BlockTable table, byte[] head)
    {
        var name = table.Path.ToLowerInvariant();
        var extension = Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name);
        if (Closed(extension, head) is { } advice)
            throw table.Error($"is {advice}");
        if (head.StartsWith(Omf1Reader.Magic))
            return ModelFormat.Omf;
        if (head.StartsWith("PAR1"u8))
            return ModelFormat.Parquet;
        if (head.StartsWith("PK\x03\x04"u8))
            return InArchive(table);
        if (head is [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw table.Error(
                "is an old or a password-protected Excel workbook. Save it as .xlsx with no password, or as CSV."
            );
        }
        if (extension == ".dm" || DatamineReader.Recognises(head))
            return ModelFormat.Datamine;
        if (
            head.AsSpan().TrimEnd((byte)0).Contains((byte)0)
            && (table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path)).GetByteCount("a") == 1
        )
        {
            throw table.Error(
                "is not text, nor any binary format that can be read. Export the model as CSV, .dm, OMF, Parquet or xlsx."
            );
        }
        return GslibReader.Recognises(table.Settings) ? ModelFormat.Gslib
            : extension == ".blocks" ? ModelFormat.Minelib
            : ModelFormat.Text;
    }

    private static string? Closed(string extension, byte[] head) =>
        extension switch
        {
            ".dmx" =>
                "a Datamine .dmx table, whose format is closed. In Studio, save it as .dm, or export it as CSV with its implicit fields.",
            ".dmu" or ".gmdlb" =>
                "a Deswik model, whose format is closed. In Deswik, export it as Datamine .dm or as CSV with block sizes.",
            ".bmf" or ".bdf" =>
                "part of a Vulcan block model, whose format is closed. In Vulcan, export the .bmf with \"Model to CSV\".",
            ".mdl" => Surpac,
            _ when head.StartsWith("### Block Model ###"u8) => Surpac,
            _ when head.StartsWith("THIS IS MICROMINE"u8) =>
                "a Micromine data file, whose format is closed. In Micromine, export it as CSV or .dm.",
            ".obj" or ".stl" or ".dxf" or ".dtm" => "a wireframe, not a block model. Name the model's file.",
            _ => null,
        };

    private static ModelFormat InArchive(BlockTable table)
    {
        using var stream = InputFile.OpenSeekable(table.Path);
        using var archive = InputFile.Parsing(() => new ZipArchive(stream));
        var names = InputFile.Parsing(() => archive.Entries.Select(entry => entry.FullName).ToList());
        if (names.Contains(Omf2Reader.IndexName))
            return ModelFormat.Omf;
        if (names.Contains("project.json"))
        {
            throw table.Error(
                "is in the pre-release \"version 2\" of the Python omf library, which is not OMF 2. Export it as OMF 1, OMF 2 or CSV."
            );
        }
        return names.Any(name => name.StartsWith("xl/", StringComparison.OrdinalIgnoreCase))
            ? ModelFormat.Xlsx
            : throw table.Error($"is a ZIP archive ({Wording.List(names, 3)}). Unpack it, and name the model in it.");
    }
}
