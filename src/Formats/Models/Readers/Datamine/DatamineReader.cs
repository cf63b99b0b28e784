using System.Text;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Datamine;

/// <summary>
/// Reads a binary Datamine table (.dm), in single or extended precision and either byte order. The file is a header and
/// then pages of records of equal length. No record runs over two pages.
/// </summary>
internal sealed class DatamineReader
{
    private readonly BlockTable _table;
    private readonly Stream _file;
    private readonly DataminePage _page;
    private readonly Encoding _encoding;
    private readonly DatamineHeader _header;
    private readonly int _wordsPerRecord;
    private readonly int _recordsPerPage;

    private DatamineReader(BlockTable table, Stream file, DataminePage page)
    {
        _table = table;
        _file = file;
        _page = page;
        _encoding = table.Settings.Encoding ?? InputFile.Windows1252;
        _header = DatamineHeader.Read(file, page, _encoding);
        _wordsPerRecord = Math.Max(1, _header.Fields.SelectMany(field => field).Max(entry => entry.Position));
        _recordsPerPage = DatamineHeader.DataWordsPerPage / _wordsPerRecord;
    }

    /// <param name="head">The first bytes of a file.</param>
    public static bool Recognises(byte[] head) => DatamineHeader.DetectLayout(head) is not null;

    public static void Read(BlockTable table)
    {
        using var file = InputFile.OpenSeekable(table.Path);
        var head = InputFile.ReadHead(table.Path, sizeof(double) * DataminePage.WordCount);
        var layout = DatamineHeader.DetectLayout(head)
            ?? throw table.Error("does not begin as a Datamine .dm file does. Export it again, as .dm or CSV.");
        new DatamineReader(table, file, layout.CreateBlank()).Load();
    }

    /// <summary>Entries may share a name only as the distinct parts of one text field.</summary>
    private static bool IsOneField(FieldEntry[] entries)
    {
        if (entries.Length == 1)
            return true;
        var distinctParts = entries.DistinctBy(entry => entry.PartNumber).Count();
        return entries.All(entry => entry.IsText) && distinctParts == entries.Length;
    }

    private void Load()
    {
        RefuseDuplicateNames();
        var recordCount = CountRecords();
        _table.CheckCount(recordCount);
        CheckFileLength(recordCount);

        _table.Format = $"Datamine ({(_page.IsSinglePrecision ? "single" : "extended")} precision)";
        _table.RowNoun = "record";
        _table.Declare(_table.ApplyUserNames(_header.Fields.Select(field => field[0].Name)), recordCount);
        _table.Count = (int)recordCount;
        LoadRecords();
    }

    private void RefuseDuplicateNames()
    {
        if (_header.Fields.Find(entries => !IsOneField(entries)) is not { } duplicates)
            return;
        throw _table.Error(
            $"has two fields named {Wording.Quote(duplicates[0].Name)}. Rename one, or export the model as CSV."
        );
    }

    private long CountRecords()
    {
        if (_header is not { LastPage: { } lastPage, RecordsOnLastPage: { } onLast } || onLast > _recordsPerPage)
            throw new InvalidDataException("The counts of pages and records in its header are impossible.");
        var headerPages = _file.Position / _page.Buffer.Length;
        var recordPages = lastPage - headerPages;
        return recordPages <= 0 ? 0 : (recordPages - 1) * _recordsPerPage + onLast;
    }

    /// <summary>The file must hold every record, but need not hold the rest of its last page.</summary>
    private void CheckFileLength(long recordCount)
    {
        if (recordCount == 0)
            return;
        var pagesBeforeLast = (recordCount - 1) / _recordsPerPage;
        var recordsOnLastPage = (recordCount - 1) % _recordsPerPage + 1;
        var words = pagesBeforeLast * DataminePage.WordCount + recordsOnLastPage * _wordsPerRecord;
        if (_file.Position + words * _page.WordBytes > _file.Length)
        {
            throw new InvalidDataException(
                $"Its header claims {Wording.Count(recordCount, "record")}, and the file is too short for them."
            );
        }
    }

    private void LoadRecords()
    {
        var loaded = _table.LoadedColumns.Select(entry => (entry.Column, _header.Fields[entry.Index])).ToArray();
        foreach (var (column, _) in loaded)
            column.Precision = _page.IsSinglePrecision ? Precision.Single : Precision.Double;
        for (var record = 0; record < _table.Count; record++)
        {
            var placeOnPage = record % _recordsPerPage;
            if (placeOnPage == 0)
            {
                _table.Cancellation.ThrowIfCancellationRequested();
                _file.ReadAtLeast(_page.Buffer, _page.Buffer.Length, throwOnEndOfStream: false);
            }
            var recordStart = placeOnPage * _wordsPerRecord;
            foreach (var (column, field) in loaded)
            {
                if (field[0].IsText)
                    AddText(column, field, recordStart);
                else
                    AddNumber(column, field[0], recordStart);
            }
        }
    }

    private void AddNumber(RawColumn column, FieldEntry entry, int recordStart) =>
        column.Add(entry.IsConstant ? entry.ConstantNumber : _page.NumberAt(recordStart + entry.Position - 1));

    private void AddText(RawColumn column, FieldEntry[] field, int recordStart)
    {
        Span<byte> text = stackalloc byte[DataminePage.CharactersPerWord * field.Length];
        for (var part = 0; part < field.Length; part++)
        {
            var entry = field[part];
            var characters = entry.IsConstant
                ? entry.ConstantText
                : _page.CharactersAt(recordStart + entry.Position - 1);
            characters.CopyTo(text[(DataminePage.CharactersPerWord * part)..]);
        }
        column.Add(_encoding.GetString(text).AsSpan().Trim(" \0"));
    }
}
