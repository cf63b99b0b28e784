using System.IO.Compression;
using StopeGrid.Formats.Models.Readers.Datamine;
using StopeGrid.Formats.Models.Readers.Gslib;
using StopeGrid.Formats.Models.Readers.Omf;
using StopeGrid.Formats.Models.Readers.ParquetFiles;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>
/// Detects the format of a model file, by its content where that is possible and otherwise by its extension. A format
/// that cannot be read is refused, with advice on what to export instead.
/// </summary>
internal static class FormatDetector
{
    private const string SurpacAdvice =
        "a Surpac block model, whose format is closed. In Surpac, export it as CSV with centroids and block sizes.";

    private static ReadOnlySpan<byte> ZipSignature => "PK\x03\x04"u8;

    /// <summary>Microsoft's compound file, which holds an .xls workbook or an encrypted .xlsx.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <param name="head">The first bytes of the file's content.</param>
    public static ModelFormat Detect(BlockTable table, byte[] head)
    {
        var extension = ExtensionOf(table.Path);
        if (DescribeUnreadableFormat(extension, head) is { } description)
            throw table.Error($"is {description}");
        if (head.StartsWith(Omf1Reader.Signature))
            return ModelFormat.Omf;
        if (head.StartsWith(ParquetFooter.Signature))
            return ModelFormat.Parquet;
        if (head.StartsWith(ZipSignature))
            return DetectInZip(table);
        if (head.StartsWith(CompoundFileSignature))
        {
            throw table.Error(
                "is an old or a password-protected Excel workbook. Save it as .xlsx with no password, or as CSV."
            );
        }
        if (extension == ".dm" || DatamineReader.Recognises(head))
            return ModelFormat.Datamine;
        if (IsBinary(table, head))
        {
            throw table.Error(
                "is not text, nor any binary format that can be read. "
                    + "Export the model as CSV, .dm, OMF, Parquet or xlsx."
            );
        }
        if (GslibReader.Recognises(table.Settings))
            return ModelFormat.Gslib;
        return extension == ".blocks" ? ModelFormat.Minelib : ModelFormat.Text;
    }

    /// <summary>The extension in lower case, without any ".gz" after it.</summary>
    private static string ExtensionOf(string path)
    {
        var name = path.ToLowerInvariant();
        return Path.GetExtension(name.EndsWith(".gz", StringComparison.Ordinal) ? name[..^3] : name);
    }

    /// <summary>Text has no zero bytes, except as padding at its end or in UTF-16 and UTF-32.</summary>
    private static bool IsBinary(BlockTable table, byte[] head)
    {
        if (!head.AsSpan().TrimEnd((byte)0).Contains((byte)0))
            return false;
        var encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);
        return encoding.GetByteCount("a") == 1;
    }

    /// <summary>What a file of a known but unreadable format is, and what to do instead; null for any other.</summary>
    private static string? DescribeUnreadableFormat(string extension, byte[] head) =>
        extension switch
        {
            ".dmx" => "a Datamine .dmx table, whose format is closed. "
                + "In Studio, save it as .dm, or export it as CSV with its implicit fields.",
            ".dmu" or ".gmdlb" => "a Deswik model, whose format is closed. "
                + "In Deswik, export it as Datamine .dm or as CSV with block sizes.",
            ".bmf" or ".bdf" => "part of a Vulcan block model, whose format is closed. "
                + "In Vulcan, export the .bmf with \"Model to CSV\".",
            ".mdl" => SurpacAdvice,
            _ when head.StartsWith("### Block Model ###"u8) => SurpacAdvice,
            _ when head.StartsWith("THIS IS MICROMINE"u8) =>
                "a Micromine data file, whose format is closed. In Micromine, export it as CSV or .dm.",
            ".obj" or ".stl" or ".dxf" or ".dtm" => "a wireframe, not a block model. Name the model's file.",
            _ => null,
        };

    /// <summary>OMF 2 and xlsx are both ZIP archives, and differ in the names of their entries.</summary>
    private static ModelFormat DetectInZip(BlockTable table)
    {
        using var stream = InputFile.OpenSeekable(table.Path);
        using var archive = GuardedParser.Run(() => new ZipArchive(stream));
        var names = GuardedParser.Run(() => archive.Entries.Select(entry => entry.FullName).ToList());
        if (names.Contains(Omf2Archive.IndexName))
            return ModelFormat.Omf;
        if (names.Contains("project.json"))
        {
            throw table.Error(
                "is in the pre-release \"version 2\" of the Python omf library, which is not OMF 2. "
                    + "Export it as OMF 1, OMF 2 or CSV."
            );
        }
        if (names.Any(name => name.StartsWith("xl/", StringComparison.OrdinalIgnoreCase)))
            return ModelFormat.Xlsx;
        throw table.Error(
            $"is a ZIP archive ({Wording.List(names, maxCount: 3)}). Unpack it, and name the model in it."
        );
    }
}
