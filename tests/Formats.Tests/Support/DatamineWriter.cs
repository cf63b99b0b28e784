using System.Text;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>A Datamine field: a number or a string for each record, or just one for a constant.</summary>
internal sealed record DatamineField(string Name, params object[] Values);

/// <summary>Writes a Datamine .dm file from the format's description. It shares no code with the reader.</summary>
internal sealed class DatamineWriter
{
    private const int WordsPerPage = 512;
    private const int DataWordsPerPage = 508;
    private const int FirstEntryWord = 28;
    private const int WordsPerEntry = 7;
    private const int EntriesOnFirstPage = 68;
    private const int EntriesOnLaterPages = 73;

    /// <summary>Every text field is written 12 characters wide.</summary>
    private const int WordsPerText = 3;

    private readonly int _wordBytes;
    private readonly bool _bigEndian;
    private readonly int _recordCount;
    private readonly List<Entry> _entries;

    /// <summary>The entries that are not constants, each of which takes a word of every record.</summary>
    private readonly List<Entry> _storedEntries;

    private readonly int _recordsPerPage;
    private readonly int _headerPages;
    private readonly int _pageCount;
    private readonly byte[] _file;

    public DatamineWriter(DatamineField[] fields, int wordBytes, bool bigEndian)
    {
        _wordBytes = wordBytes;
        _bigEndian = bigEndian;
        _recordCount = fields.Max(field => field.Values.Length);
        _entries = [.. fields.SelectMany(EntriesOf)];
        _storedEntries = _entries.FindAll(entry => entry.Field.Values.Length > 1);
        _recordsPerPage = DataWordsPerPage / _storedEntries.Count;
        _headerPages = 1 + PagesFor(Math.Max(0, _entries.Count - EntriesOnFirstPage), EntriesOnLaterPages);
        _pageCount = _headerPages + PagesFor(_recordCount, _recordsPerPage);
        _file = new byte[_pageCount * WordsPerPage * wordBytes];
    }

    /// <param name="claimedLastPage">A false number of pages for the header to claim; null for the true one.</param>
    public byte[] Write(double? claimedLastPage)
    {
        // Word 24 marks the precision. The next three give the entries, the pages and the records on the last page.
        PutNumber(24, _wordBytes == 8 ? 456789 : 987654);
        PutNumber(25, _entries.Count);
        PutNumber(26, claimedLastPage ?? _pageCount);
        PutNumber(27, (_recordCount - 1) % _recordsPerPage + 1);
        foreach (var (index, entry) in _entries.Index())
            PutEntry(StartOfEntry(index), entry);
        for (var record = 0; record < _recordCount; record++)
            PutRecord(record);
        return _file;
    }

    private static IEnumerable<Entry> EntriesOf(DatamineField field)
    {
        var words = field.Values[0] is string ? WordsPerText : 1;
        return Enumerable.Range(0, words).Select(part => new Entry(field, part));
    }

    private static int PagesFor(int items, int itemsPerPage) => (items + itemsPerPage - 1) / itemsPerPage;

    private static int StartOfEntry(int index)
    {
        if (index < EntriesOnFirstPage)
            return FirstEntryWord + WordsPerEntry * index;
        var (laterPage, place) = Math.DivRem(index - EntriesOnFirstPage, EntriesOnLaterPages);
        return WordsPerPage * (1 + laterPage) + WordsPerEntry * place;
    }

    private void PutEntry(int start, Entry entry)
    {
        var (name, values) = entry.Field;
        PutText(start, name, part: 0);
        PutText(start + 1, name, part: 1);
        PutText(start + 2, values[0] is string ? "A" : "N", part: 0);
        PutNumber(start + 3, _storedEntries.IndexOf(entry) + 1);
        PutNumber(start + 4, entry.Part + 1);
        PutValue(start + 6, values[0], entry.Part);
        if (name.Length <= 8)
            return;
        PutText(start + 2, "LONG", part: 0, byteOffset: 4);
        PutText(start, name, part: 2, byteOffset: 4);
        PutText(start + 1, name, part: 3, byteOffset: 4);
        PutText(start + 5, name, part: 4);
        PutText(start + 5, name, part: 5, byteOffset: 4);
    }

    private void PutRecord(int record)
    {
        var (page, place) = Math.DivRem(record, _recordsPerPage);
        var start = WordsPerPage * (_headerPages + page) + place * _storedEntries.Count;
        foreach (var (word, entry) in _storedEntries.Index())
            PutValue(start + word, entry.Field.Values[record], entry.Part);
    }

    private void PutValue(int word, object value, int part)
    {
        if (value is string text)
            PutText(word, text, part);
        else
            PutNumber(word, Convert.ToDouble(value, null));
    }

    /// <summary>Writes four characters of a text: the first four for part 0, the next for part 1, and so on.</summary>
    private void PutText(int word, string text, int part, int byteOffset = 0)
    {
        var characters = text.PadRight(24).Substring(4 * part, 4);
        Encoding.Latin1.GetBytes(characters).CopyTo(_file, word * _wordBytes + byteOffset);
    }

    private void PutNumber(int word, double number)
    {
        var bytes = _wordBytes == 4 ? BitConverter.GetBytes((float)number) : BitConverter.GetBytes(number);
        if (_bigEndian)
            Array.Reverse(bytes);
        bytes.CopyTo(_file, word * _wordBytes);
    }

    /// <summary>One word of a field.</summary>
    private sealed record Entry(DatamineField Field, int Part);
}
