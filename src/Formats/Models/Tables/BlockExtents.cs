using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Text;
using static StopeGrid.Mining.Validation.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>Turns columns of lower and upper extents into centres and sizes.</summary>
internal static class BlockExtents
{
    /// <summary>
    /// How far a position may be from its place in the extent. Rounding the position and both ends to one decimal can
    /// separate them by 0.1.
    /// </summary>
    private const double RoundingTolerance = 0.11;

    /// <summary>A position this near the midpoint differs only by floating-point error, and is kept.</summary>
    private const double MidpointTolerance = 1e-6;

    public static void Apply(BlockTable table)
    {
        var matching = table.Extents.FindAll(extent => MismatchedRows(table, extent).Count == 0);
        var mismatched = table.Extents.Except(matching).ToList();
        if (mismatched.Count > 0 && AreOnModelAxes(table))
        {
            foreach (var extent in table.Extents)
                SetSize(table, extent);
            return;
        }
        foreach (var extent in mismatched)
            Reject(table, extent);
        foreach (var extent in matching)
        {
            SetSize(table, extent);
            SetCentre(table, extent);
        }
    }

    /// <summary>
    /// A position column should give the same point of every extent: the midpoint or one end. These are the rows that
    /// differ from the point that most rows give.
    /// </summary>
    private static List<int> MismatchedRows(BlockTable table, ExtentColumns extent)
    {
        var position = table.Position[extent.Axis];
        if (position == extent.Lower)
            return [];
        Func<int, double>[] points = [extent.Midpoint, row => extent.Lower[row], row => extent.Upper[row]];
        return points.Select(RowsAwayFrom).MinBy(rows => rows.Count)!;

        // The negation makes a blank cell count as a mismatch.
        List<int> RowsAwayFrom(Func<int, double> point) =>
            table.RowsWhere(row => !(Math.Abs(position[row] - point(row)) <= RoundingTolerance));
    }

    /// <summary>
    /// True for a rotated model that gives world centres, and extents along its own axes. A rotation keeps distances,
    /// so each block is as far from the first by its centre as by the midpoint of its extents.
    /// </summary>
    private static bool AreOnModelAxes(BlockTable table)
    {
        if (table.Extents.Count < 3 || table.Count < 2)
            return false;
        Func<int, int, double> centre = (axis, row) => table.Position[axis][row];
        Func<int, int, double> midpoint = (axis, row) => table.Extents[axis].Midpoint(row);
        for (var row = 0; row < table.Count; row++)
        {
            var difference = DistanceFromFirstRow(row, centre) - DistanceFromFirstRow(row, midpoint);
            if (!(Math.Abs(difference) <= 2 * RoundingTolerance))
                return false;
        }
        return true;
    }

    /// <param name="coordinate">Gives the coordinate for an axis and a row.</param>
    private static double DistanceFromFirstRow(int row, Func<int, int, double> coordinate)
    {
        var sumOfSquares = 0.0;
        for (var axis = 0; axis < 3; axis++)
            sumOfSquares += Math.Pow(coordinate(axis, row) - coordinate(axis, 0), 2);
        return Math.Sqrt(sumOfSquares);
    }

    private static void Reject(BlockTable table, ExtentColumns extent)
    {
        table.Extents.Remove(extent);
        var names = $"{Quote(extent.Lower.Name)} and {Quote(extent.Upper.Name)}";
        if (extent.Lower.IsConstant && extent.Upper.IsConstant)
        {
            table.Notes.Add($"{names} never vary, so they are not read as the extents of each block.");
            return;
        }
        table.Warn(
            MismatchedRows(table, extent),
            $"{Quote(table.Position[extent.Axis].Name)} is not midway between {names}, "
                + "so they are not read as the extents of the blocks. Correct them if they are."
        );
    }

    private static void SetSize(BlockTable table, ExtentColumns extent)
    {
        var name = $"{extent.Upper.Name} - {extent.Lower.Name}";
        table.Size[extent.Axis] = RawColumn.Of(name, table.Count, extent.Length);
        table.SizeNames[extent.Axis] = name;
    }

    private static void SetCentre(BlockTable table, ExtentColumns extent)
    {
        var position = table.Position[extent.Axis];
        if (table.Settings.Anchor is { } anchor && position != extent.Lower)
        {
            table.Notes.Add($"{Quote(position.Name)} is read as model.anchor says: {EnumWords.Of(anchor)}.");
            return;
        }
        if (table.Settings.Anchor is not (null or Anchor.Centre))
        {
            throw table.Error(
                "gives both extents of each block, so it needs no anchor. Remove model.anchor.",
                keys: ["model.anchor"]
            );
        }
        var offCentre = table.RowsWhere(row => Math.Abs(position[row] - extent.Midpoint(row)) > MidpointTolerance);
        if (offCentre.Count == 0)
            return;
        var centres = RawColumn.Of(position.Name, table.Count, extent.Midpoint);
        centres.Precision = extent.Lower.Precision;
        table.Position[extent.Axis] = centres;
    }
}
