namespace StopeGrid.Searching.Grids;

/// <summary>
/// Ground that no stope may enter, as upright bars on a square lattice. The bars hold all of that ground, and a little
/// more.
/// </summary>
internal sealed record ExclusionRaster(double Pitch, IReadOnlyList<ExcludedStrip> Strips)
{
    public static readonly ExclusionRaster None = new(1, []);
}

/// <summary>
/// <paramref name="Count"/> lattice squares in a row northward, barred between two elevations. The first has its
/// south-west corner at (<paramref name="I"/>, <paramref name="J"/>) times the pitch.
/// </summary>
internal readonly record struct ExcludedStrip(int I, int J, int Count, double Low, double High)
{
    /// <summary>A roof or floor may lie on a bar's end, to within the rounding of coordinates.</summary>
    private const double Touch = 1e-4;

    /// <summary>
    /// The first and last of a stack of layers that this bar enters. The first is past the last where it enters none.
    /// </summary>
    public (int First, int Last) Layers(double floor, double layerHeight, int layers) =>
        (
            (int)Math.Clamp(Math.Floor((Low + Touch - floor) / layerHeight), 0, layers),
            (int)Math.Clamp(Math.Floor((High - Touch - floor) / layerHeight), -1, layers - 1)
        );
}
