using StopeGrid.Formats.Models.Tables;
using StopeGrid.Mining.Rules;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Attributes;

/// <summary>Checks a column of grades against the unit that the project gives for it.</summary>
internal static class GradeColumn
{
    /// <summary>Pure metal in g/t, with a margin for the error of converting a unit.</summary>
    private const double MaxGramsPerTonne = 1e6 * (1 + 1e-9);

    /// <summary>
    /// A run of nines is suspected of being a code if it is at least this many times every other grade. A rule of
    /// thumb.
    /// </summary>
    private const double MinOutlierRatio = 5;

    /// <param name="column">With its missing values already NaN.</param>
    public static void Check(BlockTable table, RawColumn column, Metal metal)
    {
        RefuseMoreThanPureMetal(table, column, metal);
        WarnOfHighCode(table, column);
        var unitInName = ColumnGuess.GuessGradeUnit(column.Name);
        if (unitInName is not null && Metal.GramsPerTonne[unitInName] != Metal.GramsPerTonne[metal.Unit])
        {
            table.Warn(
                $"the name {Quote(column.Name)} suggests the unit \"{unitInName}\", "
                    + $"and economics.metals.unit says \"{metal.Unit}\". Check it."
            );
        }
    }

    private static void RefuseMoreThanPureMetal(BlockTable table, RawColumn column, Metal metal)
    {
        var grades = column.Numbers();
        var gramsPerTonne = Metal.GramsPerTonne[metal.Unit];
        var rows = table.RowsWhere(row => grades[row] * gramsPerTonne > MaxGramsPerTonne);
        if (rows.Count > 0)
        {
            throw table.Error(
                column.ToFileRows(rows),
                $"{Quote(column.Name)} is {Figure(grades[rows[0]])}, "
                    + $"which in the unit \"{metal.Unit}\" is more than pure metal. "
                    + "Correct the value or economics.metals.unit, or list a code in model.missing.",
                keys: ["model.missing", "economics.metals.unit"]
            );
        }
    }

    /// <summary>
    /// Some mines write a number such as 9999 for "not estimated". It could be a real grade in g/t, so it is kept, with
    /// a warning.
    /// </summary>
    private static void WarnOfHighCode(BlockTable table, RawColumn column)
    {
        var grades = column.Numbers();
        var max = 0.0;
        foreach (var grade in grades)
            max = grade > max ? grade : max;
        var looksLikeCode = max is 999 or 999.9 or 999.99 or 9999 or 99_999 or 999_999;
        if (!looksLikeCode || grades.Any(grade => grade < max && grade * MinOutlierRatio > max))
            return;
        table.Warn(
            column.ToFileRows(table.RowsWhere(row => grades[row] == max)),
            $"{Quote(column.Name)} is {Figure(max)}, which is kept as a grade. "
                + "If it means \"not estimated\", list it in model.missing."
        );
    }
}
