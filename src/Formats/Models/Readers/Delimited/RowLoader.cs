using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>Loads the rows below a header into a table. No row that could be a block is left out silently.</summary>
internal sealed class RowLoader(BlockTable table, RowReader rows, TableHeader header)
{
    /// <summary>Commented-out blocks are reported only while the table has fewer warnings than this.</summary>
    private const int MaxWarnings = 5;

    private readonly int[] _positionColumns = [.. table.Position.Select(table.IndexOf)];

    /// <summary>The number of cells that a row must have: one for each column up to the last with a name.</summary>
    private readonly int _requiredCells = header.HasNameRow ? TextRow.UsedWidthOf(header.Names) : header.Names.Length;

    /// <summary>How many rows below the header were left out as comments or as repeats of the names.</summary>
    private int _skippedRows;

    /// <summary>The first row with no position. It starts a footer, and is an error if a block follows.</summary>
    private TextRow? _footerStart;

    private enum RowKind
    {
        Block,
        Blank,
        Comment,
        RepeatedNames,
        NoPosition,
    }

    public void Load(int lastHeaderLine)
    {
        var loadedColumns = table.LoadedColumns.ToArray();
        var lineNumbers = new LineNumbers();
        while (rows.Next())
        {
            table.Cancellation.ThrowIfCancellationRequested();
            if (rows.Line <= lastHeaderLine)
                continue;
            var kind = ClassifyRow();
            if (kind != RowKind.Block)
            {
                SkipRow(kind);
                continue;
            }
            CheckBlockRow();
            lineNumbers.Add(rows.Line);
            foreach (var (index, column) in loadedColumns)
                column.Add(rows[index]);
            table.Count++;
        }
        table.RowNumber = lineNumbers.LineOf;
        ReportSkippedRows();
    }

    private static string QuoteRow(TextRow row) =>
        Wording.Quote(string.Join(' ', row.Cells.Where(cell => cell.Length > 0)));

    /// <summary>An error value such as #N/A or #DIV/0! begins like a comment, but its row is still a block.</summary>
    private static bool IsSpreadsheetError(ReadOnlySpan<char> cell) => cell.StartsWith("#N/A") || cell.EndsWith("!");

    private RowKind ClassifyRow()
    {
        // Nearly every row passes this first test, so it is kept cheap.
        var hasCommentMark = TextRow.StartsComment(rows[0]);
        if (!hasCommentMark && NumberText.TryParse(rows[_positionColumns[0]], table.Position[0].DecimalMark, out _))
            return RowKind.Block;
        if (rows.UsedWidth == 0)
            return RowKind.Blank;
        if (hasCommentMark && !IsSpreadsheetError(rows[0]))
            return RowKind.Comment;
        if (Enumerable.Range(0, _requiredCells).All(HoldsOwnName))
            return RowKind.RepeatedNames;
        return _positionColumns.Any(HoldsNumber) ? RowKind.Block : RowKind.NoPosition;
    }

    private bool HoldsOwnName(int column) =>
        rows[column].Equals(header.Names[column], StringComparison.OrdinalIgnoreCase);

    private bool HoldsNumber(int column) => NumberText.IsNumber(rows[column]);

    private void SkipRow(RowKind kind)
    {
        if (kind is RowKind.Comment or RowKind.RepeatedNames)
            _skippedRows++;
        if (kind == RowKind.Comment)
            WarnIfCommentIsBlock();
        if (kind == RowKind.NoPosition)
            _footerStart ??= rows.CopyRow();
    }

    /// <summary>
    /// A comment with a block's width and a position may be a block whose label begins with the mark.
    /// </summary>
    private void WarnIfCommentIsBlock()
    {
        if (table.Warnings.Count >= MaxWarnings)
            return;
        if (rows.CellCount == header.Names.Length && _positionColumns.All(HoldsNumber))
        {
            var mark = Wording.Quote(rows[0][..1]);
            table.Warn($"{table.RowNoun} {rows.Line} begins with {mark}, so it is left out as a comment.");
        }
    }

    private void CheckBlockRow()
    {
        if (_footerStart is not null)
        {
            throw table.ErrorOnLine(
                _footerStart.Line,
                $"{QuoteRow(_footerStart)} has no position, and stands among the blocks. Correct or remove it."
            );
        }
        var columnCount = header.Names.Length;
        if (rows.CellCount > columnCount && rows.UsedWidth > columnCount)
        {
            throw table.ErrorOnLine(
                rows.Line,
                $"there are {rows.UsedWidth} cells for {Wording.Count(columnCount, "column")}. "
                    + "Put quotes round any cell that holds the separator, such as a number with a decimal comma, "
                    + "or set model.separator or model.header_line.",
                keys: ["model.separator", "model.header_line"]
            );
        }
        if (rows.CellCount < _requiredCells && !table.Settings.Ragged)
        {
            throw table.ErrorOnLine(
                rows.Line,
                $"there are {Wording.Count(rows.CellCount, "cell")} for {_requiredCells} columns, "
                    + "so the file may be cut short or a cell lost. "
                    + "Correct it, or set model.ragged = true if rows just leave out their last blank cells.",
                keys: ["model.ragged"]
            );
        }
    }

    private void ReportSkippedRows()
    {
        if (_skippedRows > 0)
        {
            table.Notes.Add(
                "Comments and repeated names among the blocks are left out: "
                    + $"{Wording.Count(_skippedRows, table.RowNoun)}."
            );
        }
        if (_footerStart is not null)
        {
            table.Warn(
                $"from {table.RowNoun} {_footerStart.Line} ({QuoteRow(_footerStart)}) to the end "
                    + "there are no positions, so it is left out as a footer."
            );
        }
    }
}
