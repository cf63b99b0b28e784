using StopeGrid.Formats.Models.Tables;
using StopeGrid.Formats.Text;
using StopeGrid.Mining.Validation;

namespace StopeGrid.Formats.Models.Readers.Delimited;

/// <summary>
/// Works out each column's decimal mark by a vote of the cells that can be read only one way. "0,234" votes for a
/// comma. "1,234" is ambiguous, since its comma may separate thousands.
/// </summary>
internal static class DecimalMarks
{
    /// <summary>The rows that are always sampled.</summary>
    private const int MinSampleRows = 1000;

    /// <summary>While the vote is tied, sampling goes on up to this many rows.</summary>
    private const int MaxSampleRows = 200_000;

    /// <summary>Sets the <see cref="RawColumn.DecimalMark"/> of each loaded column.</summary>
    /// <param name="lastHeaderLine">Rows up to this line are not sampled.</param>
    /// <param name="defaultMark">The mark to use where no cell shows one.</param>
    /// <param name="width">The cells in a row. A table of several realisations has this many columns for each.</param>
    public static void Choose(BlockTable table, RowReader rows, int lastHeaderLine, char defaultMark, int width)
    {
        var userMark = table.Settings.DecimalMark;
        var votes = userMark is null ? CountVotes(table, rows, lastHeaderLine, defaultMark, width) : new int[width];
        var overallWinner = Winner(votes.Sum());
        var fallback = userMark ?? overallWinner ?? defaultMark;
        foreach (var (index, column) in table.LoadedColumns)
            column.DecimalMark = Winner(votes[index % width]) ?? fallback;
        if (overallWinner == ',')
            table.Notes.Add("Numbers have decimal commas.");
    }

    /// <summary>Samples the rows. If the vote is tied and a loaded cell is ambiguous, the file is refused.</summary>
    /// <returns>For each column, the votes for a point minus the votes for a comma.</returns>
    private static int[] CountVotes(BlockTable table, RowReader rows, int lastHeaderLine, char defaultMark, int width)
    {
        var votes = new int[width];
        (int Line, string Text)? firstAmbiguous = null;
        var sampled = 0;
        while (NeedsMoreRows(sampled, votes) && rows.Next())
        {
            if (rows.Line <= lastHeaderLine)
                continue;
            sampled++;
            for (var column = 0; column < width; column++)
            {
                var cell = rows[column];
                if (!cell.ContainsAny('.', ','))
                    continue;
                var readsWithPoint = NumberText.TryParse(cell, '.', out _);
                var readsWithComma = NumberText.TryParse(cell, ',', out _);
                if (readsWithPoint != readsWithComma)
                    votes[column] += readsWithPoint ? 1 : -1;

                // Where a point is the default, "1.234" is taken as a decimal without question.
                var isAmbiguous = readsWithPoint && readsWithComma && (defaultMark == ',' || cell.Contains(','));
                if (isAmbiguous && table.Columns[column] is not null)
                    firstAmbiguous ??= (rows.Line, cell.ToString());
            }
        }
        if (votes.Sum() == 0 && firstAmbiguous is { } ambiguous)
        {
            throw table.ErrorOnLine(
                ambiguous.Line,
                $"{Wording.Quote(ambiguous.Text)} may have a decimal mark or a thousands separator, and no "
                    + "other number tells. Set model.decimal to \".\" or \",\".",
                keys: ["model.decimal"]
            );
        }
        return votes;
    }

    private static bool NeedsMoreRows(int sampled, int[] votes) =>
        sampled < MinSampleRows || (sampled < MaxSampleRows && votes.Sum() == 0);

    private static char? Winner(int votes) =>
        votes switch
        {
            > 0 => '.',
            < 0 => ',',
            0 => null,
        };
}
