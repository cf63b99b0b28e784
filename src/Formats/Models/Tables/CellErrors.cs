using StopeGrid.Formats.Text;
using StopeGrid.Mining;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>Errors about cells that are worded alike for coordinates, block sizes and attributes.</summary>
internal static class CellErrors
{
    /// <summary>The error for cells that hold a word where a number is needed.</summary>
    /// <param name="rows">The rows to report. The first must hold a word, which is quoted.</param>
    /// <param name="remedy">A sentence of advice. It is left out if the word only has the wrong decimal mark.</param>
    public static InputException NotANumber(BlockTable table, RawColumn column, IReadOnlyList<int> rows, string remedy)
    {
        var word = column.Words[column.WordIndexAt(rows[0])];
        var otherMark = NumberText.OtherMark(column.DecimalMark);
        var hasOtherMark = NumberText.TryParse(word, otherMark, out _);
        var advice = hasOtherMark
            ? $"Use one decimal mark throughout, or set model.decimal = \"{otherMark}\"."
            : $"Correct it. {remedy}";
        var error = table.Error(
            column.ToFileRows(rows),
            $"{Quote(column.Name)} is {Quote(word)}, which is not a number. {advice}"
        );
        return hasOtherMark ? error.WithKeys("model.decimal") : error;
    }
}
