namespace StopeGrid.Searching.Levels;

/// <summary>Floors that stand a constant height apart, in metres.</summary>
/// <param name="Origin">The elevation of one floor.</param>
internal sealed record FloorGrid(double Origin, double Spacing)
{
    /// <summary>The floors in a range of elevations, lowest first.</summary>
    public IEnumerable<double> Between(double low, double high)
    {
        var first = Math.Ceiling((low - Origin) / Spacing);
        var last = Math.Floor((high - Origin) / Spacing);
        return Enumerable.Range(0, (int)(last - first + 1)).Select(step => Origin + (first + step) * Spacing);
    }
}
