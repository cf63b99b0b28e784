using StopeGrid.Mining.Geometry;

namespace StopeGrid.Searching.Grids;

/// <summary>
/// Ground that no stope may enter, as ranges of elevation over the squares of a lattice in plan. It holds all of that
/// ground, and a little more.
/// </summary>
/// <param name="Pitch">The side of a square, in metres.</param>
internal sealed record ExclusionRaster(double Pitch, IReadOnlyList<ExcludedStrip> Strips)
{
    public static readonly ExclusionRaster None = new(Pitch: 1, []);
}

/// <summary>
/// <paramref name="Count"/> lattice squares in a row northward, excluded between two elevations. The first has its
/// south-west corner at (<paramref name="I"/>, <paramref name="J"/>) times the pitch.
/// </summary>
internal readonly record struct ExcludedStrip(int I, int J, int Count, double Low, double High)
{
    /// <summary>
    /// A roof or a floor may touch a strip. This many metres allow for the rounding of its coordinates.
    /// </summary>
    private const double ContactTolerance = 1e-4;

    /// <summary>
    /// The first and last of a stack of layers that the strip enters. The first is past the last where it enters none.
    /// </summary>
    public (int First, int Last) Layers(double floor, double layerHeight, int layers)
    {
        var first = Math.Floor((Low + ContactTolerance - floor) / layerHeight);
        var last = Math.Floor((High - ContactTolerance - floor) / layerHeight);
        return ((int)Math.Clamp(first, 0, layers), (int)Math.Clamp(last, -1, layers - 1));
    }

    public Bounds BoundsAt(double pitch) =>
        new(new Point3(I * pitch, J * pitch, Low), new Point3((I + 1) * pitch, (J + Count) * pitch, High));
}
