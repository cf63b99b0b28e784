using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Works out each column's decimal mark from the cells that can be read only one way. "1,234" cannot tell; "0,234" can.
/// </summary>
internal static class DecimalMarks
{
    private const int Enough = 1000;
    private const int MaxRows = 200_000;

    /// <param name="lastHeaderLine">Rows up to here have no say.</param>
    /// <param name="usual">The mark where no cell has any.</param>
    /// <param name="width">The cells in a row. A table of several realisations has this many columns for each.</param>
    public static void Choose(BlockTable table, RowReader rows, int lastHeaderLine, char usual, int width)
    {
        // Above zero for a point, and below for a comma.
        var votes = new int[width];
        (int Line, string Cell)? doubt = null;
        for (
            var seen = 0;
            table.Settings.DecimalMark is null && seen < MaxRows && (seen < Enough || votes.Sum() == 0) && rows.Next();

        )
        {
            if (rows.Line <= lastHeaderLine)
                continue;
            seen++;
            for (var at = 0; at < votes.Length; at++)
            {
                if (!rows[at].ContainsAny('.', ','))
                    continue;
                var point = NumberText.TryParse(rows[at], '.', out _);
                var comma = NumberText.TryParse(rows[at], ',', out _);
                votes[at] += (point ? 1 : 0) - (comma ? 1 : 0);
                if (point && comma && table.Columns[at] is not null && (usual == ',' || rows[at].Contains(',')))
                    doubt ??= (rows.Line, rows[at].ToString());
            }
        }
        if (votes.Sum() == 0 && doubt is var (line, cell))
        {
            throw new InputException(
                $"{table.Path}, {table.Rows.Noun} {line}: {Wording.Quote(cell)} may have a decimal mark or a thousands separator, and no "
                    + "other number tells. Set model.decimal to \".\" or \",\"."
            );
        }
        static char? Winner(int vote) =>
            vote == 0 ? null
            : vote > 0 ? '.'
            : ',';
        var common = table.Settings.DecimalMark ?? Winner(votes.Sum()) ?? usual;
        foreach (var (at, column) in table.Columns.Index())
            column?.DecimalMark = Winner(votes[at % width]) ?? common;
        if (common == ',' && votes.Sum() != 0)
            table.Notes.Add("Numbers have decimal commas.");
    }
}
