using System.Text;

namespace StopeGrid.Formats.Models.Readers.Datamine;

/// <summary>
/// An entry in a Datamine header, which defines one word of a field. A numeric field has one entry, and a text field
/// has one for every four characters.
/// </summary>
/// <param name="Position">The word of the record that holds the value, from 1; 0 for a constant.</param>
/// <param name="PartNumber">Orders the entries of a text field.</param>
/// <param name="ConstantNumber">The value of a numeric constant.</param>
/// <param name="ConstantText">The four characters of a text constant.</param>
internal sealed record FieldEntry(
    string Name,
    bool IsText,
    int Position,
    double PartNumber,
    double ConstantNumber,
    byte[] ConstantText
)
{
    public bool IsConstant => Position == 0;
}

/// <summary>The first pages of a Datamine file, which define its fields and say where its records end.</summary>
/// <param name="Fields">The entries of each field, in order.</param>
/// <param name="LastPage">The number of the last page, from 1; null where the header's value is impossible.</param>
/// <param name="RecordsOnLastPage">Null where the header's value is impossible.</param>
internal sealed record DatamineHeader(List<FieldEntry[]> Fields, int? LastPage, int? RecordsOnLastPage)
{
    /// <summary>The words of a page that can hold records. The last four are reserved.</summary>
    public const int DataWordsPerPage = 508;

    // The words of the first page.
    private const int EntryCountWord = 25;
    private const int LastPageWord = 26;
    private const int RecordsOnLastPageWord = 27;
    private const int FirstEntryWord = 28;

    // The words of an entry, counted from its start. The first two hold the name.
    private const int TypeOffset = 2;
    private const int PositionOffset = 3;
    private const int PartNumberOffset = 4;
    private const int LongNameOffset = 5;
    private const int ConstantOffset = 6;
    private const int WordsPerEntry = 7;

    private const int EntriesOnFirstPage = 68;

    /// <summary>Far more than a real file has. A larger count shows a wrong precision or byte order.</summary>
    private const int MaxEntries = 4096;

    /// <summary>
    /// Finds the precision and byte order in which the count of entries is a small whole number, and the first entry
    /// has a valid type. The file does not state either.
    /// </summary>
    /// <returns>The head as a page in that layout; null where the file is not a Datamine file.</returns>
    public static DataminePage? DetectLayout(byte[] head)
    {
        foreach (var wordBytes in (int[])[sizeof(double), sizeof(float)])
        {
            if (head.Length < wordBytes * (FirstEntryWord + WordsPerEntry))
                continue;
            foreach (var isBigEndian in (bool[])[false, true])
            {
                var page = new DataminePage(head, wordBytes, isBigEndian);
                if (EntryCount(page) is not null && TypeOf(page, FirstEntryWord) is 'N' or 'A')
                    return page;
            }
        }
        return null;
    }

    /// <summary>Reads the header's pages, and leaves the file at the first page of records.</summary>
    /// <param name="page">The page to read into, in the layout that <see cref="DetectLayout"/> found.</param>
    public static DatamineHeader Read(Stream file, DataminePage page, Encoding encoding)
    {
        file.ReadExactly(page.Buffer);
        var lastPage = page.IntegerAt(LastPageWord, 0, int.MaxValue);
        var recordsOnLastPage = page.IntegerAt(RecordsOnLastPageWord, 0, DataWordsPerPage);
        var fields = ReadEntries(file, page, encoding)
            .GroupBy(entry => entry.Name)
            .Select(entries => entries.OrderBy(entry => entry.PartNumber).ToArray())
            .ToList();
        return new DatamineHeader(fields, lastPage, recordsOnLastPage);
    }

    private static int? EntryCount(DataminePage firstPage) => firstPage.IntegerAt(EntryCountWord, 1, MaxEntries);

    /// <summary>N for a numeric field, and A for a text (alphanumeric) field.</summary>
    private static char TypeOf(DataminePage page, int start) => (char)page.BytesAt(start + TypeOffset)[0];

    private static List<FieldEntry> ReadEntries(Stream file, DataminePage page, Encoding encoding)
    {
        var entryCount = EntryCount(page)!.Value;
        List<FieldEntry> entries = [];
        for (var start = FirstEntryWord; entries.Count < entryCount; start += WordsPerEntry)
        {
            var isPageFull = entries.Count == EntriesOnFirstPage || start + WordsPerEntry > DataminePage.WordCount;
            if (isPageFull)
            {
                file.ReadExactly(page.Buffer);
                start = 0;
            }
            var type = TypeOf(page, start);
            var position = page.IntegerAt(start + PositionOffset, 0, DataWordsPerPage);
            if (type is not ('N' or 'A') || position is null)
            {
                throw new InvalidDataException(
                    $"Field {entries.Count + 1} of its header has no valid type or position."
                );
            }
            entries.Add(
                new FieldEntry(
                    ReadName(page, start, encoding),
                    IsText: type == 'A',
                    position.Value,
                    PartNumber: page.NumberAt(start + PartNumberOffset),
                    ConstantNumber: page.NumberAt(start + ConstantOffset),
                    ConstantText: page.CharactersAt(start + ConstantOffset).ToArray()
                )
            );
        }
        return entries;
    }

    /// <summary>
    /// A name has 8 characters. In extended precision, an entry marked LONG has 16 more: in the second halves of the
    /// name's two words, and in a word that is otherwise unused.
    /// </summary>
    private static string ReadName(DataminePage page, int start, Encoding encoding)
    {
        byte[] name = [.. page.CharactersAt(start), .. page.CharactersAt(start + 1)];
        if (SecondHalf(start + TypeOffset).SequenceEqual("LONG"u8))
            name = [.. name, .. SecondHalf(start), .. SecondHalf(start + 1), .. page.BytesAt(start + LongNameOffset)];
        return encoding.GetString(name).Trim(' ', '\0');

        // It is empty in single precision.
        ReadOnlySpan<byte> SecondHalf(int word) => page.BytesAt(word)[DataminePage.CharactersPerWord..];
    }
}
