using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Loads the rows below a header into a table. No row that could be a block is passed over.</summary>
internal sealed class RowLoader(BlockTable table, RowReader rows, TableHeader header)
{
    private readonly int[] _position = Array.ConvertAll(table.Position, column => Array.IndexOf(table.Columns, column));
    private readonly int _named =
        header.Line == 0 ? header.Names.Length : Array.FindLastIndex(header.Names, name => name.Length > 0) + 1;

    /// <summary>The lines below the header that are left out as comments or as repeats of the names.</summary>
    private int _skipped;

    /// <summary>The first row with no position. It is a footer if no block follows.</summary>
    private TextRow? _stray;

    public void Load(int lastHeaderLine)
    {
        (int At, RawColumn Column)[] loaded =
        [
            .. table
                .Columns.Index()
                .Where(column => column.Item is not null)
                .Select(column => (column.Index, column.Item!)),
        ];
        var lines = new LineNumbers();
        while (rows.Next())
        {
            table.Cancellation.ThrowIfCancellationRequested();
            if (rows.Line <= lastHeaderLine || !IsBlock())
                continue;
            CheckWidth();
            lines.Add(rows.Line);
            foreach (var (at, column) in loaded)
                column.Add(rows[at]);
            table.Count++;
        }
        table.Rows = (table.Rows.Noun, lines.LineOf);
        if (_skipped > 0)
        {
            table.Notes.Add(
                "Comments and repeated names among the blocks are left out: "
                    + $"{Wording.Count(_skipped, table.Rows.Noun)}."
            );
        }
        if (_stray is not null)
        {
            table.Warn(
                $"from {table.Rows.Noun} {_stray.Line} ({Show(_stray)}) to the end there are no positions, so it is left out as a footer."
            );
        }
    }

    private static string Show(TextRow row) =>
        Wording.Quote(string.Join(' ', row.Cells.Where(cell => cell.Length > 0)));

    private bool IsBlock()
    {
        var marked = rows[0] is [var first, ..] && TextRow.CommentMarks.Contains(first, StringComparison.Ordinal);
        if (marked || !NumberText.TryParse(rows[_position[0]], table.Position[0].DecimalMark, out _))
        {
            // A spreadsheet's "#N/A" in the first column is no comment.
            if (rows.Filled == 0 || (marked && !rows[0].StartsWith("#N/A") && !rows[0].EndsWith("!")))
                return Skip(marked);
            if (
                Enumerable
                    .Range(0, _named)
                    .All(at => rows[at].Equals(header.Names[at], StringComparison.OrdinalIgnoreCase))
            )
            {
                _skipped++;
                return false;
            }
            if (!_position.Any(at => NumberText.IsNumber(rows[at])))
            {
                _stray ??= rows.Copy();
                return false;
            }
        }
        return _stray is null
            ? true
            : throw Error(
                _stray.Line,
                $"{Show(_stray)} has no position, and stands among the blocks. Correct or remove it."
            );
    }

    /// <summary>A comment that is as wide as a block may be one, whose name begins with the mark.</summary>
    private bool Skip(bool comment)
    {
        const int MaxWarnings = 5;
        _skipped += comment ? 1 : 0;
        if (
            comment
            && table.Warnings.Count < MaxWarnings
            && rows.Count == header.Names.Length
            && _position.All(at => NumberText.IsNumber(rows[at]))
        )
        {
            table.Warn(
                $"{table.Rows.Noun} {rows.Line} begins with {Wording.Quote(rows[0][..1])}, so it is left out as a comment."
            );
        }
        return false;
    }

    private void CheckWidth()
    {
        if (rows.Count > header.Names.Length && rows.Filled > header.Names.Length)
        {
            throw Error(
                rows.Line,
                $"there are {rows.Filled} cells for {Wording.Count(header.Names.Length, "column")}. "
                    + "Put quotes round any cell that holds the "
                    + "separator, such as a number with a decimal comma, or set model.separator or model.header_line."
            );
        }
        if (rows.Count < _named && !table.Settings.Ragged)
        {
            throw Error(
                rows.Line,
                $"there are {Wording.Count(rows.Count, "cell")} for {_named} columns, so the file may be cut short or a cell lost. "
                    + "Correct it, or set model.ragged = true if rows just leave out their last blank cells."
            );
        }
    }

    private InputException Error(int line, string complaint) =>
        new($"{table.Path}, {table.Rows.Noun} {line}: {complaint}");
}
