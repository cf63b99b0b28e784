using System.Buffers.Binary;
using System.Text;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;

namespace StopeGrid.Formats.Models.Readers;

/// <summary>
/// Reads a binary Datamine table (.dm): pages of 512 words, in single or extended precision and either byte order.
/// </summary>
internal sealed class DatamineReader
{
    private const int PageWords = 512;
    private const int DataWords = 508;
    private const int HeaderWords = 28;
    private const int EntryWords = 7;
    private const int EntriesOnFirstPage = 68;
    private const int MaxEntries = 4096;

    private readonly int _wordBytes;
    private readonly bool _bigEndian;
    private byte[] _page;

    private DatamineReader(byte[] page, int wordBytes, bool bigEndian)
    {
        _page = page;
        _wordBytes = wordBytes;
        _bigEndian = bigEndian;
    }

    public static bool Recognises(byte[] head) => Detect(head) is not null;

    public static void Read(BlockTable table)
    {
        using var file = InputFile.OpenSeekable(table.Path);
        var reader = Detect(InputFile.Head(table.Path, 8 * PageWords))
            ?? throw table.Error("does not begin as a Datamine .dm file does. Export it again, as .dm or CSV.");
        reader.Load(table, file);
    }

    /// <summary>
    /// The layout in which the count of fields is a small whole number, and the first field has a type.
    /// </summary>
    private static DatamineReader? Detect(byte[] head) =>
        (
            from wordBytes in (int[])[8, 4]
            from bigEndian in (bool[])[false, true]
            where head.Length >= wordBytes * (HeaderWords + EntryWords)
            select new DatamineReader(head, wordBytes, bigEndian)
        ).FirstOrDefault(reader =>
            reader.Whole(25, 1, MaxEntries) is not null && reader.Bytes(HeaderWords + 2)[0] is (byte)'N' or (byte)'A'
        );

    private void Load(BlockTable table, Stream file)
    {
        var encoding = table.Settings.Encoding ?? InputFile.FindEncoding("1252")!;
        _page = new byte[_wordBytes * PageWords];
        file.ReadExactly(_page);
        var lastPage = Whole(26, 0, int.MaxValue);
        var onLastPage = Whole(27, 0, DataWords);
        var fields = ReadEntries(file, encoding)
            .GroupBy(entry => entry.Name)
            .Select(field => field.OrderBy(entry => entry.Piece).ToArray())
            .ToList();
        if (
            fields.Find(field =>
                field.Length > 1
                && (!field.All(entry => entry.IsText) || field.DistinctBy(entry => entry.Piece).Count() < field.Length)
            )
            is [var twice, ..]
        )
        {
            throw table.Error(
                $"has two fields named {Wording.Quote(twice.Name)}. Rename one, or export the model as CSV."
            );
        }
        var words = Math.Max(1, fields.SelectMany(field => field).Max(entry => entry.Position));
        var perPage = DataWords / words;
        if (lastPage is null || onLastPage is null || onLastPage > perPage)
            throw new InvalidDataException("The counts of pages and records in its header are impossible.");
        var pages = lastPage.Value - file.Position / _page.Length;
        var count = pages <= 0 ? 0 : (pages - 1) * perPage + onLastPage.Value;
        table.CheckCount(count);
        if (
            count > 0
            && file.Position + ((count - 1) / perPage * PageWords + ((count - 1) % perPage + 1) * words) * _wordBytes
                > file.Length
        )
        {
            throw new InvalidDataException(
                $"Its header claims {Wording.Count(count, "record")}, and the file is too short for them."
            );
        }

        table.Format = $"Datamine ({(_wordBytes == 4 ? "single" : "extended")} precision)";
        table.Rows = table.Rows with { Noun = "record" };
        table.Declare(table.Renamed(fields.Select(field => field[0].Name)), count);
        var loaded = fields.Zip(table.Columns).Where(field => field.Second is not null).ToArray();
        Array.ForEach(loaded, field => field.Second!.Precision = _wordBytes == 4 ? Precision.Single : Precision.Double);
        for (; table.Count < count; table.Count++)
        {
            if (table.Count % perPage == 0)
            {
                table.Cancellation.ThrowIfCancellationRequested();
                file.ReadAtLeast(_page, _page.Length, throwOnEndOfStream: false);
            }
            foreach (var (field, column) in loaded)
                Add(column!, field, table.Count % perPage * words - 1, encoding);
        }
    }

    /// <param name="before">The word before the record's first.</param>
    private void Add(RawColumn column, Entry[] field, int before, Encoding encoding)
    {
        if (!field[0].IsText)
        {
            column.Add(field[0].Position == 0 ? field[0].Number : Number(before + field[0].Position));
            return;
        }
        Span<byte> text = stackalloc byte[4 * field.Length];
        for (var piece = 0; piece < field.Length; piece++)
        {
            (field[piece].Position == 0 ? field[piece].Text : Bytes(before + field[piece].Position)[..4]).CopyTo(
                text[(4 * piece)..]
            );
        }
        column.Add(encoding.GetString(text).AsSpan().Trim(" \0"));
    }

    private List<Entry> ReadEntries(Stream file, Encoding encoding)
    {
        List<Entry> entries = [];
        for (int count = Whole(25, 1, MaxEntries)!.Value, at = HeaderWords; entries.Count < count; at += EntryWords)
        {
            if (entries.Count == EntriesOnFirstPage || at + EntryWords > PageWords)
            {
                file.ReadExactly(_page);
                at = 0;
            }
            byte[] name = [.. Bytes(at)[..4], .. Bytes(at + 1)[..4]];
            if (_wordBytes == 8 && Bytes(at + 2)[4..].SequenceEqual("LONG"u8))
                name = [.. name, .. Bytes(at)[4..], .. Bytes(at + 1)[4..], .. Bytes(at + 5)];
            var type = (char)Bytes(at + 2)[0];
            if (type is not ('N' or 'A') || Whole(at + 3, 0, DataWords) is not { } position)
            {
                throw new InvalidDataException(
                    $"Field {entries.Count + 1} of its header has no valid type or position."
                );
            }
            var spelt = encoding.GetString(name).Trim(' ', '\0');
            entries.Add(
                new Entry(spelt, type == 'A', position, Number(at + 4), Number(at + 6), Bytes(at + 6)[..4].ToArray())
            );
        }
        return entries;
    }

    private ReadOnlySpan<byte> Bytes(int word) => _page.AsSpan(word * _wordBytes, _wordBytes);

    private double Number(int word) =>
        (_wordBytes, _bigEndian) switch
        {
            (4, false) => NumberText.Widen(BinaryPrimitives.ReadSingleLittleEndian(Bytes(word))),
            (4, true) => NumberText.Widen(BinaryPrimitives.ReadSingleBigEndian(Bytes(word))),
            (_, false) => BinaryPrimitives.ReadDoubleLittleEndian(Bytes(word)),
            _ => BinaryPrimitives.ReadDoubleBigEndian(Bytes(word)),
        };

    private int? Whole(int word, int least, int most) =>
        Number(word) is var number && double.IsInteger(number) && number >= least && number <= most
            ? (int)number
            : null;

    /// <summary>A numeric field, or four characters of a text field.</summary>
    /// <param name="Position">
    /// The word of the record, from 1; 0 for a constant, whose value is <paramref name="Number"/> or
    /// <paramref name="Text"/>.
    /// </param>
    private sealed record Entry(string Name, bool IsText, int Position, double Piece, double Number, byte[] Text);
}
