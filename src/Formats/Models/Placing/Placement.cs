using StopeGrid.Mining.Blocks;

namespace StopeGrid.Formats.Models.Placing;

/// <summary>A table's blocks as boxes in metres that do not overlap.</summary>
/// <param name="Blocks">The boxes, with no attributes.</param>
/// <param name="Rows">The table's row for each block; null if the blocks are in the order of the rows.</param>
internal sealed record Placement(BlockModel Blocks, int[]? Rows)
{
    /// <summary>Puts a value for each row into the order of the blocks. It may return the same array.</summary>
    public T[] InBlockOrder<T>(T[] valuesByRow) =>
        Rows is null ? valuesByRow : Array.ConvertAll(Rows, row => valuesByRow[row]);
}
