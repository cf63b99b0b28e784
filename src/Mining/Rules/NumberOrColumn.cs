namespace StopeGrid.Mining.Rules;

/// <summary>A property of the blocks: either one number for all of them, or the model column that holds it.</summary>
/// <param name="Number">The value of every block. It is ignored where a column is named.</param>
internal sealed record NumberOrColumn(double Number, string? Column = null)
{
    /// <summary>The value of every block; null where it is read from a column.</summary>
    public double? FindNumber() => Column is null ? Number : null;
}
