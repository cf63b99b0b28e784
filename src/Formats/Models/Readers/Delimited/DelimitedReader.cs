using System.Runtime.ExceptionServices;
using System.Text;
using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Reads delimited text, and MineLib's .blocks, which is text with no names.</summary>
internal static class DelimitedReader
{
    /// <summary>In the order that they are tried.</summary>
    public static readonly IReadOnlyDictionary<string, char> Separators = new OrderedDictionary<string, char>
    {
        ["tab"] = '\t',
        [";"] = ';',
        ["|"] = '|',
        [","] = ',',
        ["space"] = ' ',
    };

    public static void Read(BlockTable table, bool mineLib)
    {
        var encoding = table.Settings.Encoding ?? InputFile.GuessEncoding(table.Path);
        var (separator, header) = FindHeader(table, encoding);
        if (mineLib && header.Line == 0)
        {
            string[] known = ["id", "i", "j", "k"];
            header = header with
            {
                Names =
                [
                    .. header.Names.Select((name, at) => name.Length > 0 ? name : known.ElementAtOrDefault(at) ?? ""),
                ],
            };
            table.Hints = new GridHints() { Coordinates = Coordinates.Indices, FirstIndex = 0 };
        }
        var spelt = Separators.FirstOrDefault(named => named.Value == separator).Key ?? $"{separator}";
        table.Format = mineLib ? "MineLib blocks" : $"delimited text ({encoding.WebName}, separator \"{spelt}\")";
        table.Rows = table.Rows with { Noun = "line" };
        using var lines = new LineReader(table.Path, encoding);
        while (lines.Number < (header.After.FirstOrDefault(row => row.IsData)?.Line ?? 0) - 1 && lines.Next(out _))
            table.Cancellation.ThrowIfCancellationRequested();
        var count = lines.CountRest(BlockTable.MaxBlocks, table.Cancellation);
        Load(
            table,
            header,
            count,
            () => new DelimitedRows(table.Path, encoding, separator),
            separator == ';' ? ',' : '.'
        );
    }

    /// <summary>Loads any table whose header has been found.</summary>
    /// <param name="count">About how many blocks there are.</param>
    /// <param name="open">Starts again from the first row.</param>
    public static void Load(BlockTable table, TableHeader header, int count, Func<RowReader> open, char usualMark)
    {
        if (header.Names.Length == 0 || (header.Merit == 0 && !ColumnNames.HasPositions(header.Names, table.Settings)))
        {
            throw table.Error(
                "holds no table of blocks: no row has three numbers. "
                    + "Check that it is the right file, or set model.format or model.separator."
            );
        }
        if (
            header.Line == 0
            && table.Settings.PositionColumns.Contains(null)
            && !ColumnNames.HasPositions(header.Names, table.Settings)
        )
        {
            throw table.Error(
                "has no row of column names, so it cannot be told which is east and which is north. "
                    + "Add one, or name the columns in order, as in model.columns = [\"x\", \"y\", \"z\", \"cu\"]."
            );
        }
        // A separator at the end of every line makes no column.
        var filled = header
            .After.Select(row => row.Filled)
            .Append(Array.FindLastIndex(header.Names, name => name.Length > 0) + 1)
            .Max();
        header = header with { Names = [.. header.Names.Take(filled)] };
        table.Declare(table.Renamed(header.Names), count);
        var lastHeaderLine = VendorRows.Read(table, header);
        using (var sample = open())
            DecimalMarks.Choose(table, sample, lastHeaderLine, usualMark, table.Columns.Length);
        using var rows = open();
        new RowLoader(table, rows, header).Load(lastHeaderLine);
    }

    /// <summary>
    /// The first separator that gives the best header. Under a wrong one a quote may seem unclosed, which then counts
    /// for nothing.
    /// </summary>
    private static (char, TableHeader) FindHeader(BlockTable table, Encoding encoding)
    {
        (char Separator, TableHeader Header)? best = null;
        InputException? failure = null;
        foreach (var separator in table.Settings.Separator is { } given ? [given] : Separators.Values)
        {
            using var rows = new DelimitedRows(table.Path, encoding, separator);
            try
            {
                var header = TableHeader.Find(rows, table.Settings, separator == ' ');
                if (
                    best is not var (_, rival)
                    || (header.Merit, Math.Sign(header.Line)).CompareTo((rival.Merit, Math.Sign(rival.Line))) > 0
                )
                {
                    best = (separator, header);
                }
                if (header.Merit == TableHeader.Convincing)
                    break;
            }
            catch (InputException exception)
            {
                failure ??= exception;
            }
        }
        if (failure is not null && best?.Header.Merit != TableHeader.Convincing)
            ExceptionDispatchInfo.Throw(failure);
        return best!.Value;
    }
}
