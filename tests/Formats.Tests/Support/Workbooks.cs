using ExcelDataReader;

namespace StopeGrid.Formats.Tests.Support;

/// <summary>Reads xlsx files with another library than the one that writes them.</summary>
internal static class Workbooks
{
    /// <summary>The rows of each sheet, by the sheet's name.</summary>
    public static Dictionary<string, List<object[]>> Read(string path)
    {
        using var book = ExcelReaderFactory.CreateReader(File.OpenRead(path));
        Dictionary<string, List<object[]>> sheets = [];
        do
        {
            List<object[]> rows = [];
            while (book.Read())
                rows.Add([.. Enumerable.Range(0, book.FieldCount).Select(book.GetValue)]);
            sheets[book.Name] = rows;
        } while (book.NextResult());
        return sheets;
    }
}
