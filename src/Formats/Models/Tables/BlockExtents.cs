using StopeGrid.Formats.Models.Settings;
using StopeGrid.Formats.Text;
using static StopeGrid.Formats.Text.Wording;

namespace StopeGrid.Formats.Models.Tables;

/// <summary>The columns that hold each block's least and greatest coordinate along one axis.</summary>
internal sealed record Extent(int Axis, RawColumn Lower, RawColumn Upper)
{
    public double Middle(int row) => (Lower[row] + Upper[row]) / 2;

    /// <summary>Rounded, since equal sizes must stay equal after a subtraction of large coordinates.</summary>
    public double Length(int row) => Math.Round(Upper[row] - Lower[row], 6);
}

/// <summary>Turns columns of lower and upper extents into centres and sizes.</summary>
internal static class BlockExtents
{
    /// <summary>
    /// One decimal on a centre and on both extents can part the centre from their middle by this much.
    /// </summary>
    private const double Slack = 0.11;

    public static void Apply(BlockTable table)
    {
        var own = table.Extents.FindAll(extent => Strays(table, extent).Count == 0);
        if (own.Count < table.Extents.Count && AreOnTheModelsAxes(table))
        {
            table.Extents.ForEach(extent => TakeSize(table, extent));
            return;
        }
        foreach (var extent in table.Extents.Except(own).ToList())
            Reject(table, extent);
        foreach (var extent in own)
        {
            TakeSize(table, extent);
            TakeCentre(table, extent);
        }
    }

    /// <summary>
    /// The rows whose position is not the same point of the extent as most rows' is: an end or the middle.
    /// </summary>
    private static List<int> Strays(BlockTable table, Extent extent)
    {
        var position = table.Position[extent.Axis];
        if (position == extent.Lower)
            return [];
        Func<int, double>[] points = [extent.Middle, row => extent.Lower[row], row => extent.Upper[row]];
        return points
            .Select(point => table.RowsWhere(row => !(Math.Abs(position[row] - point(row)) <= Slack)))
            .MinBy(rows => rows.Count)!;
    }

    /// <summary>
    /// A rotated model may give world centres with extents along its own axes. Each block is then as far from the
    /// first by either.
    /// </summary>
    private static bool AreOnTheModelsAxes(BlockTable table)
    {
        if (table.Extents.Count < 3 || table.Count < 2)
            return false;
        double Distance(int row, Func<int, int, double> coordinate) =>
            Math.Sqrt(Enumerable.Range(0, 3).Sum(axis => Math.Pow(coordinate(axis, row) - coordinate(axis, 0), 2)));
        double Centre(int axis, int row) => table.Position[axis][row];
        double Middle(int axis, int row) => table.Extents[axis].Middle(row);
        return Enumerable
            .Range(0, table.Count)
            .All(row => Math.Abs(Distance(row, Centre) - Distance(row, Middle)) <= 2 * Slack);
    }

    private static void Reject(BlockTable table, Extent extent)
    {
        table.Extents.Remove(extent);
        var names = $"{Quote(extent.Lower.Name)} and {Quote(extent.Upper.Name)}";
        if (extent.Lower.IsConstant && extent.Upper.IsConstant)
        {
            table.Notes.Add($"{names} never vary, so they are not read as the extents of each block.");
            return;
        }
        table.Warn(
            Strays(table, extent),
            $"{Quote(table.Position[extent.Axis].Name)} is not midway between {names}, "
                + "so they are not read as the extents of the blocks. Correct them if they are."
        );
    }

    private static void TakeSize(BlockTable table, Extent extent)
    {
        var name = $"{extent.Upper.Name} - {extent.Lower.Name}";
        table.Size[extent.Axis] = RawColumn.Of(name, table.Count, extent.Length);
        table.SizeNames[extent.Axis] = name;
    }

    private static void TakeCentre(BlockTable table, Extent extent)
    {
        var position = table.Position[extent.Axis];
        if (table.Settings.Anchor is { } anchor && position != extent.Lower)
        {
            table.Notes.Add($"{Quote(position.Name)} is read as model.anchor says: {EnumWords.Of(anchor)}.");
            return;
        }
        if (table.Settings.Anchor is not (null or Anchor.Centre))
            throw table.Error("gives both extents of each block, so it needs no anchor. Remove model.anchor.");
        var isMiddle = table.RowsWhere(row => Math.Abs(position[row] - extent.Middle(row)) > 1e-6).Count == 0;
        if (isMiddle)
            return;
        table.Position[extent.Axis] = RawColumn.Of(position.Name, table.Count, extent.Middle);
        table.Position[extent.Axis].Precision = extent.Lower.Precision;
    }
}
