using System.Runtime.ExceptionServices;
using System.Text;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Reads delimited text, and MineLib's .blocks, which is delimited text with no row of names.</summary>
internal static class DelimitedReader
{
    /// <summary>The separators by their names in <c>model.separator</c>, in the order that they are tried.</summary>
    public static readonly IReadOnlyDictionary<string, char> Separators = new OrderedDictionary<string, char>
    {
        ["tab"] = '\t',
        [";"] = ';',
        ["|"] = '|',
        [","] = ',',
        ["space"] = ' ',
    };

    /// <summary>The columns with which every MineLib file begins.</summary>
    private static readonly string[] MineLibNames = ["id", "i", "j", "k"];

    public static void Read(BlockTable table, bool isMineLib)
    {
        var encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);
        var (separator, header) = DetectLayout(table, encoding);
        if (isMineLib && !header.HasNameRow)
        {
            header = header with { Names = [.. header.Names.Select(NameOrMineLibName)] };
            table.Hints = new GridHints { Coordinates = Coordinates.Indices, FirstIndex = 0 };
        }
        var separatorName = Separators.FirstOrDefault(entry => entry.Value == separator).Key ?? $"{separator}";
        table.Format = isMineLib
            ? "MineLib blocks"
            : $"delimited text ({encoding.WebName}, separator \"{separatorName}\")";
        table.RowNoun = "line";

        // Spreadsheets separate cells with semicolons in the countries that write decimal commas.
        var defaultMark = separator == ';' ? ',' : '.';
        var estimatedCount = CountDataLines(table, header, encoding);
        TableLoader.Load(table, header, estimatedCount, OpenRows, defaultMark);

        RowReader OpenRows() => new DelimitedRowReader(table.Path, encoding, separator);
    }

    private static string NameOrMineLibName(string name, int column) =>
        name.Length == 0 && column < MineLibNames.Length ? MineLibNames[column] : name;

    /// <summary>Counts the lines that are not blank, from the first row of numbers on.</summary>
    private static int CountDataLines(BlockTable table, TableHeader header, Encoding encoding)
    {
        var firstDataLine = header.RowsBelow.FirstOrDefault(row => row.IsData)?.Line ?? 0;
        using var lines = new LineReader(table.Path, encoding);
        while (lines.Number < firstDataLine - 1 && lines.Next(out _))
            table.Cancellation.ThrowIfCancellationRequested();
        return lines.CountRemainingLines(BlockTable.MaxBlocks, table.Cancellation);
    }

    /// <summary>
    /// Finds the first separator that gives the best header. A wrong separator can cause an error, such as a quote that
    /// seems unclosed, so an error is reported only if no separator gives a complete header.
    /// </summary>
    private static Layout DetectLayout(BlockTable table, Encoding encoding)
    {
        Layout? best = null;
        InputException? firstError = null;
        var separators = table.Settings.Separator is { } userSeparator ? [userSeparator] : Separators.Values;
        foreach (var separator in separators)
        {
            using var rows = new DelimitedRowReader(table.Path, encoding, separator);
            try
            {
                var header = HeaderFinder.Find(rows, table.Settings, isSpaceSeparated: separator == ' ');
                if (header.Quality == HeaderQuality.Complete)
                    return new Layout(separator, header);
                if (best is null || header.IsBetterThan(best.Header))
                    best = new Layout(separator, header);
            }
            catch (InputException exception)
            {
                firstError ??= exception;
            }
        }
        if (firstError is not null)
            ExceptionDispatchInfo.Throw(firstError);
        return best!;
    }

    private sealed record Layout(char Separator, TableHeader Header);
}
